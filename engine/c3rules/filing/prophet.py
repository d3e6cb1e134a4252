"""Prophet's layout: a preamble, headings after a `!`, and each row after a `*`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from c3rules.core.errors import Error, Place
from c3rules.filing.account import quoted
from c3rules.filing.rows import SheetRows
from c3rules.filing.sheets import Row, extent

_HEADINGS, _ROW, _END, _COUNT = "!", "*", "##END##", "NUMLINES"


def is_layout(lines: Sequence[str]) -> bool:
    marks = [line.lstrip('"')[:1] for line in lines if line.strip()]
    return (_HEADINGS, _ROW) in pairwise(marks)


def table(source: SheetRows) -> SheetRows:
    """The headings and the rows, with their marks taken off."""

    def rows() -> Iterator[Row]:
        stated, count, is_inside = None, 0, False
        for line, cells in source.rows():
            if not extent(cells):
                continue
            mark = cells[0].strip()
            if mark.startswith(_HEADINGS) or (is_inside and mark == _ROW):
                count, is_inside = count + (mark == _ROW), True
                yield line, ["", *cells[1:]]
            elif mark == _ROW or (is_inside and mark != _END):
                place = Place(source.name, line, (",".join(cells),))
                message = f"In Prophet's layout, each row before {_END}, and no other, has a *."
                raise Error(message, "Write the file again.", place)
            else:
                is_inside = False
                if mark == _COUNT and extent(cells) > 1 and cells[1].strip().isdecimal():
                    stated = int(cells[1])
                source.account.pass_over("Prophet's own lines", quoted(f"line {line}", mark))
        if stated not in (None, count):
            raise Error(
                f"This file has {count:,} rows, and its {_COUNT} says {stated:,}.",
                "It may have been cut short. Write it again.",
                Place(source.name),
            )

    return replace(source, rows=rows)
