"""How a result shows itself in Python: a short repr, a data frame, and a table in a notebook."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import singledispatch
from typing import Any

from c3rules.core.extras import require


@dataclass(frozen=True)
class Table:
    """The first `labels` columns say what each row is."""

    columns: Sequence[str]
    rows: Sequence[Sequence[Any]]
    labels: int = 1


@singledispatch
def table_of(result: object) -> Table:
    """This and the next two are filled in by the API, since they need the stages after this."""
    raise NotImplementedError


@singledispatch
def summary_of(result: object) -> str:
    raise NotImplementedError


@singledispatch
def html_of(result: object) -> str:
    raise NotImplementedError


class Displayed:
    def to_frame(self) -> Any:
        """A pandas data frame, indexed by its labels. Numbers are unrounded."""
        require("notebook", "pandas")
        import pandas

        table = table_of(self)
        frame = pandas.DataFrame(list(map(list, table.rows)), columns=list(table.columns))
        for position, label in enumerate(table.columns[: table.labels]):
            if frame[label].isna().any():  # A gap must not turn scenario 1 into 1.0.
                frame[label] = pandas.Series([row[position] for row in table.rows], dtype=object)
        return frame.set_index(list(table.columns[: table.labels]))

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {summary_of(self)}>"

    def _repr_html_(self) -> str:
        return html_of(self)
