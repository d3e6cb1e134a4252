"""Measures of the bad end of a list of scenario results. Larger is worse throughout."""

import math
from fractions import Fraction

# Appendix 1a, step 6: the weight on each rank, where rank 1 is the worst scenario.
RANK_WEIGHTS = {
    5: Fraction("0.02"),
    6: Fraction("0.04"),
    7: Fraction("0.06"),
    8: Fraction("0.08"),
    9: Fraction("0.10"),
    10: Fraction("0.12"),
    11: Fraction("0.16"),
    12: Fraction("0.12"),
    13: Fraction("0.10"),
    14: Fraction("0.08"),
    15: Fraction("0.06"),
    16: Fraction("0.04"),
    17: Fraction("0.02"),
}


def square_root(number):
    """A fraction where the root is rational, so that ties with a threshold are exact."""
    number = Fraction(number)
    root = Fraction(math.isqrt(number.numerator), math.isqrt(number.denominator))
    return root if root * root == number else math.sqrt(number)


def at_rank(values, rank):
    return sorted(values, reverse=True)[rank - 1]


def tail_size(count, level, boundary):
    """How many scenarios lie beyond the level. No source says what to do with a part of one."""
    size = count * (1 - Fraction(level))
    return {
        "fractional": size,
        "up": Fraction(max(1, math.ceil(size))),
        "down": Fraction(max(1, math.floor(size))),
    }[boundary]


def tail_weights(values, level, boundary):
    """One for each scenario inside the tail; those tied at its edge share what is left."""
    size = tail_size(len(values), level, boundary)
    edge = at_rank(values, math.ceil(size))
    inside = sum(1 for value in values if value > edge)
    tied = sum(1 for value in values if value == edge)
    share = (size - inside) / tied
    return [Fraction(1 if value > edge else share if value == edge else 0) for value in values]


def weighted_mean(values, weights):
    return sum(value * weight for value, weight in zip(values, weights, strict=True)) / sum(weights)


def cte(values, level, boundary):
    """The conditional tail expectation: the mean of the worst (1 - level) of the values."""
    return weighted_mean(values, tail_weights(values, level, boundary))


def cte_standard_error(values, level, boundary, sample_variance):
    """Practice note, Q6.3: the root of Manistre and Hancock's variance of the CTE estimator."""
    weights = tail_weights(values, level, boundary)
    size = sum(weights)
    divisor = size - 1 if sample_variance else size
    if divisor <= 0:
        raise ValueError("a sample variance needs a tail of more than one scenario")
    mean = weighted_mean(values, weights)
    squares = sum(w * (value - mean) ** 2 for value, w in zip(values, weights, strict=True))
    mildest = at_rank(values, math.ceil(size))
    return square_root((squares / divisor + level * (mean - mildest) ** 2) / size)


def rank_weighted(scores):
    """Appendix 1a, step 6, for the sets of 50 and 200 scenarios."""
    return sum(weight * at_rank(scores, rank) for rank, weight in RANK_WEIGHTS.items())


def twelve_scenario_rule(scores):
    """The Academy's report of October 1999: ranks 2 and 3 averaged, or half of rank 1 if more."""
    worst, second, third = (at_rank(scores, rank) for rank in (1, 2, 3))
    return Fraction(1, 2) * max(second + third, worst)
