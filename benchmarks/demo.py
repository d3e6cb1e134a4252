"""`c3rules demo` against a bare import of its heavy libraries, now and on a far larger rulebook."""

import shutil
import sys
import tempfile
from pathlib import Path

from timing import ROOT, c3rules, medians, python, report

EXTRA_RULES = 1000


def grown_rulebook(folder):
    """The shipped rulebook, with many more rules that every version must load and check."""
    for part in ("rules", "versions", "golden_cases"):
        shutil.copytree(ROOT / part, folder / part)
    lines = ["format: 1", "module: extra", "title: Padding", "rules:"]
    for number in range(EXTRA_RULES):
        earlier = f"rule{number - 1}" if number % 20 else "phase2.rbc"
        lines += [
            f"  rule{number}:",
            "    title: A rule of ordinary size",
            "    unit: money",
            f"    formula: Max(0, {earlier} * (1 - phase2.cte_level) - phase2.tax_reserve / 3)",
            "    source: {document: lr027-2025, at: nowhere}",
        ]
    (folder / "rules" / "extra.yaml").write_text("\n".join(lines))
    for path in (folder / "versions").glob("*.yaml"):
        if "extends:" not in (text := path.read_text()) and "phase2" in text:
            path.write_text(text.replace("modules:\n", "modules:\n  - extra\n"))
    return folder


def main():
    with tempfile.TemporaryDirectory() as scratch:
        imports, demo, grown = medians(
            python("-c", "import numpy, sympy, yaml; from pydantic import BaseModel"),
            c3rules("demo"),
            c3rules("demo", "--rulebook", grown_rulebook(Path(scratch)), "--show", "extra.rule19"),
        )
    return [
        report("demo / bare imports", demo, imports, at_most=2.5),
        report(f"with {EXTRA_RULES:,} more rules", grown, imports, at_most=2.5),
    ]


if __name__ == "__main__":
    sys.exit(not all(main()))
