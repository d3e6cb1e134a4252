"""GC and the Standard Scenario at a million contracts, against whole-array NumPy.

Data is loaded before the clock starts. Memory is the peak of a new process that reads Parquet.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import blocks_of_business as business
import numpy as np
import pyarrow as pa
import whole_array
from pyarrow import parquet
from timing import fix_malloc, medians, report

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


def measure(title, case):
    with tempfile.TemporaryDirectory() as large, tempfile.TemporaryDirectory() as small:
        *arguments, baseline = case(Path(large), COUNT)
        ours, tenth = engine(*arguments), engine(*case(Path(small), COUNT // 10)[:3])
        np.testing.assert_allclose(ours(), baseline(), rtol=1e-10, atol=1e-6)
        theirs, seconds, short = medians(baseline, ours, tenth, rounds=3)
        command = [sys.executable, "-c", PEAK, *map(str, arguments)]
        peak = int(subprocess.run(command, check=True, capture_output=True).stdout) * 1024 / GIB
    print(f"{title}, peak memory: {peak:.2f} GiB (under 1.5: {'met' if peak < 1.5 else 'MISSED'})")
    return [
        peak < 1.5,
        report(f"{title}, NumPy / c3rules", theirs, seconds, at_least=1.5),
        report(f"{title}, ten times the contracts", seconds, short, at_most=11),
    ]


if __name__ == "__main__":
    fix_malloc()
    sys.exit(not all(measure("GC", gc) + measure("Standard Scenario", standard)))
