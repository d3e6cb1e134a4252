"""Tables, recurrences, sums by group and interpolation, against working done apart."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import c3rules
from c3rules.backends import blocks
from support import rulebook_of

MODULE = """
format: 1
module: farm
title: Farms
axes:
  field: {title: Field, keep_order: yes}
  season: {title: Season, first: 1}
  key: {title: Key}
  kind: {title: Kind of crop}
tables:
  fields:
    title: Fields
    axis: field
    columns:
      crop: {title: Crop, unit: choice, choices: [oats, rye]}
      seed: {title: Seed, unit: money}
      x: {title: Easting, unit: count}
      y: {title: Northing, unit: count}
  survey: {title: Survey, axis: key, columns: {height: {title: Height, unit: count}}}
rules:
  seasons: {title: Seasons, unit: count, axes: [season], formula: "sequence(12, season)"}
  tithe: {title: Tithe, unit: money, axes: [field, season],
    formula: "If(crop == 'rye' and seasons > 2, 1, 0)"}
  sown: {title: Sown, unit: money, axes: [field, season],
    formula: "previous(stored, seasons, seed)"}
  stored: {title: Stored, unit: money, axes: [field, season], formula: "Max(0, 2 * sown - tithe)"}
  tithes: {title: Tithes, unit: money, axes: [field], formula: "sum(tithe + 1, season)"}
  by_crop: {title: By crop, unit: money, axes: [kind], formula: "sum_by(seed, crop, field, kind)"}
  share: {title: Share, unit: ratio, axes: [field], formula: "seed / lookup(by_crop, crop, kind)"}
  ground: {title: Ground, unit: count, axes: [field],
    formula: "interpolate(height, key, 100, 10, x, 1, y)"}
"""


@pytest.fixture(scope="module")
def farm(tmp_path_factory):
    folder = tmp_path_factory.mktemp("farm")
    rulebook_of(folder, "farm", MODULE)

    def run(first_rows, **tables):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(blocks, "LONG_TABLE", first_rows)
            patch.setattr(blocks, "MOST_ROWS", 3)
            names = ["ground"] if "survey" in tables else ["stored", "tithes", "share"]
            filing = {"inputs": {f"farm.{name}": table for name, table in tables.items()}}
            return c3rules.run(filing, "only", show=[f"farm.{n}" for n in names], rulebook=folder)

    return run


FIRST_ROWS = st.sampled_from([1, 2, 100])


@given(
    st.lists(
        st.tuples(st.sampled_from(["oats", "rye"]), st.integers(1, 80)), min_size=1, max_size=12
    ),
    FIRST_ROWS,
)
def test_blocks_of_any_size_give_what_a_loop_gives(farm, rows, first_rows):
    result = farm(first_rows, fields=[{"crop": crop, "seed": seed / 64} for crop, seed in rows])
    for index, (crop, seed) in enumerate(rows):
        stored = [seed / 64]
        for season in range(1, 13):
            stored.append(max(0, 2 * stored[-1] - (crop == "rye" and season > 2)))
        assert result["farm.stored"][index].tolist() == stored[1:]
        assert result["farm.tithes"][index] == (22 if crop == "rye" else 12)
        assert result["farm.share"][index] == pytest.approx(
            seed / sum(s for c, s in rows if c == crop)
        )


def height(x, y):
    return 3 + 2 * x - 5 * y + 7 * x * y


@given(st.lists(st.tuples(st.floats(0, 3), st.floats(0, 2)), min_size=1, max_size=8), FIRST_ROWS)
def test_interpolation_is_exact_for_a_bilinear_surface(farm, points, first_rows):
    survey = [
        {"key": 100 + 10 * x + y, "height": height(x, y)} for x, y in product(range(4), range(3))
    ]
    x, y = np.array(points).T
    found = farm(first_rows, fields={"x": x, "y": y}, survey=survey)["farm.ground"]
    assert found == pytest.approx(height(x, y), abs=1e-9)
