"""Which variable annuities a filing has: modelled ones, Alternative Method ones, or both."""

from fractions import Fraction

from .case import result


def nine_steps(case):
    return case.parameter("phase2.method") == "nine-step"


@result("lr027.has_modelled_annuities")
def has_modelled_annuities(case):
    runs = ["phase2.scenario_reserve", "phase2.scenario_reserve_after_tax"]
    if nine_steps(case):
        runs = ["phase2.scenario_asset_requirement"]
    return case.any_given("phase2.statutory_reserve", "phase2.cte", *runs)


def has_alternative_tar(case):
    names = ("phase2.alternative_requirement", "phase2.alternative_tar", "altm.contracts")
    return case.any_given(*names)


def alternative_only(case):
    """Such a company needs no modelled figures: they are all nil."""
    alternative = has_alternative_tar(case) or case.given("phase2.alternative_rbc")
    return alternative and not case["lr027.has_modelled_annuities"]


def modelled_reserve(case):
    return Fraction(0) if alternative_only(case) else case["phase2.statutory_reserve"]
