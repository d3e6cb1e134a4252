"""Cases for the split into lines 35 and 37, and for business that is not modelled."""

from .case import ALL, NINE_STEPS, OLDER, SCALED, SEVEN_STEPS, Case, named, on_each_side
from .phase2 import ABOVE, ADJUSTS, ALTERNATIVE, LINES, NINE, PRIOR, SUPPLIED, p2
from .standard import alone


def without(inputs, *names):
    return {name: value for name, value in inputs.items() if name.partition(".")[2] not in names}


def lines(**values):
    return named("lr027", **values)


NO_SHARE = without(NINE, "interest_rate_share")
BY_FACTORS = without(NO_SHARE, "interest_rate_portion") | lines(opinion_unqualified=True)
FIXED = p2(fixed_account_low=900, fixed_account_medium=500, fixed_account_high=300)

INTEREST = [
    Case("Line 35 is given in dollars", ALL, "lr027.line37", SUPPLIED | NINE | lines(line35=50)),
    *(
        Case(title, NINE_STEPS, f"{LINES} phase2.tar", inputs)
        for title, inputs in (
            ("The interest rate portion gives line 35", NO_SHARE),
            ("The portion is more than the whole amount", NO_SHARE | p2(statutory_reserve=2330)),
            ("Interest rate risk is worked out apart", NO_SHARE | p2(interest_risk_in_model=False)),
            ("It is worked out by factors", BY_FACTORS | FIXED | p2(interest_risk_in_model=False)),
            ("A portion that is given comes before the factors", NO_SHARE | FIXED),
            *(
                (f"Only {name} is given", BY_FACTORS | {name: value})
                for name, value in FIXED.items()
            ),
        )
    ),
    *on_each_side("phase2.rbc_is_not_negative", (True, p2(rbc=0)), (False, p2(rbc=-0.5))),
    *on_each_side(
        "lr027.interest_risk_is_not_negative", (True, lines(line35=0)), (False, lines(line35=-0.5))
    ),
    *on_each_side(
        "lr027.market_risk_is_not_negative",
        (True, lines(line37=0)),
        (False, lines(line37=-0.005)),
        (True, lines(line35=101) | p2(pre_tax_rbc=100)),
        (False, lines(line35=101.005) | p2(pre_tax_rbc=100)),
        (False, lines(line35=0) | p2(pre_tax_rbc=-0.5)),
    ),
    *on_each_side(
        "lr027.parts_add_to_the_total",
        (True, lines(line35=30, line37=5)),
        (True, lines(line35=30, line37=69) | p2(pre_tax_rbc=100)),
        (False, lines(line35=30, line37=68.995) | p2(pre_tax_rbc=100)),
    ),
]

ONLY = ABOVE | ALTERNATIVE | p2(alternative_tax_reserve_excess=40)
RESULTS = f"{LINES} phase2.tar lr027.has_modelled_annuities"
UNMODELLED = [
    Case("Only Alternative Method business", ALL, RESULTS, ONLY),
    Case(
        "Only its C-3 amount",
        SEVEN_STEPS,
        f"{LINES} lr027.has_modelled_annuities",
        ABOVE | p2(alternative_rbc=60),
    ),
    Case(
        "Its TAR is supplied as a step",
        ALL,
        LINES,
        ABOVE | p2(alternative_requirement=560, alternative_reserve=500),
    ),
    Case(
        "Only Alternative Method business, smoothed",
        SEVEN_STEPS,
        LINES,
        ONLY | PRIOR | p2(smoothing_elected=True),
        p2(smoothing_offered=True),
    ),
    *(
        Case(
            f"Its Standard Scenario amount is {amount}",
            NINE_STEPS,
            RESULTS,
            ONLY | p2(standard_scenario_amount=amount),
            ADJUSTS,
        )
        for amount in (500, 700)
    ),
    Case("Its Standard Scenario is worked out", NINE_STEPS, RESULTS, ONLY | alone()),
    Case("No variable annuities", ALL, "lr027.has_modelled_annuities", lines(line33=0)),
    *(
        Case(
            f"Alternative Method business beside {name}",
            versions,
            "lr027.has_modelled_annuities",
            ONLY | {f"phase2.{name}": value},
        )
        for name, value, versions in (
            ("statutory_reserve", 5, ALL),
            ("cte", 5, ALL),
            ("scenario_reserve", [5], SCALED),
            ("scenario_reserve_after_tax", [5], SCALED),
            ("scenario_asset_requirement", [5], NINE_STEPS),
        )
    ),
    *on_each_side(
        "phase2.only_alternative_business",
        *(
            (False, ONLY | p2(**{name: 5}))
            for name in ("tax_reserve", "plain_cte", "modelled_reserve")
        ),
    ),
    *on_each_side(
        "phase2.only_alternative_business", (False, ONLY | p2(stochastic_rbc=5)), versions=SCALED
    ),
    *on_each_side(
        "phase2.only_alternative_business",
        (False, ONLY | p2(stochastic_tar=5)),
        versions=NINE_STEPS,
    ),
    *on_each_side(
        "phase2.alternative_reserve_has_its_amount",
        (True, ALTERNATIVE),
        (True, p2(alternative_reserve=0)),
        (False, p2(alternative_reserve=5)),
    ),
    *on_each_side(
        "phase2.alternative_reserve_is_in_tar",
        (True, p2(alternative_rbc=0)),
        (True, p2(alternative_rbc=5, alternative_reserve=9)),
        (False, p2(alternative_rbc=5)),
        versions=SEVEN_STEPS,
    ),
    *on_each_side(
        "phase2.smoothing_reserve_is_positive",
        (True, p2(statutory_reserve="0.5")),
        (False, p2(statutory_reserve=0)),
        (False, p2(statutory_reserve=5, voluntary_reserve=9)),
        versions=SEVEN_STEPS,
    ),
    *on_each_side(
        "phase2.has_a_value_to_smooth_on",
        (True, p2(cash_surrender_value="0.5")),
        (True, p2(cash_surrender_value=0, smoothing_base=9)),
        (False, p2(cash_surrender_value=0)),
        versions=OLDER,
    ),
]

CASES = INTEREST + UNMODELLED
