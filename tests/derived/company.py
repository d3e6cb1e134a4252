"""Cases for the factor lines, the company pages and the bifurcated proposal."""

from .case import ALL, BIFURCATED, Case, named, on_each_side
from .phase2 import ADJUSTED, MACRO


def page(**values):
    return named("lr027", **values)


RESERVES = page(
    tested_low=110_000,
    tested_medium=70_000,
    tested_high=23_000,
    other_low=51_000,
    other_medium=19_000,
    other_high=8_000,
    indexed_low=3_100,
    indexed_medium=4_700,
    indexed_high=1_300,
    variable_annuity_reserve=6_000,
    line13=17,
    line15=45,
    line30=28,
)
CALLABLE = page(
    tested_callable_book_value=[1040, 980, 1210],
    tested_callable_call_price=[1000, 1000, 1150],
    other_callable_book_value=[530, 470],
    other_callable_call_price=[500, 500],
)
STATEMENT = named(
    "statement",
    policy_loans=9_000,
    annuity_reserves=190_000,
    supplementary_contracts=7_000,
    deposit_funds=21_000,
    separate_accounts=13_000,
    non_policyholder_reserves=1_700,
    miscellaneous_reserves=2_900,
    modco_assumed=4_100,
    modco_ceded=5_300,
)  # With life reserves of 74,100 these total 296,100, as the reserves above do.
RISKS = named("lr031", c0=310, c1o=4_200, c1cs=1_900, c2=2_600, c3b=170, c4a=90, c4b=230)
LINES = page(line16=80, line17=2_400, line32=3_300, line35=150, line37=1_250)
CAPITAL = named(
    "lr033",
    capital_and_surplus=12_000,
    avr=2_100,
    avr_used_in_testing=650,
    dividends_apportioned=420,
    dividends_not_apportioned=180,
    hedging_adjustment=75,
    subsidiary_avr=340,
    subsidiary_avr_used_in_testing=110,
    subsidiary_dividends=96,
    non_tabular_discount=58,
    dta=900,
    dtl=130,
    subsidiary_dta=210,
    subsidiary_dtl=47,
)
LATER_ACL = named("lr031", operational_risk_factor="3%", ag48_multiple=2)
RISK_CLASSES = ("low", "medium", "high")
NO_BUSINESS = page(has_phase1=False, has_variable_annuities=False)

FACTORS = [
    *(
        Case(
            f"Factors with {'an un' if clean else 'a '}qualified opinion",
            ALL,
            "lr027.line16 lr027.line17 lr027.line31 lr027.line32 lr027.line33 "
            "lr027.line34 lr027.line36 lr027.line37",
            RESERVES | page(opinion_unqualified=clean) | (CALLABLE if clean else {}),
            flags=NO_BUSINESS,
        )
        for clean in (True, False)
    ),
    *(
        Case(
            f"A Phase I result of {amount}",
            ALL,
            "lr027.line34 lr027.line36 lr027.at_factor_floor",
            LINES | page(line33=amount),
            flags=page(tested_result_is_not_zero=True),
        )
        for amount in (0, 1, 1_240, 1_241)
    ),
    *(
        Case(
            f"A company tested and found no charge, {'with' if floor else 'without'} the floor",
            ALL,
            "lr027.line34",
            LINES | {"phase1.rbc": 0},
            page(zero_result_earns_floor=floor),
            flags=page(tested_result_is_not_zero=not floor),
        )
        for floor in (True, False)
    ),
    *(
        Case(
            f"Negative net reserves, which {'offset' if offset else 'are charged nothing'}",
            ALL,
            "lr027.line17 lr027.line32",
            {
                name: -amount if name.split("_")[-1] in RISK_CLASSES else amount
                for name, amount in RESERVES.items()
            }
            | page(opinion_unqualified=True),
            page(negative_reserves_offset=True) if offset else {},
        )
        for offset in (True, False)
    ),
    *on_each_side(
        "lr027.reserves_are_not_negative",
        (True, page(line15=1)),
        *(
            (False, {f"lr027.{group}_{risk}": -1})
            for group in ("tested", "other", "indexed")
            for risk in RISK_CLASSES
        ),
    ),
    *on_each_side(
        "lr027.line34_keeps_its_floor",
        (True, page(line32=100, line34=49)),
        (False, page(line32=100, line34=48.995)),
        (True, page(line32=-100, line34=-100)),
    ),
    *(
        Case(
            f"The statement is out by {life - 74_100:g}",
            ALL,
            "statement.total statement.difference",
            RESERVES | STATEMENT | {"statement.life_reserves": life},
            flags={"statement.reconciles": life == 74_101},
        )
        for life in (74_101, 74_101.005)
    ),
]

RATIO = [
    Case(
        "The ratio, with operational risk and a primary security shortfall",
        ALL,
        "lr031.after_covariance lr031.acl lr033.tac lr033.tax_sensitivity_tac lr033.ex_dta_ratio "
        "lr033.dividend_sensitivity_tac lr034.rbc_ratio lr034.company_action_ratio",
        LINES | RISKS | CAPITAL | named("lr031", subsidiary_c4a=35, ag48_shortfall=140),
        flags={"lr033.used_avr_is_part_of_the_avr": True},
    ),
    Case(
        "Business risk covers operational risk",
        ALL,
        "lr031.acl",
        LINES | RISKS | {"lr031.c4a": 700},
    ),
    Case("Operational risk is charged", ALL, "lr031.acl", LINES | RISKS, LATER_ACL),
    Case("No business risk to offset", ALL, "lr031.acl", LINES | RISKS | {"lr031.c4a": 0}),
    *(
        Case(
            f"AVR used in testing is {'left out' if excluded else 'counted'}",
            ALL,
            "lr033.tac",
            CAPITAL,
            {"lr033.avr_used_in_testing_excluded": excluded},
        )
        for excluded in (True, False)
    ),
    *(
        Case(
            title,
            ALL,
            "lr033.tac",
            CAPITAL | named("lr033", surplus_notes=surplus, capital_notes=capital),
        )
        for title, surplus, capital in (
            ("Capital notes count in full", 1_000, 800),
            ("Capital notes are limited", 3_000, 8_000),
            ("Surplus notes leave no room for capital notes", 9_000, 800),
        )
    ),
    *(
        Case(
            f"AVR used in testing of {own} and {subsidiary}, of 2100 and 340",
            ALL,
            "",
            CAPITAL
            | named("lr033", avr_used_in_testing=own, subsidiary_avr_used_in_testing=subsidiary),
            flags={"lr033.used_avr_is_part_of_the_avr": (own, subsidiary) == (2_100, 340)},
        )
        for own, subsidiary in ((2_100, 340), (2_101, 340), (2_100, 341))
    ),
    *(
        Case(
            f"Capital of {tac} against a control level of 1000",
            ALL,
            "lr034.action_level",
            {"lr033.tac": tac, "lr031.acl": 1000},
            flags={"lr034.clear_of_the_trend_test": not 2000 <= tac < 3000},
        )
        for level in (700, 1000, 1500, 2000, 3000)
        for tac in (level - 1, level)
    ),
]

TESTED = page(tested_low=0.2, tested_medium=0.2, tested_high=0.2)
SMALL = page(admitted_assets=99_999_999)
EXEMPT = {"lr049.testing_required": False}
TESTING = [
    *(
        Case(
            title,
            ALL,
            "lr049.c3a_share lr049.stressed_rbc lr049.testing_required",
            LINES | RISKS | page(line33=500, line32=line32) | {"lr033.tac": tac},
        )
        for title, line32, tac in (
            ("Exempt under both tests", 3_300, 90_000),
            ("C-3a is significant", 13_000, 90_000),
            ("Capital does not cover the stress", 3_300, 9_000),
        )
    ),
    *(
        Case(
            f"A C-3a share of {share}, and capital equal to the stressed amount",
            ALL,
            "",
            named("lr049", c3a_share=share, stressed_rbc=900) | {"lr033.tac": 900},
            flags={"lr049.testing_required": share != "40%"},
        )
        for share in ("40%", "40.1%")
    ),
    *(
        Case(title, ALL, "lr027.must_test", inputs, flags={"lr049.required_testing_is_done": done})
        for title, inputs, done in (
            ("A small company that is exempt", TESTED | SMALL | EXEMPT, True),
            (
                "A company at the asset threshold",
                TESTED | EXEMPT | page(admitted_assets=100_000_000),
                False,
            ),
            (
                "A small company that LR049 brings in",
                page(tested_high=5) | SMALL | {"lr049.testing_required": True},
                False,
            ),
            (
                "A small company that chose to test",
                page(tested_medium=5, testing_continued=True) | SMALL | EXEMPT,
                False,
            ),
            (
                "A company that must test, and has",
                TESTED | page(testing_continued=True) | {"phase1.rbc": 5},
                True,
            ),
            (
                "A company that must test, and supplies line 33",
                TESTED | page(testing_continued=True, line33=5),
                True,
            ),
            *(
                (
                    f"A large company with only {name}",
                    {name: 0.5} | page(admitted_assets=10**9),
                    False,
                )
                for name in page(tested_low=0, line13=0, line15=0)
            ),
            (
                "A company that LR049 brings in, with no assets given",
                TESTED | {"lr049.testing_required": True},
                False,
            ),
            ("A large company with nothing tested", page(admitted_assets=900_000_000), True),
        )
    ),
]

VARIABLE = {name: value for name, value in MACRO.items() if name.startswith("phase2.")}
HEDGED = named(
    "phase2", scenario_reserve_adjusted=[3 * n for n in ADJUSTED], hedge_error_factor="5%"
)
SIDES = "bifurcated.below_threshold phase2.cte phase2.rbc lr034.rbc_ratio"
BIFURCATION = [
    *(
        Case(
            f"Bifurcated, with capital of {tac} against a Company Action Level of 2000",
            BIFURCATED,
            SIDES,
            VARIABLE | {"lr033.tac": tac, "lr031.acl": 1000},
        )
        for tac in (2_999, 3_000)
    ),
    *(
        Case(
            f"Bifurcated, where the side changes the ratio, with capital of {tac}",
            BIFURCATED,
            f"{SIDES} lr039.line9_1 lr039.line9_2",
            VARIABLE | RISKS | page(line34=3_300) | {"lr033.tac": tac},
        )
        for tac in (12_000, 12_200)
    ),
    *(
        Case(
            f"Bifurcated, with a hedge blend and capital of {tac}",
            BIFURCATED,
            SIDES,
            VARIABLE | HEDGED | RISKS | page(line34=3_300) | {"lr033.tac": tac},
        )
        for tac in (12_000, 12_330)
    ),
]

CASES = FACTORS + RATIO + TESTING + BIFURCATION
