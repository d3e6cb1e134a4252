"""The Practice note's short cuts to a Total Asset Requirement."""

from fractions import Fraction
from statistics import mean

from . import tails
from .case import result


@result("estimate.interpolated_tar")
def interpolated_tar(case):
    """Q7.20(a): Lagrange's polynomial through the CTE per dollar of risk at each shock.

    The note allows no shock outside those that were run. That is not checked here.
    """
    ctes, risks = case["estimate.shocked_cte"], case["estimate.shocked_risk_value"]
    actual = 100 * case["estimate.actual_shock"]
    per_dollar = Fraction(0)
    for shock in ctes:
        term = ctes[shock] / risks[shock]
        for other in ctes:
            if other != shock:
                term *= (actual - other) / (shock - other)
        per_dollar += term
    return per_dollar * case["estimate.actual_risk_value"]


@result("estimate.informed_tar")
def informed_tar(case):
    """Q7.20(b), steps 9 and 10."""
    step9 = case["estimate.projected_account_value"] - case["estimate.projected_cte"]
    return case["estimate.actual_account_value"] - step9


@result("estimate.hedged_tar")
def hedged_tar(case):
    """Q11.2: an option cost replaces the hedged claims, and limits each scenario's profit."""
    cost = max(mean(case["estimate.hedged_claims"]), case["estimate.risk_neutral_claims"])
    limited = [max(amount, -cost) for amount in case["estimate.reduced_requirement"]]
    level, boundary = case.parameter("estimate.cte_level"), case.parameter("tail.boundary")
    return case["estimate.starting_assets"] + tails.cte(limited, level, boundary) + cost
