"""What a filing may say about a file, besides its name."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator

from c3rules.core.schema import Schema

DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|", "space": " "}
DOLLARS_IN = {"dollars": 1, "thousands": 1_000, "millions": 1_000_000}

AmountsIn = Annotated[
    Literal["dollars", "thousands", "millions"],
    BeforeValidator(lambda word: word.strip().lower() if isinstance(word, str) else word),
]
Names = Annotated[
    list[str],
    BeforeValidator(lambda raw: list(map(str, raw if isinstance(raw, list | tuple) else [raw]))),
]


class Options(Schema):
    file: Any = None
    sheet: str | None = None
    range: str | None = None
    column: str | None = None
    id: str | None = None
    """The heading of the first axis's labels, where it is not a usual one."""
    columns: dict[str, str] = {}
    """For a table's column, the heading that this file has for it."""
    scale: Any = None
    amounts_in: AmountsIn | None = None
    skip_rows: Names = []
    skip_columns: Names = []
    skip_files: Names = []
    keep_rows: Names = []
    """Rows that look like summaries or copies, and are not."""
    delimiter: Literal["comma", "semicolon", "tab", "bar", "space"] | None = None
    header: bool = True
    decimal: Literal["point", "comma"] | None = None
    first_year: Any = None
    """The file's label for the first period. Earlier ones are left out."""
    monthly: Literal["start", "end", "average"] | None = None
    yearly: bool = False
    """The periods are years from 1, though they look like months or seem to start at 0."""
    rates: Literal["bond_equivalent"] | None = None

    @property
    def mark(self) -> str | None:
        return {"point": ".", "comma": ",", None: None}[self.decimal]
