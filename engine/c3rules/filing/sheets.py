"""Columns of cells under headings, whatever kind of file they come from."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice, pairwise
from typing import Any

import numpy as np

from c3rules.core.arrays import Data
from c3rules.core.choices import folded
from c3rules.core.errors import Error, Place, listed

MOST_ROWS = 20_000_000
MOST_COLUMNS = 16_384
MOST_VALUES = 400_000_000
"""Of those that are read from one file."""

Row = tuple[int, Sequence[Any]]
"""A row's number in its file, and its cells."""

_TOP = 40
_NUMBER = re.compile(r"[-+($ ]*\.?[0-9][0-9.,eE+%) -]*")


@dataclass(frozen=True)
class Coded:
    """A long column of text, as its distinct cells and the index among them of each row."""

    distinct: Sequence[Any]
    codes: Data


Cells = Sequence[Any] | Data | Coded


@dataclass(frozen=True)
class Column:
    cells: Cells
    locate: Callable[[int], Place]
    decimal: str | None = "."

    @property
    def is_empty(self) -> bool:
        cells = self.cells.distinct if isinstance(self.cells, Coded) else self.cells
        return all(cell is None or not str(cell).strip() for cell in cells)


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

    def read(self, labels: Sequence[int], values: Sequence[int]) -> dict[int, Column]:
        return {
            index: Column(cells, partial(self.place, column=index), self.decimal)
            for index, cells in self.fetch(labels, values).items()
        }

    def place(self, row: int, column: int | None = None) -> Place:
        line, cells = self.row(int(row))
        texts = [str(cell) for cell in cells]
        detail = "" if column is None else f"column {self.headings[column]}"
        if self.lettered and column is not None:
            detail += f" (cell {letters(column)}{line})"
        if column is None or column >= len(texts):
            return Place(self.name, line, (",".join(texts),), detail=detail)
        start = sum(len(text) + 1 for text in texts[:column])
        return Place(self.name, line, (",".join(texts),), start, len(texts[column]) or 1, detail)

    def find(self, names: Iterable[str], among: Iterable[int] | None = None) -> int | None:
        """The one column under any of these headings."""
        wanted = set(map(_key, names))
        candidates = range(len(self.headings)) if among is None else among
        found = [i for i in candidates if _key(self.headings[i]) in wanted]
        if len(found) > 1:
            twins = listed(self.headings[i] for i in found)
            message = f"The columns {twins} may be the same thing."
            raise Error(message, "Rename all but one.", Place(self.name))
        return found[0] if found else None

    def require(self, heading: str) -> int:
        if (column := self.find([heading])) is None:
            mend = f"Its headings are {listed(self.headings, most=12)}."
            raise Error(f"{self.name} has no column {heading}.", mend)
        return column


def _key(heading: str) -> str | float:
    """Headings match whatever their case and punctuation, but .5 is not 5."""
    return float(heading) if re.fullmatch(r"[0-9]*\.?[0-9]+", heading) else folded(heading)


def letters(column: int) -> str:
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def is_number(cell: object) -> bool:
    return bool(_NUMBER.fullmatch(str(cell).strip()))


def extent(cells: Sequence[Any]) -> int:
    """How many cells there are, up to the last that is filled."""
    count = len(cells)
    while count and not str(cells[count - 1]).strip():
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


@dataclass(frozen=True)
class RawSheet:
    """Rows that can be gone through again and again, with the headings found among them."""

    name: str
    rows: Callable[[], Iterator[Row]]
    headings: Sequence[str]
    heading_line: int
    """Or 0, where the file has no headings."""

    @classmethod
    def of(cls, name: str, rows: Callable[[], Iterator[Row]], *, header: bool) -> RawSheet:
        top = list(islice((row for row in rows() if extent(row[1])), _TOP))
        if len(top) < 1 + header:
            mend = "Give a row of headings, then the rows."
            raise Error("This file has no data.", mend, Place(name))
        within_limits(name, 1, max(len(cells) for _, cells in top))
        if not header:
            return cls(name, rows, [str(i + 1) for i in range(extent(top[0][1]))], 0)
        line, cells = top[_titles(top)]
        headings = [_heading(cell) for cell in cells[: extent(cells)]]
        return cls(name, rows, headings, line)

    def body(self) -> Iterator[Row]:
        width, blank, started = len(self.headings), 0, False
        for line, cells in self.rows():
            if line <= self.heading_line:
                continue
            if not (filled := extent(cells)):
                blank = blank or line * started
                continue
            if blank and width == 1:  # With no labels, a blank line is an empty cell.
                yield blank, [""]
            if filled > width or len(cells) < width:
                raise Error(
                    f"This row has {filled} cells, and there are {width} columns.",
                    "Put quotes around a number with thousands separators, and head each column.",
                    Place(self.name, line, (",".join(map(str, cells)),)),
                )
            blank, started = 0, True
            yield line, cells

    def fetch(self, labels: Sequence[int], values: Sequence[int]) -> dict[int, Cells]:
        found: dict[int, list[Any]] = {index: [] for index in chain(labels, values)}
        for count, (_, cells) in enumerate(self.body(), 1):
            if count % 100_000 == 0:
                within_limits(self.name, count, len(found))
            for index, column in found.items():
                column.append(cells[index])
        return dict(found)

    def row(self, index: int) -> Row:
        return next(islice(self.body(), index, None))

    def sheet(self, decimal: str | None = ".", *, lettered: bool = False) -> Sheet:
        return Sheet(self.name, self.headings, self.fetch, self.row, decimal, lettered)


def _heading(cell: object) -> str:
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell).strip()


def _titles(top: Sequence[Row]) -> int:
    """How many rows stand above the headings: short ones, and any that an empty row sets apart."""
    usual = Counter(extent(cells) for _, cells in reversed(top)).most_common(1)[0][0]
    count = 0
    for index, ((line, cells), (next_line, following)) in enumerate(pairwise(top[:-1])):
        first = next(cell for cell in cells if str(cell).strip())
        if is_number(first) or is_number(following[0]):
            break
        worded = not any(is_number(cell) or str(cell).startswith("#") for cell in following)
        short = extent(cells) < usual and sum(bool(str(cell).strip()) for cell in cells) <= 2
        if (short and count == index) or (
            next_line > line + 1 and worded and extent(following) >= usual
        ):
            count = index + 1
        elif extent(cells) >= usual and not any(map(is_number, cells)):
            break
    return count


def of_columns(name: str, columns: Sequence[tuple[str, Callable[[], Cells]]]) -> Sheet:
    """A sheet over columns that are already apart."""

    def row(index: int) -> Row:
        return index + 1, []

    def fetch(labels: Sequence[int], values: Sequence[int]) -> dict[int, Cells]:
        return {index: columns[index][1]() for index in chain(labels, values)}

    return Sheet(name, [heading for heading, _ in columns], fetch, row)


def is_frame(value: object) -> bool:
    """Whether it is a data frame or series, of pandas or of a library like it."""
    return hasattr(value, "columns") or hasattr(value, "to_frame")


def from_frame(frame: Any, name: str) -> Sheet:
    if hasattr(frame, "to_frame"):
        frame = frame.to_frame("value")
    if (index := getattr(frame, "index", None)) is not None:
        if any(index.names):
            frame = frame.reset_index()
        elif not np.array_equal(index, np.arange(len(index))):
            raise Error(
                "This data frame has an index with no name, which may or may not hold its labels.",
                "Name the index after its axis, or call reset_index(drop=True).",
            )
    if not len(frame):
        raise Error("This data frame has no rows.", "Give it the company's data.")
    return of_columns(name, [(str(heading), frame[heading].to_numpy) for heading in frame.columns])
