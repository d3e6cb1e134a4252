"""`sweep` against a loop of `run`, `why` against `demo`, and how `study` grows with its filings."""

import shutil
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from timing import EXAMPLE, medians, report
from timing import c3rules as command

import c3rules

VERSION, RULE = "exposure-2026-01", "lr027.line37"
GRIDS = {
    "100 levels by 100 scalars": {
        "phase2.cte_level": "90%:99.9%:100",
        "phase2.scalar": "1%:100%:100",
    },
    "10,000 levels": {"phase2.cte_level": "70%:99.9%:10000"},
}


def sweeps():
    reserves = np.random.default_rng(27).lognormal(18.2, 0.15, 10_000)
    balances = {"phase2.statutory_reserve": 95e6, "phase2.tax_reserve": 94e6}
    filing = c3rules.load_filing({"inputs": {"phase2.scenario_reserve": reserves, **balances}})
    for name, vary in GRIDS.items():
        (swept,) = medians(lambda vary=vary: c3rules.sweep(filing, VERSION, RULE, vary))
        found = c3rules.sweep(filing, VERSION, RULE, vary)
        points = [point for point, _ in found.points]
        start = time.perf_counter()
        values = [c3rules.run(filing, VERSION, show=RULE, set=point)[RULE] for point in points]
        looped = time.perf_counter() - start
        np.testing.assert_allclose(found.values.ravel(), values, rtol=1e-12, atol=1e-6)
        yield report(f"loop of run / sweep, {name}", looped, swept, at_least=50)


def whys():
    pairs = [("ye2013", "exposure-2026-01"), ("ye2013", "acli-2026-01-bifurcated")]
    demo, *found = medians(
        command("demo"), *(command("why", EXAMPLE, *pair, "lr034.rbc_ratio") for pair in pairs)
    )
    for (first, second), seconds in zip(pairs, found, strict=True):
        yield report(f"why from {first} to {second} / demo", seconds, demo, at_most=5)


def studies():
    with tempfile.TemporaryDirectory() as scratch:
        folders = [Path(scratch) / str(count) for count in (20, 200)]
        for folder in folders:
            for number in range(int(folder.name)):
                shutil.copytree(EXAMPLE.parent, folder / str(number))
        calls = (lambda f=folder: c3rules.study(f, "ye2025", VERSION) for folder in folders)
        few, many = medians(*calls, rounds=3)
    yield report("study of 200 filings / of 20", many, few, at_most=11)


if __name__ == "__main__":
    sys.exit(not all([*sweeps(), *whys(), *studies()]))
