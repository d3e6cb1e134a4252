"""Parts of VM-21: the additional standard projection amount, its mortality, and the Supplement."""

from fractions import Fraction

from . import tails
from .case import result
from .mortality import factor_6_9, rates
from .stochastic import FIVE_OR_SEVEN_STEPS, RESERVE_LEVEL, floored

ZERO = Fraction(0)
FROM_2025 = ("vm21.mortality_and_supplement", True)

# The Supplement's columns of money: Part 3A, then Sections A and B of Part 3B.
AMOUNTS = (
    "prior_reserve",
    "current_reserve",
    "cash_value",
    "cte_adjusted",
    "cte_best_efforts",
    "additional_amount",
    "stochastic_reserve",
    "alternative_cash_value",
    "alternative_reserve",
)


@result("vm21.aspa", only=FIVE_OR_SEVEN_STEPS)
def aspa(case):
    """Section 6.B.3. The buffer is between two tail means that have no cash value floor."""
    run = "phase2.scenario_reserve_adjusted"
    if not case.given(run):
        run = "phase2.scenario_reserve"
    boundary = case.parameter("tail.boundary")
    reserve = tails.cte(floored(case, run), RESERVE_LEVEL, boundary)
    cte70 = tails.cte(case[run], RESERVE_LEVEL, boundary)
    cte65 = tails.cte(case[run], Fraction("0.65"), boundary)
    return max(ZERO, case["vm21.prescribed_projections_amount"] - reserve - (cte70 - cte65))


@result("phase2.aspa")
def aspa_in_the_formula(case):
    known = case.any_given("vm21.aspa", "vm21.prescribed_projections_amount")
    return case["vm21.aspa"] if known else ZERO


@result("phase2.included_aspa", only=FIVE_OR_SEVEN_STEPS)
def included_aspa(case):
    return case["phase2.aspa"]


def factor_of(case, life):
    category = life["category"]
    if category == "payout_phase":
        category = "living_benefit" if case.parameter("vm21.payout_phase_in_scope") else "other"
    return factor_6_9(category, life["sex"], int(life["age"]))


@result("vm21.factors", only=FROM_2025)
def factors(case):
    """Table 6.9, for each life."""
    return [factor_of(case, life) for life in case["vm21.lives"]]


def prescribed_mortality(life, factor):
    age, sex = int(life["age"]), life["sex"]
    improvement = (1 - rates("Scale G2", sex).get(age, ZERO)) ** (int(life["year"]) - 2012)
    rate = rates("2012 IAM Basic", sex)[age] * improvement * factor
    return min(Fraction(1), rate)


@result("vm21.mortality_rate", only=FROM_2025)
def mortality_rate(case):
    """Section 6.C.9, as Amendment Proposal Form 2025-14 prints it."""
    pairs = zip(case["vm21.lives"], case["vm21.factors"], strict=True)
    return [prescribed_mortality(life, factor) for life, factor in pairs]


def column_total(case, basis, column):
    rows = case.table("vm21.supplement")
    return sum((row[column] for row in rows if row["basis"] == basis), ZERO)


@result("vm21.post_ceded_total", only=FROM_2025)
def post_ceded_total(case):
    """Line 2."""
    return {column: column_total(case, "post_ceded", column) for column in AMOUNTS}


@result("vm21.pre_ceded_total", only=FROM_2025)
def pre_ceded_total(case):
    """Line 4."""
    return {column: column_total(case, "pre_ceded", column) for column in AMOUNTS}


@result("vm21.ceded_total", only=FROM_2025)
def ceded_total(case):
    """Line 5."""
    before, after = case["vm21.pre_ceded_total"], case["vm21.post_ceded_total"]
    return {column: before[column] - after[column] for column in AMOUNTS}


@result("vm21.modelled_contract_count", only=FROM_2025)
def modelled_contract_count(case):
    """Part 3B, Line 4, Column 6."""
    return column_total(case, "pre_ceded", "contracts")


@result("vm21.alternative_contract_count", only=FROM_2025)
def alternative_contract_count(case):
    """Part 3B, Line 4, Column 9."""
    return column_total(case, "pre_ceded", "alternative_contracts")


@result("vm21.contract_count", only=FROM_2025)
def contract_count(case):
    return case["vm21.modelled_contract_count"] + case["vm21.alternative_contract_count"]


@result("vm21.unexplained_reserve", only=FROM_2025)
def unexplained_reserve(case):
    """Part 3A's current year less its components in Part 3B.

    Part 3A is net of cash value. The instructions do not say whether Column 8 of Part 3B is.
    """
    gaps = []
    for row in case.table("vm21.supplement"):
        alternative = row["alternative_reserve"]
        if not case.parameter("vm21.alternative_reserve_is_excess"):
            alternative -= row["alternative_cash_value"]
        explained = row["stochastic_reserve"] + row["additional_amount"] + alternative
        gaps.append(row["current_reserve"] - explained)
    return gaps
