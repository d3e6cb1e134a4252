"""GC and the Standard Scenario at a million contracts, against whole-array NumPy.

Data is loaded, and the loops are compiled, before the clock starts, but for a first command.
Memory is the peak of a new process that reads Parquet.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import blocks_of_business as business
import numpy as np
import pyarrow as pa
import whole_array
from pyarrow import parquet
from timing import ROOT, fix_malloc, medians, released, report

import c3rules

COUNT = 1_000_000
GIB = 2**30
PEAK = (
    "import sys, c3rules; c3rules.run(sys.argv[1], sys.argv[2], show=sys.argv[3]);"
    "print(next(l for l in open('/proc/self/status') if 'VmHWM' in l).split()[1])"
)


def filing(folder, tables, scalars=""):
    lines = ["format: 1", "inputs:", scalars]
    for name, columns in tables.items():
        parquet.write_table(pa.table(business.worded(columns)), folder / f"{name}.parquet")
        lines.append(f"  {name}: {{file: {name}.parquet}}")
    (folder / "filing.yaml").write_text("\n".join(lines))
    return folder / "filing.yaml"


def gc(folder, count):
    contracts, grid = business.alternative(count), business.grid()
    path = filing(folder, {"altm.contracts": contracts, "altm.grid": grid})
    return path, "ye2025", "altm.gc", lambda: whole_array.gc(contracts, grid)


def standard(folder, count):
    contracts, rates = business.standard(count), business.purchase_rates()
    tables = {"standard.contracts": contracts, "standard.purchase_rates": rates}
    path = filing(folder, tables, "  standard.treasury_rate: 4%")
    return (
        path,
        "ye2016",
        "standard.amount",
        lambda: whole_array.standard_amount(contracts, rates, 0.04),
    )


def engine(path, version, rule):
    loaded = c3rules.load_filing(path)
    return lambda: c3rules.run(loaded, version, show=rule)[rule]


def command(checkout, path, version, rule):
    words = [sys.executable, "-m", "c3rules", "run", path, version, "--show", rule]
    environment = os.environ | {"PYTHONPATH": str(checkout / "engine")}
    return lambda: subprocess.run(words, env=environment, check=True, capture_output=True)


def sweep(path, version, rule, vary):
    loaded = c3rules.load_filing(path)
    return lambda: c3rules.sweep(loaded, version, rule, vary)


def measure(title, case, times_numpy, total, vary):
    with tempfile.TemporaryDirectory() as scratch:
        large, small, release = (Path(tempfile.mkdtemp(dir=scratch)) for _ in range(3))
        *arguments, baseline = case(large, COUNT)
        ours, tenth = engine(*arguments), engine(*case(small, COUNT // 10)[:3])
        np.testing.assert_allclose(ours(), baseline(), rtol=1e-10, atol=1e-6)
        theirs, seconds, short = medians(baseline, ours, tenth, rounds=5)
        first = medians(*(command(own, *arguments) for own in (ROOT, released(release))), rounds=5)
        summed = arguments[0], *total(large)
        swept = medians(sweep(*summed, vary), engine(*summed), rounds=3)
        words = [sys.executable, "-c", PEAK, *map(str, arguments)]
        peak = int(subprocess.run(words, check=True, capture_output=True).stdout) * 1024 / GIB
    print(f"{title}, peak memory: {peak:.2f} GiB (under 1: {'met' if peak < 1 else 'MISSED'})")
    return [
        peak < 1,
        report(f"{title}, NumPy / c3rules", theirs, seconds, at_least=times_numpy),
        report(f"{title}, ten times the contracts", seconds, short, at_most=11),
        report(f"{title}, a first command / the release's", *first, at_most=1),
        report(f"{title}, a sweep of 20 values / one run", *swept, at_most=25),
    ]


def total_gc(folder):
    (folder / "total.yaml").write_text(
        "format: 1\nid: total\ntitle: Total\nextends: ye2025\n"
        "rules: {altm.total: {title: Total, unit: money, formula: 'sum(gc, contract)'}}"
    )
    return folder / "total.yaml", "altm.total"


if __name__ == "__main__":
    fix_malloc()
    met = measure("GC", gc, 4, total_gc, {"altm.female_setback": "0:9.5:20"})
    vary = {"standard.mortality_share": "61%:80%:20"}
    met += measure("Standard Scenario", standard, 10, lambda _: ("ye2016", "standard.amount"), vary)
    sys.exit(not all(met))
