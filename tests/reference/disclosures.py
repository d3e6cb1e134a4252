"""Figures reported beside the charge, each of which works it again with something changed."""

from fractions import Fraction

from .case import result
from .phase2 import over_reported_reserves
from .stochastic import FIVE_OR_SEVEN_STEPS

MACRO_TAX = {"phase2.tax_method": "mta"}
CTE90_UNSCALED = {"phase2.cte_level": Fraction("0.90"), "phase2.scalar": Fraction(1)}
CTE98_SCALED = {"phase2.cte_level": Fraction("0.98"), "phase2.scalar": Fraction("0.25")}
PHASE1_CTE90 = {"phase1.metric": "cte", "phase1.cte_level": Fraction("0.90")}


@result("phase2.mta_tar", only=FIVE_OR_SEVEN_STEPS)
def mta_tar(case):
    """January draft, paragraph I; LR027 redline, paragraph H.

    The redline names CTE 98 here and CTE 95 everywhere else. The version's own level is used.
    """
    return case.rework(inputs=MACRO_TAX)["phase2.tar"]


@result("phase2.mta_rbc", only=FIVE_OR_SEVEN_STEPS)
def mta_rbc(case):
    """The capital that goes with `mta_tar`, before phase-in and smoothing."""
    if case.parameter("phase2.method") == "five-step":
        return over_reported_reserves(case, case["phase2.mta_tar"])
    return case.rework(inputs=MACRO_TAX)["phase2.total_rbc"]


@result("phase2.disclosed_cte90_rbc", only=("phase2.disclosures", True))
def disclosed_cte90_rbc(case):
    """ACLI's letter of September 2025, recommendation 4."""
    return case.rework(CTE90_UNSCALED)["phase2.total_rbc"]


@result("phase2.disclosed_cte98_rbc", only=("phase2.disclosures", True))
def disclosed_cte98_rbc(case):
    """ACLI's letter of September 2025, recommendation 4."""
    return case.rework(CTE98_SCALED)["phase2.total_rbc"]


def step7(case):
    return case["lr027.line35"] + case["lr027.line37"]


@result("lr039.line9_1", only=("lr039.sensitivities", True))
def line9_1(case):
    """ACLI redline, LR039: the pre-tax amount as filed, less the same at CTE 95."""
    return step7(case) - step7(case.rework({"phase2.cte_level": Fraction("0.95")}))


@result("lr039.line9_2", only=("lr039.sensitivities", True))
def line9_2(case):
    """ACLI redline, LR039: the pre-tax amount as filed, less the same at CTE 90 with no scalar."""
    return step7(case) - step7(case.rework(CTE90_UNSCALED))


def line33_on(case, scenario_set, metric):
    run = case["runs_by_scenario_set"].get(scenario_set, {})
    return case.rework({"phase1.scenario_set": scenario_set, **metric}, run)["lr027.line33"]


@result("lr027.line38", only=("lr027.informational_lines", True))
def line38(case):
    """2014 report, Appendix B: Line (33) as it then stood."""
    return line33_on(case, "airg-1999", {"phase1.metric": "ranks"})


@result("lr027.line39", only=("lr027.informational_lines", True))
def line39(case):
    """2014 report, Appendix B: the same on the Academy's newer generator, at CTE 90."""
    return line33_on(case, "airg-2014", PHASE1_CTE90)


@result("lr027.line40", only=("lr027.informational_lines", True))
def line40(case):
    """2014 report, Appendix B: the same on the company's own generator, at CTE 90."""
    return line33_on(case, "proprietary", PHASE1_CTE90)
