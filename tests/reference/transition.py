"""Phase-in and smoothing, which several methods share."""

from fractions import Fraction

ZERO = Fraction(0)


def phased_in(case, module, amount):
    """January draft, Line (37) paragraph E and Appendix 1a step 8.

    A falling share of the rise from the old basis to the new one is taken off. Both bases are
    taken after tax, and the amount left is not allowed below zero.
    """
    schedule = case.parameter(f"{module}.phase_in_schedule")
    if not schedule or not case[f"{module}.phase_in_elected"]:
        return amount
    year = case["filing.valuation_date"].year
    if year not in schedule:
        return amount
    rise = case[f"{module}.phase_in_new_rbc"] - case[f"{module}.phase_in_old_rbc"]
    if case.parameter(f"{module}.phase_in_amount_floored"):
        rise = max(ZERO, rise)
    return max(ZERO, amount - schedule[year] * rise)


def smooths(case):
    return case.parameter("phase2.smoothing_offered") and case["phase2.smoothing_elected"]


def smoothed(amount, base, prior_amount, prior_base):
    """LR027 redline, Smoothing and Transition Rules: blend two years' ratios, 40 to 60."""
    ratio = Fraction("0.4") * prior_amount / prior_base + Fraction("0.6") * amount / base
    return ratio * base
