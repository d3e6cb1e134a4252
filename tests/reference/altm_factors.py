"""The Alternative Method's guaranteed cost: Appendix 2, Component GC."""

import math
from fractions import Fraction as F
from itertools import pairwise, product

from .altm_funds import CLASSES
from .case import result

ZERO = F(0)

# Table 2-4. A code is a position in its list.
PRODUCTS = ("return_of_premium", "roll_up_3", "roll_up_5", "ratchet", "higher_of", "enhanced")
ADJUSTMENTS = ("pro_rata", "dollar_for_dollar")
AGES = (35, 45, 55, 60, 65, 70, 75, 80)
DURATIONS = (F("0.5"), F("3.5"), F("6.5"), F("9.5"), F("12.5"))
RATIOS = (F("0.25"), F("0.5"), F("0.75"), F(1), F("1.25"), F("1.5"), F(2))
MER_DELTAS = (-100, 0, 100)

# Table 2-10, in basis points.
BASE_MER = dict(zip(CLASSES, (0, 110, 200, 250, 250, 250, 265, 275), strict=True))


def guaranteed(contract):
    return contract["product"] != "none"


def grid_age(contract):
    """General, paragraph 8: the factors are for men, and a woman counts as five years younger."""
    return contract["age"] - {"male": 0, "female": 5}[contract["sex"]]


def value_ratio(contracts):
    """Account value over guaranteed value. With nothing guaranteed it is above every node."""
    guarantee = sum(contract["guaranteed_value"] for contract in contracts)
    account = sum(contract["account_value"] for contract in contracts)
    return account / guarantee if guarantee else math.inf


# Three ways to place a value on an axis. Each gives the codes to use, with their weights.


def linear(nodes, value):
    value = F(min(max(value, nodes[0]), nodes[-1]))
    for code, (low, high) in enumerate(pairwise(nodes)):
        if low <= value < high:
            part = (value - low) / (high - low)
            return [(code, 1 - part), (code + 1, part)]
    return [(len(nodes) - 1, 1)]


def next_higher(nodes, value):
    below = sum(1 for node in nodes if node < value)
    return [(min(below, len(nodes) - 1), 1)]


def nearest(nodes, value):
    return [(min(range(len(nodes)), key=lambda code: (abs(nodes[code] - value), -code)), 1)]


def weighted_nodes(case, contract, fund_class, ratio):
    """Interpolation in the Factor Tables: the key, weight and MER of each node that counts."""
    ways = {"full": (linear, linear), "ratio_only": (next_higher, nearest)}
    place_age, place_others = ways[case.parameter("altm.interpolation")]
    axes = (
        place_age(AGES, grid_age(contract)),
        place_others(DURATIONS, contract["duration"]),
        linear(RATIOS, ratio),
        place_others(MER_DELTAS, contract["mer_bps"] - BASE_MER[fund_class]),
    )
    leading = (
        1,
        PRODUCTS.index(contract["product"]),
        ADJUSTMENTS.index(contract["gv_adjustment"]),
        CLASSES.index(fund_class),
    )
    for corner in product(*axes):
        codes, weights = zip(*corner, strict=True)
        if math.prod(weights) > 0:
            key = int("".join(str(code) for code in leading + codes))
            yield key, math.prod(weights), BASE_MER[fund_class] + MER_DELTAS[codes[-1]]


def interpolated(case, ratio_of, at_node):
    """By contract, the weighted sum of `at_node(contract, node, the node's MER)`."""
    contracts = case.table("altm.contracts")
    if not any(guaranteed(contract) for contract in contracts):
        return [ZERO] * len(contracts)
    grid = {int(node["key"]): node for node in case["altm.grid"]}
    factors = []
    for contract, fund_class in zip(contracts, case["altm.mapped_class"], strict=True):
        factor = ZERO
        if guaranteed(contract):
            for key, weight, mer in weighted_nodes(case, contract, fund_class, ratio_of(contract)):
                factor += weight * at_node(contract, grid[key], mer)
        factors.append(factor)
    return factors


def own_ratio(contract):
    return value_ratio([contract])


@result("altm.cost_factor")
def cost_factor(case):
    return interpolated(case, own_ratio, lambda contract, node, mer: node["cost"])


@result("altm.margin_factor")
def margin_factor(case):
    """The grid's factor is for a margin of 100 basis points."""
    return interpolated(
        case, own_ratio, lambda contract, node, mer: node["margin"] * contract["margin_bps"] / 100
    )


def margin_ratio(margin, mer):
    """W, held within 0.2 and 0.6. With no positive MER it takes its limit as the MER vanishes."""
    if mer <= 0:
        return F("0.6") if margin > 0 else F("0.2")
    return min(max(margin / mer, F("0.2")), F("0.6"))


@result("altm.scaling_factor")
def scaling_factor(case):
    """Table 2-8; Practice note, Q8.3 and Q8.4. The ratio is 90% of the whole product form's."""
    contracts = case.table("altm.contracts")
    ratios = {
        form: F("0.9") * value_ratio([each for each in contracts if each["product"] == form])
        for form in PRODUCTS
    }

    def at_node(contract, node, node_mer):
        mer = node_mer if case.parameter("altm.margin_ratio_at_nodes") else contract["mer_bps"]
        return node["intercept"] + node["slope"] * margin_ratio(contract["margin_bps"], mer)

    return interpolated(case, lambda contract: ratios[contract["product"]], at_node)


def variation(contract, part):
    """Adjustments to GC for Product Variations, steps 3 and 6: the variant over the base design."""
    if f"modelled_variant_{part}" not in contract:
        return 1
    return contract[f"modelled_variant_{part}"] / contract[f"modelled_base_{part}"]


@result("altm.gc")
def gc(case):
    """General, paragraphs 2 and 12: restated from the grid's 35% tax, and net of a quota share."""
    restatement = (1 - case.parameter("tax.rate")) / F("0.65")
    amounts = []
    for index, contract in enumerate(case.table("altm.contracts")):
        amount = ZERO
        if guaranteed(contract):
            f = case["altm.cost_factor"][index] * variation(contract, "cost") * restatement
            g = case["altm.margin_factor"][index] * variation(contract, "margin") * restatement
            h = case["altm.scaling_factor"][index]
            amount = contract["guaranteed_value"] * f - contract["account_value"] * g * h
        amounts.append(amount * contract["retained_share"])
    return amounts


@result("altm.contracts_beyond_grid")
def contracts_beyond_grid(case):
    """The MER is not tested, since the text itself limits its difference."""
    return sum(
        1
        for contract in case.table("altm.contracts")
        if guaranteed(contract)
        and not (
            AGES[0] <= grid_age(contract) <= AGES[-1]
            and DURATIONS[0] <= contract["duration"] <= DURATIONS[-1]
            and RATIOS[0] <= own_ratio(contract) <= RATIOS[-1]
        )
    )
