"""Laziness, defaults, runs, elections, supplied values, settings and checks."""

import pytest

import c3rules
from c3rules import Error
from support import INVENTED, LOSSES, TOWN, flat, levy, town


def test_the_headline_has_what_the_filing_allows_and_says_what_the_rest_need():
    result = levy(town(loss=LOSSES))
    assert result.values == {"levy.tail": 95}
    assert result.missing == {
        "levy.charge": ["levy.fund"],
        "levy.bill": ["levy.fund", "levy.households"],
    }


def test_all_missing_inputs_are_named_at_once():
    with pytest.raises(Error) as error:
        levy(town(insured=True), show="levy.bill")
    assert all(
        f"levy.{name}:" in str(error.value) for name in ("loss", "cover", "fund", "households")
    )


def test_an_unknown_condition_asks_for_what_both_branches_need(version_file):
    version = version_file(
        "rules:\n  levy.charge: If(households > 9, fund, fund * mean(cover, storm))"
    )
    assert levy(town(), version).missing["levy.charge"] == ["levy.households", "levy.fund"]


def test_a_branch_not_taken_reads_no_file():
    assert levy(town(loss=LOSSES, cover={"file": "absent.csv"}))["levy.tail"] == 95


def test_only_the_defaults_that_were_used_are_listed():
    assert levy(TOWN, show="levy.charge").assumed == {"levy.insured": False, "levy.rebate": 0}
    assert levy(town(), show="levy.has_history").assumed == {"levy.history": None}


def test_the_more_specific_run_wins():
    runs = [
        {"when": {"levy.model": "new", "levy.level": "90%"}, "inputs": {"levy.fund": 3}},
        {"when": {"levy.model": ["old", "new"]}, "inputs": {"levy.fund": 2}},
    ]
    filing = town(runs, fund=1)
    assert [levy(filing, version)["levy.fund"] for version in ("old", "new")] == [2, 3]
    assert levy(filing, "new", set={"levy.level": 0.5})["levy.fund"] == 2


def test_given_selects_runs_afresh():
    runs = [{"when": {"levy.level": "1/2"}, "inputs": {"levy.fund": 30}}]
    assert levy(town(runs, loss=LOSSES, fund=45))["levy.lenient_charge"] == pytest.approx(20)


def test_a_default_that_stands_in_for_a_forgotten_run_warns():
    runs = [{"when": {"levy.model": "new"}, "inputs": {"levy.rebate": 3}}]
    (warning,) = levy(town(runs, loss=LOSSES, fund=45)).warnings
    assert "levy.rebate takes its default" in warning


def test_one_value_for_versions_that_differ_warns_and_runs_do_not():
    (warning,) = c3rules.compare(town(loss=LOSSES), "old", "new", rulebook=INVENTED).warnings
    assert "levy.loss" in warning
    assert "levy.model (old; new)" in warning
    assert c3rules.compare(TOWN, ["old", "new"], rulebook=INVENTED).warnings == []


def test_an_election_applies_only_where_it_is_allowed():
    filing = town(elections={"levy.boundary": "up"}, loss=[*LOSSES, 110])
    allowed, refused = levy(filing, "new"), levy(filing, "old")
    assert (allowed["levy.tail"], allowed.warnings) == (105, [])
    assert refused["levy.tail"] == pytest.approx((110 + 100 + 0.2 * 90) / 2.2)
    assert "election of up for levy.boundary is ignored" in refused.warnings[0]


def test_a_supplied_value_needs_none_of_its_inputs_and_is_marked():
    step = c3rules.explain(town(tail=145, fund=45), "old", "levy.charge", rulebook=INVENTED)
    assert step.value == 40
    assert {used.rule: used.kind for used in step.uses}["levy.tail"] == "supplied"


def test_a_supplied_value_does_not_stand_for_another_basis():
    with pytest.raises(Error, match=r"levy\.loss"):
        levy(town(tail=145, fund=45), show="levy.lenient_charge")
    runs = [{"when": {"levy.level": "50%"}, "inputs": {"levy.tail": 55}}]
    assert levy(town(runs, tail=145, fund=45))["levy.lenient_charge"] == 4


def test_a_setting_may_be_a_parameter_an_input_or_a_rule():
    settings = {
        "levy.share": "100%",
        "levy.fund": "1,000",
        "levy.tail": 1100,
        "levy.loadings": "{earth: 2}",
    }
    result = levy(TOWN, set=settings)
    assert result["levy.bill"] == 40
    assert result.as_json()["changed"]["levy.share"] == 1


def test_a_setting_that_nothing_reads_warns():
    (warning,) = levy(TOWN, show="levy.tail", set={"levy.share": 1}).warnings
    assert "levy.share has no effect" in warning
    assert levy(TOWN, show="levy.tail", set={"levy.model": "new"}).warnings == []


def test_an_open_parameter_asks_for_a_value(version_file):
    version = version_file("set: {levy.share: open}")
    with pytest.raises(Error) as error:
        levy(TOWN, version, show="levy.charge")
    assert "leaves it open" in flat(error.value)
    assert levy(TOWN, version, set={"levy.share": 1})["levy.charge"] == 40


def test_checks_warn_blank_or_refuse():
    assert levy(TOWN, set={"levy.fund": -5}).warnings == ["The fund is overdrawn, at -5."]
    assert levy(TOWN, show="levy.tail", set={"levy.level": 0.5}).warnings == []
    assert levy(TOWN, set={"levy.households": 1}).missing == {"levy.bill": ["levy.bill"]}
    with pytest.raises(Error, match="The model old needs at least two storms"):
        levy(town(loss=[1]))


def test_a_version_may_build_on_the_formula_or_value_that_it_replaces(version_file):
    version = version_file(
        "rules:\n"
        "  levy.bill: Min(3, inherited)\n"
        "  levy.share: If(given(charge, share = 100%) > 30, inherited / 2, inherited)"
    )
    result = levy(TOWN, version)
    assert (result["levy.charge"], result["levy.bill"]) == (10, 2.5)
    assert levy(TOWN, version, set={"levy.share": 2})["levy.bill"] == 3
    assert levy(TOWN, version, set={"levy.fund": 90})["levy.share"] == 0.5


def test_a_version_knows_who_set_each_name_and_cannot_be_changed(version_file):
    version = version_file("set: {levy.share: 1}", extends="new")
    names = ("levy.share", "levy.level", "levy.tax")
    steps = [c3rules.explain(TOWN, version, name, rulebook=INVENTED) for name in names]
    assert [step.set_by for step in steps] == ["mine", "new", "old"]
    assert [step.source for step in steps[:2]] == [
        "Mine (mine.yaml)",
        "The Flood Levy Act (invented), s. 2 as amended",
    ]
    with pytest.raises(TypeError):
        steps[0]._step.version.definitions["levy.tax"] = None


def test_a_version_file_may_extend_another_beside_it(version_file):
    version_file("set: {levy.share: 1}", name="first")
    second = version_file("set: {levy.tax: 0}", extends="first.yaml")
    assert levy(TOWN, second)["levy.charge"] == 50


def test_a_run_cannot_be_selected_by_what_it_decides(version_file):
    version = version_file("rules:\n  levy.share: If(fund > 0, inherited, 0)")
    runs = [{"when": {"levy.share": 0.5}, "inputs": {"levy.fund": 1}}]
    with pytest.raises(Error, match="selects a run"):
        levy(town(runs, loss=LOSSES), version)


def test_a_formula_cannot_take_a_parameter_out_of_its_range(version_file):
    with pytest.raises(Error, match="write 30%"):
        levy(TOWN, version_file("rules: {levy.share: 30}"), show="levy.charge")
