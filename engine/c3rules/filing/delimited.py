"""CSV and its kin: finds how a file is written, and reads a large one through PyArrow."""

from __future__ import annotations

import csv
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from pathlib import Path

from c3rules.core.files import encoding_of, opened
from c3rules.core.notation import decimal_mark
from c3rules.filing.dialect import STATED, Dialect
from c3rules.filing.options import Options
from c3rules.filing.sheets import Cells, RawSheet, Sheet, within_limits

LARGE = 2_000_000
"""In bytes. Below this, the time to import PyArrow is more than it saves."""

_HEAD = 262_144
_DELIMITERS = "\t;|,"


def read(path: Path, options: Options) -> Sheet:
    with opened(path) as stream:
        head = stream.read(_HEAD)
    encoding = encoding_of(head, whole=len(head) < _HEAD)
    lines = head.decode(encoding, "replace").splitlines()
    dialect = Dialect(path, encoding, _delimiter(lines[:50]))
    raw = RawSheet.of(str(path), dialect.rows, header=options.header)
    sample = [cells for _, cells in islice(raw.body(), max(20, 20_000 // len(raw.headings)))]
    mark = options.mark or _mark(dialect.delimiter, sample)
    sheet = raw.sheet(mark)
    if (size := path.stat().st_size) < LARGE or len(raw.headings) == 1:
        return sheet

    def fetch(labels: Sequence[int], values: Sequence[int]) -> Mapping[int, Cells]:
        from c3rules.filing import arrow

        # A quarter of the estimate, as the first rows may be the shortest.
        within_limits(sheet.name, size * len(lines) // len(head) // 4, len(labels) + len(values))
        return arrow.read_csv(dialect, raw, sample, mark, labels, values) or raw.fetch(
            labels, values
        )

    return replace(sheet, fetch=fetch)


def _delimiter(lines: Sequence[str]) -> str:
    """The one that the file states, or else the first that splits most lines alike."""
    if lines and (stated := STATED.fullmatch(lines[0])):
        return stated[1]
    filled = [line for line in lines if line.strip()]
    for delimiter in _DELIMITERS:
        with suppress(csv.Error):
            widths = Counter(map(len, csv.reader(filled, delimiter=delimiter)))
            if 2 * (len(filled) - widths[1]) > len(filled):
                return delimiter
    return ","


def _mark(delimiter: str, sample: Sequence[Sequence[str]]) -> str | None:
    if delimiter == ",":
        return "."
    texts = [cell for cells in sample for cell in cells]
    no_comma = delimiter != ";" and not any("," in text for text in texts)
    return "." if no_comma else decimal_mark(texts)
