"""A blank filing, once filled in, gives what the same figures give in YAML."""

from itertools import zip_longest

import openpyxl
import pytest

import c3rules
from c3rules.rulebook.library import shipped
from support import flat

KINDS = list(shipped().index.business)
VERSIONS = ["ye2025", "exposure-2025-10"]
SCALARS = {
    "phase2.statutory_reserve": 70,
    "phase2.tax_reserve": 70,
    "lr027.opinion_unqualified": "yes",
}
RESERVES = {"airg": list(range(1, 101)), "goes": list(range(2, 202, 2))}
# CTE 98 is 99.5, and CTE 90 and 70 on the second set are 191 and 171.
EXPECTED = [0.25 * (99.5 - 70) * 0.79, (191 - 171) * 0.79]


@pytest.fixture
def filled(tmp_path):
    def fill(**more):
        path = c3rules.template(VERSIONS, output=tmp_path / "filing.xlsx")
        book = openpyxl.load_workbook(path)
        values = SCALARS | {"company": "=1+1 <b>"} | more
        for _, name, value, when, *_ in book["Filing"].iter_rows(min_row=4):
            if name.value in values:
                value.value = values[name.value]
                value.data_type = "s" if name.value == "company" else value.data_type
            elif name.value == "phase2.scenario_reserve":
                sheet = book[value.value.removeprefix("{sheet: ").removesuffix("}")]
                for row in enumerate(RESERVES[when.value.split()[-1]], 1):
                    sheet.append(row)
        book.save(path)
        return path

    return fill


def test_a_filled_workbook_is_a_filing(filled):
    assert c3rules.compare(filled(), VERSIONS)["phase2.rbc"] == pytest.approx(EXPECTED)


def test_a_study_finds_it(filled):
    found = c3rules.study(filled().parent, VERSIONS, jobs=1)
    assert (len(found.companies), found.failed) == (1, [])


@pytest.mark.parametrize(
    ("cell", "told"), [("#N/A", "error #N/A"), ("=A1", "no saved value"), ("lots", "is a number")]
)
def test_a_bad_cell_is_named(filled, cell, told):
    with pytest.raises(c3rules.Error) as caught:
        c3rules.run(filled(**{"phase2.aspa": cell}), "ye2025")
    assert told in flat(caught.value)
    assert "sheet Filing, line" in flat(caught.value)


def test_choices_have_drop_downs(filled):
    lists = openpyxl.load_workbook(filled())["Filing"].data_validations.dataValidation
    assert {'"mta,str"', '"yes,no"'} <= {one.formula1 for one in lists}


def test_a_filled_yaml_template_is_a_filing(tmp_path):
    path = c3rules.template(VERSIONS, output=tmp_path / "filing.yaml")
    text = path.read_text()
    for name, value in SCALARS.items():
        text = text.replace(f"  {name}:", f"  {name}: {value}")
    for reserves in RESERVES.values():
        text = text.replace(
            "phase2.scenario_reserve:  #", f"phase2.scenario_reserve: {reserves} #", 1
        )
    path.write_text(text)
    assert c3rules.compare(path, VERSIONS)["phase2.rbc"] == pytest.approx(EXPECTED)


@pytest.mark.parametrize("suffix", [".yaml", ".xlsx"])
def test_a_blank_for_every_version_loads_and_is_never_replaced(tmp_path, suffix):
    ids = [version.id for version in c3rules.versions()]
    path = c3rules.template(ids, output=tmp_path / f"blank{suffix}")
    assert c3rules.load_filing(path).entries == {}
    with pytest.raises(c3rules.Error, match=r"already\s+there"):
        c3rules.template(ids, output=path)


@pytest.mark.parametrize(
    ("row", "told"),
    [(["phase2.cte", 9], "Section is"), (["input", "phase2.cte", None, 9], "When is")],
)
def test_an_entry_in_the_wrong_column_is_not_dropped(filled, row, told):
    book = openpyxl.load_workbook(path := filled())
    book["Filing"].append(row)
    book.save(path)
    with pytest.raises(c3rules.Error, match=told):
        c3rules.load_filing(path)


def test_a_report_never_replaces_a_filled_workbook(filled):
    with pytest.raises(c3rules.Error, match=r"is\s+a\s+filing"):
        c3rules.report({}, "ye2025", output=filled())


@pytest.fixture
def short(tmp_path):
    """A short template, filled in by its titles, as a user would."""

    def fill(values, columns, *kinds):
        kinds = ["variable-annuities", *kinds]
        path = c3rules.template(VERSIONS, output=tmp_path / "short.xlsx", business=kinds)
        book = openpyxl.load_workbook(path)
        for title, _, value, *_ in book["Filing"].iter_rows():
            value.value = next((v for t, v in values.items() if t in str(title.value)), value.value)
        sheet = book["Scenario reserve"]
        assert [cell.value for cell in sheet[4]] == ["scenario", *GENERATORS]
        for number, row in enumerate(zip_longest(*columns), 1):
            sheet.append([number, *row])
        book.save(path)
        return path

    return fill


GENERATORS = ["Academy generator (AIRG)", "NAIC generator (GOES)"]
TITLED = {"Statutory reserve of the modelled": 70, "Actual tax reserve": 70}


def test_a_variable_annuity_writer_gets_a_short_workbook_with_no_yaml_to_write(short):
    book = openpyxl.load_workbook(path := short(TITLED, RESERVES.values()))
    assert book.sheetnames == ["Filing", "Scenario reserve"]
    rows = list(book["Filing"].values)
    assert rows[3][:4] == ("Title", "For", "Value", "Required")
    assert sum(row[3] == "Required" for row in rows[4:]) == 14
    assert not any("{" in str(cell) for row in rows for cell in row)
    found = c3rules.compare(path, VERSIONS)
    assert found["phase2.rbc"] == pytest.approx(EXPECTED)
    assert "Scenario reserve" not in " ".join(found.warnings)


def test_one_generator_may_have_fewer_scenarios_or_none(short, tmp_path):
    fewer = c3rules.compare(short(TITLED, [range(1, 51), RESERVES["goes"]]), VERSIONS)
    assert fewer["phase2.cte"] == [50, 191]
    (tmp_path / "short.xlsx").unlink()
    assert c3rules.compare(short(TITLED, [[], RESERVES["goes"]]), VERSIONS)["phase2.cte"] == [
        None,
        191,
    ]


def test_business_that_is_named_and_not_filled_in_is_missing_and_never_zero(short):
    path = short(TITLED, RESERVES.values(), "fixed-annuities")
    assert "phase1.surplus" in c3rules.run(path, "ye2025").missing["lr027.line33"]
    notes = [
        sheet["A2"].value for sheet in openpyxl.load_workbook(path) if "Surplus" in sheet.title
    ]
    assert [note.partition(".")[0] for note in notes] == ["50 or 12 scenarios", "200 scenarios"]


def test_phase_1_is_read_from_its_short_sheets(tmp_path):
    """With no interest, a scenario's score is its deficit, and the weights centre on rank 11."""
    path = c3rules.template("ye2025", output=tmp_path / "a.xlsx", business="fixed-annuities")
    book = openpyxl.load_workbook(path)
    for number in range(1, 51):
        book["Surplus airg-1999"].append([number, 1, None, -number])
        book["Treasury rate airg-1999"].append([number, 1, 0])
    book.save(path)
    assert c3rules.run(path, "ye2025")["phase1.rbc"] == pytest.approx(40)


def test_a_short_yaml_template_and_an_unknown_kind(tmp_path):
    path = c3rules.template(VERSIONS, output=tmp_path / "a.yaml", business="variable-annuities")
    assert "phase1" not in path.read_text()
    assert "phase2.scenario_reserve" in c3rules.run(path, "ye2025").missing["lr027.line37"]
    with pytest.raises(c3rules.Error, match="The kinds are variable-annuities"):
        c3rules.template(VERSIONS, output=tmp_path / "b.yaml", business="annuities")


def test_smoothing_and_a_phase_in_ask_only_for_the_figures_that_they_use(short):
    """October's 15.8 loses two thirds of 9 in 2026. Year-end 2025 has no phase-in, and smooths."""
    more = {"Valuation date": "2026-12-31", "on the old basis, at": 3, "on the new basis, at": 12}
    path = short(TITLED | more, RESERVES.values(), "phase2-phase-in")
    rows = [row for row in openpyxl.load_workbook(path)["Filing"].values if row[0]]
    ((_, run, _, required, *_),) = [row for row in rows if "new basis, at" in row[0]]
    assert (run.partition(";")[0], required) == (GENERATORS[1], "Required")
    assert c3rules.compare(path, VERSIONS)["phase2.rbc"] == pytest.approx([EXPECTED[0], 15.8 - 6])
    path.unlink()
    more = {"Last year's C-3 amount": 5, "Last year's reserve": 50}
    path = short(TITLED | more, RESERVES.values(), "smoothing")
    smoothed = 0.4 * 5 / 50 * 70 + 0.6 * EXPECTED[0]
    assert c3rules.run(path, "ye2025")["phase2.rbc"] == pytest.approx(smoothed)


@pytest.mark.parametrize("kinds", [*KINDS, KINDS], ids=[*KINDS, "all"])
def test_the_blank_for_any_business_opens_with_rows_added_and_titles_changed(tmp_path, kinds):
    versions = ["ye2025", "exposure-2026-01", "vm22-2026"]
    path = c3rules.template(versions, output=tmp_path / "a.xlsx", business=kinds)
    book = openpyxl.load_workbook(path)
    sheet = book["Filing"]
    row = next(row for row in sheet.iter_rows() if row[0].value == "Capital and surplus")
    row[0].value, row[2].value = "Our capital:", 7
    sheet.insert_rows(row[0].row, 2)
    sheet.cell(row[0].row - 1, 1, "From the annual statement")
    book.save(path)
    assert c3rules.run(path, "ye2025")["lr033.tac"] == 7


def required(path):
    return {row[8] for row in openpyxl.load_workbook(path)["Filing"].values if row[3] == "Required"}


@pytest.mark.parametrize(
    ("version", "kinds", "forgotten"),
    [
        ("ye2025", [], "phase2.scenario_reserve_adjusted"),
        ("ye2025", ["specific-tax"], "phase2.scenario_reserve_after_tax_adjusted"),
        ("ye2013", [], "phase2.scenario_asset_requirement_adjusted"),
    ],
)
def test_a_hedger_is_asked_for_its_adjusted_run_and_gets_no_charge_without_it(
    tmp_path, version, kinds, forgotten
):
    kinds = ["variable-annuities", "hedging", *kinds]
    assert forgotten in required(
        c3rules.template(version, output=tmp_path / "a.xlsx", business=kinds)
    )
    runs = ["reserve", "reserve_after_tax", "asset_requirement"]
    inputs = {f"phase2.scenario_{run}": list(range(1, 101)) for run in runs}
    inputs |= {f"{name}_adjusted": list(range(11, 111)) for name in inputs}
    inputs |= {f"phase2.{name}_reserve": 70 for name in ("projected_tax", "working")}
    inputs |= SCALARS | {"phase2.hedge_error_factor": "50%"}
    inputs["phase2.tax_method"] = "str" if "specific-tax" in kinds else "mta"
    whole = c3rules.run({"business": kinds, "inputs": inputs}, version, show=["phase2.cte"])
    # The best-efforts CTE is 95.5 at 90% and 99.5 at 98%. Half the gap of 10 is added.
    assert whole["phase2.cte"] == pytest.approx(100.5 if version == "ye2013" else 104.5)
    del inputs[forgotten]
    found = c3rules.run({"business": kinds, "inputs": inputs}, version)
    assert forgotten in found.missing["lr027.line37"]
    assert "other runs only" not in " ".join(found.warnings)


def test_a_blank_lists_what_may_be_needed_only_where_a_rule_could_read_it(tmp_path):
    def names(version, *kinds):
        path = tmp_path / f"{version}{len(kinds)}.xlsx"
        c3rules.template(version, output=path, business=["variable-annuities", *kinds])
        assert not c3rules.load_filing(path).entries.keys() - {"phase2.tax_method"}
        return {row[8] for row in openpyxl.load_workbook(path)["Filing"].values}

    share = "phase2.inforce_ratio_at_worst"
    assert share not in names("ye2025")
    assert share in names("ye2025", "specific-tax")
    assert {share, "phase2.standard_scenario_amount"} <= names("ye2013")


def test_a_kind_of_business_that_the_versions_ignore_is_refused(tmp_path):
    with pytest.raises(c3rules.Error, match="It does under VM-22"):
        c3rules.template("ye2025", output=tmp_path / "a.xlsx", business="non-variable-annuities")
