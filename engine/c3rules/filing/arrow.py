"""Large CSV files and Parquet, through PyArrow. Only the columns that are needed are read."""

from __future__ import annotations

import re
from collections.abc import Sequence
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
from c3rules.filing.sheets import Cells, Coded, RawSheet, Sheet, of_columns, within_limits

_TEXT = pa.dictionary(pa.int32(), pa.string())
_WHOLE = re.compile(r"-?[0-9]{1,15}")


def read_csv(
    dialect: Dialect,
    raw: RawSheet,
    sample: Sequence[Sequence[str]],
    mark: str | None,
    labels: Sequence[int],
    values: Sequence[int],
) -> dict[int, Cells] | None:
    """The columns, or None where the file is too irregular to be read this way."""
    number = re.compile(rf"-?[0-9{mark or ''}]+([eE][-+]?[0-9]+)?")
    kinds = [(i, _WHOLE, pa.int64()) for i in labels] + [(i, number, pa.float64()) for i in values]
    hoped = {
        str(i): kind if all(plain.fullmatch(cells[i]) for cells in sample) else _TEXT
        for i, plain, kind in kinds
    }
    for types in (hoped, dict.fromkeys(hoped, _TEXT)):
        try:
            table = csv.read_csv(
                dialect.path,
                csv.ReadOptions(
                    skip_rows=raw.heading_line,
                    column_names=[str(i) for i in range(len(sample[0]))],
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
        except (pa.ArrowInvalid, UnicodeError):
            continue
        within_limits(raw.name, table.num_rows, table.num_columns)
        found = {i: _cells(table.column(str(i))) for i in chain(labels, values)}
        empty = (isinstance(cells, Coded) and "" in cells.distinct for cells in found.values())
        return None if all(empty) else found
    return None


def read_parquet(path: Path) -> Sheet:
    from pyarrow import parquet

    def column(name: str) -> Cells:
        try:
            with opened(path) as stream:
                return _cells(parquet.read_table(stream, columns=[name]).column(0))
        except (pa.ArrowException, OSError) as error:
            raise unreadable(error) from None

    def unreadable(error: Exception) -> Error:
        return Error(f"This is not a Parquet file: {error}", "Write it again.", Place(str(path)))

    try:
        with opened(path) as stream:
            file = parquet.ParquetFile(stream)
    except (pa.ArrowException, OSError) as error:
        raise unreadable(error) from None
    if not file.metadata.num_rows:
        raise Error("This file has no data.", "Give it the company's data.", Place(str(path)))
    within_limits(str(path), file.metadata.num_rows, 1)
    return of_columns(
        str(path), [(name, partial(column, name)) for name in file.schema_arrow.names]
    )


def _cells(column: Any) -> Cells:
    if column.null_count:
        return list(column.to_pylist())
    if pa.types.is_floating(column.type) or pa.types.is_integer(column.type):
        return np.asarray(column.to_numpy())
    if not pa.types.is_dictionary(column.type):
        column = column.dictionary_encode()
    whole = column.unify_dictionaries().combine_chunks()
    return Coded(whole.dictionary.to_pylist(), whole.indices.to_numpy())
