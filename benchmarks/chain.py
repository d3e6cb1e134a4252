"""A chain of 40 formulas over 1,000,000 rows, beside OpenFisca.

Install openfisca-core for this benchmark alone. Its floats are 32 bits, and ours 64.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
from openfisca_core import periods
from openfisca_core.entities import build_entity
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable
from timing import fix_malloc, medians, report

import c3rules

ROWS, LINKS = 1_000_000, 40
MODULE = """
format: 1
module: chain
title: A chain
axes: {row: {title: Row}}
tables:
  rows: {title: Rows, axis: row, columns: {x0: {title: Start, unit: money}}}
rules:
"""
LINK = "  x{n}: {{title: Link, unit: money, axes: [row], formula: 'Max(0, x{m} * 1.01 - {n})'}}\n"


def ours(folder, start):
    files = {
        "rules/index.yaml": "format: 1\ntitle: A chain\n",
        "rules/chain.yaml": MODULE + "".join(LINK.format(n=n + 1, m=n) for n in range(LINKS)),
        "versions/only.yaml": "format: 1\nid: only\ntitle: Only\nmodules: [chain]\n",
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)
    filing, last = {"inputs": {"chain.rows": {"x0": start}}}, f"chain.x{LINKS}"
    return lambda: c3rules.run(filing, "only", show=last, rulebook=folder)[last]


def theirs(start):
    row = build_entity("row", "rows", "Row", is_person=True)
    system = TaxBenefitSystem([row])

    def link(n):
        return lambda rows, period: np.maximum(0, rows(f"x{n - 1}", period) * 1.01 - n)

    for n in range(LINKS + 1):
        fields = {"value_type": float, "entity": row, "definition_period": periods.DateUnit.YEAR}
        system.add_variable(
            type(f"x{n}", (Variable,), fields | ({"formula": link(n)} if n else {}))
        )

    def run():
        simulation = SimulationBuilder().build_default_simulation(system, ROWS)
        simulation.set_input("x0", "2026", start)
        return simulation.calculate(f"x{LINKS}", "2026")

    return run


if __name__ == "__main__":
    fix_malloc()
    start = np.random.default_rng(4).uniform(0, 1e5, ROWS)
    with tempfile.TemporaryDirectory() as folder:
        calls = ours(Path(folder), start), theirs(start)
        np.testing.assert_allclose(*(call() for call in calls), rtol=1e-4, atol=0.01)
        seconds, baseline = medians(*calls)
    sys.exit(not report("c3rules / OpenFisca", seconds, baseline, at_most=0.5))
