"""Cases for who may smooth, on which values, and for the transition of 2005."""

from .case import ALL, FIVE_STEPS, NINE_STEPS, OLDER, Case, on_each_side
from .phase2 import (
    ADJUSTS,
    ALTERNATIVE,
    LINES,
    NINE,
    OLDER_PRIOR,
    PRIOR,
    RBC,
    SMOOTHING,
    SUPPLIED,
    WINS,
    p2,
)

SMOOTHS = SUPPLIED | NINE | SMOOTHING | PRIOR | OLDER_PRIOR
OFFERED = p2(smoothing_offered=True)

WHO = [
    *(
        Case(
            title,
            ALL,
            RBC,
            SMOOTHS | p2(**facts),
            OFFERED,
            flags=p2(smoothing_is_allowed=allowed, end_of_smoothing_is_approved=may_stop),
        )
        for title, facts, allowed, may_stop in (
            ("Smoothing goes on", {"smoothed_last_year": True}, True, True),
            ("Smoothing starts without approval", {"smoothed_last_year": False}, False, True),
            (
                "Hedging changed, without approval",
                {"hedging_changed": True, "smoothed_last_year": True},
                False,
                True,
            ),
            (
                "Hedging changed, with approval",
                {"hedging_changed": True, "smoothed_last_year": True, "smoothing_approved": True},
                True,
                True,
            ),
            (
                "Smoothing stops without approval",
                {"smoothed_last_year": True, "smoothing_elected": False},
                True,
                False,
            ),
            (
                "Smoothing stops with approval",
                {
                    "smoothed_last_year": True,
                    "smoothing_elected": False,
                    "smoothing_approved": True,
                },
                True,
                True,
            ),
            (
                "There was no smoothing, and is none",
                {"smoothed_last_year": False, "smoothing_elected": False},
                True,
                True,
            ),
        )
    ),
    *(
        Case(
            f"No approval is needed where smoothing is not offered, "
            f"{'elected or not' if elected else 'to stop'}",
            ALL,
            "",
            p2(smoothed_last_year=not elected, smoothing_elected=elected),
            p2(smoothing_offered=False),
            flags=p2(smoothing_is_allowed=True, end_of_smoothing_is_approved=True),
        )
        for elected in (True, False)
    ),
    *(
        Case(
            f"Line 37 {'had' if reported else 'had no'} amount last year, "
            f"and smoothing is {'' if elected else 'not '}elected",
            OLDER,
            LINES,
            SMOOTHS | p2(reported_last_year=reported, smoothing_elected=elected),
            flags=p2(has_a_year_to_smooth_with=reported or not elected),
        )
        for reported, elected in ((True, True), (False, True), (False, False))
    ),
]

BASES = [
    *(
        Case(
            title,
            OLDER,
            LINES,
            SMOOTHS | bases,
            flags=p2(smoothing_bases_are_alike=len(bases) == 2),
        )
        for title, bases in (
            ("Smoothing on account value", p2(smoothing_base=9000, prior_smoothing_base=8000)),
            ("Smoothing on account value in one year only", p2(smoothing_base=1300)),
        )
    ),
    Case("The TAR is supplied, and smoothed", NINE_STEPS, RBC, SMOOTHS | p2(tar=3100)),
    Case("Reserves cover the smoothed TAR", NINE_STEPS, RBC, SMOOTHS | p2(statutory_reserve=9000)),
    *on_each_side(
        "phase2.smoothing_follows_the_split",
        *(
            (
                holds,
                p2(smoothing_elected=elected, unsmoothed_interest_rbc=10) | {"lr027.line35": line},
            )
            for holds, elected, line in ((True, True, 9), (False, True, 8.5), (True, False, 50))
        ),
        versions=FIVE_STEPS,
    ),
]

FIRST_YEAR = (
    NINE
    | SMOOTHING
    | ALTERNATIVE
    | p2(prior_factor_rbc=900, prior_statutory_reserve=1150, alternative_tax_reserve_excess=40)
)
TRANSITION = [
    Case(
        f"The transition of 2005, {title}",
        NINE_STEPS,
        RBC,
        FIRST_YEAR | more,
        p2(first_year_transition=True) | switch,
    )
    for title, more, switch in (
        ("on last year's reserve", {}, {}),
        ("on last year's cash value", p2(prior_cash_surrender_value=1100), {}),
        ("on account value", p2(smoothing_base=1300, prior_smoothing_base=1000), {}),
        ("where the Standard Scenario decides", WINS, ADJUSTS),
        ("where the Standard Scenario ties", WINS | p2(cte=2953, tax_adjustment=10), ADJUSTS),
    )
]

CASES = WHO + BASES + TRANSITION
