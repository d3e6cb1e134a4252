import math
from fractions import Fraction

import numpy as np
import pytest
import sympy
from hypothesis import assume, given
from hypothesis import strategies as st

import c3rules
from c3rules.backends.calculation import Calculation
from c3rules.core import summation
from c3rules.core.errors import Place
from c3rules.formula.parse import parse
from c3rules.formula.symbolic import to_sympy
from c3rules.plan.context import Override
from c3rules.plan.nodes import Gap
from c3rules.rulebook.definitions import Formula, Rule
from c3rules.rulebook.domain import Domain
from c3rules.rulebook.library import Rulebook
from support import INVENTED, levy, town

BOOK = Rulebook(INVENTED)
amounts = st.one_of(st.integers(-5, 5), st.floats(-1e9, 1e9).map(lambda x: round(x, 2)))
losses = st.lists(amounts, min_size=2, max_size=40)
levels = st.integers(0, 999).map(lambda n: Fraction(n, 1000))
boundaries = st.sampled_from(["fractional", "up", "down"])


def tail(values, level, boundary):
    settings = {"levy.level": level, "levy.boundary": boundary}
    return (
        Calculation.start(BOOK.version("old"), c3rules.load_filing(town(loss=values)), settings)
        .evaluate("levy.tail")
        .value
    )


@given(losses, st.randoms(), levels)
def test_the_order_of_rows_changes_nothing(values, random, level):
    rows = {"loss": dict(enumerate(values)), "cover": {i: i % 3 / 4 for i in range(len(values))}}
    shuffled = {name: dict(random.sample(list(by.items()), len(by))) for name, by in rows.items()}
    first, second = (
        levy(town(**arrays, insured=True), set={"levy.level": level}) for arrays in (rows, shuffled)
    )
    assert first["levy.tail"] == second["levy.tail"]
    assert first["levy.net_loss"].tolist() == second["levy.net_loss"].tolist()


@given(losses, levels, levels, boundaries)
def test_a_higher_level_never_lowers_a_tail_mean(values, first, second, boundary):
    low, high = (tail(values, level, boundary) for level in sorted([first, second]))
    assert high >= low - 4 * math.ulp(max(map(abs, values)))


@given(losses, levels)
def test_a_tail_mean_is_the_weighted_mean_of_the_worst(values, level):
    size = len(values) * (1 - level)
    ranked = enumerate(sorted(map(Fraction, values), reverse=True))
    expected = sum(value * min(1, max(0, size - rank)) for rank, value in ranked) / size
    assert tail(values, level, "fractional") == pytest.approx(expected, abs=1e-5)


@given(losses, st.lists(st.tuples(st.sampled_from(["old", "new"]), levels), max_size=4))
def test_evaluating_one_version_never_changes_anothers_result(values, others):
    data = town(loss=values, fund=1, households=3)
    alone = {name: levy(data, name)["levy.bill"] for name in ("old", "new")}
    shared = c3rules.load_filing(data)
    for name, level in others:
        Calculation.start(BOOK.version(name), shared, {"levy.level": level}).evaluate(
            "levy.lenient_charge"
        )
    for name, expected in alone.items():
        assert (
            Calculation.start(BOOK.version(name), shared, {}).evaluate("levy.bill").value
            == expected
        )


def _combined(parts):
    return st.one_of(
        st.builds("({} {} {})".format, parts, st.sampled_from("+-*"), parts),
        st.builds("({} / (1 + Abs({})))".format, parts, parts),
        st.builds("{}({}, {})".format, st.sampled_from(["Max", "Min"]), parts, parts),
        st.builds("(-{})**2".format, parts),
        st.builds("sqrt(1 + Abs({}))".format, parts),
        st.builds(
            "If(loss {} fund or insured, {}, {})".format,
            st.sampled_from(["<", ">=", "=="]),
            parts,
            parts,
        ),
    )


formulas = st.recursive(
    st.sampled_from(["loss", "fund", "3", "1/3", "98%"]), _combined, max_leaves=6
)


@given(formulas, st.lists(st.integers(-9, 9), min_size=2, max_size=3), st.integers(-9, 9))
def test_a_formulas_numpy_value_agrees_with_sympys_exact_one(text, values, fund):
    place = Place("test")
    expr = parse(text, "levy", place)
    formula = Formula(expr, text, place)
    rule = Rule(
        name="levy.bill",
        title="",
        domain=Domain("ratio", ("levy.storm",)),
        place=place,
        module="",
        formula=formula,
    )
    calculation = Calculation.start(
        BOOK.version("old"), c3rules.load_filing(town(loss=values, fund=fund)), {}
    )
    found = calculation.with_overrides([Override(rule)]).evaluate("levy.bill").value
    assert not isinstance(found, Gap)
    found = np.broadcast_to(np.asarray(getattr(found, "data", found), float), len(values))
    exact = to_sympy(expr)
    for loss, number in zip(values, found, strict=True):
        known = {"levy.loss": loss, "levy.fund": fund, "levy.insured": 0}
        expected = exact.xreplace({s: sympy.Integer(known[s.name]) for s in exact.free_symbols})
        expected = float(expected.doit())
        assume(abs(expected) < 1e12)
        assert number == pytest.approx(expected, rel=1e-9, abs=1e-9)


@given(st.lists(st.one_of(amounts, st.floats(-1, 1).map(lambda x: round(x, 6))), max_size=60))
def test_a_total_is_the_exact_sum_rounded_once(values):
    terms = [*values, *(-value for value in values[::2])]
    assert summation.total(np.array(terms, float)) == math.fsum(terms)
