"""An auditor's tasks on the shipped rules."""

from fnmatch import fnmatchcase

import openpyxl
import pytest
import sympy

import c3rules
from c3rules.rulebook.library import shipped
from derived.case import LEFT_OPEN
from support import EXAMPLE, flat

BOOK = shipped()
# By factors, 0.63% of 1,000m is tested and 1.27% of 100m is not. Phase I gives 3.95m after 21% tax.
# Phase II is a quarter of CTE 98 (99.5m) over 70m, of which a tenth is interest rate risk.
INPUTS = {
    "lr027.opinion_unqualified": True,
    "lr027.tested_low": 1_000_000,
    "lr027.other_medium": 100_000,
    "phase1.rbc": 3950,
    "phase2.scenario_reserve": [1000 * n for n in range(1, 101)],
    "phase2.statutory_reserve": 70_000,
    "phase2.tax_reserve": 70_000,
    "phase2.interest_rate_share": "10%",
}
PAGE = {17: "6,300", 32: "7,570", 33: "5,000", 34: "6,270", 35: "738", 36: "7,008", 37: "6,638"}


def filing(page):
    as_filed = {f"lr027.line{line}": text for line, text in reversed(page.items())}
    return {"amounts_in": "thousands", "inputs": INPUTS, "as_filed": as_filed}


@pytest.mark.parametrize(
    ("slip", "expected"),
    [
        ({}, {}),
        ({34: "6,720"}, {34: "starts_here"}),
        ({34: "6,720", 36: "7,458"}, {34: "starts_here", 36: "inherited"}),
    ],
)
def test_a_slip_in_line_34_is_placed_there_and_nowhere_else(slip, expected):
    found = c3rules.tieout(filing(PAGE | slip), "ye2025")
    statuses = {int(line.rule[-2:]): line.status for line in found.lines}
    assert list(statuses.items()) == list((dict.fromkeys(PAGE, "agrees") | expected).items())


def test_a_true_zero_on_line_33_does_not_excuse_a_line_34_without_its_floor():
    """Tested with no charge, line 34 is half of line 32."""
    inputs = {**INPUTS, "phase1.rbc": 0}
    for line34, status in (("3,785", "agrees"), ("7,570", "starts_here")):
        found = c3rules.tieout(filing({33: "0", 34: line34}) | {"inputs": inputs}, "ye2025")
        assert found.lines[-1].status == status
    assert "zero_result_earns_floor" in found.lines[-1].explanations[0]


def test_two_lines_filed_after_tax_are_each_recognised():
    found = c3rules.tieout(filing({35: "583", 37: "5,244"}), "ye2025")
    assert all("post-tax amount" in line.explanations[0] for line in found.lines)


@pytest.mark.parametrize("version", ["ye2013", "ye2025"])
def test_a_formula_says_that_it_leaves_out_the_alternative_method(version):
    assert c3rules.formula(version, "phase2.rbc").assumed["phase2.alternative_requirement"] is None


def test_the_factors_of_an_earlier_year_are_recognised():
    (line,) = c3rules.tieout(filing({17: "7,700"}), "ye2025").lines
    assert "another version: ye2013, academy-2014, ye2016" in line.explanations[0]


def test_the_workbook_has_the_page_the_tie_out_and_the_changes(tmp_path):
    dated = filing(PAGE | {34: "6,720"}) | {"valuation_date": "2025-12-31"}
    c3rules.report(dated, "ye2025", "acli-2025-09", output=tmp_path / "a.xlsx")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx", data_only=True)
    page = {row[0]: row[2] for row in book["LR027"].values}
    assert [line for line in page if str(line).isdigit()][-6:] == list(map(str, range(32, 38)))
    assert page["34"] == pytest.approx(6_270_000)
    tied = {row[1]: row[2:6] for row in book["Tie-out"].values}
    assert tied["lr027.line34"] == (6_720_000, 6_270_000, 450_000, "STARTS HERE")
    summary = {row[1].value: row for row in book["Summary"]}
    assert "2025-12-31" in book["Summary"]["A2"].value
    # CTE 95 is 98m.
    assert [cell.value for cell in summary["phase2.cte"][2:]] == [
        99_500_000,
        98_000_000,
        -1_500_000,
    ]
    assert summary["phase2.cte"][2].number_format == "#,##0"


def test_a_rank_weighting_lists_its_scenarios():
    """Appendix 1a weights ranks 5 to 17, with 16% on the eleventh."""
    scores = {"inputs": {"phase1.score": [10 * n for n in range(1, 51)]}}
    rows = c3rules.explain(scores, "ye2025", "phase1.weighted_score").as_json()["scenarios"]
    assert [row["rank"] for row in rows] == list(range(5, 18))
    assert rows[6] == {"rank": 11, "label": 40, "amount": 400, "weight": 0.16}


@pytest.mark.parametrize("version", ["ye2013", "ye2025", "acli-2026-01-bifurcated"])
@pytest.mark.parametrize("rule", ["lr027.line37", "lr034.rbc_ratio", "phase1.rbc"])
def test_explain_fits_two_screens(cli, version, rule):
    lines = cli("explain", EXAMPLE, version, rule).out.splitlines()
    assert len(lines) <= 48
    assert max(map(len, lines)) < 80


def test_explain_folds_and_reaches_the_file(cli):
    text = cli("explain", EXAMPLE, "ye2025", "lr027.line37").out
    assert "From va_airg.csv, column reserve" in text
    assert "after phase-in" not in text
    assert "after phase-in" in cli("explain", EXAMPLE, "ye2025", "lr027.line37", "--full").out


def test_paragraph_b1_is_one_line():
    cte, aspa, reserve, tax_reserve, dta = sympy.symbols(
        "phase2.cte phase2.aspa phase2.statutory_reserve phase2.tax_reserve phase2.nonadmitted_dta"
    )
    tax = sympy.Rational(21, 100)
    printed = (
        (cte + aspa - reserve) * (1 - tax) - sympy.Min(dta, (reserve - tax_reserve) * tax)
    ) / 4
    found = c3rules.formula("ye2025", "phase2.scaled_excess", down_to="phase2.cte")
    assert sympy.expand(found.sympy - printed) == 0


@pytest.mark.parametrize(
    "version", [v.id for v in BOOK.versions if "lr034.rbc_ratio" in v.definitions]
)
def test_a_formula_and_the_interpreter_agree(version):
    """Two back ends of one plan, so this shows that they are alike, and not that they are right."""
    stops = ["phase2.cte", "phase2.stochastic_reserve", "phase2.tax_adjustment", "phase1.rbc"]
    stops += [
        "phase2.standard_scenario_amount",
        "lr027.line16",
        "lr027.line31",
        "phase2.interest_rate_share",
    ]
    known, result = BOOK.version(version).definitions, c3rules.run(EXAMPLE, version, set=LEFT_OPEN)
    found = c3rules.formula(version, "lr034.rbc_ratio", down_to=[n for n in stops if n in known])
    values = {sympy.Symbol(name): sympy.Float(float(result[name])) for name in found.names}
    assert float(found.sympy.xreplace(values)) == pytest.approx(result["lr034.rbc_ratio"])


def test_every_input_has_a_group_and_every_choice_a_label():
    patterns = [name for group in BOOK.index.data_groups for name in group.names]
    inputs = [name for name, found in BOOK.declared.items() if found.kind == "input"]
    assert [name for name in inputs if not any(fnmatchcase(name, p) for p in patterns)] == []
    assert [p for p in patterns if not any(fnmatchcase(n, p) for n in BOOK.declared)] == []
    labels = (
        pair for found in BOOK.declared.values() for pair in found.domain.choice_labels.items()
    )
    assert [choice for choice, label in labels if choice == label] == []
    assert [version.id for version in BOOK.versions if version.short_name == version.id] == []


def test_the_index_names_only_what_the_rulebook_has():
    index = BOOK.index
    names = [line.name for page in index.pages for line in page.lines]
    names += [line.name for line in (*index.report.answer, *index.report.summary)]
    names += [name for one in index.compared_formulas for name in (one.name, *one.down_to)]
    assert set(names + index.usual_inputs) - BOOK.declared.keys() == set()


def test_a_formula_says_where_it_matters_that_a_step_is_supplied(cli):
    """A supplied zero on line 33 means no test, and one that is worked out earns the floor."""
    told = flat(cli("formula", "ye2025", "lr027.line34", "--down-to", "lr027.line33").out)
    assert "It takes 'Line 33, Phase I' as supplied" in told
    assert c3rules.formula("ye2025", "lr027.line34", down_to="phase1.rbc").supplied == []


def test_a_draft_with_no_short_set_has_no_branch_for_one():
    pairs = c3rules.diff("ye2025", "exposure-2025-10").formulas
    (pair,) = (pair for pair in pairs if pair[0].rule == "phase1.rbc")
    assert ["short_set" in one.formula for one in pair] == [True, False]


def test_the_terminal_shows_the_scenarios_of_the_result_asked_for(cli):
    assert "Rank Scenario Amount Weight 5 " in flat(
        cli("explain", EXAMPLE, "ye2025", "phase1.rbc").out
    )
    assert "8 to 17 weighted mean of 10" in flat(
        cli("explain", EXAMPLE, "ye2025", "lr027.line33").out
    )


@pytest.mark.parametrize(("in_runs", "label"), [(True, "Data:"), (False, "Data and rule:")])
def test_a_new_year_on_a_new_generator_is_never_put_down_to_the_rules_alone(in_runs, label):
    """The ranks centre on the 11th of 50, and on the 11th of 200."""
    years = [{"inputs": {"phase1.score": [*range(1, count + 1)]}} for count in (50, 200)]
    if in_runs:
        sets = zip(years, ("airg-1999", "goes"), strict=True)
        years = [{"runs": [own | {"when": {"phase1.scenario_set": name}}]} for own, name in sets]
    found = c3rules.bridge(years[0], "ye2025", years[1], "exposure-2026-01", "phase1.rbc")
    assert found.changes[0].labelled.startswith(f"{label} Scenario results")
    assert found.changes[0].effect == pytest.approx(190 - 40)


def test_two_ways_to_give_one_figure_are_not_mixed_across_years():
    """Scores of 1 to 50 give 40, which is what the first year supplies."""
    common = {"lr027.opinion_unqualified": True, "lr027.tested_low": 1000}
    supplied = {"inputs": common | {"phase1.rbc": 40}}
    worked = {"inputs": common | {"phase1.score": [*range(1, 51)]}}
    found = c3rules.bridge(supplied, "ye2025", worked, "ye2025", "lr027.line34")
    assert [one.effect for one in found.changes] == [pytest.approx(0, abs=1e-9)]


@pytest.mark.parametrize("sign", [1, -1], ids=["starts", "stops"])
def test_a_bridge_over_the_year_in_which_hedging_starts_or_stops(sign):
    """Half of the adjusted run's extra 10 is added to the CTE, and the scalar is a quarter."""
    inputs = {"phase2.scenario_reserve": [*range(1, 101)], "phase2.tax_reserve": 60}
    plain = {"inputs": inputs | {"phase2.statutory_reserve": 70}}
    inputs |= {"phase2.scenario_reserve_adjusted": [*range(11, 111)]}
    inputs |= {"phase2.hedge_error_factor": "50%", "phase2.statutory_reserve": 78}
    first, second = [plain, {"business": ["hedging"], "inputs": inputs}][::sign]
    found = c3rules.bridge(first, "ye2025", second, "ye2025", "lr027.line37")
    effects = sorted(one.effect * sign for one in found.changes)
    assert effects == pytest.approx([-8 / 4, 5 / 4])


def test_a_bridge_says_which_filing_lacks_a_figure():
    lacking = {"inputs": {"phase2.statutory_reserve": 70}}
    with pytest.raises(c3rules.Error, match="the second filing lacks"):
        c3rules.bridge(filing({}), "ye2025", lacking, "ye2025", "lr027.line37")
