"""Claims about the shipped rules, and about proposals with a planted flaw."""

import json

import pytest

import c3rules
from c3rules.analysis.claims import stated
from c3rules.rulebook.library import shipped

BOOK = shipped()
JANUARY, OCTOBER = "exposure-2026-01", "exposure-2025-10"


@pytest.fixture
def proposal(tmp_path):
    def write(text, parent="ye2025"):
        path = tmp_path / "mine.yaml"
        path.write_text(f"format: 1\nid: mine\ntitle: Mine\nextends: {parent}\n{text}")
        return path

    return write


def values(proof):
    return [(one.at, float(one.value)) for one in proof.counterexample.outcomes]


def test_line_34_halves_as_line_33_leaves_zero():
    found = c3rules.prove("ye2025", "lr027.line34", no_jump_in="lr027.line33")
    reserve = found.counterexample.filing["inputs"]["lr027.tested_low"]
    assert dict(values(found)) == pytest.approx({0: 0.0063 * reserve, 1: 0.0063 * reserve / 2})


def test_the_bifurcated_proposal_jumps_at_a_ratio_of_300_percent():
    version = "acli-2026-01-bifurcated"
    found = c3rules.prove(version, "lr027.line37", no_jump_in="lr033.capital_and_surplus")
    (below, before), (above, after) = values(found)
    assert above - below <= 1 < abs(after - before) / 1000
    result = c3rules.run(
        found.counterexample.filing, version, set={"lr033.capital_and_surplus": above}
    )
    assert result["lr034.rbc_ratio"] == pytest.approx(3, abs=1e-6)


def test_cte_95_never_asks_more_than_cte_98_under_macro_tax_alone(proposal):
    mine = proposal("set: {phase2.cte_level: 95%}", JANUARY)
    found = c3rules.prove(mine, "phase2.rbc", at_most=JANUARY, assume="tax_method == 'mta'")
    assert (found.verdict, found.counterexample) == ("holds", None)
    assert any("A tail mean" in text for text in found.assumes)
    unassumed = c3rules.prove(mine, "phase2.rbc", at_most=JANUARY)
    assert unassumed.counterexample.filing["inputs"]["phase2.tax_method"] == "str"
    assert unassumed.to_frame()["verdict"].tolist() == ["fails"]
    assert "It fails" in unassumed._repr_html_()


@pytest.mark.parametrize(("flag", "sign"), [("--at-most", 1), ("--at-least", -1)])
def test_there_are_companies_on_both_sides_of_october_against_january(cli, tmp_path, flag, sign):
    outcome = cli("prove", OCTOBER, "lr027.line37", flag, JANUARY, "-o", str(tmp_path), "--json")
    assert (outcome.status, json.loads(outcome.out)["verdict"]) == (1, "fails")
    october, january = c3rules.compare(tmp_path / "filing.yaml", OCTOBER, JANUARY)["lr027.line37"]
    assert sign * (october - january) > 100_000


def test_nothing_relates_two_generators_or_two_ways_to_a_score(proposal):
    other = proposal("set: {phase2.scenario_set: goes}")
    assert (
        len(c3rules.prove(other, "phase2.cte", same_as="ye2025").counterexample.filing["runs"]) == 2
    )
    assert c3rules.prove(other, "lr027.line34", same_as="ye2025").verdict == "holds"
    doubled = proposal("rules: {phase1.deficiency: 2 * inherited}")
    assert c3rules.prove(doubled, "lr027.line34", same_as="ye2025").verdict != "holds"


@pytest.mark.parametrize(
    ("rule", "name", "value"),
    [
        (
            "phase2.total_rbc: If(tax_reserve == 12345678.9, inherited / 2, inherited)",
            "phase2.tax_reserve",
            "12345678.9",
        ),
        (
            "phase2.cte_blended: inherited - "
            "If(provided(scenario_reserve_adjusted) and hedge_error_factor == 37%, 1, 0)",
            "phase2.hedge_error_factor",
            "37%",
        ),
    ],
)
def test_a_flaw_at_a_single_value_is_found(proposal, rule, name, value):
    found = c3rules.prove(proposal(f"rules:\n  {rule}"), "lr027.line37", at_least="ye2025")
    assert found.counterexample.filing["inputs"][name] == value


def test_worse_scenarios_are_written_as_a_second_filing(tmp_path):
    c3rules.prove(
        OCTOBER, "phase2.rbc", never_falls_with="phase2.scenario_reserve", output=tmp_path
    )
    first, moved = (c3rules.run(tmp_path / name, OCTOBER) for name in ("filing.yaml", "moved.yaml"))
    assert (moved["phase2.scenario_reserve"] >= first["phase2.scenario_reserve"]).all()
    assert moved["phase2.rbc"] < first["phase2.rbc"]


def test_a_users_own_filing_is_not_written_over(tmp_path):
    (tmp_path / "filing.yaml").write_text("format: 1")
    with pytest.raises(c3rules.Error, match=r"is\s+not\s+a\s+counterexample"):
        c3rules.prove("ye2025", "lr027.line34", no_jump_in="lr027.line33", output=tmp_path)
    assert (tmp_path / "filing.yaml").read_text() == "format: 1"


@pytest.mark.parametrize(
    "assume",
    [
        ["aspa < 0"],
        ["tax_reserve > 5", "tax_reserve < 4"],
        ["cte_level == 95%"],
        ["cte_best_efforts < cash_surrender_value"],
        ["highest(scenario_reserve, scenario) < lowest(scenario_reserve, scenario)"],
    ],
)
def test_what_no_company_can_meet_is_an_error(assume):
    with pytest.raises(c3rules.Error, match="No company meets"):
        c3rules.prove("ye2025", "phase2.rbc", at_least=0, assume=assume)


def test_unknown_says_why(proposal):
    mine = proposal("rules: {phase2.total_rbc: inherited * exp(interest_rate_share)}")
    found = c3rules.prove(mine, "phase2.total_rbc", at_least=0)
    assert (found.verdict, "exp in phase2.total_rbc" in found.reason) == ("unknown", True)
    late = c3rules.prove("ye2025", "lr031.acl", at_least=0, seconds=1e-6)
    assert (late.verdict, "time limit" in late.reason) == ("unknown", True)


@pytest.mark.parametrize(
    ("claim", "message"),
    [
        ({}, "Make one claim"),
        ({"at_least": "phase2.rcb"}, "phase2.rbc"),
        ({"at_least": "phase2.scalar"}, "like with like"),
        ({"no_jump_in": "phase2.scenario_reserve"}, "is an array"),
        ({"at_least": 0, "assume": "nonsense > 0"}, "phase2.nonsense"),
        ({"at_least": 0, "set": {"phase2.aspa": 1}}, "--assume"),
    ],
)
def test_a_claim_that_cannot_be_read(claim, message):
    with pytest.raises(c3rules.Error, match=message):
        c3rules.prove("ye2025", "phase2.rbc", **claim)


def test_each_recorded_company_refutes_its_claim_under_each_version_named():
    cases = [
        (claim, breach, BOOK.version(version))
        for claim in BOOK.index.proofs.claims
        for breach in claim.exceptions
        for version in breach.versions
    ]
    assert cases
    assert not [
        (claim.title, version.id)
        for claim, breach, version in cases
        if not stated.replayed(stated.stated_claim(claim, version, BOOK), breach, BOOK)
    ]


def test_check_says_what_a_proposal_newly_breaks_and_only_that(proposal):
    mine = proposal("rules: {lr031.acl: 'inherited - If(c2 > 50000000, c0 / 10, 0)'}", "ye2013")
    report = c3rules.check(mine, prove=True)
    broken = [one.title for one in report.claims["mine"] if one.is_newly_broken]
    assert (report.passed, broken) == (False, ["More insurance risk never lowers the ACL"])


@pytest.mark.parametrize(
    "condition",
    [
        "not given(provided(scenario_reserve), scenario_set = 'goes')",
        "filed('phase2.scenario_reserve_adjusted') and not provided(scenario_reserve_adjusted)",
    ],
)
def test_a_figure_given_for_one_generator_is_not_taken_to_be_given_for_another(proposal, condition):
    mine = proposal(f'rules:\n  phase2.rbc: "If({condition}, -inherited, inherited)"')
    assert c3rules.prove(mine, "phase2.rbc", at_least=0).verdict != "holds"


@pytest.mark.parametrize("factor", ["(3 + Abs(GAP) / GAP)", "(1 + tax_reserve / Abs(GAP))"])
def test_a_cliff_is_found_though_there_is_no_result_at_its_edge(proposal, factor):
    factor = factor.replace("GAP", "(statutory_reserve - 1e8)")
    mine = proposal(f"rules:\n  phase2.rbc: inherited * {factor}")
    found = c3rules.prove(mine, "phase2.rbc", no_jump_in="phase2.statutory_reserve")
    assert found.verdict == "fails" if "3" in factor else found.verdict != "holds"


@pytest.mark.parametrize("kind", ["no_jump_in", "never_falls_with"])
def test_an_assumption_that_pins_the_varied_figure_proves_nothing(kind):
    with pytest.raises(c3rules.Error, match="two values of"):
        c3rules.prove("ye2025", "lr027.line34", assume="line33 == 0", **{kind: "lr027.line33"})


def test_an_assumption_about_an_array_says_how_to_write_it():
    with pytest.raises(c3rules.Error, match=r"lowest\(NAME"):
        c3rules.prove("ye2025", "phase2.rbc", at_least=0, assume="scenario_reserve > 0")


def test_the_claims_about_vm22_all_hold():
    trials = c3rules.check("vm22-2026", prove=True).claims["vm22-2026"]
    assert [one.proof.verdict for one in trials if not one.only_warns] == ["holds"] * 4


def test_a_parameter_that_a_version_leaves_open_can_be_varied():
    claim = {"never_falls_with": "phase1.cte_level", "set": {"phase1.scalar": "25%"}}
    assert c3rules.prove("alignment-2025-09", "lr027.line34", **claim).verdict == "holds"


def test_an_election_that_breaks_a_claim_is_found(proposal, tmp_path):
    mine = proposal("set: {lr027.zero_result_earns_floor: {value: yes, allow: [no]}}")
    found = c3rules.prove(mine, "lr027.line34", never_falls_with="phase1.score", output=tmp_path)
    assert found.counterexample.filing["elections"] == {"lr027.zero_result_earns_floor": False}
    better, worse = (c3rules.run(tmp_path / f"{n}.yaml", mine) for n in ("filing", "moved"))
    assert worse["lr027.line34"] < better["lr027.line34"]


def test_an_election_behind_the_scores_sets_two_versions_apart(proposal):
    mine = proposal("set: {phase1.discount_method: {value: treasury, allow: [naer]}}", JANUARY)
    found = c3rules.prove(mine, "phase1.rbc", same_as=JANUARY)
    assert found.counterexample.filing["elections"] == {"phase1.discount_method": "naer"}
    without = "discount_method == 'treasury'"
    assert c3rules.prove(mine, "phase1.rbc", same_as=JANUARY, assume=without).verdict == "holds"


def test_a_proof_says_that_figures_stay_where_a_rule_tries_another_value(proposal):
    formula = "given(phase2.alternative_tar, tax.rate = 30%) - phase2.alternative_tar"
    mine = proposal(f"rules: {{mine.gap: {{title: Gap, unit: money, formula: '{formula}'}}}}")
    assert "another value of 'Tax rate'" in " ".join(
        c3rules.prove(mine, "mine.gap", same_as=0).assumes
    )


@pytest.mark.parametrize(
    ("rule", "claim", "verdict"),
    [
        ("lr031.acl", {"never_falls_with": "lr027.line37"}, "holds"),
        ("lr031.acl", {"never_falls_with": "phase2.rbc"}, "holds"),
        ("lr031.acl", {"never_falls_with": "lr027.line35"}, "fails"),  # It comes off line 37.
        ("lr031.after_covariance", {"at_least": "lr031.c1o"}, "holds"),
        ("phase1.rbc", {"at_least": 0, "assume": "scenario_count == 12"}, "holds"),
        ("phase1.rbc", {"never_rises_with": "phase1.worst_score_share"}, "fails"),
        (
            "phase2.rbc",
            {"at_least": 0, "assume": "count(scenario_reserve, scenario) > 999"},
            "holds",
        ),
    ],
)
def test_claims_through_the_root_and_on_other_numbers_of_scenarios(rule, claim, verdict):
    assert c3rules.prove("ye2025", rule, **claim).verdict == verdict


def test_a_counterexample_has_a_lawful_tax_reserve_and_may_be_written_again(proposal, tmp_path):
    mine, folder = proposal("set: {phase2.cte_level: 95%}"), tmp_path / "found"
    c3rules.prove("ye2025", "phase2.rbc", never_rises_with="phase2.scenario_reserve", output=folder)
    found = c3rules.prove(mine, "phase2.rbc", at_most="ye2025", output=folder)
    inputs = found.counterexample.filing["inputs"]
    assert inputs["phase2.tax_reserve"] <= inputs["phase2.statutory_reserve"]
    assert [path.name for path in folder.iterdir()] == ["filing.yaml"]
