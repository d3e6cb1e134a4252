"""Reads the labels of an axis: ids, names, and periods written as numbers, words or dates."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np

from c3rules.core.arrays import Data, short
from c3rules.core.choices import folded
from c3rules.core.errors import Error, listed
from c3rules.core.notation import read_date, read_number
from c3rules.filing import cells
from c3rules.filing.sheets import Column, is_number
from c3rules.rulebook.definitions import Axis
from c3rules.rulebook.domain import label

_PREFIXED = re.compile(r"([A-Za-z][A-Za-z ]*?)[ _#.-]*([0-9]{1,9})")
_SUMMARY = re.compile(r"(grand|sub)?totals?|sum|average|mean")


@dataclass(frozen=True)
class Calendar:
    """What turns a file's dates and calendar years into periods."""

    today: date | None = None
    first_label: Any = None


def read(column: Column, axis: Axis, calendar: Calendar | None = None) -> tuple[Data, Data]:
    """The axis's labels in order, and the position among them of each cell, or -1 for none."""
    whole = column.cells
    if (
        isinstance(whole, np.ndarray)
        and whole.dtype.kind in "iu"
        and axis.first is None
        and np.abs(whole).max() < 1e15
    ):
        if (whole[1:] > whole[:-1]).all():
            return whole, np.arange(len(whole))
        distinct, positions = np.unique(whole, return_inverse=True)
        if not axis.keep_order:
            return distinct, positions
        if len(distinct) == len(whole):
            return whole, np.arange(len(whole))
    found, codes = cells.each(column, lambda cell: one(cell, axis, column.decimal))

    def first_row(label: object) -> int:
        return int(np.argmax(codes == found.index(label)))

    noun = short(axis.name)
    as_written = found
    if axis.first is not None:
        found = _periods(found, axis.first, calendar or Calendar())
    words = [own for own in found if isinstance(own, str | date)]
    if words and not axis.keep_order and (axis.first is not None or len(words) < len(found)):
        mend = "Number it like the others."
        message = f"Expected a {noun} number, and found '{words[0]}'."
        raise column.fault(first_row(words[0]), message, mend)
    if words:
        found = list(map(str, found))
    in_rows = np.argsort(np.unique(codes, return_index=True)[1]).tolist()
    kept = [found[i] for i in in_rows if found[i] is not None]
    ordered = list(dict.fromkeys(kept)) if axis.keep_order else sorted(set(kept))
    for expected, own in enumerate(ordered if axis.first is not None else (), axis.first or 0):
        if own != expected:
            start = listed(range(axis.first or 0, (axis.first or 0) + 3), "and then")
            mend = f"Number them {start} onward, with none left out."
            if own == ordered[0]:
                earliest = [as_written[found.index(one)] for one in ordered[:2]]
                mend = _how_to_start(earliest, noun, is_opening=own == expected - 1)
            written = as_written[found.index(own)]
            message = f"Expected {noun} {expected} next, and found {noun} {written}."
            raise Error(message, mend, column.locate(first_row(own)))
    places = {own: position for position, own in enumerate(ordered)}
    return np.array(ordered), np.array([places.get(own, -1) for own in found], dtype=np.intp)[codes]


def _how_to_start(earliest: Sequence[Any], noun: str, *, is_opening: bool) -> str:
    """Where a file's `earliest` labels do not begin with the axis's first."""
    if not is_opening:
        return (
            "Calendar years and dates are counted from a valuation_date at a year-end. Or add "
            f"first_year: and this file's label for the first {noun} of the projection."
        )
    opening, *later = earliest
    return (
        f"If the figures at {opening} are for the first {noun}, as the rates at its start are, add "
        f"first_year: {opening}."
    ) + "".join(f" If they are opening balances, add first_year: {one}." for one in later)


def one(cell: Any, axis: Axis, decimal: str | None = ".") -> int | str | date:
    """One label. `Year 3` is 3, and along an axis of periods a date stays a date."""
    if isinstance(found := label(cell), int):
        return found
    if _SUMMARY.fullmatch(folded(found)):
        raise Error(f"'{found}' is a summary, not a {short(axis.name)}.")
    if prefixed := _PREFIXED.fullmatch(found):
        names = [
            *map(folded, axis.columns),
            *([short(axis.name)[0]] if axis.first is not None else []),
        ]
        if folded(prefixed[1]) in names:
            return int(prefixed[2])
    if re.fullmatch(
        r"[0-9]{1,3}([,. ][0-9]{3})+|[0-9]+,0+|[0-9]([.,][0-9]+)?[eE]\+[0-9]+", found
    ) and is_number(found):
        number = read_number(found, decimal)
        return int(number) if number.denominator == 1 else found
    return (axis.first is not None and read_date(cell, projected=True)) or found


def _periods(found: list[Any], first: int, calendar: Calendar) -> list[Any]:
    """Dates and calendar years as periods from the valuation date. None for one left out."""
    today, start = calendar.today, calendar.first_label
    if start is not None:
        start = read_date(start, projected=True) or label(start)
        if start not in found:
            raise Error(f"first_year is {start}, and the file has no such label.", "Correct it.")
    dates = [own for own in found if isinstance(own, date)]
    if len(dates) == len(found):
        base = start if isinstance(start, date) else today
        if base is None or any(
            own.month != base.month or abs(own.day - base.day) > 1 for own in dates
        ):
            raise Error(
                "These dates are not whole years from the filing's valuation date.",
                "Check the valuation_date, or add first_year: and the date of the first year.",
            )
        found = [own.year - base.year + (first if start else 0) for own in dates]
        start = start and first
    elif not all(isinstance(own, int) for own in found):
        return found
    elif (
        start is None
        and today
        and (today.month, today.day) == (12, 31)
        and min(found) >= today.year
    ):
        found = [own - today.year for own in found]
    return (
        found if start is None else [own - start + first if own >= start else None for own in found]
    )
