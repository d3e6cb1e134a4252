"""C-3 Phase I: cash flow testing of annuities and single premium life (Appendices 1 and 1a)."""

from fractions import Fraction

from . import tails
from .case import result
from .transition import phased_in

ZERO = Fraction(0)


def discount_rates(case, prefix):
    """Appendix 1a, step 4: 105% of the one-year Treasury rate after tax, or the earned rate."""
    method = case.parameter("phase1.discount_method")
    if method == "treasury":
        multiple = Fraction("1.05") * (1 - case.parameter("tax.rate"))
        return [[multiple * rate for rate in path] for path in case[prefix + "treasury_rate"]]
    if method == "naer":
        return case[prefix + "naer"]
    raise KeyError(prefix + "score")  # direct iteration: only the company's model can find it


def path_score(surplus, rates, floored):
    """Appendix 1a, steps 4 and 5: the capital that offsets the worst discounted year-end surplus.

    The last rate is held for any later years (measurement consideration 6).
    """
    discount = Fraction(1)
    present_values = []
    for year, amount in enumerate(surplus):
        discount /= 1 + rates[min(year, len(rates) - 1)]
        present_values.append(amount * discount)
    needed = -min(present_values)
    return max(ZERO, needed) if floored else needed


def paths_to_score(surplus, aggregation):
    """Appendix 1a, step 7: portfolios are added up either before they are scored or after."""
    if not isinstance(surplus[0], list | tuple):
        return [surplus]
    return {
        "surplus": [[sum(portfolios) for portfolios in surplus]],
        "scores": list(zip(*surplus, strict=True)),
    }[aggregation]


def scores_of(case, prefix):
    floored = case.parameter("phase1.score_floored")
    scores = []
    for rates, surplus in zip(discount_rates(case, prefix), case[prefix + "surplus"], strict=True):
        paths = paths_to_score(surplus, case["phase1.aggregation"])
        scores.append(sum(path_score(path, rates, floored) for path in paths))
    return scores


@result("phase1.score")
def score(case):
    return scores_of(case, "phase1.")


@result("phase1.charge")
def charge(case):
    """Appendix 1a, step 6, or the 2014 report's CTE; plus any products on the set of 12."""
    scores = case["phase1.score"]
    if case.parameter("phase1.score_floored"):
        scores = [max(score, 0) for score in scores]
    if case.parameter("phase1.metric") == "cte":
        level = case.parameter("phase1.cte_level")
        total = tails.cte(scores, level, case.parameter("tail.boundary"))
    elif len(scores) == 12:
        total = tails.twelve_scenario_rule(scores)
    else:
        total = tails.rank_weighted(scores)
    if case.given("phase1.short_set_surplus"):
        total += tails.twelve_scenario_rule(scores_of(case, "phase1.short_set_"))
    return total


@result("phase1.c3_factor")
def c3_factor(case):
    """The charge per dollar of reserve at the start of the projection."""
    return case["phase1.charge"] / case["phase1.reserve"]


@result("phase1.rbc")
def rbc(case):
    """Appendix 1 (a): an earlier test is scaled to year-end reserves. Then the phase-in."""
    if case.given("phase1.year_end_reserve"):
        amount = case["phase1.c3_factor"] * case["phase1.year_end_reserve"]
    else:
        amount = case["phase1.charge"]
    return phased_in(case, "phase1", amount)


@result("phase1.admitted_starting_assets")
def admitted_starting_assets(case):
    """Appendix 1a, measurement consideration 2: the reserves that the model may start with."""
    additional = case["phase1.asset_adequacy_reserve"] + case["phase1.qualifying_voluntary_reserve"]
    state_required = case["phase1.excess_required_reserve"]
    voluntary = case["phase1.voluntary_reserve"]
    factor = case.parameter("phase1.voluntary_reserve_factor")

    admitted = case["phase1.reserve"] - additional - state_required - voluntary
    if case.parameter("phase1.additional_reserves_admitted"):
        admitted += additional
    if case.parameter("phase1.excess_required_in_full"):
        admitted += state_required
    else:
        admitted += factor * state_required
    return admitted + factor * voluntary
