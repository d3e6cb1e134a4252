"""Tests of what a user types or pastes: whether it is valid, and whether it has been changed."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any

from c3rules.backends.spreadsheet.cells import Cells, literal
from c3rules.backends.spreadsheet.forms import SIGNS
from c3rules.filing.addresses import letters
from c3rules.render.live.model import Cell, Entry, Model
from c3rules.render.live.placing import write_values
from c3rules.render.spreadsheet import Spreadsheet
from c3rules.rulebook.domain import Domain

ALL_VALID = "every_entry_is_valid"
_LONGEST_LIST = 255
_TERMS = 20
"""How many terms one formula takes. A test with more is spread along its row."""
_WORKINGS = 3
"""The first column for those."""


def _numbers_in_range(domain: Domain, cells: str, count: int = 1) -> str:
    bounds = (
        f"{'MIN' if '>' in SIGNS[kind] else 'MAX'}({cells}){SIGNS[kind]}{literal(bound)}"
        for kind, bound in domain.bounds.items()
    )
    return f"AND({','.join([f'COUNT({cells})={count}', *bounds])})"


def drop_down_or_range(domain: Domain, cell: str) -> dict[str, Any] | None:
    if domain.unit in ("flag", "choice"):
        choices = list(domain.choices or ("TRUE", "FALSE"))
        fits = len(",".join(choices)) <= _LONGEST_LIST
        return {"validate": "list", "source": choices} if fits else None
    message = f"Give a {'date' if domain.unit == 'date' else 'number'} {domain.range_in_words}"
    return {
        "validate": "custom",
        "value": f"={_numbers_in_range(domain, cell)}",
        "error_message": f"{message.strip()}.",
    }


def withhold(results: Iterable[Cell]) -> None:
    for cell in results:
        if cell.formula:
            cell.formula = f"IF({ALL_VALID},{cell.formula},NA())"


def _extent(cells: Cells) -> tuple[str, int]:
    """The range of all the cells, and how many there are."""
    if not cells.axes:
        return cells.first, 1
    last = cells.cell({axis: labels[-1].item() for axis, labels in cells.axes.items()})
    return f"{cells.first}:{last.rpartition('!')[2]}", math.prod(map(len, cells.axes.values()))


def _total(sheet: Any, row: int, terms: Sequence[str]) -> str:
    if len(terms) <= _TERMS:
        return "+".join(terms) or "0"
    starts = range(0, len(terms), _TERMS)
    for column, start in enumerate(starts, _WORKINGS):
        sheet.write_formula(row, column, "+".join(terms[start : start + _TERMS]))
    return f"SUM({letters(_WORKINGS)}{row + 1}:{letters(_WORKINGS + len(starts) - 1)}{row + 1})"


def _is_valid(sheet: Any, row: int, entry: Entry) -> str:
    """Outside SUMPRODUCT, Excel would test only the cell of a range in the formula's own row."""
    domain, (cells, count) = entry.definition.domain, _extent(entry.cells)
    if domain.unit in ("flag", "choice"):
        terms = [
            f"SUMPRODUCT(--({cells}={literal(one)}))" for one in domain.choices or (True, False)
        ]
        return f"AND(COUNTA({cells})={count},{_total(sheet, row, terms)}={count})"
    return _numbers_in_range(domain, cells, count)


def _is_unchanged(model: Model, entry: Entry) -> str:
    if not entry.cells.axes:
        return f"{entry.cells.first}={literal(entry.value)}"
    heading = entry.definition.name, "A copy, by which a change is noticed."
    style = model.arrays.file.frozen(entry.definition.unit)
    copy = write_values(
        model, "As written", entry.value.ordered(list(entry.cells.axes)), heading, style
    )
    return f"SUMPRODUCT(--({_extent(entry.cells)[0]}<>{_extent(copy)[0]}))=0"


def write(file: Spreadsheet, sheet: Any, model: Model) -> None:
    entries = {k: e for k, e in model.entries.items() if all(map(len, e.cells.axes.values()))}
    rows = {key: row for row, key in enumerate(entries, 2)}
    watched = {key for keys in model.frozen.values() for key in keys}
    file.headings(sheet, ["Cells that may be changed", "Filled in, and in range", "As written"])
    sheet.write(1, 0, "All of them", file.style(bold=True))
    sheet.write_formula(1, 1, f"SUMPRODUCT(--B3:B{len(rows) + 3})={len(rows)}", None, True)
    file.book.define_name(ALL_VALID, f"='{sheet.name}'!$B$2")
    for key, entry in entries.items():
        cells, _ = _extent(entry.cells)
        where = f"{entry.definition.name}, at {cells.replace('$', '')}"
        sheet.write(rows[key], 0, where if entry.cells.axes else cells)
        sheet.write_formula(rows[key], 1, _is_valid(sheet, rows[key], entry), None, True)
        if key in watched:
            sheet.write_formula(rows[key], 2, _is_unchanged(model, entry), None, True)
    for row, (name, keys) in enumerate(model.frozen.items(), len(rows) + 3):
        terms = [f"C{rows[key] + 1}" for key in keys if key in rows]
        sheet.write(row, 0, name)
        sheet.write_formula(row, 2, f"0+{_total(sheet, row, terms)}={len(terms)}", None, True)
        file.book.define_name(name, f"='{sheet.name}'!$C${row + 1}")
