"""A sweep as a plot: the first varied name along the bottom, and a line for each other value."""

from __future__ import annotations

from itertools import product

import numpy as np

from c3rules.analysis.whatif.sweep import Sweep
from c3rules.core.errors import Error
from c3rules.core.values import NUMERIC, show
from c3rules.render.charts.scale import Scale
from c3rules.render.templating import rendered

COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999")
_MOST_DOTS = 60


def plot(found: Sweep) -> str:
    evaluation = found._evaluation
    known = evaluation.version.definitions
    (name, along), *others = found.axes.items()
    result, by = known[found.rule], known[name]
    lines = found.values.reshape(len(along), -1).T
    if by.unit not in NUMERIC or result.unit not in NUMERIC or len(lines) > len(COLOURS):
        raise Error(
            f"A plot shows a number against the first varied name, in up to {len(COLOURS)} lines.",
            "Put a number first, and give the other names fewer values. Or write a .csv file.",
        )
    limits = [side for jump in found.jumps for side in (jump.before, jump.after)]
    x = Scale(along, by.unit, 80, 690)
    y = Scale([lines.min(), lines.max(), *limits], result.unit, 370, 70)
    captions = product(
        *([f"{n} = {show(v, known[n].unit)}" for v in found._trials[n]] for n, _ in others)
    )
    series = []
    for values, caption, colour in zip(lines, captions, COLOURS, strict=False):
        points = [(along[i], values[i]) for i in np.argsort(along)]
        # A line stops on each side of a jump, and is never drawn across it.
        stops = [(p, 1, "L", v) for p, v in points if all(p != jump.at for jump in found.jumps)]
        for jump in found.jumps:
            stops += [(jump.at, 0, "L", jump.after if jump.isolated else jump.before)]
            stops += [(jump.at, 2, "M", jump.after)]
        path = "".join(f"{pen}{x(p)},{y(v)}" for p, _, pen, v in sorted(stops))
        dots = [(x(p), y(v)) for p, v in points] if len(points) <= _MOST_DOTS else []
        series.append(
            {"path": "M" + path[1:], "dots": dots, "colour": colour, "caption": ", ".join(caption)}
        )
    fixed = (
        f"{n} = {show(v, known[n].unit)}"
        for n, v in evaluation.changed.items()
        if n not in found.axes
    )
    return rendered(
        "sweep.svg",
        title=result.title,
        subtitle=", ".join(
            filter(None, [evaluation.filing.company, evaluation.version.id, *fixed])
        ),
        across=f"{by.title} ({name})",
        x=x,
        y=y,
        series=series,
        jumps=[(jump, show(jump.at, by.unit)) for jump in found.jumps],
        height=430 + 18 * len(series) * bool(others),
    )
