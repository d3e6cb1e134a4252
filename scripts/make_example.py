"""Writes the synthetic scenario files of the example company.

    python scripts/make_example.py golden_cases/example

The variable annuity reserves are seeded draws, bent so that their tail means are those that the
NAIC published for its model office's block of new business with a weak, in-the-money guarantee
(GOES C3 Phase I and Phase II Considerations, 31 October 2025, slide 11). All else is invented.
"""

import random
import sys
from itertools import pairwise
from pathlib import Path
from statistics import NormalDist

import numpy as np

SEED = 27
SCENARIOS = 1000
TAIL_SIZES = (20, 50, 100, 300)  # CTE 98, 95, 90 and 70
TAIL_MEANS = {
    "airg": (100_784_003, 97_074_573, 93_802_216, 86_782_233),
    "goes": (109_371_008, 100_329_626, 94_375_628, 85_327_307),
}
CASH_VALUE = 94_000_000
TAX = 0.21


def normal(rng):
    return NormalDist().inv_cdf(rng.random())


def reserves(rng, means):
    """Whole-dollar reserves, worst first, with exactly these tail means."""
    draws = np.array(
        [NormalDist().inv_cdf(1 - (i + rng.random()) / SCENARIOS) for i in range(SCENARIOS)]
    )
    kinks = [np.maximum(0, draws - draws[size]) for size in (35, 100)]
    shapes = np.column_stack([np.ones(SCENARIOS), draws, *kinks])
    weights = np.linalg.solve([shapes[:size].mean(axis=0) for size in TAIL_SIZES], means)
    values = [round(value) for value in shapes @ weights]
    for (start, end), mean in zip(pairwise((0, *TAIL_SIZES)), means, strict=True):
        values[(start + end) // 2] += mean * end - sum(values[:end])
    return values


def variable_annuities(rng, means):
    rows = []
    for reserve in reserves(rng, means):
        after_tax = CASH_VALUE + max(0, reserve - CASH_VALUE) * (1 - TAX)
        in_force = min(0.95, max(0.2, 0.55 + 0.1 * normal(rng)))
        rows.append((rng.random(), f"{reserve},{after_tax:.0f},{in_force:.3f}"))
    lines = [f"{number},{row}" for number, (_, row) in enumerate(sorted(rows), 1)]
    return ["scenario,reserve,reserve_after_tax,inforce_ratio", *lines]


def main(folder):
    rng = random.Random(SEED)
    files = {f"va_{name}.csv": variable_annuities(rng, means) for name, means in TAIL_MEANS.items()}
    for name, lines in files.items():
        (Path(folder) / name).write_text("\n".join(lines) + "\n", newline="\n")


if __name__ == "__main__":
    main(sys.argv[1])
