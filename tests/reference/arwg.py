"""The reserve for non-variable annuities, after the ARWG draft."""

from fractions import Fraction

from . import tails
from .case import result

ZERO = Fraction(0)


def of_segment(cell, segment):
    """A figure that is not split by model segment serves for each."""
    return cell[segment] if isinstance(cell, list) else cell


def model_segments(case):
    cell = case["arwg.projected_assets"][0][0]
    return list(range(len(cell) if isinstance(cell, list) else 1))


def valuation_segments(case):
    """The model segments that make up each valuation segment."""
    if not case.given("arwg.valuation_segment"):
        return [model_segments(case)]
    groups = {}
    for segment, label in enumerate(case["arwg.valuation_segment"]):
        groups.setdefault(label, []).append(segment)
    return list(groups.values())


def starting_assets(case, segments):
    """A single number is the total over all model segments."""
    assets = case["arwg.starting_assets"]
    if isinstance(assets, list):
        return sum(assets[segment] for segment in segments)
    if segments != model_segments(case):
        raise ValueError("several valuation segments need starting assets by model segment")
    return assets


def quotient(earnings, assets):
    if isinstance(earnings, list):
        return [quotient(*pair) for pair in zip(earnings, assets, strict=True)]
    return earnings / assets


@result("arwg.naer")
def naer(case):
    """Subsection 3.F(2)."""
    return quotient(case["arwg.net_investment_earnings"], case["arwg.invested_assets"])


def scenario_reserves(case, run, segments):
    """3.H(4)(d). The start is one of the durations, so no scenario reserve is below zero."""
    start = starting_assets(case, segments)
    reserves = []
    for assets, rates in zip(case[run], case["arwg.naer"], strict=True):
        deficiencies = [ZERO] * len(assets)
        for segment in segments:
            accumulated = Fraction(1)
            for year, cell in enumerate(assets):
                accumulated *= 1 + of_segment(rates[year], segment)
                deficiencies[year] -= of_segment(cell, segment) / accumulated
        reserves.append(start + max(-start, *deficiencies))
    return reserves


@result("arwg.scenario_reserve")
def scenario_reserve(case):
    return scenario_reserves(case, "arwg.projected_assets", model_segments(case))


def tail_amount(case, run):
    """3.H(6) and (7), a valuation segment at a time. Weights replace the CTE: 8.E(1)(c)."""
    total = ZERO
    for segments in valuation_segments(case):
        reserves = scenario_reserves(case, run, segments)
        if case.given("arwg.scenario_weight"):
            total += tails.weighted_mean(reserves, case["arwg.scenario_weight"])
        else:
            level = case.parameter("arwg.cte_level")
            total += tails.cte(reserves, level, case.parameter("tail.boundary"))
    return total


@result("arwg.stochastic_reserve")
def stochastic_reserve(case):
    """8.F(3), on the totals, plus the contracts left out of the model: 3.H(6)(c)."""
    amount = tail_amount(case, "arwg.projected_assets")
    if case.given("arwg.projected_assets_adjusted"):
        adjusted = tail_amount(case, "arwg.projected_assets_adjusted")
        amount += case["arwg.hedge_error_factor"] * max(ZERO, adjusted - amount)
    return amount + case["arwg.excluded_deterministic_reserve"]


def per_contract_reserves(case):
    """Subsection 2.A(13)."""
    return [max(row["cash_value"], row["seriatim_reserve"]) for row in case["arwg.contracts"]]


@result("arwg.deterministic_reserve")
def deterministic_reserve(case):
    """3.G is blank. The sum follows from 3.H(7)(a) and 3.L(1)."""
    return sum(per_contract_reserves(case))


@result("arwg.reported_reserve")
def reported_reserve(case):
    """3.I(1)."""
    return max(case["arwg.deterministic_reserve"], case["arwg.stochastic_reserve"])


@result("arwg.minimum_starting_assets")
def minimum_starting_assets(case):
    """3.E(1)(a)."""
    return case.parameter("arwg.starting_asset_share") * case["arwg.reported_reserve"]


@result("arwg.reinsurance_credit")
def reinsurance_credit(case):
    """4.B(3)."""
    return max(ZERO, case["arwg.notional_gross_reserve"] - case["arwg.reported_reserve"])


@result("arwg.separate_account_reserve")
def separate_account_reserve(case):
    """3.I(2)(b): the account values are its least amount."""
    return max(case["arwg.separate_account_value"], case["arwg.separate_account_held"])


@result("arwg.general_account_reserve")
def general_account_reserve(case):
    """3.I(2)(a). It may be negative."""
    return case["arwg.reported_reserve"] - case["arwg.separate_account_reserve"]


@result("arwg.allocated_reserve")
def allocated_reserve(case):
    """3.L: what exceeds the deterministic reserve is shared by per contract reserve."""
    reserves = per_contract_reserves(case)
    excess = case["arwg.reported_reserve"] - case["arwg.deterministic_reserve"]
    if excess == 0:
        return reserves
    total = sum(reserves)
    return [reserve + excess * reserve / total for reserve in reserves]
