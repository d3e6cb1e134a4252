"""Proposals one step off the usual path. Each expected value is worked out here, on paper."""

import json

import pytest

import c3rules
from c3rules import Error
from c3rules.backends import blocks
from support import INVENTED, LOSSES, flat, levy, town

LONG = blocks.LONG_TABLE + 1
DECLARED = {
    "axes": {
        "levy.house": {"title": "House", "keep_order": "yes"},
        "levy.street": {"title": "Street", "keep_order": "yes"},
    },
    "tables": {
        "levy.houses": {
            "title": "Houses",
            "axis": "house",
            "columns": {
                "levy.worth": {"title": "Worth", "unit": "count"},
                "levy.term": {"title": "Term", "unit": "count"},
                "levy.extra": {"title": "Extra", "unit": "count", "default": "5"},
            },
        },
        "levy.streets": {
            "title": "Streets",
            "axis": "street",
            "columns": {"levy.height": {"title": "Height", "unit": "count"}},
        },
    },
    "inputs": {"levy.rain": {"title": "Rain", "unit": "count", "axes": ["year"]}},
}
HOUSES = [{"worth": 100, "term": 2}, {"worth": 300, "term": 3}]


def rule(formula, *axes, unit="count", **more):
    return {"title": "A rule", "unit": unit, "axes": axes, "formula": formula, **more}


@pytest.fixture
def proposal(version_file):
    def write(more=None, **rules):
        rules = {"years": rule("sequence(3, year)", "year")} | rules
        own = {f"levy.{n}": rule(one) if isinstance(one, str) else one for n, one in rules.items()}
        sections = DECLARED | {"rules": own} | (more or {})
        return version_file("\n".join(f"{key}: {json.dumps(v)}" for key, v in sections.items()))

    return write


@pytest.fixture(params=[2, LONG], ids=["short", "long"])
def houses(request):
    """Houses that are each worth 100, with terms of 2 and 3 in turn."""
    return {"worth": [100] * request.param, "term": [2 + n % 2 for n in range(request.param)]}


def value(version, name="x", settings=None, runs=(), **inputs):
    found = levy(town(runs, **inputs), version, show=f"levy.{name}", set=settings)[f"levy.{name}"]
    return found.tolist() if hasattr(found, "tolist") else found


@pytest.mark.parametrize(
    ("formula", "each"),
    [
        ("sum(If(between(worth * years, 1, 2, year) > 0, 1, 0), year)", 2),
        ("If(If(worth > 0, 10%, 0) + 20% > 30%, worth, 0)", 100),  # In floats, a trace over 30%.
        ("sum(If(worth > 0, 1, years), year)", 3),
        ("count(worth * years, year) + 0 * worth", 3),
        ("given(sum(worth, house), worth = worth * 2) / count(worth, house) * worth", 20_000),
    ],
)
def test_the_length_of_a_table_changes_no_row(proposal, houses, formula, each):
    found = value(proposal(x=rule(formula, "house")), houses=houses)
    assert found == [each] * len(houses["worth"])


def test_groups_may_be_numbered_by_an_axis_of_periods(proposal, houses):
    version = proposal(x=rule("sum_by(worth, term, house, year)", "year"))
    assert value(version, houses=houses) == [100 * houses["term"].count(n) for n in (2, 3)]


def test_a_total_is_the_same_in_any_order(proposal):
    version, terms = proposal(x="sum(worth, house)"), [1e12, 1, -1e12, 1, *[0.1] * 10]
    for worth in (terms, terms[::-1], sorted(terms), terms + [0] * LONG):
        assert value(version, houses={"worth": worth}) == 3


def test_a_fault_in_a_long_table_names_its_row(proposal, houses):
    houses["worth"][-1] = 0
    with pytest.raises(Error) as error:
        value(
            proposal(x="sum(If(term > 1, term / worth, 0), house) * 100% * households"),
            houses=houses,
            households=1,
        )
    assert f"divides by zero at house {len(houses['worth'])}." in flat(error.value)


@pytest.mark.parametrize(("last_term", "assumed"), [(2, {}), (9, {"levy.extra": 5})])
def test_a_default_is_listed_only_if_some_row_uses_it(proposal, houses, last_term, assumed):
    houses["term"][-1] = last_term
    version = proposal(x="sum(If(term > 5, extra, 0), house)")
    assert levy(town(houses=houses), version, show="levy.x").assumed == assumed


def test_a_jump_by_row_is_found(proposal, houses):
    version = proposal(x="sum(If(worth > households, worth, 0), house)")
    vary = {"levy.households": "0:210:4"}
    found = c3rules.sweep(town(houses=houses), version, "levy.x", vary, rulebook=INVENTED)
    assert [(j.at, j.before, j.after) for j in found.jumps] == [(100, sum(houses["worth"]), 0)]


def test_a_sweep_says_when_a_table_is_too_long_to_search(proposal, monkeypatch):
    monkeypatch.setattr("c3rules.analysis.whatif.trials.MOST_BATCHED_CELLS", 100)
    filing, vary = town(houses={"worth": [100] * LONG}), {"levy.households": "0,200"}
    found = [
        c3rules.sweep(filing, proposal(x=formula), "levy.x", vary, rulebook=INVENTED)
        for formula in (
            "sum(If(worth > households, 1, 0), house)",
            "sum(worth - households, house)",
        )
    ]
    assert [one.values.tolist() for one in found] == [[LONG, 0], [100 * LONG, -100 * LONG]]
    assert [["too long" in w for w in one.warnings] for one in found] == [[True], []]


@pytest.mark.parametrize("order", [(1, 2, 3, 4), (1, 3, 2, 4), (4, 3, 2, 1)])
@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("lookup(height, 2, street)", 20),
        ("sum(lookup(height, term, street), house)", 20 + 30),
        ("sum(band(height, term + 0.5, street), house)", 20 + 30),
        ("lookup(running_sum(height, street), 2, street)", 30),
        ("position(height, 25, street)", 2.5),
        ("interpolate(height, street, 0, 1, 2.5)", 25),
        ("value_at_rank(height, 0 * height, 2, street)", 20),
    ],
)
def test_the_order_of_rows_changes_nothing(proposal, order, formula, expected):
    streets = [{"street": n, "height": 10 * n} for n in order]
    assert value(proposal(x=formula), streets=streets, houses=HOUSES) == expected


def test_a_recurrence_reads_a_choice_and_a_total_by_period(proposal):
    season = rule("If(rain > 5, 'wet', 'dry')", "year", unit="choice", choices=["wet", "dry"])
    formula = "previous(x, years, 0) + If(season == 'wet', 1, sum(worth * years, house))"
    version = proposal(season=season, x=rule(formula, "year"))
    assert value(version, rain=[9, 1, 9], houses=HOUSES) == [1, 801, 802]


def test_a_recurrence_may_name_its_condition_and_total_its_own_rows(proposal, houses):
    version = proposal(
        before=rule("previous(x, years, worth)", "house", "year"),
        rich=rule("before > 150", "house", "year", unit="flag"),
        x=rule("If(rich, before - 1, before + mean(before, house))", "house", "year"),
    )
    assert value(version, houses=houses)[-1] == [200, 199, 198]


def test_a_recurrence_cannot_read_its_own_future(proposal):
    version = proposal(
        before=rule("previous(x, years, 1)", "year"), x=rule("remaining_sum(before, year)", "year")
    )
    with pytest.raises(Error) as error:
        value(version)
    assert "reads more than the year before" in flat(error.value)


def test_a_condition_does_not_reach_into_what_is_read_whole(proposal):
    formula = "If(years > 1, lookup(If(years == 1, 999, rain), years - 1, year), 0)"
    assert value(proposal(x=rule(formula, "year")), rain=[10, 20, 30]) == [0, 999, 20]


def test_a_named_step_may_be_undefined_where_it_is_not_used(proposal):
    version = proposal(step=rule("6 / rain", "year"), x=rule("If(rain > 0, step, 0)", "year"))
    assert value(version, rain=[2, 0, 3]) == [3, 0, 2]
    with pytest.raises(Error, match="divides by zero at year 2"):
        value(version, "step", rain=[2, 0, 3])
    explained = c3rules.explain(town(rain=[2, 0, 3]), version, "levy.x", rulebook=INVENTED)
    assert explained.uses[1].value == "3 years, not all with a value"


def test_a_rule_that_nothing_reads_changes_nothing(proposal):
    version = proposal(
        x="sum(If(insured, years, 100), year)", other=rule("sequence(5, year)", "year")
    )
    assert value(version) == 300


def test_an_absent_array_has_the_labels_of_its_sequence(proposal):
    version = proposal(
        {
            "parameters": {
                "levy.span": {"title": "Span", "unit": "count", "range": {"above": 0}, "value": 3}
            }
        },
        years=rule("sequence(span, year)", "year"),
        x="sum(If(provided(rain), rain, 2), year)",
        y="given(x, span = 5)",
    )
    assert (value(version), value(version, "y")) == (6, 10)


def test_a_version_that_declares_an_axis_again_reads_the_filing_again(version_file):
    version = version_file(
        "axes: {levy.storm: {title: Storm, first: 0}}\nrules: {levy.tail: 'lookup(loss, 1, storm)'}"
    )
    found = c3rules.compare(town(loss=LOSSES), "old", version, show="levy.tail", rulebook=INVENTED)
    assert found["levy.tail"] == [95, 20]


NEW = {"when": {"levy.model": "new"}, "inputs": {"levy.fund": 400, "levy.loss": [900, 900]}}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("given(tail - fund, model = 'new')", 900 - 400),
        ("given(tail - fund, model = 'new', fund = fund)", 900 - 100),
        ("given(tail, level = 80%)", 7),
        ("given(given(tail, level = 80%), level = 50%)", 7),
        ("given(tail, level = 50%)", 80),
        ("given(tail, share = 1)", 7),
        ("given(lenient_charge, level = 70%)", 3),  # It puts in a level of its own.
    ],
)
def test_a_supplied_value_stands_until_its_basis_is_changed(proposal, formula, expected):
    version = proposal(x=rule(formula, unit="money", basis="none"))
    assert value(version, runs=[NEW], fund=100, loss=LOSSES, tail=7, lenient_charge=3) == expected


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("If((1 + share) ** 2 > 121%, 1, 0)", [0, 0, 1]),
        ("If(If(share > 0, 7% / share, 0) > 70%, 1, 0)", [0, 0, 0]),
        ("floor(tidy(share * 2.9) * 100) * households", [0, 29, 58]),
    ],
)
def test_a_sweep_point_is_as_exact_as_a_setting(proposal, formula, expected):
    vary, version = {"levy.share": "0,10%,20%"}, proposal(x=formula)
    found = c3rules.sweep(town(households=1), version, "levy.x", vary, rulebook=INVENTED)
    assert found.values.tolist() == expected


def test_a_sweep_keeps_a_supplied_value_at_the_point_where_a_run_would(proposal):
    version = proposal(x=rule("given(tail, level = 50%)", unit="money"))
    vary = {"levy.level": "40%,50%,60%"}
    found = c3rules.sweep(town(loss=LOSSES, tail=7), version, "levy.x", vary, rulebook=INVENTED)
    assert found.values.tolist() == [80, 7, 80]


def test_a_small_jump_over_the_target_is_no_solution(proposal):
    version = proposal(
        x=rule("fund + If(rebate > 500, 5, 0) + Max(0, rebate - 2000)", unit="money")
    )
    found = c3rules.solve(
        town(fund=10**9, rebate=1000),
        version,
        "levy.x",
        "levy.rebate",
        target=10**9 + 2.5,
        rulebook=INVENTED,
    )
    assert (found.status, [jump.at for jump in found.jumps]) == ("jump", [500])


def test_a_value_that_is_set_replaces_a_formula_that_would_ignore_it(version_file):
    parent = version_file("rules: {levy.share: 'If(fund > 9, 25%, 30%)'}", name="parent")
    child = version_file("set: {levy.share: 40%}", extends="parent.yaml")
    assert value(child, "share", fund=50) == value(parent, "share", {"levy.share": 0.4}) == 0.4


@pytest.mark.parametrize(
    ("parent", "child", "told"),
    [
        ("rules: {levy.share: inherited / 2}", "set: {levy.share: 40%}", "does not decide it"),
        ("", "set: {levy.share: 40%}\nrules: {levy.share: 20%}", "also gives it a formula"),
    ],
)
def test_a_value_that_a_formula_outweighs_is_warned_of(version_file, parent, child, told):
    version_file(parent, name="parent")
    result = levy(town(), version_file(child, extends="parent.yaml"), show="levy.share")
    assert (result["levy.share"], [told in text for text in result.warnings]) == (0.2, [True])


def test_the_longest_chain_of_rules_can_be_worked_out(proposal):
    links = {f"x{n + 1}": f"Max(0, Min(999, If(x{n} > 0, Abs(x{n} + 1), 0)))" for n in range(98)}
    assert value(proposal(x0="1", **links), "x98") == 99


def test_a_jump_in_the_members_of_a_tail_is_found(proposal):
    mask = "tail_mask(loss + If(loss == 10, fund, 0), 90%, storm)"
    version = proposal(x=rule(f"sum({mask} * loss, storm)", unit="money"))
    found = c3rules.sweep(
        town(loss=LOSSES), version, "levy.x", {"levy.fund": "0:200:4"}, rulebook=INVENTED
    )
    assert [(jump.at, jump.after) for jump in found.jumps] == [(90, 10)]


def test_solve_tries_the_whole_numbers_of_a_count(proposal):
    version = proposal(years=rule("sequence(households, year)", "year"), x="sum(years, year)")
    found = c3rules.solve(
        town(households=2),
        version,
        "levy.x",
        "levy.households",
        target=15,
        between="1:10",
        rulebook=INVENTED,
    )
    assert found.solution == 5


def test_what_is_read_at_another_label_is_not_shown_at_this_one(proposal):
    version = proposal(x=rule("rain + lookup(rain, 4 - years, year)", "year"))
    found = c3rules.explain(
        town(rain=[1, 3, 5]), version, "levy.x", at={"year": 1}, rulebook=INVENTED
    )
    assert (found.value, found.worked) == (6, "1 + lookup(rain, 4 - 1, year)")


def test_a_setting_that_lets_a_supplied_value_stand_has_an_effect():
    result = levy(town(tail=145, fund=45), show="levy.lenient_charge", set={"levy.level": "50%"})
    assert (result["levy.lenient_charge"], result.warnings) == (40, [])


def test_an_array_of_dates_can_be_shown(proposal, cli, tmp_path):
    built = {"levy.built": {"title": "Built", "unit": "date", "axes": ["site"]}}
    version = proposal({"inputs": built}, x=rule("year_of(built)", "site"))
    (tmp_path / "f.yaml").write_text("format: 1\ninputs: {levy.built: [2010-01-31, 2015-06-30]}")
    command = ["--rulebook", INVENTED, "run", tmp_path / "f.yaml", version, "--show", "levy.built"]
    assert "2015-06-30" in cli(*command, "--record", tmp_path / "run.json").out
    assert cli(*command, "--show", "levy.x", "--json").json["values"] == {
        "levy.built": ["2010-01-31", "2015-06-30"],
        "levy.x": [2010, 2015],
    }


def test_a_new_parameter_may_have_a_formula_in_the_same_file(version_file):
    version = version_file(
        "parameters: {levy.x: {title: X, unit: ratio, range: {at_least: 0}, value: 3}}\n"
        "rules: {levy.x: inherited * share}"
    )
    assert value(version) == 1.5


@pytest.mark.parametrize("count", [2, LONG])
def test_what_is_missing_is_not_blamed_on_a_row_that_takes_the_other_branch(proposal, count):
    inputs = {"levy.depth": {"title": "Depth", "unit": "count", "axes": ["house"]}}
    version = proposal(
        {"inputs": DECLARED["inputs"] | inputs},
        x="sum(If(depth >= 0, sum(rain, year) * sqrt(depth), worth), house)",
    )
    with pytest.raises(Error) as error:
        value(version, houses={"worth": [1] * count}, depth=[-1] + [4] * (count - 1))
    assert "levy.rain" in flat(error.value)
    assert "square root" not in flat(error.value)
