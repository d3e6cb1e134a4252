"""A case's live workbook, as written and after an edit, in two spreadsheet programs."""

from copy import deepcopy
from fractions import Fraction
from random import Random

import pytest

import c3rules
import office
from random_rulebooks.cases import draw
from random_rulebooks.ways import Disagreement, answer, started


def prepared(seed, folder):
    """Each workbook's path, with the engine's answers. There is none if it refuses the case."""
    case, random = draw(seed, for_workbook=True), Random(seed)
    book, path = case.write(folder / "book"), folder / f"{seed}.xlsx"
    try:
        c3rules.report(case.filing, "drawn", output=path, rulebook=book)
    except c3rules.Error:
        return []
    found = [(case, office.changed(path, folder / f"{seed}-as-written.xlsx", {}), case.filing, {})]
    filing, value = deepcopy(case.filing), random.choice([-5, 0, 0.125, 9])
    arrays = office.first_cells(path, "Data m")
    if edited := [own for own in ("m.loss", "m.growth") if own in arrays]:
        own = random.choice(edited)
        heading, cell = arrays[own]
        holder = filing["runs"][0] if "m.model: new" in heading else filing
        holder["inputs"][own][1] = Fraction(value)
        target = office.changed(path, folder / f"{seed}-edited.xlsx", {cell: value})
        found.append((case, target, filing, {}))
    if "drawn_m_cap" in office.parts_of(path)["xl/workbook.xml"]:
        target = office.changed(path, folder / f"{seed}-set.xlsx", {"drawn_m_cap": value})
        found.append((case, target, case.filing, {"m.cap": value}))
    return [
        (case, target, _answers(case, filing, book, settings))
        for case, target, filing, settings in found
    ]


def _answers(case, filing, book, settings):
    result = started(filing, book, set=settings)
    singles = (own for own, formula in case.rules.items() if not formula.axes)
    return {f"m.{own}": answer(result, f"m.{own}") for own in singles}


def compare(case, path, expected, summary, counts):
    """A cell has the engine's value. After an edit it may instead have none, but never another."""
    for own, cells in summary.items():
        wanted = expected[own][()] if isinstance(expected[own], dict) else ""
        found, edited = cells["drawn"], "as-written" not in path.name
        if found == "" and (edited or wanted == ""):
            counts["withheld"] += wanted != ""
        elif found == (
            pytest.approx(wanted, rel=1e-9, abs=1e-9) if type(wanted) is float else wanted
        ):
            counts["followed" if edited else "as written"] += 1
        else:
            raise Disagreement(f"{path.name}: {own} is {found!r}, and not {expected[own]}.\n{case}")
