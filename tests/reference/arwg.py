"""The stochastic reserve for non-variable annuities, after the ARWG draft."""

from fractions import Fraction

from . import tails
from .case import result

ZERO = Fraction(0)
LEAST_ERROR_FACTOR = Fraction("0.05")


def of_segment(cell, segment):
    """A figure that is not split by model segment serves for each."""
    return cell[segment] if isinstance(cell, list) else cell


def model_segments(case):
    cell = case["arwg.projected_assets"][0][0]
    return list(range(len(cell) if isinstance(cell, list) else 1))


def valuation_segments(case):
    """The model segments that make up each valuation segment, by its label."""
    if not case.given("arwg.valuation_segment"):
        return {None: model_segments(case)}
    groups = {}
    for segment, label in enumerate(case["arwg.valuation_segment"]):
        groups.setdefault(label, []).append(segment)
    return groups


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


def tail_amount(case, run, segments):
    """3.H(6). Weights replace the CTE: 8.E(1)(c)."""
    reserves = scenario_reserves(case, run, segments)
    if case.given("arwg.scenario_weight"):
        return tails.weighted_mean(reserves, case["arwg.scenario_weight"])
    return tails.cte(reserves, case.parameter("arwg.cte_level"), case.parameter("tail.boundary"))


def segment_reserve(case, segments):
    """2.A(20) and 8.F(3): a valuation segment's stochastic reserve, with its hedge provision."""
    amount = tail_amount(case, "arwg.projected_assets", segments)
    if case.given("arwg.projected_assets_adjusted"):
        adjusted = tail_amount(case, "arwg.projected_assets_adjusted", segments)
        error_factor = max(LEAST_ERROR_FACTOR, case["arwg.hedge_error_factor"])
        amount += error_factor * max(ZERO, adjusted - amount)
    return amount


@result("arwg.stochastic_reserve")
def stochastic_reserve(case):
    """3.H(7), plus the contracts left out of the model: 3.H(6)(c)."""
    modelled = sum(segment_reserve(case, group) for group in valuation_segments(case).values())
    return modelled + case["arwg.excluded_deterministic_reserve"]
