"""Turns a column of cells into values, and says which cell is at fault."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from c3rules.core.arrays import Data
from c3rules.core.choices import CODE, code
from c3rules.core.errors import Error
from c3rules.core.notation import read_number
from c3rules.core.numbers import exact
from c3rules.core.values import NUMERIC
from c3rules.filing.excel.markings import UNSAVED
from c3rules.filing.sheets import Cells, Coded, Column
from c3rules.rulebook.definitions import Definition
from c3rules.rulebook.domain import Domain

_ANY_NUMBER = Domain("count")
_SWAPPED = str.maketrans(".,", ",.")


def values(column: Column, definition: Definition, scale: float = 1) -> Data:
    domain, name = definition.domain, definition.name
    if domain.unit not in NUMERIC:
        found, codes = each(column, lambda cell: domain.read(name, cell))
        return (
            np.array(list(map(code, found)), CODE) if domain.unit == "choice" else np.array(found)
        )[codes]

    def number(cell: Any) -> float:
        if not isinstance(cell, str):
            return float(_ANY_NUMBER.read(name, cell))  # type: ignore[arg-type]
        if "%" in cell and (scale != 1 or domain.unit == "money"):
            why = "is money" if domain.unit == "money" else "has a scale"
            raise Error(f"{name} {why}, and this is a percentage.", "Remove one or the other.")
        return float(read_number(cell, column.decimal))

    numbers = _plain_numbers(column.cells, column.decimal)
    if numbers is None:
        found, codes = each(column, number)
        numbers = np.array(found)[codes]
    numbers = numbers * scale if scale != 1 else numbers
    if domain.bounds and not (domain.holds(numbers.min()) and domain.holds(numbers.max())):
        row = int(np.argmin(domain.holds(numbers)))
        try:
            domain.within(name, exact(numbers[row]))
        except Error as error:
            raise error.placed(column.locate(row)) from None
    return numbers


def _plain_numbers(cells: Cells, decimal: str | None) -> Data | None:
    """All the cells at once, if each is a finite number with nothing around it."""
    if isinstance(cells, Coded):
        found = _plain_numbers(cells.distinct, decimal)
        return None if found is None else found[cells.codes]
    kinds = {cells.dtype.type} if isinstance(cells, np.ndarray) else set(map(type, cells))
    if any(issubclass(kind, str) for kind in kinds):
        text = "".join(map(str, cells))
        if len(kinds) > 1 or "_" in text or not text.isascii() or (decimal != "." and "." in text):
            return None
        if decimal == ",":
            cells = [cell.translate(_SWAPPED) for cell in cells]
    if bool not in kinds and all(
        issubclass(k, str | int | float | np.integer | np.floating) for k in kinds
    ):
        with suppress(ValueError, OverflowError):
            numbers = np.asarray(cells, dtype=np.float64)
            if np.isfinite(numbers).all():
                return numbers
    return None


def each(column: Column, read: Callable[[Any], Any]) -> tuple[list[Any], Data]:
    """What each distinct cell reads as, and the index among those of each row."""
    coded = _coded(column.cells)
    found: list[Any] = []
    try:
        for cell in coded.distinct:
            found.append(read(filled(cell)))
    except Error as error:
        (problem, *_), row = error.problems, int(np.argmax(coded.codes == len(found)))
        raise column.fault(row, problem.message, problem.mend) from None
    return found, coded.codes


def filled(cell: Any) -> Any:
    """The cell, unless it is empty or shows that a spreadsheet had no value for it."""
    if cell is None or cell != cell or not (text := str(cell).strip()):
        raise Error("This cell is empty.", "Fill it in. Write 0 where the value is zero.")
    if text == UNSAVED:
        mend = "Open the workbook in Excel, let it calculate, and save it."
        raise Error("This cell has a formula with no saved value.", mend)
    if text.upper() in _ERRORS:
        raise Error(f"This cell holds the error {text}.", "Mend the formula that it comes from.")
    return cell


_ERRORS = ("#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!")


def _coded(cells: Cells) -> Coded:
    if isinstance(cells, Coded):
        return cells
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "biufUM":
        distinct, codes = np.unique(cells, return_inverse=True)
        return Coded(
            (distinct.astype("datetime64[s]") if cells.dtype.kind == "M" else distinct).tolist(),
            codes,
        )
    index: dict[tuple[type, str], int] = {}
    kept: list[Any] = []
    order: Sequence[Any] = list(cells)
    codes = np.empty(len(order), np.intp)
    for row, cell in enumerate(order):
        codes[row] = position = index.setdefault((type(cell), str(cell)), len(index))
        if position == len(kept):
            kept.append(cell)
    return Coded(kept, codes)
