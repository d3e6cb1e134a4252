"""The ways of working out one case. Each must give the interpreter's answer, to the last bit."""

import re
from collections import Counter
from contextlib import ExitStack, contextmanager
from functools import cache
from itertools import product
from random import Random
from unittest.mock import patch

import numpy as np

import c3rules
from c3rules.api import arguments
from c3rules.backends import blocks
from c3rules.backends.native import executor, kernel, lanes, machine_code, translation
from c3rules.rulebook.library import Rulebook
from random_rulebooks.cases import draw

TRIALS = {
    "m.share": ["0", "10%", "50%", "1/3", "1"],
    "m.cap": ["-1", "0", "0.7", "2"],
    "m.level": ["0", "25%", "50%", "70%", "75%"],
    "m.fund": ["0", "10%", "1.1", "3"],
    "m.horizon": ["3", "4"],
}


class Disagreement(AssertionError):
    pass


def answer(result, rule):
    """A rule's value at each of its labels, or what kind of reason there is for none."""
    try:
        value = result[rule]
    except c3rules.Error as error:
        if "this is missing" not in " ".join(str(error).split()):
            return "error"
        return sorted(re.findall(r"(?m)^  (m\.\w+):", str(error)))
    axes = result.axes(rule)
    keys = (tuple(zip(axes, labels, strict=True)) for labels in product(*axes.values()))
    return dict(zip(keys, np.ravel(value).tolist(), strict=True))


def started(filing, folder, version="drawn", **options):
    return c3rules.run(filing, version, show="m.one", rulebook=folder, **options)


def answers(case, filing, folder, **options):
    result = started(filing, folder, **options)
    found = {own: answer(result, f"m.{own}") for own in case.rules}
    return found, {"assumed": result.assumed, "warnings": sorted(result.warnings)}


def require(case, way, expected, found):
    for own, wanted in expected.items():
        if own in found and found[own] != wanted:
            raise Disagreement(f"{way}: {own} is {found[own]}, and not {wanted}.\n{case}")


@contextmanager
def in_blocks_of_three():
    with (
        patch.multiple(blocks, LONG_TABLE=3, MOST_ROWS=3),
        patch.object(executor, "compiled_kernel", lambda *arguments: None),
    ):
        yield


@contextmanager
def compiled(seed=0):
    """Every pass is compiled, in vectors of 2, 4 or 8 rows, with short axes written out or not."""
    with (
        patch.object(blocks, "LONG_TABLE", 3),
        patch.object(kernel, "NATIVE_ROWS", (5, 16)[seed % 2]),
        patch.multiple(executor, WORK_TO_START=0, WORK_FOR_EACH_OPERATION=0),
        patch.object(machine_code, "lane_count", lambda: (2, 4, 8)[seed % 3]),
        patch.object(lanes, "SHORT_AXIS", (3, 8)[seed // 2 % 2]),
        patch.object(translation, "SAMPLE_ROWS", 1),
        counting_blocks() as counts,
    ):
        yield counts


@contextmanager
def counting_blocks():
    """Counts the blocks that machine code has done, and those that it has handed back."""
    counts, run = Counter(), kernel.Kernel.run

    def counted(*arguments):
        found = run(*arguments)
        counts["blocks handed back" if found is None else "blocks compiled"] += 1
        return found

    with patch.object(kernel.Kernel, "run", counted):
        yield counts


def check(seed, folder):
    """Raise a Disagreement, or return how many answers of each kind were compared."""
    with ExitStack() as stack:
        stack.enter_context(patch.object(arguments, "Rulebook", cache(Rulebook)))
        return _check(draw(seed), Random(seed), folder)


def _check(case, random, folder):
    varied, other = random.sample(sorted(TRIALS), 2)
    point = {varied: random.choice(TRIALS[varied])}
    book = case.write(folder / "inline", **({} if varied == "m.fund" else point))
    filing = c3rules.load_filing(case.filing)
    expected, notes = answers(case, filing, book)
    with in_blocks_of_three():
        found, own_notes = answers(case, filing, book)
        require(case, "Blocks", expected | notes, found | own_notes)
        require(case, "Shuffled blocks", expected, answers(case, case.shuffled(), book)[0])
    with compiled(case.seed) as native_counts:
        found, own_notes = answers(case, filing, book)
        require(case, "Machine code", expected | notes, found | own_notes)
    require(case, "Shuffled rows", expected, answers(case, case.shuffled(), book)[0])
    named = case.with_steps_named().write(folder / "named")
    require(case, "Named steps", expected, answers(case, filing, named)[0])
    present = {"m.share": "50%", "m.level": "50%", "m.model": "old"}
    require(case, "The present values set", expected, answers(case, filing, book, set=present)[0])
    if varied != "m.fund":
        written = answers(case, filing, book, version="changed")[0]
        require(case, "A version's set", answers(case, filing, book, set=point)[0], written)
    counts = Counter(
        "value" if isinstance(a, dict) else "error" if a == "error" else "missing"
        for a in expected.values()
    )
    with in_blocks_of_three() if case.seed % 2 else ExitStack():
        counts["explained"] = _explanations(case, random, filing, book, expected)
        counts["swept"] = _sweep(case, random, filing, book, varied, other)
    return counts + native_counts


def _explanations(case, random, filing, book, expected):
    arrays = [own for own, found in expected.items() if isinstance(found, dict) and () not in found]
    for own in arrays:
        key = random.choice(list(expected[own]))
        found = c3rules.explain(filing, "drawn", f"m.{own}", at=dict(key), rulebook=book)
        found.as_json()
        require(case, f"explain --at {key}", {own: expected[own][key]}, {own: found.value})
    return len(arrays)


def _sweep(case, random, filing, book, varied, other):
    own = random.choice(list(case.rules)[-2:])
    vary = {varied: TRIALS[varied], other: random.sample(TRIALS[other], random.randint(1, 2))}
    points = [dict(zip(vary, point, strict=True)) for point in product(*vary.values())]
    runs = [answer(started(filing, book, set=point), f"m.{own}") for point in points]
    expected = [run[()] for run in runs] if all(isinstance(run, dict) for run in runs) else "error"
    try:
        found = (
            c3rules.sweep(filing, "drawn", f"m.{own}", vary, rulebook=book).values.ravel().tolist()
        )
    except c3rules.Error:
        found = "error"
    require(case, f"A sweep of {vary}", {own: expected}, {own: found})
    return len(points) if found != "error" else 0
