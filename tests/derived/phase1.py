"""Cases for C-3 Phase I."""

from datetime import date

from .case import ALL, Case, File, named

ACADEMY = ("academy-2014",)
SIZES = {"airg-1999": 50, "airg-2014": 200, "goes": 200, "proprietary": 200}


def p1(**values):
    return named("phase1", **values)


def paths(name, count, shift=0, prefix=""):
    """Two portfolios over three years, and rates for two, so that the last rate is held."""
    surplus = [
        [
            [(n * (7 + 4 * y) + shift) % 211 * 3 - 430, (n * 29 + y * 83) % 197 * 2 - 130]
            for y in range(3)
        ]
        for n in range(count)
    ]
    treasury = [[f"{(n * 3 + y * 5) % 19 / 2 - 1}%" for y in range(2)] for n in range(count)]
    earned = [[f"{(n + y * 7) % 11 / 2 + 2}%" for y in range(2)] for n in range(count)]
    return {
        f"phase1.{prefix}surplus": File(f"surplus-{name}", surplus),
        f"phase1.{prefix}treasury_rate": File(f"treasury-{count}", treasury),
        f"phase1.{prefix}naer": File(f"naer-{count}", earned),
    }


RUNS = [(p1(scenario_set=n), paths(n, size, 17 * i)) for i, (n, size) in enumerate(SIZES.items())]
TWELVE, FURTHER = paths("twelve", 12), paths("twelve", 12, prefix="short_set_")
OLD_SET = p1(scenario_set="airg-1999", metric="ranks")
RESERVES = p1(
    reserve=9000,
    asset_adequacy_reserve=400,
    qualifying_voluntary_reserve=150,
    voluntary_reserve=90,
    excess_required_reserve=33,
    imr=21,
    avr_assets=12,
)
PHASE_IN = p1(
    charge=300,
    phase_in_elected=True,
    phase_in_old_rbc=100,
    phase_in_recaptured_rbc=8,
    phase_in_new_rbc=220,
)
COUNTS_FIT = p1(count_fits_either_set=True, count_fits_the_set=True)


def on(year):
    return {"filing.valuation_date": date(year, 12, 31)}


SCORES = [
    Case(
        "Each version's own scenario set, metric and discounting",
        ALL,
        "phase1.rbc phase1.c3_factor lr027.line33 lr027.line38 lr027.line39 lr027.line40",
        p1(reserve=9000),
        runs=RUNS,
        flags=COUNTS_FIT
        | p1(phase_in_is_offered=True, score_can_be_computed=True)
        | {"lr027.has_phase1": True},
    ),
    Case(
        "The informational lines keep their own basis",
        ACADEMY,
        "lr027.line38 lr027.line39 lr027.line40",
        {},
        p1(scenario_set="goes", metric="ranks", cte_level="70%"),
        RUNS,
        flags=named("lr027", has_run_for_line38=True, has_run_for_line39=True),
    ),
    *(
        Case(
            f"The informational lines, with one run of {count} scenarios",
            ACADEMY,
            "",
            paths(name, count, shift),
            p1(scenario_set=chosen),
            flags=named("lr027", has_run_for_line38=count == 50, has_run_for_line39=count == 200),
        )
        for name, count, shift, chosen in (
            ("airg-1999", 50, 0, "airg-1999"),
            ("airg-2014", 200, 17, "airg-2014"),
        )
    ),
    Case(
        "Scores are added across portfolios", ALL, "phase1.rbc", p1(aggregation="scores"), runs=RUNS
    ),
    Case("A tail mean in place of rank weights", ALL, "phase1.rbc", {}, p1(metric="cte"), RUNS),
    Case("Rank weights on 200 scenarios", ACADEMY, "phase1.rbc", {}, p1(metric="ranks"), RUNS),
    *(
        Case(
            f"The company elects {method}",
            ALL,
            "phase1.rbc",
            {},
            runs=RUNS,
            elections=p1(discount_method=method),
        )
        for method in ("treasury", "naer")
    ),
    Case(
        "The company elects its own generator",
        ALL,
        "phase1.rbc",
        {},
        runs=RUNS,
        elections=p1(scenario_set="proprietary"),
    ),
    Case(
        "The company elects direct iteration, and gives its scores",
        ALL,
        "phase1.rbc",
        p1(score=[n * 37 % 200 for n in range(200)]),
        p1(scenario_set="goes"),
        elections=p1(discount_method="direct_iteration"),
        flags=p1(score_can_be_computed=lambda p: p["phase1.discount_method"] != "direct_iteration"),
    ),
    Case(
        "Direct iteration is set",
        ALL,
        "",
        {},
        p1(discount_method="direct_iteration"),
        flags=p1(score_can_be_computed=False),
    ),
    *(
        Case(f"The full set {name}", ALL, "", {}, p1(scenario_set=name), RUNS, flags=COUNTS_FIT)
        for name in ("airg-1999", "goes")
    ),
    Case(
        "A short set is no excuse under a set that has none",
        ALL,
        "",
        TWELVE,
        p1(scenario_set="goes"),
        flags=p1(count_fits_the_set=False),
    ),
    Case("Twelve scenarios", ALL, "phase1.score phase1.rbc", TWELVE, OLD_SET, flags=COUNTS_FIT),
    Case(
        "Twelve scenarios, with no floor on a score",
        ALL,
        "phase1.score",
        TWELVE,
        OLD_SET | p1(score_floored=False),
    ),
    Case(
        "Twelve scenarios, where half the worst decides",
        ALL,
        "phase1.rbc",
        p1(score=[5, 900, 80, 70, 0, 0, 1, 2, 3, 4, 6, 7]),
        OLD_SET,
    ),
    *(
        Case(
            f"Fifty scenarios and further products on twelve, by {method}",
            ALL,
            "phase1.rbc",
            FURTHER,
            OLD_SET | p1(discount_method=method),
            RUNS[:1],
            flags=p1(further_products_fit_the_short_set=True),
        )
        for method in ("treasury", "naer")
    ),
    Case(
        "Further products where there is no short set",
        ALL,
        "",
        FURTHER,
        p1(scenario_set="goes"),
        flags=p1(further_products_fit_the_short_set=False),
    ),
    *(
        Case(
            f"Three scenarios on the set {name}, by {metric}",
            ALL,
            "",
            p1(score=[1, 2, 3]),
            p1(scenario_set=name, metric=metric),
            flags=p1(
                count_fits_either_set=name != "airg-1999",
                count_fits_the_set=name == "airg-1999" or (name, metric) == ("proprietary", "cte"),
            ),
        )
        for name, metric in (
            ("airg-1999", "ranks"),
            ("goes", "cte"),
            ("proprietary", "ranks"),
            ("proprietary", "cte"),
        )
    ),
]

ASSETS = [
    Case(
        "The starting assets that each version admits",
        ALL,
        "phase1.admitted_starting_assets",
        RESERVES,
    ),
    *(
        Case(
            f"Starting assets where additional reserves are {'' if admitted else 'not '}admitted",
            ALL,
            "phase1.admitted_starting_assets",
            RESERVES,
            p1(
                additional_reserves_admitted=admitted,
                excess_required_in_full=admitted,
                voluntary_reserve_factor="40%",
                avr_assets_admitted=admitted,
            ),
        )
        for admitted in (True, False)
    ),
    Case(
        "Every reserve is admitted",
        ALL,
        "phase1.admitted_starting_assets",
        RESERVES,
        p1(
            additional_reserves_admitted=True,
            excess_required_in_full=True,
            voluntary_reserve_factor=1,
        ),
    ),
    *(
        Case(
            f"Nearly every reserve is admitted, and state-required ones "
            f"{'in full' if full else 'in part'}",
            ALL,
            "phase1.admitted_starting_assets",
            RESERVES,
            p1(
                additional_reserves_admitted=True,
                excess_required_in_full=full,
                voluntary_reserve_factor="99.5%",
            ),
        )
        for full in (True, False)
    ),
    Case(
        "State-required reserves, where other voluntary reserves count by half",
        ALL,
        "phase1.admitted_starting_assets",
        RESERVES,
        p1(voluntary_reserve_factor="50%"),
    ),
    *(
        Case(
            f"The model started with {assets}, against reserves of 9000",
            ALL,
            "",
            p1(reserve=9000, starting_assets=assets),
            flags=p1(starting_assets_are_admitted=assets <= 9001),
        )
        for assets in (9001, 9001.005)
    ),
    Case(
        "The test is as of an earlier date",
        ALL,
        "phase1.rbc",
        p1(charge=300, reserve=9000, year_end_reserve=9600),
    ),
]

TRANSITION = [
    *(
        Case(
            f"Phase-in at year-end {year}",
            ALL,
            "phase1.rbc",
            PHASE_IN | on(year),
            flags=p1(
                phase_in_is_offered=lambda p, year=year: year in p["phase1.phase_in_schedule"]
            ),
        )
        for year in (2026, 2027, 2028)
    ),
    *(
        Case(
            title,
            ALL,
            "phase1.rbc",
            PHASE_IN | on(2030) | p1(phase_in_new_rbc=new),
            p1(phase_in_schedule={2030: "1/2"}) | switch,
            flags=p1(phase_in_is_offered=True),
        )
        for title, new, switch in (
            ("Phase-in on a schedule of one year", 220, {}),
            ("Capital fell, and nothing is phased in", 60, {}),
            ("Capital fell, and the fall is phased in", 60, p1(phase_in_amount_floored=False)),
            ("The phase-in would take capital below zero", 9000, {}),
        )
    ),
    Case(
        "Phase-in is elected where there is no schedule, so no date or amounts are needed",
        ALL,
        "phase1.rbc",
        p1(charge=300, phase_in_elected=True),
        p1(phase_in_schedule={}),
    ),
]

SUPPLIED = [
    Case(
        f"Supplied scores below zero, {'with' if floored else 'without'} the floor",
        ALL,
        "phase1.rbc",
        p1(score=[90] + [-n for n in range(49)]),
        p1(score_floored=floored, metric="cte", scenario_set="airg-1999"),
    )
    for floored in (True, False)
]

BY_PORTFOLIO = p1(
    portfolio_naer=File(
        "naer-by-portfolio",
        [[[f"{(n + y) % 5 + 1}%", f"{(n * 3 + y) % 7 + 4}%"] for y in range(2)] for n in range(12)],
    )
)
HORIZONS = {"airg-1999": 30, "airg-2014": 30, "goes": 100, "proprietary": 30}
RATES = [
    *(
        Case(
            f"Earned rates by portfolio, adding {aggregation} and discounting by {method}",
            ALL,
            "phase1.score phase1.rbc",
            TWELVE | BY_PORTFOLIO | FURTHER | p1(aggregation=aggregation),
            OLD_SET | p1(discount_method=method),
        )
        for aggregation, method in (
            ("surplus", "naer"),
            ("scores", "naer"),
            ("surplus", "treasury"),
        )
    ),
    *(
        Case(title, ALL, "phase1.rbc", p1(score=list(range(50))) | further, OLD_SET)
        for title, further in (
            ("The charge on further products is supplied", p1(short_set_charge=70)),
            ("Their scores are supplied", p1(further_score=[9, 8, 7, -6, 0, 0, 1, 2, 3, 4, 5, 6])),
        )
    ),
    *(
        Case(
            f"{rates} years of rates and {years} of surplus, on the set {name}",
            ALL if name == "goes" else ALL[:1],
            "",
            p1(discount_rate=[[0] * rates], pooled_surplus=[[0] * years]),
            p1(scenario_set=name),
            flags=p1(rates_run_long_enough=rates >= min(years, horizon)),
        )
        for name, horizon in HORIZONS.items()
        for rates, years in ((horizon, horizon + 2), (horizon - 1, horizon + 2), (2, 2))
    ),
]

SIZE_TEST = [
    Case(
        f"The informational lines in {year}, with assets of {assets} and reserves of {reserve}",
        ACADEMY,
        "lr027.informational_lines_required",
        on(year) | p1(reserve=reserve) | {"lr027.general_account_assets": assets},
    )
    for year, assets, reserve in (
        (2014, 10**10 + 1, 10**9 + 1),
        (2014, 10**10, 10**9 + 1),
        (2014, 10**10 + 1, 10**9),
        (2015, 1, 1),
    )
]

CASES = SCORES + RATES + SIZE_TEST + SUPPLIED + ASSETS + TRANSITION
