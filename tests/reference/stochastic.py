"""C-3 Phase II: the tail of the modelled contracts, and the formula that turns it into capital."""

from fractions import Fraction

from . import tails
from .case import result

ZERO = Fraction(0)
RESERVE_LEVEL = Fraction("0.70")
FIVE_OR_SEVEN_STEPS = ("phase2.method", "five-step", "seven-step")


def nine_steps(case):
    return case.parameter("phase2.method") == "nine-step"


def specific_tax(case):
    """Whether tax is in the projection (STR) rather than in the formula (MTA)."""
    return {"mta": False, "str": True}[case["phase2.tax_method"]]


def floored(case, name):
    """VM-21 Section 4.B.1: no scenario reserve is less than the cash surrender value."""
    return [max(reserve, case["phase2.cash_surrender_value"]) for reserve in case[name]]


def scenario_results(case):
    """The amounts whose tail step 1 averages."""
    if nine_steps(case):
        return case["phase2.scenario_asset_requirement"]
    if specific_tax(case):
        return case["phase2.scenario_reserve_after_tax"]
    return floored(case, "phase2.scenario_reserve")


def weights_in_tail(case, values):
    level = case.parameter("phase2.cte_level")
    return tails.tail_weights(values, level, case.parameter("tail.boundary"))


def blended_cte(case, level):
    """October exposure, paragraph B: best efforts, plus E times any excess of the adjusted run."""
    boundary = case.parameter("tail.boundary")
    best_efforts = tails.cte(floored(case, "phase2.scenario_reserve"), level, boundary)
    if not case.given("phase2.scenario_reserve_adjusted"):
        return best_efforts
    adjusted = tails.cte(floored(case, "phase2.scenario_reserve_adjusted"), level, boundary)
    return best_efforts + case["phase2.hedge_error_factor"] * max(ZERO, adjusted - best_efforts)


@result("phase2.stochastic_reserve", only=FIVE_OR_SEVEN_STEPS)
def stochastic_reserve(case):
    return blended_cte(case, RESERVE_LEVEL)


def unprojected_tax_reserve(case):
    """The tax reserve that the projection left out at its start, if there is any."""
    projected = "phase2.working_reserve" if nine_steps(case) else "phase2.projected_tax_reserve"
    return max(ZERO, case["phase2.tax_reserve"] - case[projected])


@result("phase2.tax_adjustment")
def tax_adjustment(case):
    """January draft, paragraph A.4; LR027 redline, Application of the Tax Adjustment.

    Tax falls due on the unprojected tax reserve of the contracts that are gone by each tail
    scenario's worst duration. The macro method has no such adjustment.
    """
    if not nine_steps(case) and not specific_tax(case):
        return ZERO
    unprojected = unprojected_tax_reserve(case)
    if unprojected == 0:
        return ZERO
    weights = weights_in_tail(case, scenario_results(case))
    f = 1 - tails.weighted_mean(case["phase2.inforce_ratio_at_worst"], weights)
    return case.parameter("tax.rate") * f * unprojected


@result("phase2.cte")
def cte(case):
    """January draft, paragraph A; for nine steps, the LR027 redline's struck paragraph C."""
    level = case.parameter("phase2.cte_level")
    plain = tails.cte(scenario_results(case), level, case.parameter("tail.boundary"))
    if nine_steps(case):
        return plain
    if specific_tax(case):
        return plain + case["phase2.tax_adjustment"]
    return blended_cte(case, level) if case.parameter("phase2.blend_at_every_level") else plain


@result("phase2.cte_standard_error")
def cte_standard_error(case):
    return tails.cte_standard_error(
        scenario_results(case),
        case.parameter("phase2.cte_level"),
        case.parameter("tail.boundary"),
        case.parameter("phase2.sample_variance"),
    )


@result("phase2.tail_scenarios_at_floor", only=FIVE_OR_SEVEN_STEPS)
def tail_scenarios_at_floor(case):
    """A count that the Academy's letter on the October exposure suggests disclosing."""
    reserves = floored(case, "phase2.scenario_reserve")
    pairs = zip(reserves, weights_in_tail(case, reserves), strict=True)
    floor = case["phase2.cash_surrender_value"]
    return sum((weight for reserve, weight in pairs if reserve == floor), ZERO)


def excess_and_credit(case):
    """The CTE over the reserves that count in full, and the credit for those that count in part."""
    form = case.parameter("phase2.excess_form")
    if form == "reported-reserve":  # January draft, paragraph B
        aspa = case["phase2.aspa"]
        if case.parameter("phase2.method") == "five-step" and specific_tax(case):
            aspa = aspa * (1 - case.parameter("tax.rate"))  # LR027 redline, paragraph B
        return case["phase2.cte"] + aspa - case["phase2.statutory_reserve"], ZERO

    excess = case["phase2.cte"] - case["phase2.stochastic_reserve"]
    factor = case.parameter("phase2.voluntary_reserve_factor")
    voluntary = case["phase2.voluntary_reserve"]
    state_required = case["phase2.excess_required_reserve"]
    if form == "state-as-voluntary":  # October exposure, paragraph B
        return excess, factor * (voluntary + state_required)
    if form == "state-in-full":  # ACLI redline, paragraph B
        return excess - state_required, factor * voluntary
    raise ValueError(f"unknown form of the excess: {form}")


def formula_amount(case):
    """Paragraph B of the five-step and seven-step texts, before any floor."""
    scalar = case.parameter("phase2.scalar")
    excess, credit = excess_and_credit(case)
    if case.parameter("phase2.scalar_covers_voluntary_credit"):
        amount = scalar * (excess - credit)
    else:
        amount = scalar * excess - credit
    if specific_tax(case):
        return amount

    rate = case.parameter("tax.rate")
    deferred_tax = (case["phase2.statutory_reserve"] - case["phase2.tax_reserve"]) * rate
    deferred_tax = min(deferred_tax, case["phase2.nonadmitted_dta"])
    if case.parameter("phase2.scalar_covers_tax_term"):
        deferred_tax = scalar * deferred_tax
    return amount * (1 - rate) - deferred_tax


@result("phase2.stochastic_rbc", only=FIVE_OR_SEVEN_STEPS)
def stochastic_rbc(case):
    """January draft, step 2."""
    return max(ZERO, formula_amount(case))
