"""The sheets that a reader meets first: the summary, the inputs and the calculation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from c3rules.analysis.results import Comparison, Evaluation
from c3rules.backends.spreadsheet.compiler import Compiler
from c3rules.core.values import show
from c3rules.filing.addresses import letters
from c3rules.render.live import validity
from c3rules.render.live.array_sheets import ArraySheets, saved
from c3rules.render.live.model import Cell, Model, Row
from c3rules.render.live.placing import SheetPlacer
from c3rules.render.spreadsheet import Spreadsheet
from c3rules.rulebook.definitions import Definition
from c3rules.rulebook.version import Version

_GUIDE = (
    "Change a blue cell and the results follow: company figures on Inputs and the Data sheets, and "
    "each version's parameters on Calculation.",
    "A grey cell is a value from c3rules, such as a contract-level result. It is not live.",
    "#N/A means that this workbook cannot follow a change: the filing lacks an input or a model "
    "run for it, a check refuses it, or a grey value rests on it. Run c3rules again.",
    "Every result is also #N/A while a blue cell is empty or out of range. The sheet Valid shows "
    "which.",
)
_WIDE = 19


def workbook(comparison: Comparison) -> bytes:
    evaluations, file = comparison._evaluations, Spreadsheet()
    ids = list(dict.fromkeys(comparison.versions))
    summary = file.sheet("Summary", [44, 32, *[_WIDE] * len(ids)])
    inputs = file.sheet("Inputs", [52, 38, _WIDE, 44, 9, 50, 80])
    calculation = file.sheet("Calculation", [52, 38, 34, *[_WIDE] * len(ids), 10, 70, 90])
    entries = file.sheet("Valid", [70, 22, 22])
    model = Model(ArraySheets(file))
    results: dict[str, dict[str, Cell]] = {name: {} for name in comparison._names}
    workings: list[str] = []
    for evaluation in {e.version.id: e for e in evaluations}.values():
        version, calculated = evaluation.version.id, evaluation.calculation
        compiler = Compiler(calculated.trace, SheetPlacer(model, version))
        for name, step in evaluation.asked.items():
            if name in results and step.has_value and not step.node.axes:
                workings.append((cells := compiler.result(step)).first)
                cells = compiler.if_invariants_hold(cells, calculated.refusing_verdicts(step), step)
                results[name][version] = Cell("", step.result, cells.first)
    named = {cell.name: cell for row in model.rows.values() for cell in row.cells.values()}
    shown = [cell for cells in results.values() for cell in cells.values()]
    validity.withhold(named[name] for name in dict.fromkeys(workings) if name in named)
    validity.withhold(cell for cell in shown if cell.formula not in named)
    validity.write(file, entries, model)
    _summary(file, summary, comparison, results, ids)
    _inputs(file, inputs, model.inputs, [e.version for e in evaluations])
    _calculation(file, calculation, list(model.rows.values()), ids, evaluations)
    return model.arrays.finished()


def _write(
    file: Spreadsheet,
    sheet: Any,
    row: int,
    column: int,
    cell: Cell,
    definition: Definition,
    *,
    plain: bool = False,
) -> None:
    unit = None if plain else definition.unit
    if cell.name:
        file.book.define_name(cell.name, f"='{sheet.name}'!${letters(column)}${row + 1}")
    if cell.formula is not None:
        style = file.frozen(definition.unit) if cell.frozen else file.style(unit, align="right")
        sheet.write_formula(row, column, cell.formula, style, saved(cell.value))
        return
    sheet.write(row, column, saved(cell.value), file.entry(definition.unit))
    if rule := validity.drop_down_or_range(definition.domain, f"{letters(column)}{row + 1}"):
        sheet.data_validation(row, column, row, column, rule | {"ignore_blank": False})


def _summary(
    file: Spreadsheet,
    sheet: Any,
    comparison: Comparison,
    results: dict[str, dict[str, Cell]],
    ids: Sequence[str],
) -> None:
    evaluations = comparison._evaluations
    known = {name: d for e in evaluations for name, d in e.version.definitions.items()}
    sheet.write(0, 0, evaluations[0].filing.company, file.style(bold=True, font_size=14))
    file.headings(sheet, ["Result", "Name", *ids], row=2, frozen=1)
    for row, (name, cells) in enumerate(results.items(), 3):
        sheet.write_row(row, 0, [known[name].title, name])
        for column, version in enumerate(ids, 2):
            if version in cells:
                _write(file, sheet, row, column, cells[version], known[name])
    changed = {name: value for e in evaluations for name, value in e.changed.items()}
    notes = [*_GUIDE, ""]
    notes += (
        f"Changed from what is written: {n} = {show(v, known[n].unit)}" for n, v in changed.items()
    )
    notes += (f"Warning, when this was written: {text}" for text in comparison.warnings)
    notes += (
        f"{name} is left empty under {version}. It needs {', '.join(needs)}."
        for name, versions in comparison.missing.items()
        for version, needs in versions.items()
    )
    for row, note in enumerate(notes, len(results) + 4):
        sheet.merge_range(
            row, 0, row, 1 + len(ids), "", wrapped := file.style(text_wrap=True, valign="top")
        )
        sheet.write(row, 0, note, wrapped)
        sheet.set_row(row, 15 * (1 + len(note) // (76 + _WIDE * len(ids))))


def _inputs(
    file: Spreadsheet, sheet: Any, rows: Sequence[Row], versions: Sequence[Version]
) -> None:
    file.headings(
        sheet, ["Input", "Name", "Value", "For the run", "Kind", "From", "Source"], frozen=1
    )
    for number, row in enumerate(sorted(rows, key=lambda row: row.definition.name), 1):
        found = row.definition
        version = next(version for version in versions if found.name in version.definitions)
        about = [row.detail, row.kind, row.origin, str(version.cite(found.source) or "")]
        sheet.write_row(number, 0, [found.title, found.name, None, *about])
        _write(file, sheet, number, 2, row.cells[""], found)


def _calculation(
    file: Spreadsheet,
    sheet: Any,
    rows: Sequence[Row],
    ids: Sequence[str],
    evaluations: Sequence[Evaluation],
) -> None:
    """Parameters first, then each rule below those that it uses."""
    file.headings(
        sheet, ["Parameter or rule", "Name", "Basis", *ids, "Kind", "Formula", "Source"], frozen=1
    )
    versions = {e.version.id: e.calculation for e in evaluations}
    for number, row in enumerate(sorted(rows, key=lambda row: row.kind != "parameter"), 1):
        found = row.definition
        own = {version: versions[version].definition(found.name) for version in row.cells}
        texts = [
            {v: d.formula.text if d.formula else "" for v, d in own.items()},
            {v: str(versions[v].version.cite(d.source) or "") for v, d in own.items()},
        ]
        sheet.write_row(number, 0, [found.title, found.name, row.detail])
        sheet.write_row(number, 3 + len(ids), [row.kind, *map(_by_version, texts)])
        for version, cell in row.cells.items():
            _write(file, sheet, number, 3 + ids.index(version), cell, found, plain=row.working)
    sheet.autofilter(0, 0, len(rows), 5 + len(ids))


def _by_version(texts: dict[str, str]) -> str:
    distinct = dict.fromkeys(texts.values())
    if len(distinct) == 1:
        return next(iter(distinct))
    return " | ".join(
        f"{', '.join(v for v in texts if texts[v] == text)}: {text}" for text in distinct
    )
