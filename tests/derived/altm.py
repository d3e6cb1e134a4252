"""Cases for the Alternative Method, on a synthetic factor grid."""

import random
from itertools import product

import reference
from reference import altm_factors
from reference.altm_funds import CLASSES
from reference.case import Case as Working

from .case import ALL, OLDER, Case, Table, exact, model_points, named

draw = random.Random(27)
RATIOS = [0.2, 0.25, 0.4, 0.6, 0.9, 1.1, 1.4, 1.8, 2, 2.3]
AGES = [33, 35, 41, 52, 58, 63, 67, 72, 78, 80, 84]
DURATIONS = [0.2, 0.5, 2, 4.4, 8.3, 11.2, 12.5, 14]


def contract(number):
    """Every node, class and design is met, and each edge of the grid on its own."""
    name, design = CLASSES[number % 8], altm_factors.PRODUCTS[number % 6]
    value = 1000 * draw.randint(20, 90)
    edge = [
        (66, 5, RATIOS[number % 10]),
        (AGES[number % 11], 5, 0.8),
        (66, DURATIONS[number % 8], 0.8),
    ]
    age, duration, ratio = edge[number // 11]
    holdings = {f"av_{other}": 0 for other in CLASSES} | {f"av_{name}": value * ratio * 0.75}
    holdings[f"av_{CLASSES[(number + 3) % 8]}"] = value * ratio * 0.25
    return {
        "product": design,
        "gv_adjustment": altm_factors.ADJUSTMENTS[number % 5 == 4],
        "fund_class": name,
        "age": age + 5 * (number % 4 == 0),
        "sex": "female" if number % 4 == 0 else "male",
        "duration": duration,
        "account_value": round(value * ratio),
        "guaranteed_value": value,
        "mer_bps": max(20, altm_factors.BASE_MER[name] + [30, -70, 50, -20, 120][number % 5]),
        "margin_bps": [20, 90, 190][number % 3],
        "retained_share": [1, 0.6][number % 7 == 0],
        **{column: round(held) for column, held in holdings.items()},
        "guaranteed_rate": 0.03,
        "plan": 1 + number % 2,
        "charge_basis": ["deposits", "account_value", "account_value"][number % 3],
        "net_deposits": value,
        "free_share": 0.1,
        "withdrawal_rate": 0.02,
        "lapse_rate": 0.04,
        "lapse_rate_after_charge": 0.11,
        "years_to_maturity": [40, 3, 12.5][number % 3],
        "policy_expense": 85,
        "policy_fee": 30,
    }


def holding(value, **changes):
    held = {f"av_{name}": 0 for name in CLASSES} | {"av_balanced": value, "account_value": value}
    return contract(0) | held | {"duration": 2} | changes


CONTRACTS = [
    *map(contract, range(33)),
    holding(0, charge_basis="deposits"),
    holding(5000, guaranteed_value=0),
    holding(5000, guaranteed_value=6000, mer_bps=0, margin_bps=1),
    holding(5000, guaranteed_value=6000, mer_bps=0, margin_bps=0),
    holding(9000, product="none", net_deposits=8000),
    holding(400, product="none", net_deposits=9000),
    holding(400, guaranteed_value=600, net_deposits=9000),
    holding(5000, guaranteed_value=6000, margin_bps=-30),
    holding(9000, product="none", net_deposits=9000),
    holding(9000, product="none", net_deposits=8000, charge_basis="account_value"),
]
FEW = [holding(5000, guaranteed_value=0), holding(4000, product="ratchet", guaranteed_value=5000)]
VARIED = [
    FEW[1]
    | {
        "modelled_base_cost": 4,
        "modelled_variant_cost": 5,
        "modelled_base_margin": 8,
        "modelled_variant_margin": 7,
    }
]
SCHEDULES = [[0.08, 0.07, 0.06, 0.05, 0.04, 0.03, 0.02, 0.01, 0.01], [0.06] * 7 + [0, 0]]


def grid():
    """The nodes that these contracts need, with factors that mean nothing."""
    keys = set()
    for rows, way in product((CONTRACTS, FEW), ("full", "ratio_only")):
        rows = exact(rows)
        case = Working(reference.choices("ye2025", {"altm.interpolation": way}), {})
        for row in (row for row in rows if row["product"] != "none"):
            alike = [other for other in rows if other["product"] == row["product"]]
            for ratio in (altm_factors.own_ratio(row), altm_factors.value_ratio(alike) * 9 / 10):
                keys |= {
                    n[0] for n in altm_factors.weighted_nodes(case, row, row["fund_class"], ratio)
                }
    return [
        {"key": key} | {name: round(draw.uniform(*span), 4) for name, span in SPANS.items()}
        for key in sorted(keys)
    ]


SPANS = {"cost": (0.01, 0.3), "margin": (0.02, 0.06), "intercept": (0.8, 0.9), "slope": (0.05, 0.1)}
GRID = named("altm", grid=Table("altm-grid", grid(), id="key"), surrender_charge_rate=SCHEDULES)
BLOCK = GRID | named("altm", contracts=Table("altm-contracts", CONTRACTS), expense_inflation="6%")
SMALL = GRID | named("altm", contracts=Table("altm-few", FEW))
ONE = ("ye2025",)

# In the order of CLASSES. Pairs of rows stand on each side of a limit.
MIXES = """
    0 0 0 0 0 0 0 0      100 0 0 0 0 0 0 0    50 50 0 0 0 0 0 0    10 10 10 10 10 10 20 20
    25 25 25 0 25 0 0 0  0 0 749 0 251 0 0 0  0 0 751 0 249 0 0 0  0 0 25 0 75 0 0 0
    0 0 249 0 751 0 0 0  0 0 251 0 749 0 0 0  0 0 70 0 20 0 0 10   0 0 70 0 22 0 0 8
    0 0 0 626 374 0 0 0  0 0 0 624 376 0 0 0  0 0 0 0 50 50 0 0    0 0 0 0 501 499 0 0
    0 0 26 0 0 0 74 0    0 0 10 0 0 0 0 90    0 0 0 0 0 0 0 100    0 0 0 0 0 51 0 49
"""
ROWS = [list(map(int, MIXES.split()))[start : start + 8] for start in range(0, 160, 8)]
ROWS += [[0, 0, 0, 0, 0, 0, 1000 - n, n] for n in (870, 890)]
ROWS += [[0, 0, 0, 0, 1000 - n, 0, n, 0] for n in (550, 590)]
ROWS += [[0, 0, 0, 0, 0, 1000 - n, 0, n] for n in (310, 330, 350, 370, 390)]
ROWS += [[0, 0, 1000 - n, 0, 0, 0, n, 0] for n in (585, 592)]
ROWS += [[0, 0, 0, 0, 0, 1000 - n, 0, n] for n in range(400, 450, 10)]
ROWS += [[0, 0, 0, 0, 0, 0, 1000 - n, n] for n in (900, 910)]
ROWS += [[0, 0, 0, 0, 499, 501, 0, 0], [0, 0, 700, 0, 200.5, 0, 0, 99.5]]
FUNDS = [
    dict(zip((f"av_{name}" for name in CLASSES), row, strict=True), account_value=sum(row))
    for row in ROWS
]
BALANCES = named("phase2", alternative_reserve=9000)

POINTS, POLICIES = model_points(
    "altm.contracts", CONTRACTS, [3 + (n % 5 == 0) for n in range(len(CONTRACTS))]
)

CASES = [
    Case("Model points", ALL, "altm.tar", BLOCK | POINTS, equivalent=POLICIES),
    Case(
        "Every design, class and node",
        ALL,
        "altm.margin_factor altm.scaling_factor altm.gc altm.ca altm.fe altm.tar "
        "altm.contracts_beyond_grid",
        BLOCK,
        flags={"altm.within_grid": False},
    ),
    Case(
        "The ratio alone is interpolated",
        ALL,
        "altm.tar",
        BLOCK,
        {"altm.interpolation": "ratio_only"},
    ),
    Case(
        "The other readings",
        ALL,
        "altm.tar",
        BLOCK,
        {"altm.margin_ratio_at_nodes": True, "altm.borrowing_cost_added": True},
    ),
    Case(
        "A product variation",
        ALL,
        "altm.gc altm.fe",
        GRID | {"altm.contracts": VARIED, "altm.expense_inflation": "1%"},
        flags={
            "altm.within_grid": True,
            "altm.in_basis_points": [True],
            "altm.projected_from_all_holdings": [True],
        },
    ),
    Case(
        "Fund classes",
        ALL,
        "altm.volatility altm.mapped_class",
        {"altm.contracts": Table("altm-funds", FUNDS)},
        flags={"altm.mapped_from_all_holdings": [True] * len(FUNDS)},
    ),
    Case(
        "Holdings that do not add up, and a MER in percent",
        ALL,
        "",
        {
            "altm.contracts": {
                "account_value": [1000, 1000, 1000, 1000],
                "av_balanced": [990, 989.95, 1011, 0],
                "charge_basis": ["account_value"] * 3 + ["deposits"],
                "mer_bps": [0, 4.5, 5, 1],
            }
        },
        flags={
            "altm.mapped_from_all_holdings": [True, False, False, False],
            "altm.projected_from_all_holdings": [True, False, False, True],
            "altm.in_basis_points": [True, False, True, False],
        },
    ),
    Case("The contracts give the C-3 amount", ALL, "phase2.alternative_rbc", SMALL | BALANCES),
    Case(
        "A TAR that is given comes before the contracts",
        ONE,
        "phase2.alternative_rbc",
        SMALL | BALANCES | {"phase2.alternative_tar": 9500},
    ),
    Case(
        "The contracts alone are variable annuity business",
        OLDER,
        "",
        SMALL,
        flags={"lr027.has_variable_annuities": True, "phase2.has_alternative_business": True},
    ),
]
