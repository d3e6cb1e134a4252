"""A sum is the exact total rounded once, by every route. The expected values are math.fsum's."""

import math
from contextlib import nullcontext

import numpy as np
import pytest

import c3rules
from random_rulebooks.ways import compiled, in_blocks_of_three
from support import rulebook_of

NAMES = "abcde"
COLUMNS = ", ".join(f"{name}: {{title: {name}, unit: count}}" for name in [*NAMES, "shift"])
MODULE = f"""
format: 1
module: m
title: Sums
axes: {{row: {{title: Row}}, year: {{title: Year}}, kind: {{title: Kind}}}}
tables:
  terms: {{title: Terms, axis: row, columns: {{{COLUMNS}}}}}
rules:
  years: {{title: Years, unit: count, axes: [year], formula: "sequence(12, year)"}}
  three: {{title: Three, unit: count, axes: [row],
    formula: "sum(stack(kind, 'a', a, 'b', b, 'c', c), kind)"}}
  five: {{title: Five, unit: count, axes: [row],
    formula: "sum(stack(kind, 'a', a, 'b', b, 'c', c, 'd', d, 'e', e), kind)"}}
  yearly: {{title: Yearly, unit: count, axes: [row],
    formula: "sum(If(years == 1, a, years == 2, b, years == 5, c, years == 9, d,
      years == 12, e, 0), year)"}}
  total: {{title: Total, unit: count, formula: "sum(a, row)"}}
  grouped: {{title: Grouped, unit: count, axes: [kind], formula: "sum_by(a, shift, row, kind)"}}
"""
WAYS = {"whole": nullcontext, "blocks": in_blocks_of_three}
WAYS |= {f"compiled {seed}": lambda seed=seed: compiled(seed) for seed in (1, 2, 3)}


@pytest.fixture
def run(tmp_path):
    rulebook_of(tmp_path, "m", MODULE)

    def value(name, **columns):
        filing = {"inputs": {"m.terms": columns}}
        return np.asarray(c3rules.run(filing, "only", show=name, rulebook=tmp_path)[name]).tolist()

    return value


def awkward(exponents, shape):
    """Few bits each, so that terms often cancel and totals often lie halfway between two floats."""
    random = np.random.default_rng(len(exponents))
    return random.integers(-3, 4, shape) * 2.0 ** random.choice(exponents, shape)


NEAR = [0, -1, -52, -53, -54, -105, -107, -120]
FAR = [*NEAR, 900, 300, -250, -1070]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("exponents", [NEAR, FAR], ids=["near", "far"])
def test_a_sum_in_each_row(run, way, exponents):
    terms = awkward(exponents, (5, 1_000))
    with WAYS[way]() as counts:
        for name, count in (("m.three", 3), ("m.five", 5), ("m.yearly", 5)):
            expected = [math.fsum(row) for row in terms[:count].T]
            assert run(name, **dict(zip(NAMES, terms, strict=True))) == expected
    assert counts is None or counts["blocks compiled"]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("exponents", [NEAR, FAR], ids=["near", "far"])
def test_a_total_of_rows_that_all_but_cancel(run, way, exponents):
    half = awkward(exponents, 200)
    terms = np.array([*half, 2.0**-130, 3 * 2.0**-140, *-half[::-1]])
    shift = np.array([*np.arange(200) % 2, 0, 1, *np.arange(200)[::-1] % 2])
    with WAYS[way]():
        assert run("m.total", a=terms) == 2.0**-130 + 3 * 2.0**-140
        assert run("m.grouped", a=terms, shift=shift) == [2.0**-130, 3 * 2.0**-140]
