"""Tests and summaries of economic scenarios. Each path starts at month 0."""

import math
from fractions import Fraction as F
from statistics import mean, median

from .case import result

# 2005 report, Appendix 2, Table 1: wealth ratios by quantile, in thousandths, and by years.
YEARS = (1, 5, 10, 20)
CALIBRATION_POINTS = {
    25: {1: "0.78", 5: "0.72", 10: "0.79"},
    50: {1: "0.84", 5: "0.81", 10: "0.94", 20: "1.51"},
    100: {1: "0.90", 5: "0.94", 10: "1.16", 20: "2.10"},
    900: {1: "1.28", 5: "2.17", 10: "3.63", 20: "9.02"},
    950: {1: "1.35", 5: "2.45", 10: "4.36", 20: "11.70"},
    975: {1: "1.42", 5: "2.72", 10: "5.12"},
}


def quantile(values, level):
    """Linear between ranks, with the least value at level 0 and the greatest at level 1."""
    ordered = sorted(values)
    position = level * (len(ordered) - 1)
    low, high = ordered[math.floor(position)], ordered[math.ceil(position)]
    return low + (position - math.floor(position)) * (high - low)


def wealth(case, years):
    """By scenario, what a dollar at month 0 has become."""
    month, paths = round(12 * years), case["scenarios.equity"]
    if {"wealth": True, "monthly_factor": False}[case["scenarios.equity_form"]]:
        return [path[month] / path[0] for path in paths]
    return [math.prod(path[m] for m in range(1, month + 1)) for path in paths]


@result("scenarios.wealth_ratio")
def wealth_ratio(case):
    by_years = {years: wealth(case, years) for years in YEARS}
    return {
        level: {years: quantile(by_years[years], F(level, 1000)) for years in YEARS}
        for level in CALIBRATION_POINTS
    }


@result("scenarios.calibration_met")
def calibration_met(case):
    """Each tail must reach at least as far out as its point."""

    def met(level, years):
        if years not in CALIBRATION_POINTS[level]:
            return True
        ratio = case["scenarios.wealth_ratio"][level][years]
        point = F(CALIBRATION_POINTS[level][years])
        return ratio <= point if level < 500 else ratio >= point

    return {level: {years: met(level, years) for years in YEARS} for level in CALIBRATION_POINTS}


@result("scenarios.calibration_failures")
def calibration_failures(case):
    rows = case["scenarios.calibration_met"].values()
    return sum(1 for row in rows for met in row.values() if not met)


# The Academy's letter of September 2025 on C-3 Phase I: its two options for equity returns


@result("scenarios.wealth_at_duration")
def wealth_at_duration(case):
    """Option 1. The letter's appendix lets the 5th percentile stand for CTE 90."""
    return quantile(wealth(case, case["scenarios.liability_duration"]), F("0.05"))


@result("scenarios.wealth_at_horizon")
def wealth_at_horizon(case):
    return quantile(wealth(case, case["scenarios.projection_years"]), F("0.05"))


@result("scenarios.early_return")
def early_return(case):
    years = case["scenarios.liability_duration"]
    return float(case["scenarios.wealth_at_duration"]) ** (1 / years) - 1


@result("scenarios.late_return")
def late_return(case):
    years = case["scenarios.projection_years"] - case["scenarios.liability_duration"]
    growth = case["scenarios.wealth_at_horizon"] / case["scenarios.wealth_at_duration"]
    return float(growth) ** (1 / years) - 1


@result("scenarios.ag53_wealth")
def ag53_wealth(case):
    """Option 2, by the letter's footnote 6: ten years at 4%, and 5% from then on."""
    years = case["scenarios.projection_years"]
    return F("1.04") ** min(years, 10) * F("1.05") ** max(0, years - 10)


# Interest rates


@result("scenarios.significance")
def significance(case):
    """The Academy generator's measure: the root of the summed squares of monthly discounts."""
    measures = []
    for path in case["scenarios.long_rate"]:
        discount, squares = 1.0, 0.0
        for rate in path[1:361]:
            discount /= (1 + float(rate) / 2) ** (1 / 6)
            squares += discount**2
        measures.append(math.sqrt(squares))
    return measures


@result("scenarios.subset")
def subset(case):
    """The middle scenario of each equal stratum. Of two that tie, the earlier ranks lower."""
    measures, size = case["scenarios.significance"], int(case["scenarios.subset_size"])
    rising = sorted(range(1, len(measures) + 1), key=lambda number: measures[number - 1])
    ranks = [math.ceil((j - F(1, 2)) * len(measures) / size) for j in range(1, size + 1)]
    return [rising[rank - 1] for rank in ranks]


@result("scenarios.unrounded_mean_reversion_point")
def unrounded_mean_reversion_point(case):
    """VM-20's blend of the 20-year rate over the last 50, 10 and 3 years."""
    history = case["scenarios.rate_history"]
    if case.given("scenarios.history_end"):
        history = history[: int(case["scenarios.history_end"])]
    return (
        F("0.2") * median(history[-600:])
        + F("0.3") * mean(history[-120:])
        + F("0.5") * mean(history[-36:])
    )


@result("scenarios.mean_reversion_point")
def mean_reversion_point(case):
    """To the nearest quarter of a percent. A tie goes up."""
    step = F("0.0025")
    return step * math.floor(case["scenarios.unrounded_mean_reversion_point"] / step + F(1, 2))
