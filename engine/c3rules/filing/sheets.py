"""Columns of cells under headings, whatever kind of file they come from."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from c3rules.core.arrays import Data
from c3rules.core.choices import folded
from c3rules.core.errors import Error, Place, listed
from c3rules.filing.account import Account
from c3rules.filing.addresses import letters
from c3rules.rulebook.domain import label

MOST_ROWS = 20_000_000
MOST_COLUMNS = 16_384
MOST_VALUES = 400_000_000
"""Of those that are read from one file."""

Row = tuple[int, Sequence[Any]]
"""A row's number in its file, and its cells."""

_END_ROWS = 3
_NUMBER = re.compile(r"[-+($ ]*\.?[0-9][0-9.,eE+%) -]*")


@dataclass(frozen=True)
class Coded:
    """A long column of text, as its distinct cells and the index among them of each row."""

    distinct: Sequence[Any]
    codes: Data


Cells = Sequence[Any] | Data | Coded


Locator = Callable[[Mapping[str, Any]], Place | None]
"""Where the value at some labels stands, or the first of several."""


@dataclass(frozen=True)
class Column:
    cells: Cells
    locate: Callable[[int], Place]
    decimal: str | None = "."
    how_to_skip: Callable[[int], str] = lambda _: ""
    """A sentence with the key that leaves a cell's row or column out, where that may be meant."""

    @property
    def is_empty(self) -> bool:
        cells = self.cells.distinct if isinstance(self.cells, Coded) else self.cells
        return not any(map(is_filled, cells))

    def fault(self, row: int, message: str, mend: str) -> Error:
        return Error(message, f"{mend} {self.how_to_skip(row)}".strip(), self.locate(row))


@dataclass(frozen=True)
class Sheet:
    name: str
    headings: Sequence[str]
    fetch: Callable[[Sequence[int], Sequence[int]], Mapping[int, Cells]]
    """Reads some columns of labels and some of values, and no others."""
    row: Callable[[int], Row]
    decimal: str | None = "."
    lettered: bool = False
    """Whether its columns have letters, as in a workbook."""
    has_lines: bool = True
    """Otherwise its rows are known by their count alone, as in a data frame."""
    is_file: bool = True
    account: Account = field(default_factory=Account)
    aliases: Sequence[Sequence[str]] = ()
    """Other headings by which each column may be named."""
    left: int = 0
    """The table's first column."""
    skipped: frozenset[int] = frozenset()

    def read(self, labels: Sequence[int], values: Sequence[int]) -> dict[int, Column]:
        """Every other column is entered as passed over."""
        found = self.fetch(labels, values)
        for index, heading in enumerate(self.headings):
            if index not in found and index not in self.skipped and index >= self.left:
                self.account.pass_over(
                    "Columns not read", heading or f"{letters(index)} (no heading)"
                )
        return {
            index: Column(
                cells,
                partial(self.place, column=index),
                self.decimal,
                partial(self._how_to_skip, labels, None if index in labels else _length(cells)),
            )
            for index, cells in found.items()
        }

    def _how_to_skip(self, labels: Sequence[int], count: int | None, row: int) -> str:
        """A bad value is taken for a sign of a note or a summary only at an end of the table."""
        if not self.is_file or (count and (count <= _END_ROWS or 0 < row < count - _END_ROWS)):
            return ""
        line, cells = self.row(row)
        words = (cells[i] for i in labels if i < len(cells) and is_filled(cells[i]))
        name = next((cell for cell in words if not is_number(cell)), f"line {line}")
        return f"If the row is no part of the table, add {skipping('rows', name)}."

    def without(self, headings: Iterable[str]) -> Sheet:
        """The sheet with some columns left out."""
        skipped = frozenset(map(self.require, headings))
        for index in sorted(skipped):
            self.account.pass_over("Left out by skip_columns", self.headings[index])
        kept = ["" if i in skipped else heading for i, heading in enumerate(self.headings)]
        return replace(self, headings=kept, skipped=skipped)

    def place(self, row: int, column: int | None = None) -> Place:
        line, cells = self.row(int(row))
        texts = [str(cell) for cell in cells]
        detail = "" if column is None else f"column {self.headings[column] or letters(column)}"
        if not self.has_lines:
            return Place(self.name, detail=f"row {line}, {detail}".removesuffix(", "))
        if self.lettered and column is not None:
            detail += f" (cell {letters(column)}{line})"
        if column is None or column >= len(texts):
            return Place(self.name, line, (",".join(texts),), detail=detail)
        start = sum(len(text) + 1 for text in texts[:column])
        return Place(self.name, line, (",".join(texts),), start, len(texts[column]) or 1, detail)

    def find(self, names: Iterable[str], among: Iterable[int] | None = None) -> int | None:
        """The one column under any of these headings."""
        wanted = set(map(heading_key, names))
        candidates = [
            i for i in (range(len(self.headings)) if among is None else among) if self.headings[i]
        ]
        found = [i for i in candidates if heading_key(self.headings[i]) in wanted] or [
            i
            for i, aliases in enumerate(self.aliases)
            if i in candidates and not wanted.isdisjoint(map(heading_key, aliases))
        ]
        if len(found) > 1:
            twins = listed(f"{self.headings[i]} ({letters(i)})" for i in found)
            mend = "Name one in full, or pick one table with a range such as range: A1:C1001."
            raise Error(f"The columns {twins} may be the same thing.", mend, Place(self.name))
        return found[0] if found else None

    def require(self, heading: str) -> int:
        if (column := self.find([heading])) is None:
            mend = f"Its headings are {listed(filter(None, self.headings), most=12)}."
            raise Error(f"{self.name} has no column {heading}.", mend)
        return column


def _length(cells: Cells) -> int:
    return len(cells.codes if isinstance(cells, Coded) else cells)


def heading_key(heading: str) -> str | float:
    """Headings match whatever their case and punctuation, but .5 is not 5."""
    return float(heading) if re.fullmatch(r"[0-9]*\.?[0-9]+", heading) else folded(heading)


def label_key(cell: object) -> str | int:
    return own if isinstance(own := label(cell), int) else folded(own) or own


def skipping(parts: str, *names: object) -> str:
    """The key that leaves out some rows, columns or files, as it is written in a filing."""
    texts = (str(label(name)) for name in names)
    safe = (
        t if re.fullmatch(r"\w[\w .-]*", t) else json.dumps(t, ensure_ascii=False) for t in texts
    )
    return f"skip_{parts}: [{', '.join(safe)}]"


def is_number(cell: object) -> bool:
    return bool(_NUMBER.fullmatch(str(cell).strip()))


def is_filled(cell: object) -> bool:
    return cell is not None and bool(str(cell).strip())


def is_permutation(numbers: Sequence[float] | Data) -> bool:
    """Whether three or more numbers count up by one, in any order."""
    return len(numbers) > 2 and bool(np.allclose(np.diff(np.sort(numbers)), 1, 0, 1e-9))


def extent(cells: Sequence[Any]) -> int:
    """How many cells there are, up to the last that is filled."""
    count = len(cells)
    while count and not is_filled(cells[count - 1]):
        count -= 1
    return count


def within_limits(name: str, rows: int, columns: int) -> None:
    if rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns > MOST_VALUES:
        raise Error(
            "This file is too large.",
            f"The most is {MOST_ROWS:,} rows, {MOST_COLUMNS:,} columns, and {MOST_VALUES:,} "
            "values in the columns that are read. Split it by portfolio, or take it to years.",
            Place(name),
        )


def of_columns(
    name: str, columns: Sequence[tuple[str, Callable[[], Cells]]], *, is_file: bool = False
) -> Sheet:
    """A sheet over columns that are already apart."""

    def row(index: int) -> Row:
        return index + 1, []

    def fetch(labels: Sequence[int], values: Sequence[int]) -> dict[int, Cells]:
        return {index: columns[index][1]() for index in chain(labels, values)}

    return Sheet(
        name, [heading for heading, _ in columns], fetch, row, has_lines=False, is_file=is_file
    )
