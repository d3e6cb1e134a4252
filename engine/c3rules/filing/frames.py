"""A data frame from Python as a sheet: pandas, PyArrow, or a library like them."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from c3rules.core.errors import Error
from c3rules.filing.sheets import Cells, Sheet, of_columns


def is_frame(value: object) -> bool:
    return hasattr(value, "columns") or hasattr(value, "to_frame")


def as_sheet(frame: Any, name: str) -> Sheet:
    if hasattr(frame, "to_frame"):
        frame = frame.to_frame("value")
    if not len(frame):
        raise Error("This data frame has no rows.", "Give it the company's data.")
    if hasattr(frame, "column_names"):
        from c3rules.filing.arrow import cells_of

        pairs = zip(frame.column_names, frame.columns, strict=True)
        return of_columns(name, [(heading, partial(cells_of, own)) for heading, own in pairs])
    if not hasattr(frame, "iloc"):
        return of_columns(name, [(str(own), frame[own].to_numpy) for own in frame.columns])
    frame = _with_its_index(frame)
    columns = ((str(own), frame.iloc[:, i]) for i, own in enumerate(frame.columns))
    return of_columns(name, [(heading, partial(_cells, own)) for heading, own in columns])


def _with_its_index(frame: Any) -> Any:
    index = frame.index
    if not any(index.names):
        if not np.array_equal(index, np.arange(len(index))):
            raise Error(
                "This data frame has an index with no name, which may or may not hold its labels.",
                "Name the index after its axis, or call reset_index(drop=True).",
            )
        return frame
    repeated = [own for own in index.names if own in frame.columns]
    for own in repeated:
        if not np.array_equal(index.get_level_values(own), frame[own]):
            raise Error(f"This data frame's index and its column {own} differ.", "Drop one.")
    return frame.drop(columns=repeated).reset_index(allow_duplicates=True)


def _cells(series: Any) -> Cells:
    """Each kind of missing value becomes an empty cell."""
    if (missing := series.isna()).any():
        return [None if gone else cell for cell, gone in zip(series, missing, strict=True)]
    return np.asarray(series.to_numpy())
