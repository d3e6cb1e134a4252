"""Excel is stricter than LibreOffice, and a value that is not live must never go stale."""

import re

import pytest
from python_calamine import CalamineWorkbook

import c3rules
import office
from c3rules.core.progress import REPORTER
from c3rules.render.live import array_sheets
from support import INVENTED, LOSSES, town

STONES = {f"stone_of_a_rather_long_name_{n}": n for n in range(240)}


@pytest.fixture
def workbook(version_file, tmp_path):
    def write(body, name="mine", **inputs):
        filing = town(loss=LOSSES, fund=45, households=4, **inputs)
        version, path = version_file(body, name=name), tmp_path / "report.xlsx"
        c3rules.report(filing, version, output=path, rulebook=INVENTED)
        return path

    return write


def bill(path, cells=None, version="mine"):
    """In IronCalc, which has Excel's implicit intersection. No number is ''."""
    target = office.changed(
        path, path.with_name(f"{len([*path.parent.iterdir()])}.xlsx"), cells or {}
    )
    return office.recalculated_by_ironcalc(target)["levy.bill"][version]


def formulas(path):
    return re.findall("<f>([^<]*)</f>", "".join(office.parts_of(path).values()))


@pytest.mark.parametrize("version", ["c3-cte95", "r2", "RC1-draft", "2027"])
def test_no_name_looks_like_an_address(workbook, version):
    path = workbook("", name=version)
    names = re.findall('<definedName name="([^"]+)"', office.parts_of(path)["xl/workbook.xml"])
    assert [name for name in names if re.match(r"(?i)(r\d*c?|c)?\d", name)] == []
    assert bill(path, version=version) == 5


@pytest.mark.parametrize(
    ("declared", "test", "given", "wrong"),
    [
        ("unit: flag", "hit", [True] * 9 + [False], 7),
        ("unit: choice, choices: [wet, dry]", "hit == 'wet'", ["wet"] * 9 + ["dry"], "damp"),
    ],
)
def test_an_array_of_flags_or_choices_is_tested_whole(workbook, declared, test, given, wrong):
    path = workbook(
        f"inputs:\n  levy.hit: {{title: Hit, {declared}, axes: [storm]}}\n"
        f"rules:\n  levy.bill: sum(If({test}, loss, 0), storm) * (1 - tax)",
        hit=given,
    )
    assert bill(path) == 450 * 0.8
    last = office.first_cells(path, "Data levy")["levy.hit"][1].replace("$4", "$13")
    assert bill(path, {last: wrong}) == ""


def test_no_formula_is_too_long_or_too_deep(workbook):
    doubled = "".join(f"Min(99, floor(Max({n}, " for n in range(15)) + "households" + ")))" * 15
    path = workbook(
        "axes: {levy.stone: {title: Stone}}\nparameters:\n"
        f"  levy.hardness: {{title: H, unit: ratio, axes: [stone], labels: {[*STONES]},\n"
        f"    range: {{at_least: 0}}, value: {STONES}}}\n"
        f"  levy.used: {{title: U, unit: choice, choices: {[*STONES]}, value: {[*STONES][200]}}}\n"
        f"rules:\n  levy.bill: charge * lookup(hardness, used, stone) * {doubled}"
    )
    assert max(map(len, formulas(path))) < 8192
    assert bill(path) == 20 * 200 * 14
    assert bill(path, {"mine_levy_used": [*STONES][3]}) == 20 * 3 * 14


@pytest.mark.parametrize(
    ("formula", "before"),
    [
        ("quantile(loss, 50%, storm) * (1 - tax)", 55 * 0.8),
        ("sum(between(loss, 1, 2, storm), storm) * (1 - tax)", 30 * 0.8),
    ],
)
def test_a_value_that_is_not_live_is_withheld_once_its_array_is_changed(workbook, formula, before):
    path = workbook(f"rules:\n  levy.bill: {formula}")
    assert bill(path) == bill(path, {"levy_fund": 1}) == before
    assert bill(path, {office.first_cells(path, "Data levy")["levy.loss"][1]: 1e9}) == ""


def test_a_count_is_withheld_once_its_labels_would_change(workbook):
    path = workbook(
        "rules:\n  levy.years: {title: Y, unit: count, axes: [year],\n"
        "    formula: 'sequence(households, year)'}\n"
        "  levy.bill: sum(If(fund < 9, charge * years, charge), year)"
    )
    assert (bill(path), bill(path, {"levy_fund": 5})) == (4 * 20, 10 * 36)
    assert bill(path, {"levy_households": 5}) == ""


def test_a_check_by_label_still_refuses(workbook):
    path = workbook(
        "checks:\n  levy.sane: {title: S, axes: [storm], formula: loss < 1000, guards: [tail],\n"
        "    severity: error, message: Too large.}"
    )
    first = office.first_cells(path, "Data levy")["levy.loss"][1]
    assert [bill(path, {first: loss}) for loss in (110, 1000)] == [6, ""]


@pytest.mark.parametrize(
    ("count", "expected"),
    [("floor(cover * 100)", 28 + 56 + 8 * 50), ("If(cover * 100 >= 29, 1, 0)", 9)],
)
def test_a_rule_that_turns_on_the_last_digit_keeps_the_engines_value(
    workbook, tmp_path, count, expected
):
    """In floats, 29% of 100 is a trace under 29, which a spreadsheet takes for 29."""
    path = workbook(
        f"rules:\n  levy.bill: charge * sum({count}, storm)", cover=[0.29, 0.57, *[0.5] * 8]
    )
    (summary,) = office.recalculated([office.changed(path, tmp_path / "a.xlsx", {})], tmp_path)
    assert summary["levy.bill"]["mine"] == 20 * expected


ODD_LABELS = ["=1+1", "<b>&amp;", 'a "b" (c', "R&D", "é _x0041_", "{=A1}"]


def odd_labels(workbook):
    return workbook(
        "axes: {levy.ward: {title: Ward}}\n"
        "inputs:\n  levy.due: {title: Due, unit: money, axes: [ward]}\n"
        "  levy.which: {title: W, unit: choice, choices: [R&D, A], default: R&D}\n"
        "rules:\n  levy.bill: sum(due, ward) + 99 * lookup(due, which, ward)",
        due={label: n for n, label in enumerate(ODD_LABELS, 1)},
    )


def test_the_labels_of_an_array_stay_text(workbook):
    path = odd_labels(workbook)
    rows = CalamineWorkbook.from_path(path).get_sheet_by_name("Data levy").to_python()
    column = rows[0].index("levy.due")
    found = {row[column]: row[column + 1] for row in rows[3:] if row[column]}
    assert found == {label: n for n, label in enumerate(ODD_LABELS, 1)}
    assert bill(path) == 21 + 99 * 4


def test_the_cells_are_counted_as_they_are_written(workbook, monkeypatch):
    monkeypatch.setattr(array_sheets, "_CELLS_BETWEEN_REPORTS", 4)
    counts = []
    token = REPORTER.set(lambda what: lambda *count: counts.append((what, *count)))
    workbook("rules:\n  levy.bill: sum(loss * 2, storm)")
    REPORTER.reset(token)
    total = counts[-1][2]
    assert total >= len(LOSSES)
    assert counts == [("Cells", done, total) for done in (*range(4, total, 4), total)]
