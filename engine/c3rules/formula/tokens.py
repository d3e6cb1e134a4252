"""Splits a formula into words, refusing any character that the language does not have."""

from __future__ import annotations

import re
from dataclasses import dataclass

from c3rules.core.errors import Error, Place

_TOKEN = re.compile(
    r"""(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?%?)
      | (?P<text>'[^'\\]*'|"[^"\\]*")
      | (?P<symbol>\*\*|[<>=!]=|[-+*/<>=(),]|(?:and|or|not)\b)
      | (?P<name>[A-Za-z][A-Za-z0-9_]*(?:\.[A-Za-z][A-Za-z0-9_]*)?)
      | (?P<other>\S)""",
    re.VERBOSE,
)
_THOUSANDS = re.compile(r"(?<![\w.])[0-9]{1,3},[0-9]{3}(?![0-9])")
_INSTEAD = {
    "^": "Write ** for a power.",
    "%": "Write % straight after a number, as in 25%.",
    "&": "Write and.",
    "|": "Write or.",
    "[": "Use round brackets.",
    "\N{MULTIPLICATION SIGN}": "Write * to multiply.",
    "\N{MINUS SIGN}": "Write a plain - to subtract.",
    "\N{EN DASH}": "Write a plain - to subtract.",
}


@dataclass(frozen=True)
class Token:
    kind: str
    text: str
    start: int
    end: int


def tokenize(text: str, place: Place) -> list[Token]:
    if unclear := _THOUSANDS.search(text):
        raise Error(
            f"It is unclear whether {unclear[0]} is one number or two.",
            "In a formula, leave out thousands separators, and put a space after each comma.",
            place.at(unclear[0]),
        )
    tokens = [Token(m.lastgroup or "", m[0], m.start(), m.end()) for m in _TOKEN.finditer(text)]
    for token in tokens:
        if token.kind == "other":
            raise Error(
                f"A formula cannot have {token.text} here.",
                _INSTEAD.get(token.text, "Use numbers, names, + - * / **, and functions."),
                place.at(token.text),
            )
    return tokens
