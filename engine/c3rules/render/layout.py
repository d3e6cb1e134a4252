"""Plain text that fits a screen. A number is never cut short: a wide table is split in panels."""

from __future__ import annotations

import re
import shutil
import textwrap
from collections.abc import Sequence
from itertools import zip_longest

import numpy as np

Row = Sequence[str]

_GAP = 2
_NARROWEST_LABEL = 24
_NARROWEST_CELL = 11
_PIECE = re.compile(r"\S+?(?:(?<=[A-Za-z]-)|(?<=\w-)(?=[A-Za-z])|\s+|$)")


def screen_width() -> int:
    return min(max(shutil.get_terminal_size().columns, 60), 200)


def wrapped(text: str, lead: str = "", indent: int | None = None) -> list[str]:
    """A paragraph that starts with `lead`, its later lines indented to match."""
    return textwrap.wrap(
        " ".join(text.split()),
        min(screen_width(), 100) - 1,
        initial_indent=lead,
        subsequent_indent=" " * (len(lead) if indent is None else indent),
        break_on_hyphens=False,
        break_long_words=False,
    )


def table(header: Row, rows: Sequence[Row], *, left: int = 1) -> list[str]:
    """Rows under a header. The first `left` columns hold words, and the rest are right-aligned.

    A row with a label is left out of a panel in which all its cells are empty.
    """
    columns = list(zip(header, *rows, strict=True))
    widths = [max(map(len, column)) for column in columns]
    if sum(widths) + _GAP * len(widths) > screen_width():
        widths[1:] = [max(map(_least_width, column)) for column in columns[1:]]
    lines: list[str] = []
    for panel in _panels(widths):
        room = screen_width() - 1 - sum(widths[i] + _GAP for i in panel)
        label = max(
            min(widths[0], room), *(len(word) for word in _PIECE.findall(" ".join(columns[0])))
        )
        sizes = [label, *(widths[i] for i in panel)]
        for position, i in enumerate(panel, 1):  # Spare room goes to cells that would wrap.
            if 0 < (extra := max(map(len, columns[i][1:]), default=0) - widths[i]) <= room - label:
                sizes[position], room = widths[i] + extra, room - extra
        heading, *body = ([row[i] for i in (0, *panel)] for row in [header, *rows])
        lines += [""] * bool(lines) + _lines(heading, sizes, left)
        lines.append((" " * _GAP).join("-" * size for size in sizes))
        for row in body:
            lines += _lines(row, sizes, left) if any(row[1:]) or not row[0] else []
    return lines


def _broken(text: str, width: int) -> list[str]:
    """Text in lines no wider than `width`, broken only at spaces and at hyphens beside letters."""
    indent = text[: len(text) - len(text.lstrip())]
    lines = [indent]
    for piece in _PIECE.findall(text):
        if lines[-1].strip() and len(lines[-1] + piece.rstrip()) > width:
            lines.append(indent * 2)
        lines[-1] += piece
    return [line.rstrip() for line in lines]


def _least_width(text: str) -> int:
    return max(map(len, _broken(text, _NARROWEST_CELL)))


def _panels(widths: Sequence[int]) -> list[list[int]]:
    """The columns after the first, in the fewest even groups that fit the screen."""
    columns = list(range(1, len(widths)))
    room = screen_width() - 1 - min(widths[0], _NARROWEST_LABEL)
    for count in range(1, len(columns) + 1):
        panels = [part.tolist() for part in np.array_split(columns, count)]
        if all(sum(widths[i] + _GAP for i in panel) <= room for panel in panels):
            return panels
    return [[column] for column in columns]


def _lines(row: Row, sizes: Sequence[int], left: int) -> list[str]:
    cells = [_broken(cell, size) for cell, size in zip(row, sizes, strict=True)]
    # Headings sit on the rule, and a value stands beside the last line of its label.
    stacked = list(zip_longest(*(reversed(cell) for cell in cells), fillvalue=""))[::-1]
    return [
        (" " * _GAP)
        .join(
            part.ljust(size) if index < left else part.rjust(size)
            for index, (part, size) in enumerate(zip(parts, sizes, strict=True))
        )
        .rstrip()
        for parts in stacked
    ]
