"""CSV and its kin: finds how a file is written, and reads a large one through PyArrow."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from pathlib import Path

from c3rules.core.errors import Error, Place
from c3rules.core.files import encoding_of
from c3rules.core.notation import decimal_mark
from c3rules.filing import prophet
from c3rules.filing.content import Content
from c3rules.filing.dialect import STATED, Dialect
from c3rules.filing.headings import Sought
from c3rules.filing.options import DELIMITERS, Options
from c3rules.filing.rows import SheetRows, TableRows
from c3rules.filing.sheets import Cells, Row, Sheet, is_permutation, within_limits

LARGE = 2_000_000
"""In bytes. Below this, the time to import PyArrow is more than it saves."""

_HEAD = 262_144
_DETECTED = "\t;|,"
_POINT_OR_GROUP = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")


def read(path: Path, options: Options, sought: Sought) -> Sheet:
    content = Content.of(path)
    with content.open() as stream:
        head = stream.read(_HEAD)
    encoding = encoding_of(head, whole=len(head) < _HEAD)
    lines = head.decode(encoding, "replace").splitlines()[:200]
    delimiter = DELIMITERS[options.delimiter] if options.delimiter else _delimiter(lines)
    dialect = Dialect(content, encoding, delimiter)
    source = SheetRows(str(path), dialect.rows)
    is_prophet = prophet.is_layout(lines)
    table = TableRows.find(prophet.table(source) if is_prophet else source, options, sought)
    width = len(table.headings.names)
    sample = list(islice(table.body(), max(20, 20_000 // width)))
    if width == 1 and not options.delimiter:
        _refuse_ids_before_a_space(sample, path)
    mark = options.mark or _mark(delimiter, sample, source)
    sheet = table.sheet(mark)
    if content.size < LARGE:
        return sheet
    last_line = content.count_lines()
    count = last_line - sample[0][0] + 1
    if not options.range:
        within_limits(sheet.name, count, 1)
    if width == 1 or is_prophet or options.range or options.skip_rows:
        return sheet

    def fetch(labels: Sequence[int], values: Sequence[int]) -> Mapping[int, Cells]:
        from c3rules.filing import arrow

        within_limits(sheet.name, count, len(labels) + len(values))
        beside = [*range(sheet.left), *range(width, len(sample[0][1]))]
        found = arrow.read_csv(dialect, sample, count, mark, (labels, values, beside))
        if found is None:
            return table.fetch(labels, values)
        sheet.account.range = str(table.cells_down_to(last_line))
        return found

    return replace(sheet, fetch=fetch)


def _delimiter(lines: Sequence[str]) -> str:
    """The one that the file states, or else the first that splits most lines."""
    if lines and (stated := STATED.fullmatch(lines[0])):
        return stated[1]
    filled = [line for line in lines if line.strip()]
    splits = Counter[str]()
    for delimiter in _DETECTED:
        with suppress(csv.Error):
            rows = list(csv.reader(filled, delimiter=delimiter))
            splits[delimiter] = sum(len(cells) > 1 for cells in rows)
            if 2 * splits[delimiter] > len(rows):
                return delimiter
    return next((own for own in _DETECTED if splits[own] > 2), ",")  # Under a long preamble.


def _refuse_ids_before_a_space(sample: Sequence[Row], path: Path) -> None:
    pairs = [cells[0].split() for _, cells in sample[:999]]
    are_pairs = all(len(pair) == 2 and pair[0].isdecimal() for pair in pairs)
    if are_pairs and is_permutation([int(pair[0]) for pair in pairs]):
        raise Error(
            "Each row seems to be an id and a value, with a space between them.",
            "If so, add delimiter: space. If the space marks thousands, add delimiter: comma.",
            Place(str(path), sample[0][0], (sample[0][1][0],)),
        )


def _mark(delimiter: str, sample: Sequence[Row], source: SheetRows) -> str | None:
    if delimiter == ",":
        return "."
    texts = [cell.strip() for _, cells in sample for cell in cells]
    if delimiter == ";" or any("," in text for text in texts):
        return decimal_mark(texts)
    if (found := decimal_mark(texts)) is None and (
        unclear := next(filter(_POINT_OR_GROUP.fullmatch, texts), None)
    ):
        source.account.warn(
            f"In {source.name}, the point in {unclear} is read as a decimal mark, and it may mark "
            "thousands. Add decimal: point or decimal: comma."
        )
    return found or "."
