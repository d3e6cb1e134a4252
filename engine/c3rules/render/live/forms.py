"""The spreadsheet form of each function of the language, in functions that Excel 2016 has."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, Protocol

from c3rules.render.live.grids import At, Grid, NotLive, combined, joint, literal, single

_LISTED = 30
"""Along an axis no longer than this, cells that do not stand together are listed."""


class Keep(Protocol):
    def __call__(self, grid: Grid, title: str, along: str | None = None) -> Grid:
        """Give a working its own cells, with those along an axis standing together."""


def _ranged(keep: Keep, grid: Grid, axis: str) -> Callable[[At], str]:
    first = {name: labels[0].item() for name, labels in grid.without(axis).items()}
    kept = grid if grid.span(axis, first) else keep(grid, "working", axis)
    return lambda at: str(kept.span(axis, at))


def _reduction(name: str, keep: Keep, grid: Grid, axis: str) -> Grid:
    others = grid.without(axis)
    if not (count := len(grid.axes[axis])):
        return single("0" if name == "SUM" else "NA()")
    first = {own: labels[0].item() for own, labels in others.items()}
    if (
        count <= _LISTED
        and not grid.span(axis, first)
        and len("".join(grid.along(axis, first))) < 400
    ):
        return Grid(others, lambda at: f"{name}({','.join(grid.along(axis, at))})")
    cells = _ranged(keep, grid, axis)
    return Grid(others, lambda at: f"{name}({cells(at)})")


def _running(name: str, keep: Keep, grid: Grid, axis: str) -> Grid:
    grid.without(axis)
    kept, first = keep(grid, "working", axis), grid.axes[axis][0].item()

    def cell(at: At) -> str:
        return f"{name}({kept.cell({**at, axis: first})}:{kept.cell(at).rpartition('!')[2]})"

    return Grid(grid.axes, cell)


def _count(keep: Keep, grid: Grid, axis: str) -> Grid:
    grid.without(axis)
    return single(str(len(grid.axes[axis])))


def _labels(keep: Keep, grid: Grid, axis: str) -> Grid:
    grid.without(axis)
    return Grid({axis: grid.axes[axis]}, lambda at: literal(at[axis]))


def _hold_last(keep: Keep, grid: Grid, model: Grid, axis: str) -> Grid:
    axes, own = {**grid.without(axis), **_labels(keep, model, axis).axes}, grid.axes[axis]
    held = {label: own[own <= label].max().item() for label in axes[axis].tolist()}
    return Grid(axes, lambda at: grid.cell({**at, axis: held[at[axis]]}))


def _lookup(keep: Keep, table: Grid, key: Grid, axis: str, *rest: Any) -> Grid:
    others, labels = table.without(axis), table.axes[axis].tolist()
    if len(rest) > 1 or len(labels) > 250:
        raise NotLive
    otherwise: Grid = rest[0] if rest else single("NA()")
    constants = "{" + ",".join(literal(label).strip("()") for label in labels) + "}"

    def cell(at: At) -> str:
        match = f"MATCH({key.cell(at)},{constants},0)"
        chosen = f"CHOOSE({match},{','.join(table.along(axis, at))})"
        absent = f"IF(ISERROR({key.cell(at)}),NA(),{otherwise.cell(at)})"
        return f"IF(ISNUMBER({match}),{chosen},{absent})" if labels else absent

    return Grid(joint([Grid(others, cell), key, otherwise]), cell)


def _ranked(keep: Keep, grid: Grid, rank: Grid, axis: str) -> Grid:
    cells = _ranged(keep, grid, axis)
    return combined([Grid(grid.without(axis), cells), rank], "LARGE({},{})".format)


def _tail_size(
    keep: Keep, grid: Grid, level: Grid, axis: str, boundary: Grid | None = None
) -> Grid:
    size = combined([_count(keep, grid, axis), level], "ROUND({}*(1-{}),9)".format)
    form = 'IF({1}="up",ROUNDUP({0},0),IF({1}="down",MAX(1,INT({0})),{0}))'
    return combined([size, boundary], form.format) if boundary else size


def _tail(keep: Keep, grid: Grid, level: Grid, axis: str, *boundary: Grid) -> list[Grid]:
    """The range of the values, how many the tail holds, and the least of those."""
    cells = Grid(grid.without(axis), _ranged(keep, grid, axis))
    size = keep(_tail_size(keep, grid, level, axis, *boundary), "size of the tail")
    edge = combined([cells, size], "LARGE({},ROUNDUP({},0))".format)
    return [cells, size, keep(edge, "least value in the tail")]


def _tail_mean(*arguments: Any) -> Grid:
    return combined(_tail(*arguments), "({2}+SUMPRODUCT(({0}>{2})*({0}-{2}))/{1})".format)


def _tail_mask(keep: Keep, grid: Grid, *arguments: Any) -> Grid:
    tail = _tail(keep, grid, *arguments)
    share = combined(tail, "({1}-SUMPRODUCT(--({0}>{2})))/SUMPRODUCT(--({0}={2}))".format)
    parts = [grid, tail[2], keep(share, "weight on the boundary")]
    return combined(parts, "IF({0}>{1},1,IF({0}={1},{2},0))".format)


def _each(form: Callable[..., str]) -> Callable[..., Grid]:
    return lambda keep, *grids: combined(grids, form)


def _branches(condition: str, *rest: str) -> str:
    """A condition that the filing has settled, such as whether it gives an input, is left out."""
    if not rest:
        return condition
    chosen, otherwise = rest[0], _branches(*rest[1:])
    settled = {"TRUE": chosen, "FALSE": otherwise}
    return settled.get(condition, f"IF({condition},{chosen},{otherwise})")


# Excel's AND and OR work out every argument, and so would fail on one that is not needed.
def _all(first: str, *rest: str) -> str:
    return _branches(first, _all(*rest), "FALSE") if rest else first


def _any(first: str, *rest: str) -> str:
    return _branches(first, "TRUE", _any(*rest)) if rest else first


def _not(flag: str) -> str:
    return {"TRUE": "FALSE", "FALSE": "TRUE"}.get(flag, f"NOT({flag})")


_OPERATORS = {"**": "^", "==": "=", "!=": "<>"} | {
    sign: sign for sign in ["+", "-", "*", "/", "<", "<=", ">", ">="]
}
_PLAIN = {
    **{name: f"({{}}{sign}{{}})" for name, sign in _OPERATORS.items()},
    "negative": "(-{})",
    "Abs": "ABS({})",
    "sqrt": "SQRT({})",
    "exp": "EXP({})",
    "log": "LN({})",
    "normal_cdf": "NORMSDIST({})",
    "tidy": "ROUND({},12)",
    "floor": "INT(ROUND({},9))",
    "ceiling": "(-INT(-ROUND({},9)))",
    "year_of": "YEAR({})",
}
_REDUCTIONS = {
    "sum": "SUM",
    "mean": "AVERAGE",
    "lowest": "MIN",
    "highest": "MAX",
    "product": "PRODUCT",
}

FORMS: dict[str, Callable[..., Grid]] = {
    **{name: _each(form.format) for name, form in _PLAIN.items()},
    **{name: partial(_reduction, own) for name, own in _REDUCTIONS.items()},
    "Max": _each(lambda *parts: f"MAX({','.join(parts)})"),
    "Min": _each(lambda *parts: f"MIN({','.join(parts)})"),
    "If": _each(_branches),
    "not": _each(_not),
    "and": _each(_all),
    "or": _each(_any),
    "running_sum": partial(_running, "SUM"),
    "running_product": partial(_running, "PRODUCT"),
    "count": _count,
    "labels": _labels,
    "hold_last": _hold_last,
    "lookup": _lookup,
    "ranked": _ranked,
    "tail_size": _tail_size,
    "tail_mean": _tail_mean,
    "tail_mask": _tail_mask,
}
"""A rule that uses any other function stands as a value."""
