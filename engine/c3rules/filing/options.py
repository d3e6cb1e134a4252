"""What a filing may say about a file, besides its name."""

from __future__ import annotations

from typing import Any, Literal

from c3rules.core.schema import Schema


class Options(Schema):
    file: Any = None
    sheet: str | None = None
    column: str | None = None
    id: str | None = None
    """The heading of the first axis's labels, where it is not a usual one."""
    columns: dict[str, str] = {}
    """For a table's column, the heading that this file has for it."""
    scale: Any = None
    header: bool = True
    decimal: Literal["point", "comma"] | None = None
    first_year: Any = None
    """The file's label for the first period. Earlier ones are left out."""
    monthly: Literal["start", "end", "average"] | None = None
    rates: Literal["bond_equivalent"] | None = None

    @property
    def mark(self) -> str | None:
        return {"point": ".", "comma": ",", None: None}[self.decimal]
