"""Figures reported beside the charge, each of which works it again with something changed."""

from fractions import Fraction

from .case import result
from .phase2 import over_reported_reserves
from .stochastic import FIVE_OR_SEVEN_STEPS, blended_cte, formula_amount, specific_tax

MACRO_TAX = {"phase2.tax_method": "mta"}
CTE90_UNSCALED = {"phase2.cte_level": Fraction("0.90"), "phase2.scalar": Fraction(1)}
CTE95_SCALED = {"phase2.cte_level": Fraction("0.95"), "phase2.scalar": Fraction("0.25")}
CTE98_SCALED = {"phase2.cte_level": Fraction("0.98"), "phase2.scalar": Fraction("0.25")}
PHASE1_CTE90 = {"phase1.metric": "cte", "phase1.cte_level": Fraction("0.90")}
UNFLOORED = ("phase2.unfloored_disclosures", True)
FIELD_TEST = ("phase2.field_test_ratios", True)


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


@result("phase2.disclosed_cte95_rbc", only=("phase2.cte95_disclosure", True))
def disclosed_cte95_rbc(case):
    """The third metric in the questions that went out with the October exposure."""
    return case.rework(CTE95_SCALED)["phase2.total_rbc"]


def unfloored(case, metric):
    """The Academy's letter on the October exposure: paragraph B with no cash value or floor."""
    return formula_amount(case.rework(metric, {"phase2.cash_surrender_value": Fraction(0)}))


@result("phase2.unfloored_cte90_rbc", only=UNFLOORED)
def unfloored_cte90_rbc(case):
    return unfloored(case, CTE90_UNSCALED)


@result("phase2.unfloored_cte95_rbc", only=UNFLOORED)
def unfloored_cte95_rbc(case):
    return unfloored(case, CTE95_SCALED)


@result("phase2.unfloored_cte98_rbc", only=UNFLOORED)
def unfloored_cte98_rbc(case):
    return unfloored(case, CTE98_SCALED)


@result("phase2.cte_over_reserve", only=FIELD_TEST)
def cte_over_reserve(case):
    """The NAIC's field test results for Phase II: the pre-tax CTE's margin over CTE 70."""
    cte = blended_cte(case) if specific_tax(case) else case["phase2.cte"]
    return cte / case["phase2.stochastic_reserve"] - 1


def reserve_on(case, scenario_set):
    run = case["runs_by_phase2_set"].get(scenario_set, {})
    return case.rework({"phase2.scenario_set": scenario_set}, run)["phase2.stochastic_reserve"]


@result("phase2.reserve_change_with_generator", only=FIELD_TEST)
def reserve_change_with_generator(case):
    """The same results: the rise in CTE 70 from the old generator to the new."""
    return reserve_on(case, "goes") / reserve_on(case, "airg") - 1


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


@result("lr027.informational_lines_required", only=("lr027.informational_lines", True))
def informational_lines_required(case):
    """2014 report, Appendix B: of large companies at once, and of the rest from 2015."""
    if case["filing.valuation_date"].year >= 2015:
        return True
    return case["lr027.general_account_assets"] > 10**10 and case["phase1.reserve"] > 10**9
