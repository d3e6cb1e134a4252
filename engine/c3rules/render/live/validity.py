"""Tests of what a user types or pastes, which a spreadsheet would otherwise take for zero."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from c3rules.render.live.grids import literal
from c3rules.render.live.model import Cell
from c3rules.render.spreadsheet import Spreadsheet
from c3rules.rulebook.domain import Domain

ALL_VALID = "every_entry_is_valid"
_SIGNS = {
    "at_least": ("MIN", ">="),
    "above": ("MIN", ">"),
    "at_most": ("MAX", "<="),
    "below": ("MAX", "<"),
}


def formula_for(domain: Domain, cells: str, count: int = 1) -> str:
    """A formula that holds while the cells have values that the engine would accept."""
    if domain.unit == "flag":
        return f"ISLOGICAL({cells})"
    if domain.unit == "choice":
        return f"OR({','.join(f'EXACT({cells},{literal(one)})' for one in domain.choices)})"
    bounds = (
        f"{_SIGNS[k][0]}({cells}){_SIGNS[k][1]}{literal(v)}" for k, v in domain.bounds.items()
    )
    return f"AND({','.join([f'COUNT({cells})={count}', *bounds])})"


def drop_down_or_range(domain: Domain, cell: str) -> dict[str, Any]:
    if domain.unit in ("flag", "choice"):
        return {"validate": "list", "source": list(domain.choices or ("TRUE", "FALSE"))}
    message = f"Give a {'date' if domain.unit == 'date' else 'number'} {domain.range_in_words}"
    return {
        "validate": "custom",
        "value": f"={formula_for(domain, cell)}",
        "error_message": f"{message.strip()}.",
    }


def withhold(results: Iterable[Cell]) -> None:
    for cell in results:
        if cell.formula:
            cell.formula = f"IF({ALL_VALID},{cell.formula},NA())"


def write(file: Spreadsheet, sheet: Any, tests: Sequence[tuple[str, str]]) -> None:
    file.headings(sheet, ["Cells that may be changed", "Filled in, and in range"])
    sheet.write(1, 0, "All of them", file.style(bold=True))
    sheet.write_formula(1, 1, f"SUMPRODUCT(--B3:B{len(tests) + 3})={len(tests)}", None, True)
    file.book.define_name(ALL_VALID, f"='{sheet.name}'!$B$2")
    for row, (cells, formula) in enumerate(tests, 2):
        sheet.write(row, 0, cells)
        sheet.write_formula(row, 1, formula, None, True)
