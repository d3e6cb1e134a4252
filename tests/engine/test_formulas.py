"""Each function of the language, through a user's version, against values worked out here."""

import math

import numpy as np
import pytest

from c3rules import Error
from c3rules.core.errors import Place
from c3rules.formula.parse import parse
from c3rules.formula.printing import printed
from c3rules.formula.symbolic import to_sympy
from support import LOSSES, flat, levy, town

FILING = town(loss=LOSSES, fund=45, households=4, history=[[1, 2, 3], [6, 5, 4]])


@pytest.fixture
def value(version_file):
    def work(formula, unit="money", axes="", filing=FILING):
        rule = f'{{title: X, unit: {unit}, axes: [{axes}], formula: "{formula}"}}'
        return levy(filing, version_file(f"rules:\n  levy.x: {rule}"), show="levy.x")["levy.x"]

    return work


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("ceiling(1000 * (1 - 0.98))", "count", 20),
        ("floor(1000 * (1 - 0.9))", "count", 100),
        ("0.1 + 0.2 == 0.3", "flag", True),
        ("-2**2 + 2**-1", "ratio", -3.5),
        ("sqrt(fund**2 + (fund * 4 / 3)**2)", "money", 75),
        ("log(exp(2))", "ratio", 2),
        ("Abs(-fund)", "money", 45),
        ("Min(fund, 50, 40)", "money", 40),
        ("If(fund < 10, 1, fund < 50, 2, 3)", "count", 2),
        ("Piecewise((1, fund < 10), (2, And(fund < 50, Not(insured))), (3, True))", "count", 2),
        ("insured or dyke != 'stone'", "flag", True),
        ("mean(loss, storm)", "money", 55),
        ("lowest(loss, storm) + highest(loss, storm)", "money", 110),
        ("ranked(loss, 3, storm)", "money", 80),
        ("tail_mean(loss, 75%, storm)", "money", (100 + 90 + 80 / 2) / 2.5),
        ("tail_mean(loss, 75%, storm, 'up')", "money", 90),
        ("tail_mean(loss, 75%, storm, 'down')", "money", 95),
        ("tail_mean(loss, 99%, storm, 'down')", "money", 100),
        ("tail_mean(loss, 0%, storm)", "money", 55),
        ("tail_size(loss, 70%, storm, 'up')", "count", 3),
        ("sum(If(insured, loss, 2), storm)", "money", 20),
        ("sum(If(loss > 0, 1, 0), storm)", "count", 10),
        ("sum(If(loss > 10, fund / (loss - 10), 0), storm)", "ratio", 4.5 * 7129 / 2520),
        ("sum(labels(history, year), year)", "count", 6),
        ("filed('levy') and not filed('levy.cover')", "flag", True),
    ],
)
def test_a_formula_gives_its_value(value, formula, unit, expected):
    assert value(formula, unit) == pytest.approx(expected, rel=1e-14)


def test_running_results(value):
    assert value("running_sum(sum(history, site), year)", axes="storm, year").tolist() == [
        [1, 3, 6],
        [6, 11, 15],
    ]
    growth = value(
        "running_product(100% + labels(history, year) * 100% / households, year)", "ratio", "year"
    )
    assert growth.tolist() == [1.25, 1.25 * 1.5, 1.25 * 1.5 * 1.75]


def test_values_tied_on_the_boundary_share_its_weight(value):
    mask = value("tail_mask(loss, 50%, storm)", "count", "storm", town(loss=[5, 9, 5, 1, 5, 5]))
    assert mask.tolist() == [0.5, 1, 0.5, 0, 0.5, 0.5]


@pytest.mark.parametrize(
    ("formula", "axes", "fault"),
    [
        ("fund / (households - 4)", "", "levy.x divides by zero"),
        ("Min(fund, fund * fund / (loss - 30))", "storm", "levy.x divides by zero at storm 3"),
        ("fund * sqrt(-households)", "", "square root of a negative"),
        ("fund * 9**9**9", "", "too large"),
        ("ranked(loss, 11, storm)", "", "no rank 11 among 10 storms"),
        ("tail_mean(loss, 100%, storm)", "", "under 100%"),
        ("given(tail, level = 150%)", "", "levy.level must be"),
        ("fund * sum(If(insured, cover, 0), storm)", "", "levy.cover: Insured share"),
    ],
)
def test_an_undefined_result_is_an_error_and_never_a_number(value, formula, axes, fault):
    with pytest.raises(Error) as error:
        value(formula, axes=axes)
    assert fault in flat(error.value)


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').system('true')",
        "a.b.c",
        "lambda: 1",
        "[x for x in y]",
        "a if b else c",
        "(a)(b)(c)",
        "Max(*a)",
        "given(**a)",
        "(a, b)",
        "a < b < c",
        "1 // 2",
        "(" * 300 + "1" + ")" * 300,
        "-" * 1500 + "1",
    ],
)
def test_only_the_language_is_parsed(text):
    with pytest.raises(Error):
        parse(text, "m", Place("test"))


def test_sympy_gets_the_authors_terms_and_none_of_its_own_names():
    expr = to_sympy(parse("N + E - E + beta * S", "m", Place("test")))
    assert {symbol.name for symbol in expr.free_symbols} == {"m.N", "m.E", "m.beta", "m.S"}


@pytest.mark.parametrize(
    "text",
    ["a - (b - c)", "a / (b * c)", "(a + b) * 25%", "-(a + b)", "(-a) ** 2", "not (a or b) and c"],
)
def test_printing_keeps_the_brackets_that_matter(text):
    assert printed(parse(text, "m", Place("test"))) == text


def test_repeated_squaring_cannot_grow_an_exact_number_without_bound(version_file):
    rules = "".join(
        f"  levy.x{i + 1}: {{title: X, unit: ratio, formula: x{i} * x{i}}}\n" for i in range(60)
    )
    first = "  levy.x0: {title: X, unit: ratio, formula: 1 - 1e-18}\n"
    found = levy(FILING, version_file(f"rules:\n{first}{rules}"))["levy.x60"]
    assert np.isclose(found, math.exp(-1e-18 * 2**60), rtol=0.5)
