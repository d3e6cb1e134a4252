"""A clean table in a random mix of habits gives the clean result, or a refusal that mends it."""

import os
import random

import pytest

from c3rules import Error
from c3rules.filing import delimited
from saved_files import FORMATS, NOT_AVAILABLE, save
from support import flat, keys_offered, levy, town

SEEDS = int(os.environ.get("DRESSED_TABLES", "25"))
TITLES = [
    ["Storm losses, synthetic"],
    ["Storm", "All"],
    ["Run date:", "12/31/2026"],
    [],
    ["Seed", 7],
]
SUMMARY_NAMES = ["Total", "Average", "All storms", "Book", "Check figure"]


def dressed(draw, in_workbook):
    """The rows, the values by storm and year, the keys that a user would write, and any fault."""
    years = draw.choice([1, 3, 5])
    storms = draw.sample(range(1, 500), draw.randint(8, 30))
    clean = {storm: [draw.randint(10**5, 10**7) for _ in range(years)] for storm in storms}
    named = draw.choice([lambda n: n, "Storm {}".format, "{:04}".format])
    written = draw.choice([lambda n: n, "{:,}".format, "${:,.2f}".format])
    rows = [[named(storm), *map(written, values)] for storm, values in clean.items()]
    fault = None
    if draw.random() < 0.15:
        fault, draw.choice(rows)[-1] = draw.choice([("#N/A", NOT_AVAILABLE), ("empty", "")])
    for name in draw.sample(SUMMARY_NAMES, draw.choice([0, 0, 1, 2])):
        share = draw.choice([1, 1 / len(clean)])
        figures = [round(sum(column) * share, 2) for column in zip(*clean.values(), strict=True)]
        rows.insert(draw.choice([0, len(rows), len(rows)]), [name, *figures])
    if draw.random() < 0.3:
        rows.insert(draw.randrange(1, len(rows)), [""] * (years + 1))
    if draw.random() < 0.3:
        draw.choice(rows).extend(["", "See memo", 12])
    key = draw.choice(["storm", "Event", " STORM "])
    heading = [
        [key, *(draw.choice([[*range(1, years + 1)], [f"Year {n + 1}" for n in range(years)]]))]
    ]
    if years > 1 and draw.random() < 0.3:
        heading = draw.choice([[["", "Loss"], *heading], [[key, "Loss"], ["", *heading[0][1:]]]])
    below = draw.choice([[], [["End of report"]], [[], ["Source: the storm model"]]])
    rows = [*draw.sample(TITLES, draw.randint(0, 4)), *heading, *rows, *below]
    width, margin = max(map(len, rows)), [""] * draw.choice([0, 0, 2])
    if margin or in_workbook or draw.random() < 0.6:
        rows = [[*margin, *row, *[""] * (width - len(row))] for row in rows]
    return rows, clean, fault


def read(path, **keys):
    found = levy(town(history={"file": path, **keys}), show="levy.history")
    values = found["levy.history"][..., 0].tolist()
    return dict(zip(found.axes("levy.history")["storm"], values, strict=True))


def read_as_told(path):
    """As a user would, who adds each key that a refusal prints for a summary row."""
    skipped = []
    while True:
        try:
            return read(path, skip_rows=skipped)
        except Error as error:
            offered = keys_offered(error).get("skip_rows", [])
            if not offered or not set(offered) <= set(SUMMARY_NAMES) - set(skipped):
                raise
            skipped += offered


@pytest.mark.parametrize(
    ("suffix", "large"), [*((own, False) for own in FORMATS), ("csv", True), ("csv.gz", True)]
)
def test_a_dressed_table(tmp_path, monkeypatch, suffix, large):
    monkeypatch.setattr(delimited, "LARGE", 0 if large else delimited.LARGE)
    for number in range(SEEDS):
        seed = f"{suffix} {large} {number}"
        rows, clean, fault = dressed(random.Random(seed), suffix.startswith("xl"))
        path = save(tmp_path / f"{number}.{suffix}", rows)
        if not fault:
            assert read_as_told(path) == clean, seed
            continue
        with pytest.raises(Error) as caught:
            read_as_told(path)
        assert fault in flat(caught.value) or "has no figures" in flat(caught.value), seed
