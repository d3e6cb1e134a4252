"""Loading a clean CSV file of 1,000,000 contracts, against PyArrow's reader alone."""

import sys
import tempfile
from pathlib import Path

import blocks_of_business as business
import pyarrow as pa
from pyarrow import csv
from timing import medians, report

import c3rules
from c3rules.rulebook.library import shipped

columns = business.worded(business.alternative(1_000_000))
version = shipped().version("ye2025")
table = version.definitions["altm.contracts"]
inputs = [version.definitions[f"altm.{name}"] for name in columns if name != "contract"]


def load(path):
    """Every column is read, checked against its range, and made ready for the rules."""
    filing = c3rules.load_filing({"inputs": {table.name: {"file": path}}})
    read = filing.entries[table.name][0].read(table, version.axes).columns
    return [read.read(definition) for definition in inputs]


with tempfile.TemporaryDirectory() as folder:
    path = Path(folder) / "contracts.csv"
    csv.write_csv(pa.table(columns), path, csv.WriteOptions(quoting_style="none"))
    seconds = medians(lambda: load(path), lambda: csv.read_csv(path))
sys.exit(not report("c3rules / PyArrow", *seconds, at_most=2))
