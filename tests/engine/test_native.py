"""Machine code must not be observable. Each case here must really go through it."""

import os
import subprocess
import sys
from unittest.mock import patch

import numpy as np
import pytest

import c3rules
from c3rules.backends.native import executor, kernel, machine_code
from c3rules.core.progress import ADVICE, REPORTER
from derived import altm, standard
from random_rulebooks.ways import compiled, counting_blocks
from support import ROOT, flat, rulebook_of

STANDARD = {"standard.purchase_rates": standard.RATES, "standard.treasury_rate": "4.2%"}
STANDARD |= {"standard.contracts": standard.CONTRACTS}
ALTERNATIVE = {"altm.grid": altm.GRID["altm.grid"].rows, "altm.contracts": altm.CONTRACTS}
ALTERNATIVE |= {"altm.surrender_charge_rate": altm.SCHEDULES}
MODULE = """
format: 1
module: m
title: Mills
axes:
  mill: {title: Mill, keep_order: yes}
  key: {title: Key}
  year: {title: Year}
  kind: {title: Kind}
tables:
  mills: {title: Mills, axis: mill, columns: {x: {title: X, unit: count}}}
parameters:
  factor: {title: Factor, unit: count, range: {at_least: 0}, value: 2}
  grid: {title: Grid, unit: count, axes: [key], range: {at_least: 0},
    value: {10: 1, 11: 2, 12: 4, 20: 8, 21: 16}}
  sparse: {title: Sparse, unit: count, axes: [key], range: {at_least: 0}, value: SPARSE}
checks:
  sane: {title: Sane, axes: [mill], formula: x != 99, guards: [y], severity: error,
    message: "It is {x}."}
rules:
  years: {title: Years, unit: count, axes: [year], formula: "sequence(20, year)"}
  y: {title: Y, unit: count, axes: [mill], formula: "FORMULA"}
  total: {title: Total, unit: count, formula: "sum(y, mill)"}
""".replace("SPARSE", str({n * n: n for n in range(40)}))


@pytest.fixture
def mills(tmp_path):
    def write(formula):
        return rulebook_of(tmp_path, "m", MODULE.replace("FORMULA", formula))

    return write


def run(book, x, name="m.y"):
    try:
        filing = {"inputs": {"m.mills": {"x": x}}}
        return np.asarray(c3rules.run(filing, "only", show=name, rulebook=book)[name]).tolist()
    except c3rules.Error as error:
        return flat(error)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(
    ("inputs", "version", "names"),
    [
        (STANDARD, "ye2016", ["standard.amount", "standard.contract_amount", "standard.moneyness"]),
        (ALTERNATIVE, "ye2025", ["altm.tar", "altm.gc", "altm.mapped_class"]),
    ],
    ids=["standard", "alternative"],
)
def test_the_shipped_methods_give_the_same_bits_at_each_width(inputs, version, names, seed):
    expected = c3rules.run({"inputs": inputs}, version, show=names).as_json()
    with compiled(seed) as counts:
        assert c3rules.run({"inputs": inputs}, version, show=names).as_json() == expected
    assert counts["blocks compiled"] > counts["blocks handed back"] == 0


def test_it_runs_on_a_processor_with_only_the_narrowest_vectors():
    expected = c3rules.run({"inputs": STANDARD}, "ye2016", show="standard.amount").values
    with compiled(0) as counts, patch.object(machine_code, "processor", lambda: ("", "")):
        assert (
            c3rules.run({"inputs": STANDARD}, "ye2016", show="standard.amount").values == expected
        )
    assert counts["blocks compiled"]


@pytest.mark.parametrize(
    ("formula", "x", "expected"),
    [
        (
            "lookup(sparse, x, key, -1)",
            [0, 2, 4, 1521, 1522, -1, 1e300],
            [0, -1, 2, 39, -1, -1, -1],
        ),
        ("band(sparse, x, key)", [0, 3.5, 4, 1520, 1e300], [0, 1, 2, 38, 39]),
        ("lookup(x * years, x, year, 0)", [1, 2.5, 20, 21, -3], [1, 0, 400, 0, 0]),
        ("interpolate(grid, key, 0, 10, x, 1, 1/2)", [1, 1.5, 2, 1.25], [1.5, 6.75, 12, 4.125]),
        ("2 ** x", [0, 3, -2, 10, 0.5], [1, 8, 0.25, 1024, 2**0.5]),
        ("If(x > 0, x * 2 + log(x), 0)", [1, -1, 0, 1], [2, 0, 0, 2]),
        ("If(x < 9, x * x * x, 0)", [1, 2, 3, 1e200], [1, 8, 27, 0]),
        ("lookup(sum_by(x, x, mill, kind), x, kind)", [1, 1, 600, -4, 600], [2, 2, 1200, -4, 1200]),
    ],
)
def test_values_off_the_usual_path(mills, formula, x, expected):
    with compiled(1) as counts:
        assert run(mills(formula), x) == expected
    assert counts


@pytest.mark.parametrize("bad", [5, 1e9, -1e9, 1e300, -1e300, 2**32 + 1, 0.5])
@pytest.mark.parametrize(
    "formula",
    [
        "lookup(grid, 10 * x, key)",
        "lookup(years, 20 * x + 0.5 - x / 2 - 19, year)",
        "interpolate(grid, key, 0, 10, x, 1, 0)",
        "interpolate(grid, key, 19, 10, 0, 1, 4 * x - 3)",
    ],
)
def test_a_key_outside_a_table_reads_nothing(mills, formula, bad):
    book, x = mills(formula), [1, 1, 1, 1, 1, 1, bad, 1]
    expected = run(book, x)
    with compiled(2) as counts:
        assert run(book, x) == expected
    assert "at mill 7" in expected
    assert counts["blocks handed back"]


@pytest.mark.parametrize(
    ("formula", "bad", "told"),
    [
        ("x * 6 / (x * x) * factor", 0, "divides by zero at mill 6"),
        ("sqrt(x)", -1, "square root of a negative number at mill 6"),
        ("Min(1, x * x)", 1e200, "too large at mill 6"),
        ("sum(If(years > 3, 1 / (x - years), 0), year)", 17, "at mill 6, year 17"),
        ("x + 1", 99, "At mill 6, and perhaps others: It is 99."),
    ],
)
def test_a_fault_has_the_interpreters_message(mills, formula, bad, told):
    book, x = mills(formula), [1, 2, 3, 1, 2, bad, 3, 1, 2]
    expected = run(book, x, "m.total")
    with compiled(0) as counts:
        assert run(book, x, "m.total") == expected
    assert told in expected
    assert counts["blocks compiled"]


LONG = np.random.default_rng(0).lognormal(10, 3, 400_000)
HEAVY = "sum(If(x > years * factor, x / years * factor, 0), year)"


def test_a_total_does_not_depend_on_the_cores_or_the_extra(mills, monkeypatch):
    book, found = mills(HEAVY), set()
    for count in (1, 3):
        monkeypatch.setattr("c3rules.backends.threads.cores", lambda count=count: count)
        with counting_blocks() as counts:
            found.add(run(book, LONG, "m.total"))
        assert counts["blocks compiled"]
    monkeypatch.setattr(machine_code, "is_available", lambda: False)
    monkeypatch.setattr(executor, "_WORK_WORTH_ADVICE", 10**8)
    token = ADVICE.set((advice := []).append)
    found.add(run(book, LONG, "m.total"))
    ADVICE.reset(token)
    assert len(found) == 1
    assert '".[fast]"' in advice[0]


def test_a_sweep_compiles_once(mills):
    filing, vary = {"inputs": {"m.mills": {"x": LONG}}}, {"m.factor": "1:3:4"}
    with (
        patch.dict(executor._compiled, clear=True),
        patch.object(executor, "MachineCode", wraps=executor.MachineCode) as made,
    ):
        found = c3rules.sweep(
            filing, "only", "m.total", vary, rulebook=mills("sum(x / years * factor, year)")
        )
    harmonic = sum(1 / n for n in range(1, 21))
    assert found.values == pytest.approx(LONG.sum() * harmonic * np.linspace(1, 3, 4), rel=1e-12)
    assert len([call for call in made.call_args_list if any(own.loop for own in call.args[0])]) == 1


def test_a_pass_reports_its_rows_and_stops_when_interrupted(mills, monkeypatch):
    def interrupt(done, total):
        reported.append((done, total))
        raise KeyboardInterrupt

    reported = []
    monkeypatch.setattr(kernel, "NATIVE_ROWS", 1_000)
    monkeypatch.setattr("c3rules.backends.threads.cores", lambda: 2)
    token = REPORTER.set(lambda what: interrupt)
    book = mills(HEAVY)
    (book / "rules/m.yaml").write_text(
        (book / "rules/m.yaml").read_text().replace("guards: [y]", "guards: []")
    )
    with counting_blocks() as counts, pytest.raises(KeyboardInterrupt):
        run(book, LONG, "m.total")
    REPORTER.reset(token)
    assert reported == [(1_000, len(LONG))]
    assert 0 < counts["blocks compiled"] < 10


def test_a_small_table_never_loads_the_compiler(mills):
    script = (
        "import sys, c3rules; filing = {'inputs': {'m.mills': {'x': [1.0] * 5000}}};"
        "print(c3rules.run(filing, 'only', show='m.total', rulebook=sys.argv[1])['m.total'],"
        "'llvmlite' in sys.modules)"
    )
    command = [sys.executable, "-c", script, mills("sum(x * years, year)")]
    environment = os.environ | {"PYTHONPATH": str(ROOT / "engine")}
    done = subprocess.run(command, capture_output=True, text=True, env=environment, check=True)
    assert done.stdout.split() == ["1050000.0", "False"]
