"""Tells from a title, a heading or a footnote whether amounts are in thousands or millions."""

from __future__ import annotations

import re

_CURRENCY = r"(?:\$|\bUSD) ?"
_STATEMENTS = {
    "millions": rf"\bmillions\b|{_CURRENCY}(?:m|mm|mn|mil)\b|(?:\(|\bin )(?:mm|mn)\b",
    "thousands": rf"\bthousands\b|{_CURRENCY}k\b"
    rf"|(?:{_CURRENCY}|\(|\bin )'?000(?:'?s)?\b(?![.,][0-9])",
    "dollars": r"\bin (?:whole |US )?dollars\b",
}


def stated_in(text: str) -> str | None:
    found = (unit for unit, own in _STATEMENTS.items() if re.search(own, text, re.IGNORECASE))
    return next(found, None)
