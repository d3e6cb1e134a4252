"""The ARWG draft's reported reserve: the comparison of the two reserves, and its allocation."""

from fractions import Fraction

from .arwg import segment_reserve, starting_assets, valuation_segments
from .case import result

ZERO = Fraction(0)


def per_contract_reserve(row):
    """Subsection 2.A(13)."""
    return max(row["cash_value"], row["seriatim_reserve"])


@result("arwg.deterministic_reserve")
def deterministic_reserve(case):
    """3.G is blank. The sum follows from 3.H(7)(a) and 3.L(1)."""
    return sum(per_contract_reserve(row) for row in case["arwg.contracts"])


def contracts_in_segments(case):
    rows = case["arwg.contracts"] if case.given("arwg.contracts") else []
    return [row for row in rows if "valuation_segment" in row]


def segment_deterministic_reserve(case, label):
    rows = [row for row in contracts_in_segments(case) if row["valuation_segment"] == label]
    return sum((per_contract_reserve(row) for row in rows), ZERO)


def own_comparisons(case):
    """3.H(7)(b): the two reserves of each valuation segment solely in a separate account."""
    if not case.given("arwg.solely_separate_account") or not case.given("arwg.valuation_segment"):
        return {}
    flags = case["arwg.solely_separate_account"]
    return {
        label: (segment_deterministic_reserve(case, label), segment_reserve(case, segments))
        for label, segments in valuation_segments(case).items()
        if all(flags[segment] for segment in segments)
    }


def pooled_comparison(case):
    """3.H(7)(b): the deterministic and stochastic reserves of all other business."""
    own = own_comparisons(case).values()
    return (
        case["arwg.deterministic_reserve"] - sum(deterministic for deterministic, _ in own),
        case["arwg.stochastic_reserve"] - sum(stochastic for _, stochastic in own),
    )


@result("arwg.reported_reserve")
def reported_reserve(case):
    """3.I(1), in each comparison."""
    return sum(max(pair) for pair in [pooled_comparison(case), *own_comparisons(case).values()])


@result("arwg.minimum_starting_assets")
def minimum_starting_assets(case):
    """3.E(1)(a)."""
    return case.parameter("arwg.starting_asset_share") * case["arwg.reported_reserve"]


def segment_reported_reserve(case, label):
    """2.A(16). A pooled segment has its part of whichever pooled reserve is the greater."""
    own = own_comparisons(case)
    if label in own:
        return max(own[label])
    deterministic, stochastic = pooled_comparison(case)
    if contracts_in_segments(case) and deterministic > stochastic:
        return segment_deterministic_reserve(case, label)
    return segment_reserve(case, valuation_segments(case)[label])


@result("arwg.starting_assets_suffice")
def starting_assets_suffice(case):
    """3.E(1)(a), in total and for each valuation segment."""
    assets = case["arwg.starting_assets"]
    total = sum(assets) if isinstance(assets, list) else assets
    if total < case["arwg.minimum_starting_assets"]:
        return False
    share = case.parameter("arwg.starting_asset_share")
    return not case.given("arwg.valuation_segment") or all(
        starting_assets(case, segments) >= share * segment_reported_reserve(case, label)
        for label, segments in valuation_segments(case).items()
    )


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
    """3.L: each comparison's reserve is shared among its contracts by per contract reserve."""
    amounts = {label: max(pair) for label, pair in own_comparisons(case).items()}
    amounts[None] = case["arwg.reported_reserve"] - sum(amounts.values())
    totals = dict.fromkeys(amounts, ZERO)
    placed = []
    for row in case["arwg.contracts"]:
        label = row.get("valuation_segment")
        label = label if label in amounts else None
        totals[label] += per_contract_reserve(row)
        placed.append((label, per_contract_reserve(row)))
    return [
        amounts[label] * reserve / totals[label] if amounts[label] else ZERO
        for label, reserve in placed
    ]
