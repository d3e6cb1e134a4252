"""Cases on each side of the warnings of scale and sign."""

from .case import ALL, Case, named


def on_each_side(check, *sides):
    for number, (holds, inputs) in enumerate(sides, 1):
        title = f"{check.replace('_', ' ').capitalize()}, {number}"
        yield Case(title, ALL, "", inputs, flags={f"plausibility.{check}": holds})


def results(mean, reserve=0):
    return named("phase2", scenario_result=[mean - 7, mean + 7], statutory_reserve=reserve)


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
        (False, {"phase1.pooled_surplus": [[-1, -1], [-1, -1]]}),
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
    ),
    *on_each_side(
        "capital_is_in_dollars",
        (True, capital(0, 5)),
        (True, capital(200, 2)),
        (False, capital(201, 2)),
        (False, capital(1, 101)),
    ),
]
