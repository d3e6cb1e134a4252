"""The example company from end to end, read here with no help from the engine."""

import csv
from pathlib import Path

import yaml

from .case import ALL, SCALED, Case

FOLDER = Path(__file__).parents[2] / "golden_cases" / "example"
RESULTS = """phase2.cte phase2.tar phase2.rbc phase1.rbc lr027.line32 lr027.line34 lr027.line35
    lr027.line37 lr027.line38 lr027.line39 lr039.line9_1 lr039.line9_2 lr031.acl lr033.tac
    lr034.rbc_ratio statement.difference"""


def _read(value):
    if not isinstance(value, dict):
        return value
    rows = list(csv.DictReader((FOLDER / value["file"]).read_text().splitlines()))
    if "column" in value:
        return [row[value["column"]] for row in rows]
    years = [heading for heading in rows[0] if heading.isdigit()]
    scenarios = {}
    for row in rows:
        scenarios.setdefault(row["scenario"], []).append([row[year] for year in years])
    if "portfolio" in rows[0]:
        return [[list(year) for year in zip(*paths, strict=True)] for paths in scenarios.values()]
    return [path for (path,) in scenarios.values()]


def _inputs(written):
    return {name: _read(value) for name, value in written.items()}


FILING = yaml.safe_load((FOLDER / "filing.yaml").read_text())
INPUTS = _inputs(FILING["inputs"]) | {"filing.valuation_date": FILING["valuation_date"]}
RUNS = [(run["when"], _inputs(run["inputs"])) for run in FILING["runs"]]


def _case(title, versions, results, figures):
    return Case(
        title, versions, results, INPUTS | figures, figures, RUNS, filing="example/filing.yaml"
    )


CASES = [
    _case("As filed", ALL, RESULTS, {}),
    _case(
        "With specific tax recognition",
        SCALED,
        "phase2.rbc phase2.mta_rbc phase2.cte_standard_error",
        {"phase2.tax_method": "str", "bifurcated.below_threshold": False},
    ),
    _case(
        "With both phase-ins",
        ("acli-2025-09", "exposure-2025-10", "exposure-2026-01"),
        "phase1.rbc phase2.rbc",
        {"phase1.phase_in_elected": True, "phase2.phase_in_elected": True},
    ),
]
