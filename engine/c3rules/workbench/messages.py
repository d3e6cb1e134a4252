"""An error in words that suit the workbench, which has controls in place of keys and flags."""

from __future__ import annotations

import re

from c3rules.core.errors import Error, Place

_FOR_CONTROLS = {
    r"Add (?:column|id|sheet): and one of": "Choose one of",
    r"Name its column, with columns: \{.*?\}": "Choose its column above",
    r"add (?:(?:skip|keep)_\w+: \[.*?\]|first_year: \d[\d-]*)": "use its button under the table",
    r"(?<![.\w])valuation_date": "valuation date",
    r"add first_year: and": "open More about this table, and give",
    r"Beside the file's name, add amounts_in: and its unit": "Choose its unit under Amounts are in",
    r"Give each set's results in a run of their own, with when:[^.]*(\.\w[^.]*)*\.": (
        "Under Company, choose the table that has that set's results."
    ),
    r"(?:(?<=\. )|^)[^.]* --[a-z]\S*[^.]*\.": "",
}


def for_controls(text: str) -> str:
    for pattern, instead in _FOR_CONTROLS.items():
        text = re.sub(pattern, instead, text)
    return text.strip()


def _where(place: Place | None) -> str:
    """A filing that has been edited here has no lines, so a figure goes by its name."""
    return f"In {str(place).rpartition(' > ')[2]}: " if place else ""


def told(error: Error, *, with_places: bool) -> str:
    return "\n".join(
        f"{_where(one.place) * with_places}{one.message} {for_controls(one.mend)}".strip()
        for one in error.problems
    )
