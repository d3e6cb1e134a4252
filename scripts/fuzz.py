"""Fuzz the formula parser, the number reader and the CSV reader: python scripts/fuzz.py SECONDS.

Each must give a value or an Error. Make a test of whatever this prints.
"""

import random
import sys
import tempfile
import time
from pathlib import Path

import c3rules
from c3rules.core.errors import Place
from c3rules.core.notation import read_date, read_number
from c3rules.formula.parse import parse

NUMBER = [*"0123456789", *"001.,,-+()$%/eE' _", "000", "\u2212", "\u00a0", "\u0663", "\n", "\0"]
FORMULA = [
    *NUMBER,
    *'ab*<>=[]:#\\"',
    "**",
    " and ",
    "not ",
    "If(",
    "Max(",
    "given(",
    "a.b",
    "lambda ",
]
FILE = [*"0123456789", *',,,;\t\n\n\n\r".-% ', "scenario", "value", "year", "#N/A", "sep=", "\xe9"]


def number(text, _):
    found = read_number(text)
    try:
        plain = float(text)
    except ValueError:
        return read_date(text)
    assert float(found) == plain
    return found


def formula(text, _):
    parse(text, "a", Place("fuzz"))


def file(text, path):
    path.write_text(text)
    for name in ("phase2.scenario_reserve", "phase1.surplus", "arwg.contracts"):
        version = "arwg-draft" if "arwg" in name else "ye2025"
        try:
            c3rules.run({"inputs": {name: {"file": path}}}, version, show=name)
        except c3rules.Error:
            continue


def main(seconds, path):
    draw, end, tried, faults = random.Random(), time.monotonic() + seconds, 0, {}
    targets = [(number, NUMBER, "")] * 30 + [(formula, FORMULA, "")] * 30
    targets += [(file, FILE, start) for start in ("", "scenario,1\n", "contract;year;value\n")]
    while time.monotonic() < end:
        target, pieces, start = draw.choice(targets)
        text = start + "".join(draw.choices(pieces, k=draw.randint(0, draw.choice([5, 12, 30]))))
        tried += 1
        try:
            target(text, path)
        except c3rules.Error:
            continue
        except Exception as error:
            faults.setdefault((target.__name__, repr(error)[:50]), text)
    print(f"{tried:,} texts", *(f"{kind}: {text!r}" for kind, text in faults.items()), sep="\n")
    return bool(faults)


with tempfile.TemporaryDirectory() as folder:
    sys.exit(main(float(sys.argv[1]), Path(folder) / "data.csv"))
