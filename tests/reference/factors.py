"""The factors of page LR027, by risk class."""

from fractions import Fraction

RISKS = ("low", "medium", "high")


def at_factors(case, reserves):
    """LR027 redline, Basis of Factors: an unqualified opinion earns the lower set. Pre-tax."""
    opinion = "unqualified" if case["lr027.opinion_unqualified"] else "loaded"
    factors = case.parameter(f"lr027.{opinion}_factors")
    return sum(factors[risk] * reserves[risk] for risk in RISKS)


def factor_amount(case, *groups):
    """The groups are added up by risk class, and a class that is negative is charged nothing."""
    reserves = {risk: sum(case[f"lr027.{group}_{risk}"] for group in groups) for risk in RISKS}
    if not case.parameter("lr027.negative_reserves_offset"):
        reserves = {risk: max(Fraction(0), reserve) for risk, reserve in reserves.items()}
    return at_factors(case, reserves)
