"""Cases on each side of the warnings of scale and sign."""

from . import case
from .case import named


def on_each_side(check, *sides):
    return case.on_each_side(f"plausibility.{check}", *sides)


def results(mean, reserve=0):
    """The cash value would hide the mean, were it taken after the floor."""
    rows = [mean - 7, mean + 7]
    return named(
        "phase2",
        scenario_reserve=rows,
        scenario_asset_requirement=rows,
        statutory_reserve=reserve,
        cash_surrender_value=150,
    )


def page(total):
    """Reserves of each kind, no two alike, that add to a total."""
    kinds = ("other_low", "other_medium", "other_high", "indexed_low", "indexed_medium")
    parts = {kind: 100 + number for number, kind in enumerate(kinds)}
    return named(
        "lr027", tested_low=total - sum(parts.values()) - 190, indexed_high=90, **parts
    ) | {"phase2.statutory_reserve": 100}


def risks(c1o, each):
    return named("lr031", c1o=c1o, c0=each, c1cs=each, c2=each, c3b=each, c4a=each, c4b=each)


def surplus(*years, tested=0):
    reserves = (
        named("lr027", tested_low=tested - 30, tested_medium=10, tested_high=20) if tested else {}
    )
    return {"phase1.pooled_surplus": [list(years), [0, 0]], **reserves}


def reserves(statutory, tax):
    return named("phase2", statutory_reserve=statutory, tax_reserve=tax)


def capital(tac, acl):
    return {"lr033.tac": tac, "lr031.acl": acl}


CASES = [
    *on_each_side("results_are_losses", (True, results(0)), (False, results(-1))),
    *on_each_side(
        "results_are_in_dollars",
        (True, results(0, 500)),
        (True, results(500, 0)),
        (True, results(2, 200)),
        (False, results(1, 101)),
        (False, results(101, 1)),
    ),
    *on_each_side(
        "tax_reserve_is_in_dollars",
        (True, reserves(500, 0)),
        (True, reserves(200, 2)),
        (False, reserves(201, 2)),
    ),
    *on_each_side(
        "surplus_is_not_deficit",
        (True, {"phase1.pooled_surplus": [[-1] * 5, [-1] * 4 + [0]]}),
        (False, {"phase1.pooled_surplus": [[-1] * 19 + [0] * 2]}),
    ),
    *on_each_side(
        "surplus_is_in_dollars",
        (True, surplus(1, -2, tested=2000)),
        (False, surplus(1, -2, tested=2001)),
    ),
    *on_each_side(
        "rates_are_not_in_percent",
        (True, {"phase1.discount_rate": [[0.12, 0.12], [0.12, 0.12]]}),
        (False, {"phase1.discount_rate": [[0.12, 0.12], [0.12, 0.121]]}),
    ),
    *on_each_side(
        "phase1_has_reserves",
        (True, surplus(1, 1) | {"lr027.tested_low": 1}),
        (False, surplus(1, 1)),
        (True, capital(1, 1)),
        (True, surplus(1, 1) | named("lr027", line13=0.25, line15=0.25)),
    ),
    *on_each_side(
        "cash_value_is_in_dollars",
        *(
            (holds, named("phase2", cash_surrender_value=value, statutory_reserve=reserve))
            for holds, value, reserve in [
                (True, 0, 9),
                (True, 2, 200),
                (False, 1, 101),
                (False, 101, 1),
            ]
        ),
    ),
    *on_each_side(
        "tested_reserves_are_in_dollars",
        *(
            (holds, {"phase1.reserve": reserve, "lr027.tested_low": tested})
            for holds, reserve, tested in [
                (True, 9, 0),
                (True, 2, 200),
                (False, 1, 101),
                (False, 101, 1),
            ]
        ),
    ),
    *on_each_side(
        "capital_goes_with_reserves",
        (True, {"lr033.tac": 9}),
        (True, page(1000) | {"lr033.tac": 0}),
        (True, page(1000) | {"lr033.tac": 2}),
        (False, page(501) | {"lr033.tac": 1}),
        (False, {"lr027.other_low": 1001, "lr033.tac": 2}),
        (True, page(1000) | {"lr033.tac": 20_000}),
        (False, page(1000) | {"lr033.tac": 20_001}),
        (True, {"lr027.other_low": 1000, "lr033.tac": 2}),
    ),
    *on_each_side(
        "other_risks_go_with_reserves",
        (True, page(50_000) | risks(0, 0)),
        (True, page(50_000) | risks(4, 1)),
        (False, page(50_001) | risks(4, 1)),
    ),
    *on_each_side(
        "capital_is_in_dollars",
        (True, capital(0, 5)),
        (True, capital(200, 2)),
        (False, capital(201, 2)),
        (False, capital(1, 101)),
    ),
]
