"""The live workbook of a large company, against the same command in the last release.

The company is the synthetic example, with more scenarios, portfolios and years.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from timing import EXAMPLE, ROOT, medians, released, report

SCENARIOS, PORTFOLIOS, YEARS = 10_000, 30, 30
VERSIONS = ("ye2025", "exposure-2026-01")


def enlarged(path, random):
    heading, *lines = path.read_text().splitlines()
    rows = [line.split(",") for line in lines]
    kind = path.name.partition("_")[0]
    years = [str(year) for year in range(1, YEARS + 1)]
    if kind == "va":
        drawn = random.integers(len(rows), size=SCENARIOS)
        return [heading.split(","), *([str(n), *rows[i][1:]] for n, i in enumerate(drawn, 1))]
    if kind == "surplus":
        portfolios = (
            [row[0], f"{row[1]} {n}", *(f"{float(v) * share:.0f}" for v in (row[2:] * 2)[:YEARS])]
            for row in rows
            for n, share in enumerate(random.dirichlet(np.ones(PORTFOLIOS // 2)), 1)
        )
        return [["scenario", "portfolio", *years], *portfolios]
    if kind in ("treasury", "naer"):
        return [["scenario", *years], *([row[0], *(row[1:] * 2)[:YEARS]] for row in rows)]
    return [heading.split(","), *rows]


def large_filing(folder):
    random = np.random.default_rng(1)
    for path in sorted(EXAMPLE.parent.glob("*.csv")):
        (folder / path.name).write_text("\n".join(map(",".join, enlarged(path, random))))
    return shutil.copy(EXAMPLE, folder)


def command(checkout, filing, output, peaks):
    words = [sys.executable, "-m", "c3rules", "report", filing, *VERSIONS, "-o", output]
    environment = os.environ | {"PYTHONPATH": str(checkout / "engine")}

    def run():
        process = subprocess.Popen(
            words, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(process.pid, 0)
        assert status == 0
        peaks.append(usage.ru_maxrss / 2**20)

    return run


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as data, tempfile.TemporaryDirectory() as release:
        filing, output, ours, theirs = large_filing(Path(data)), Path(data) / "live.xlsx", [], []
        seconds = medians(
            command(ROOT, filing, output, ours),
            command(released(Path(release)), filing, output, theirs),
            rounds=3,
        )
    met = [
        report("Time / the release's", *seconds, at_most=0.5),
        report("Memory / the release's", max(ours), max(theirs), at_most=0.5, unit="GiB"),
    ]
    sys.exit(not all(met))
