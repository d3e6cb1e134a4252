"""Large CSV files and Parquet, through PyArrow. Only the columns that are needed are read."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
from pyarrow import csv

from c3rules.core.errors import Error, Place
from c3rules.core.files import opened
from c3rules.filing.dialect import Dialect
from c3rules.filing.headings import Headings, Sought
from c3rules.filing.options import Options
from c3rules.filing.rows import SheetRows, TableRows
from c3rules.filing.sheets import (
    Cells,
    Coded,
    Row,
    Sheet,
    heading_key,
    is_filled,
    is_number,
    of_columns,
    within_limits,
)

_TEXT = pa.dictionary(pa.int32(), pa.string())
_WHOLE = re.compile(r"-?[0-9]{1,15}")


def read_csv(
    dialect: Dialect,
    sample: Sequence[Row],
    count: int,
    mark: str | None,
    columns: tuple[Sequence[int], Sequence[int], Sequence[int]],
) -> dict[int, Cells] | None:
    """The columns of labels and of values. The third kind, beside the table, must be empty.

    It gives None unless each of the `count` lines is a row like those of the sample.
    """
    labels, values, beside = columns
    first_line, first = sample[0]
    number = re.compile(rf"-?[0-9{mark or ''}]+([eE][-+]?[0-9]+)?")
    kinds = [(i, _WHOLE, pa.int64()) for i in labels] + [(i, number, pa.float64()) for i in values]
    hoped = dict.fromkeys(map(str, beside), _TEXT) | {
        str(i): kind if all(plain.fullmatch(cells[i]) for _, cells in sample) else _TEXT
        for i, plain, kind in kinds
    }
    unpacked = dialect.content.unpacked
    for types in (hoped, dict.fromkeys(hoped, _TEXT)):
        try:
            table = csv.read_csv(
                dialect.content.path if unpacked is None else pa.BufferReader(unpacked),
                csv.ReadOptions(
                    skip_rows=first_line - 1,
                    column_names=[str(i) for i in range(len(first))],
                    encoding=dialect.encoding.removesuffix("-sig"),
                ),
                csv.ParseOptions(delimiter=dialect.delimiter),
                csv.ConvertOptions(
                    column_types=types,
                    include_columns=list(types),
                    null_values=[],
                    decimal_point=mark or ".",
                ),
            )
        except (pa.ArrowException, UnicodeError, OSError):
            continue
        if table.num_rows != count:
            return None
        (last,) = table.slice(count - 1).to_pylist()
        found = {int(i): _encoded(table.column(i)) for i in types}
        texts = {i: cells.distinct for i, cells in found.items() if isinstance(cells, Coded)}
        has_a_footer = any(is_number(first[i]) and not is_number(last[str(i)]) for i in texts)
        has_a_note = any(is_filled(cell) for i in beside for cell in texts[i])
        may_have_an_empty_row = all("" in texts.get(i, ()) for i in found)
        if has_a_footer or has_a_note or may_have_an_empty_row:
            return None
        return {i: found[i] for i in chain(labels, values)}
    return None


def read_parquet(path: Path, options: Options, sought: Sought) -> Sheet:
    from pyarrow import parquet

    @contextmanager
    def reading() -> Iterator[Any]:
        try:
            with opened(path) as stream:
                yield stream
        except (
            pa.ArrowException,
            OSError,
            ValueError,
            LookupError,
            TypeError,
            OverflowError,
        ) as error:
            message = f"This is not a Parquet file that can be read: {error}"
            raise Error(message, "Write it again.", Place(str(path))) from None

    def column(name: str) -> Cells:
        with reading() as stream:
            return cells_of(parquet.read_table(stream, columns=[name]).column(0))

    with reading() as stream:
        file = parquet.ParquetFile(stream)
        count = file.metadata.num_rows
        indexes = _range_indexes(file.schema_arrow, count)
    if not count:
        raise Error("This file has no data.", "Give it the company's data.", Place(str(path)))
    within_limits(str(path), count, 1)
    columns: list[tuple[str, Callable[[], Cells]]] = [
        (name, partial(np.arange, own.start, own.stop, own.step))
        for name, own in indexes.items()
        if heading_key(name) in sought.labels and name not in file.schema_arrow.names
    ]
    columns += [(name, partial(column, name)) for name in file.schema_arrow.names]
    if options.skip_rows:
        return _row_by_row(str(path), columns, options, sought)
    return of_columns(str(path), columns, is_file=True)


def _range_indexes(schema: Any, count: int) -> dict[str, range]:
    """pandas keeps evenly spaced ids in the metadata alone."""
    found = {
        str(index["name"]): range(index["start"], index["stop"], index["step"])
        for index in (schema.pandas_metadata or {}).get("index_columns", ())
        if isinstance(index, dict) and index["name"] is not None
    }
    return {name: own for name, own in found.items() if len(own) == count}


def _row_by_row(
    name: str, columns: Sequence[tuple[str, Callable[[], Cells]]], options: Options, sought: Sought
) -> Sheet:
    """Its rows count from 1, so that line 1 is the first that is not a heading."""
    lists = [
        [own.distinct[code] for code in own.codes] if isinstance(own := read(), Coded) else own
        for _, read in columns
    ]
    source = SheetRows(name, lambda: enumerate(zip(*lists, strict=True), 1))
    headings = Headings([heading for heading, _ in columns], first_line=1, last_line=0)
    return TableRows(source, headings, options, sought).sheet()


def cells_of(column: Any) -> Cells:
    """A stored dictionary may have entries that no row uses, so it is made afresh."""
    if pa.types.is_dictionary(column.type):
        column = column.cast(column.type.value_type)
    if column.null_count or pa.types.is_nested(column.type):
        return list(column.to_pylist())
    return _encoded(column if isinstance(column, pa.ChunkedArray) else pa.chunked_array([column]))


def _encoded(column: Any) -> Cells:
    if pa.types.is_floating(column.type) or pa.types.is_integer(column.type):
        return np.asarray(column.to_numpy())
    if not pa.types.is_dictionary(column.type):
        column = column.dictionary_encode()
    whole = column.unify_dictionaries().combine_chunks()
    return Coded(whole.dictionary.to_pylist(), whole.indices.to_numpy())
