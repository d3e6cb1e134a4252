"""CSV that a spreadsheet opens as it was meant."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence

from c3rules.analysis.whatif.sweep import Sweep

_STARTS_A_FORMULA = ("=", "+", "-", "@")


def _cell(value: object) -> object:
    """A text that a spreadsheet would run gets the apostrophe that marks it as text."""
    if isinstance(value, str) and value.lstrip().startswith(_STARTS_A_FORMULA):
        return f"'{value}"
    return value


def as_csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_cell, header))
    writer.writerows(map(_cell, row) for row in rows)
    # Without a byte-order mark, Excel takes other letters than ASCII for a Windows code page.
    return text.getvalue().encode("utf-8" if text.getvalue().isascii() else "utf-8-sig")


def sweep_as_csv(found: Sweep) -> bytes:
    return as_csv([*found.axes, found.rule], ([*point.values(), v] for point, v in found.points))
