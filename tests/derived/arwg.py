"""Cases for the ARWG reserve."""

import random

from .case import ARWG, Case, File, named, on_each_side

draw = random.Random(21)


def cube(low, high):
    return [[[draw.randint(low, high) for _ in range(3)] for _ in range(4)] for _ in range(9)]


OPEN = named("arwg", cte_level="70%", starting_asset_share="98%")
ASSETS = cube(-500, 700)
ASSETS[0] = [[900, 900, 900]] * 4
SEGMENTS = named(
    "arwg",
    projected_assets=File("arwg-assets", ASSETS),
    net_investment_earnings=File("arwg-earnings", cube(10, 60)),
    invested_assets=File("arwg-invested", cube(800, 1000)),
    starting_assets=[300, 200, 400],
    contracts=[
        {"cash_value": 300, "seriatim_reserve": 200},
        {"cash_value": 0, "seriatim_reserve": 450},
    ],
    notional_gross_reserve=1900,
    separate_account_value=200,
)
APART = named("arwg", valuation_segment=[1, 2, 1])
WEIGHTS = named("arwg", scenario_weight=[3, 1, 1, 2, 1, 1, 1, 4, 1])
HEDGED = named(
    "arwg",
    projected_assets_adjusted=File("arwg-adjusted", cube(-900, 500)),
    hedge_error_factor="30%",
    excluded_deterministic_reserve=70,
    separate_account_held=260,
    notional_gross_reserve=1500,
)
RESERVE = (
    "arwg.scenario_reserve arwg.stochastic_reserve arwg.allocated_reserve arwg.reinsurance_credit "
    "arwg.general_account_reserve arwg.minimum_starting_assets"
)
SUFFICE = "arwg.starting_assets_suffice"


def segments(assets, contracts, **more):
    """One scenario and one year, so that a segment's reserve is its start less its assets."""
    rows = [
        {"cash_value": value, "seriatim_reserve": 0}
        | ({"valuation_segment": group} if group else {})
        for group, value in contracts
    ]
    return named(
        "arwg",
        projected_assets=[[assets]],
        naer=[[[0] * len(assets)]],
        starting_assets=[1000] * len(assets),
        valuation_segment=list(range(1, len(assets) + 1)),
        contracts=rows,
    ) | named("arwg", **more)


MEAN = named("arwg", cte_level="0%", starting_asset_share="98%")
COMPARED = "arwg.reported_reserve arwg.allocated_reserve arwg.starting_assets_suffice"
CONTRACTS = [(1, 700), (1, 400), (2, 600), (3, 990)]
COMPARISONS = {
    "The separate account's deterministic reserve wins": segments(
        [10, -15, 30], CONTRACTS, solely_separate_account=[True, False, False]
    ),
    "The separate account's stochastic reserve wins": segments(
        [10, -15, 30],
        [(1, 900), (2, 1010), (3, 1000), (4, 7)],
        solely_separate_account=[True, False, False],
    ),
    "A segment with no contracts, beside a separate account": segments(
        [10, 0, 30], [(1, 900), (2, 2500)], solely_separate_account=[True, False, False]
    ),
    "A separate account with no contracts and no reserve": segments(
        [1000, 0], [(2, 500)], solely_separate_account=[True, False]
    ),
    "A hedged separate account, beside business at its deterministic reserve": segments(
        [0, 0],
        [(1, 500), (2, 1500)],
        solely_separate_account=[True, False],
        projected_assets_adjusted=[[[-100, 0]]],
        hedge_error_factor="50%",
    ),
    "One segment's starting assets fall short": segments([-30, 200], [(0, 500)]),
    "One segment's starting assets fall short of its deterministic reserve": segments(
        [100, 200], [(1, 1030), (2, 900)]
    ),
    "The two reserves tie in aggregate": segments([100, 200], [(1, 1030), (2, 670)]),
    "Only the total falls short": segments([0, 0], [(0, 2100)]),
    "Each segment's starting assets just suffice": segments(
        [-20, -20], [(0, 500)], starting_assets=[980, 980]
    ),
    "The deterministic reserve is supplied": segments(
        [0, 0], [(0, 300), (0, 600)], deterministic_reserve=2100
    ),
}

CASES = [
    Case(
        "Model segments offset one another", ARWG, RESERVE, SEGMENTS, OPEN, flags={SUFFICE: False}
    ),
    Case("Valuation segments, with a hedge", ARWG, RESERVE, SEGMENTS | APART | HEDGED, OPEN),
    Case(
        "Starting assets that just suffice",
        ARWG,
        "",
        named("arwg", starting_assets=[60, 38], reported_reserve=100),
        OPEN,
        flags={SUFFICE: True},
    ),
    Case("Proprietary weights", ARWG, "arwg.stochastic_reserve", SEGMENTS | WEIGHTS),
    Case(
        "Weights and valuation segments",
        ARWG,
        "arwg.stochastic_reserve",
        SEGMENTS | WEIGHTS | APART,
    ),
    Case(
        "The deterministic floor, and a hedge that does harm",
        ARWG,
        "arwg.stochastic_reserve arwg.allocated_reserve",
        named(
            "arwg",
            projected_assets=[[50, -20], [30, 60]],
            projected_assets_adjusted=[[50, 10], [30, 60]],
            hedge_error_factor="30%",
            naer=[["3%", "4%"], ["2%", "5%"]],
            starting_assets=490,
            contracts=[{"cash_value": 500, "seriatim_reserve": 200}],
        ),
        OPEN | {"arwg.cte_level": "0%"},
        flags={SUFFICE: True},
    ),
    *(Case(title, ARWG, COMPARED, inputs, MEAN) for title, inputs in COMPARISONS.items()),
    *(
        Case(
            f"A hedge that helps one segment and harms another, with E of {factor}",
            ARWG,
            "arwg.stochastic_reserve arwg.reported_reserve",
            segments([0, 0], CONTRACTS[1:3], projected_assets_adjusted=[[[-100, 100]]])
            | named("arwg", hedge_error_factor=factor, solely_separate_account=[True, False]),
            MEAN,
            flags={"arwg.error_factor_is_enough": factor != "0%"},
        )
        for factor in ("0%", "5%", "50%")
    ),
    Case(
        "A hedge that helps, with one segment",
        ARWG,
        "arwg.stochastic_reserve",
        named("arwg", projected_assets=[[0]], projected_assets_adjusted=[[-200]], naer=[[0]])
        | named("arwg", starting_assets=1000, hedge_error_factor="30%"),
        MEAN,
    ),
    Case(
        "Contracts with no reserve",
        ARWG,
        "arwg.allocated_reserve",
        named("arwg", reported_reserve=0, contracts=[{"cash_value": 0, "seriatim_reserve": 0}]),
    ),
    *on_each_side(
        "arwg.separate_accounts_stand_alone",
        (
            [True, False, True],
            named(
                "arwg",
                valuation_segment=[1, 2, 2, 3],
                solely_separate_account=[True, True, False, False],
            ),
        ),
        versions=ARWG,
    ),
    *on_each_side(
        "arwg.reported_covers_both",
        *(
            (
                holds,
                named(
                    "arwg",
                    deterministic_reserve=first,
                    stochastic_reserve=second,
                    reported_reserve=reported,
                ),
            )
            for holds, first, second, reported in [(True, 100, 50, 99), (False, 50, 100, 98.995)]
        ),
        versions=ARWG,
    ),
    Case(
        "Each segment's deterministic reserve is supplied",
        ARWG,
        "",
        named("arwg", segment_deterministic_reserve=[500, 350]),
        flags={"arwg.deterministic_reserve": 500 + 350},
    ),
    *on_each_side(
        "arwg.excluded_contracts_are_pooled",
        *(
            (
                amount == 200,
                named("arwg", deterministic_reserve=amount, excluded_deterministic_reserve=200),
            )
            for amount in (200, 199)
        ),
        versions=ARWG,
    ),
    *on_each_side(
        "arwg.allocation_adds_up",
        *(
            (holds, named("arwg", allocated_reserve=[60, 40], reported_reserve=reported))
            for holds, reported in [(True, 101), (False, 101.5)]
        ),
        versions=ARWG,
    ),
]
