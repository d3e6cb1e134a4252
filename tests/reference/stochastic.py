"""C-3 Phase II: the tail of the modelled contracts, and the formula that turns it into capital."""

from fractions import Fraction

from . import tails
from .case import result
from .scope import alternative_only, nine_steps

ZERO = Fraction(0)
RESERVE_LEVEL = Fraction("0.70")
FIVE_OR_SEVEN_STEPS = ("phase2.method", "five-step", "seven-step")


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


def tail_mean(case, values, level=None):
    """The CTE, at the version's own level unless another is named."""
    level = case.parameter("phase2.cte_level") if level is None else level
    return tails.cte(values, level, case.parameter("tail.boundary"))


def blend(case, best_efforts, adjusted):
    """October exposure, paragraph B: best efforts, plus E times any excess of the adjusted run."""
    return best_efforts + case["phase2.hedge_error_factor"] * max(ZERO, adjusted - best_efforts)


@result("phase2.stochastic_reserve", only=FIVE_OR_SEVEN_STEPS)
def stochastic_reserve(case):
    if alternative_only(case):
        return ZERO
    best_efforts = tail_mean(case, floored(case, "phase2.scenario_reserve"), RESERVE_LEVEL)
    if not case.given("phase2.scenario_reserve_adjusted"):
        return best_efforts
    adjusted = tail_mean(case, floored(case, "phase2.scenario_reserve_adjusted"), RESERVE_LEVEL)
    return blend(case, best_efforts, adjusted)


def cte_of_run(case, suffix):
    if alternative_only(case):
        return ZERO
    if nine_steps(case):
        return tail_mean(case, case["phase2.scenario_asset_requirement" + suffix])
    return tail_mean(case, floored(case, "phase2.scenario_reserve" + suffix))


@result("phase2.cte_best_efforts")
def cte_best_efforts(case):
    return cte_of_run(case, "")


@result("phase2.cte_adjusted")
def cte_adjusted(case):
    return cte_of_run(case, "_adjusted")


def blended_cte(case):
    """January draft, paragraph A: as for the reserve. For nine steps, Practice note, Q13.5."""
    if nine_steps(case):
        run, blends = "phase2.scenario_asset_requirement_adjusted", True
    else:
        run = "phase2.scenario_reserve_adjusted"
        blends = case.parameter("phase2.blend_at_every_level")
    if blends and case.any_given(run, "phase2.cte_adjusted"):
        return blend(case, case["phase2.cte_best_efforts"], case["phase2.cte_adjusted"])
    return case["phase2.cte_best_efforts"]


def after_tax_cte(case):
    """January draft, paragraph A.2, before the tax adjustment. Neither run is floored."""
    best_efforts = tail_mean(case, case["phase2.scenario_reserve_after_tax"])
    run = "phase2.scenario_reserve_after_tax_adjusted"
    if case.given(run) and case.parameter("phase2.blend_at_every_level"):
        return blend(case, best_efforts, tail_mean(case, case[run]))
    return best_efforts


def unprojected_tax_reserve(case):
    """The tax reserve that the projection left out at its start, if there is any."""
    if alternative_only(case):
        return ZERO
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
    if alternative_only(case):
        return ZERO
    if not nine_steps(case) and specific_tax(case):
        return after_tax_cte(case) + case["phase2.tax_adjustment"]
    return blended_cte(case)


@result("phase2.cte_standard_error")
def cte_standard_error(case):
    if alternative_only(case):
        return ZERO
    return tails.cte_standard_error(
        scenario_results(case),
        case.parameter("phase2.cte_level"),
        case.parameter("tail.boundary"),
        case.parameter("phase2.sample_variance"),
    )


@result("phase2.tail_scenarios_at_floor", only=FIVE_OR_SEVEN_STEPS)
def tail_scenarios_at_floor(case):
    """A count that the Academy's letter on the October exposure suggests disclosing.

    With no cash value to go by, a tie for the lowest reserve shows where the floor was.
    """
    if alternative_only(case):
        return ZERO
    reserves = floored(case, "phase2.scenario_reserve")
    pairs = zip(reserves, weights_in_tail(case, reserves), strict=True)
    floor = case["phase2.cash_surrender_value"]
    if floor == 0 and reserves.count(min(reserves)) > 1:
        floor = min(reserves)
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
    if alternative_only(case):
        return ZERO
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
