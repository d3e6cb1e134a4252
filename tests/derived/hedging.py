"""Cases for the hedge blend under each method, and for the floors under scenario reserves."""

from .case import ALL, NINE_STEPS, SCALED, Case, on_each_side
from .phase2 import ABOVE, ADJUSTED, AFTER_TAX, MACRO, NINE, RESERVES, SPECIFIC, SUPPLIED, p2

E = p2(hedge_error_factor="20%")
WORSE, BETTER = ([amount + shift for amount in AFTER_TAX] for shift in (90, -25))

BLENDS = [
    *(
        Case(
            f"Specific tax recognition, where {title}",
            SCALED,
            "phase2.cte phase2.rbc",
            SPECIFIC | E | p2(scenario_reserve_after_tax_adjusted=rows),
            settings,
            flags=p2(after_tax_run_is_adjusted_too=True),
        )
        for title, rows, settings in (
            ("the adjusted run is worse", WORSE, {}),
            ("the adjusted run is better", BETTER, {}),
            ("the blend is in the reserve only", WORSE, p2(blend_at_every_level=False)),
        )
    ),
    *(
        Case(
            f"Nine steps, where the adjusted run is {title}",
            NINE_STEPS,
            "phase2.cte phase2.rbc",
            NINE | E | p2(scenario_asset_requirement_adjusted=rows),
            flags=p2(adjusted_run_is_not_forgotten=True),
        )
        for title, rows in (("worse", WORSE), ("better", BETTER))
    ),
    Case(
        "Nine steps, with an adjusted run for another scenario set",
        NINE_STEPS,
        "phase2.cte",
        NINE,
        runs=[(p2(scenario_set="goes"), p2(scenario_asset_requirement_adjusted=WORSE))],
        flags=p2(adjusted_run_is_not_forgotten=False),
    ),
    Case(
        "Both tail means are supplied",
        SCALED,
        "phase2.cte",
        ABOVE | E | p2(cte_best_efforts=2000, cte_adjusted=3000),
    ),
    Case(
        "Nine steps, with a supplied adjusted CTE",
        NINE_STEPS,
        "phase2.cte",
        NINE | E | p2(cte_adjusted=3000),
    ),
    *on_each_side(
        "phase2.after_tax_run_is_adjusted_too",
        (True, p2(tax_reserve=1)),
        (False, p2(scenario_reserve_adjusted=ADJUSTED)),
        (False, p2(cte_adjusted=5)),
        (True, p2(scenario_reserve_adjusted=ADJUSTED, cte_after_tax_adjusted=5)),
        versions=SCALED,
    ),
    *on_each_side(
        "phase2.supplied_tail_is_the_one_used",
        (True, p2(plain_cte=5, tax_method="str")),
        (True, p2(cte_best_efforts=5)),
        (False, p2(plain_cte=5)),
        (False, p2(scenario_result=[5])),
        versions=SCALED,
    ),
    Case(
        "No blend in capital, so no adjusted run with tax is needed",
        SCALED,
        "",
        p2(scenario_reserve_adjusted=ADJUSTED),
        p2(blend_at_every_level=False),
        flags=p2(after_tax_run_is_adjusted_too=True),
    ),
]

HALF = p2(cte_level="50%")
FLOORS = [
    *(
        Case(
            title,
            SCALED,
            "phase2.tail_scenarios_at_floor",
            ABOVE | p2(scenario_reserve=rows, cash_surrender_value=value),
            HALF,
            flags=p2(floor_is_known=known),
        )
        for title, rows, value, known in (
            ("Reserves come floored, with no cash value", [0.5, 0.5, 0.5, 9], 0, False),
            ("Two reserves tie for the lowest", [7, 7, 9], 0, False),
            ("They come floored, and the floor is not in the tail", [7, 7, 8, 9], 0, True),
            ("No two reserves tie", [7], 0, True),
            ("Reserves tie below zero", [-7, -7, 0, 9], 0, True),
            ("Reserves tie above the cash value", [7, 7, 7, 9], 0.5, True),
            ("Reserves tie at the cash value", [0.5, 0.5, 0.5, 9], 0.5, True),
        )
    ),
    Case(
        "The lowest reserve is in the tail, and ties with none",
        SCALED,
        "phase2.tail_scenarios_at_floor",
        ABOVE | p2(scenario_reserve=[7, 9]),
        p2(cte_level=0),
    ),
    Case(
        "Unfloored disclosures",
        ALL,
        "phase2.unfloored_cte90_rbc phase2.unfloored_cte95_rbc phase2.unfloored_cte98_rbc "
        "lr027.has_modelled_annuities",
        MACRO | p2(cash_surrender_value=sorted(RESERVES)[-3], voluntary_reserve=1400),
        p2(scalar="30%", cte_level="80%"),
    ),
    Case(
        "Unfloored disclosures, with reserves near zero",
        ("academy-2026-01",),
        "phase2.unfloored_cte90_rbc",
        MACRO | p2(scenario_reserve=[n / 20 for n in range(20)]),
    ),
    *on_each_side(
        "phase2.reserve_covers_its_cte",
        *(
            (holds, SUPPLIED | p2(stochastic_reserve=1_000_000, **reserves))
            for holds, reserves in (
                (True, {"statutory_reserve": 999_900}),
                (False, {"statutory_reserve": 999_899.5}),
                (True, {"statutory_reserve": 5, "reserve_before_phase_in": 1_000_000}),
            )
        ),
        versions=SCALED,
    ),
    *on_each_side(
        "phase2.additions_are_within_the_reserve",
        (True, p2(statutory_reserve=5, voluntary_reserve=3, excess_required_reserve=2)),
        (False, p2(statutory_reserve=5, voluntary_reserve=3, excess_required_reserve=3)),
        (True, p2(statutory_reserve=-5)),
        (False, p2(statutory_reserve=-5, voluntary_reserve=0.5)),
        versions=SCALED,
    ),
]

CASES = BLENDS + FLOORS
