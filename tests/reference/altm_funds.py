"""The Alternative Method's fund classes: Appendix 2, Fund Categorization."""

from fractions import Fraction as F

from .case import result
from .tails import square_root

# Table 2-2, in the order of Table 2-4's codes.
VOLATILITIES = {
    "fixed_account": F("0.010"),
    "money_market": F("0.015"),
    "fixed_income": F("0.050"),
    "balanced": F("0.100"),
    "diversified_equity": F("0.155"),
    "international_equity": F("0.175"),
    "intermediate_equity": F("0.215"),
    "aggressive_equity": F("0.260"),
}
CLASSES = tuple(VOLATILITIES)
CORRELATION_PERCENTS = [
    [100, 50, 15, 0, 0, 0, 0, 0],
    [50, 100, 20, 0, 0, 0, 0, 0],
    [15, 20, 100, 30, 10, 10, 10, 5],
    [0, 0, 30, 100, 95, 60, 75, 60],
    [0, 0, 10, 95, 100, 60, 80, 70],
    [0, 0, 10, 60, 60, 100, 50, 60],
    [0, 0, 10, 75, 80, 50, 100, 70],
    [0, 0, 5, 60, 70, 60, 70, 100],
]


def shares(contract):
    """Each class's part of the holdings. All are zero where nothing is held."""
    total = sum(contract[f"av_{name}"] for name in CLASSES)
    return {name: contract[f"av_{name}"] / total if total else F(0) for name in CLASSES}


def volatility_of(contract):
    share = shares(contract)
    variance = F(0)
    for i, one in enumerate(CLASSES):
        for j, other in enumerate(CLASSES):
            covariance = VOLATILITIES[one] * VOLATILITIES[other] * CORRELATION_PERCENTS[i][j] / 100
            variance += share[one] * share[other] * covariance
    return square_root(variance)


def classified(contract):
    """Table 2-3's two tests of composition, then the top of each class's range of volatility.

    The text does not say how much of a balanced fund is fixed income; 40% is taken.
    """
    share, volatility = shares(contract), volatility_of(contract)
    held = {name for name in CLASSES if share[name] > 0}
    if held <= {"fixed_account"}:
        return "fixed_account"
    if held <= {"fixed_account", "money_market"}:
        return "money_market"
    fixed_income = sum(share[name] for name in CLASSES[:3]) + F("0.4") * share["balanced"]
    if fixed_income > F("0.75"):
        return "fixed_income"
    aggressive = share["aggressive_equity"] / (1 - fixed_income)
    if fixed_income > F("0.25") and aggressive < F(1, 3) and volatility <= F("0.13"):
        return "balanced"
    if share["international_equity"] > F(1, 2) and volatility <= F("0.19"):
        return "international_equity"
    if volatility <= F("0.18"):
        return "diversified_equity"
    if volatility <= F("0.25"):
        return "intermediate_equity"
    return "aggressive_equity"


@result("altm.volatility")
def volatility(case):
    return [volatility_of(contract) for contract in case.table("altm.contracts")]


@result("altm.mapped_class")
def mapped_class(case):
    return [
        contract["fund_class"] if "fund_class" in contract else classified(contract)
        for contract in case.table("altm.contracts")
    ]
