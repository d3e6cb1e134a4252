"""A formula in MathML, in the author's order of terms."""

from __future__ import annotations

from collections.abc import Iterable

from markupsafe import Markup

from c3rules.formula.functions import FUNCTIONS
from c3rules.formula.tree import Call, Constant, Expr, Given, Name

_SIGNS = {
    "*": "\u00d7",
    "-": "\u2212",
    "negative": "\u2212",
    "<=": "\u2264",
    ">=": "\u2265",
    "==": "=",
    "!=": "\u2260",
}
_LONG = 70
"""A function whose text is longer than this has a line for each argument."""


def _tag(name: str, *content: str, attributes: str = "") -> Markup:
    return Markup(f"<{name}{attributes}>{{}}</{name}>").format(Markup().join(content))


def _word(text: str) -> Markup:
    return _tag("mo", text, attributes=' lspace="0.4em" rspace="0.4em"')


def _bracketed(content: Markup) -> Markup:
    return _tag("mrow", _tag("mo", "("), content, _tag("mo", ")"))


def _lines(rows: Iterable[Iterable[Markup]]) -> Markup:
    return _tag("mtable", *(_tag("mtr", *(_tag("mtd", cell) for cell in row)) for row in rows))


def _applied(name: str, parts: list[Markup], expr: Expr) -> Markup:
    inside = _tag("mo", ",").join(parts)
    if len(expr.text) > _LONG and 1 < len(parts) < 5:
        inside = _lines([part + _tag("mo", ",") * (part is not parts[-1])] for part in parts)
    return _tag("mrow", _tag("mtext", name), _bracketed(inside))


def _operand(expr: Expr, level: int) -> Markup:
    own = (
        FUNCTIONS[expr.function].precedence
        if isinstance(expr, Call) and expr.function != "/"
        else 0
    )
    return _bracketed(_part(expr)) if own and own < level else _part(expr)


def _part(expr: Expr) -> Markup:
    if isinstance(expr, Name | Constant):
        return _tag("mi" if isinstance(expr, Name) else "mn", expr.text)
    if isinstance(expr, Given):
        settings = [_part(name) + _tag("mo", "=") + _part(value) for name, value in expr.settings]
        return _applied("given", [_part(expr.body), *settings], expr)
    name, arguments = expr.function, expr.arguments
    level = FUNCTIONS[name].precedence
    if name == "**":
        plain = isinstance(arguments[0], Name | Constant)
        return _tag(
            "msup",
            _part(arguments[0]) if plain else _bracketed(_part(arguments[0])),
            _part(arguments[1]),
        )
    if name in ("/", "sqrt"):
        return _tag("mfrac" if name == "/" else "msqrt", *map(_part, arguments))
    if name == "If":
        pairs = zip(arguments[1::2], arguments[::2], strict=False)
        rows = [[_part(value), _word("if") + _part(condition)] for value, condition in pairs]
        return _tag(
            "mrow",
            _lines([*rows, [_part(arguments[-1]), _word("otherwise")]]),
            attributes=' class="cases"',
        )
    if not level:
        return _applied(name, list(map(_part, arguments)), expr)
    sign = _word(name) if name in ("and", "or", "not") else _tag("mo", _SIGNS.get(name, name))
    chains = len(arguments) > 1
    parts = [
        _operand(one, level + (index > 0 or not chains)) for index, one in enumerate(arguments)
    ]
    return _tag("mrow", sign.join(parts) if chains else sign + parts[0])


def mathml(expr: Expr) -> Markup:
    return _tag("math", _part(expr), attributes=' displaystyle="true"')
