"""A blank filing, once filled in, gives what the same figures give in YAML."""

import openpyxl
import pytest

import c3rules
from support import flat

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
    with pytest.raises(c3rules.Error, match="already there"):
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
    with pytest.raises(c3rules.Error, match="is a filing"):
        c3rules.report({}, "ye2025", output=filled())
