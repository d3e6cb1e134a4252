from fractions import Fraction as F

import pytest

from c3rules import Error
from c3rules.core.notation import read_number
from c3rules.core.numbers import exact, fixed, percent


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("98%", F(49, 50)),
        ("1/3", F(1, 3)),
        ("0.21", F(21, 100)),
        ("1e-3", F(1, 1000)),
        ("95,000,000", 95_000_000),
        ("-$1,234.50", F(-2469, 2)),
        ("(1,234)", -1234),
        (".5", F(1, 2)),
        ("010", 10),
    ],
)
def test_numbers_are_read_exactly(text, number):
    assert read_number(text) == number


@pytest.mark.parametrize(
    "text",
    ["", "1,23", "0,123", "1.234,5", "1/0", "nan", "inf", "1e999", "1_000", "0x10", "--1", "1:30"],
)
def test_doubtful_numbers_are_refused(text):
    with pytest.raises(Error, match="Expected a number"):
        read_number(text)


def test_a_float_stands_for_the_number_that_was_typed():
    assert [exact(0.98), exact(1 / 3), exact(0.123456789)] == [
        F(49, 50),
        F(1, 3),
        F(123456789, 10**9),
    ]


def test_halves_round_away_from_zero_and_zero_has_no_sign():
    assert [fixed(2.5, 0), fixed(-1234.5, 0), fixed(-0.2, 0)] == ["3", "-1,235", "0"]


def test_a_third_is_shown_as_a_third():
    assert [percent(F(1, 3)), percent(F(1, 8)), percent(F(63, 10000))] == ["1/3", "12.5%", "0.63%"]
