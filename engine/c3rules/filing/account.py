"""The account of one file: which cells were read, and everything else that it holds."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from c3rules.core.errors import listed
from c3rules.filing import units

_MOST_NAMED = 12
_LONGEST_QUOTATION = 40


@dataclass
class Account:
    """It is filled in as the file is read. Reading a part twice enters it once."""

    range: str = ""
    """The headings and the rows, as in B4:D1004."""
    stated_units: dict[str, str] = field(default_factory=dict)
    """Each unit of money that the file speaks of, with its words."""
    _passed_over: dict[str, dict[str, None]] = field(default_factory=dict)
    _warnings: dict[str, None] = field(default_factory=dict)

    def pass_over(self, reason: str, part: str) -> None:
        self._passed_over.setdefault(reason, {})[part] = None

    def look_for_units(self, cells: Iterable[object]) -> None:
        for cell in cells:
            if isinstance(cell, str) and cell and (unit := units.stated_in(cell)):
                self.stated_units.setdefault(unit, " ".join(cell.split())[:_LONGEST_QUOTATION])

    def warn(self, warning: str) -> None:
        self._warnings[warning] = None

    @property
    def passed_over(self) -> list[str]:
        return [
            f"{reason}: {listed(parts, most=_MOST_NAMED)}"
            for reason, parts in self._passed_over.items()
        ]

    @property
    def warnings(self) -> list[str]:
        return list(self._warnings)


def quoted(place: str, text: object) -> str:
    """A line or a cell, with the start of what it says."""
    words = " ".join(str(text).split())
    return f"{place} ({words[:_LONGEST_QUOTATION]}{'...' * (len(words) > _LONGEST_QUOTATION)})"
