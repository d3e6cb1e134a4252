"""Input beyond the limits is refused clearly, in a process with a cap on memory and on CPU time."""

import os
import resource
import subprocess
import sys
import zipfile

import numpy as np
import openpyxl
import pytest

from support import INVENTED, ROOT, TOWN, flat

VERSION = "format: 1\nid: mine\ntitle: Mine\nextends: old\n"


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


def refusal(*arguments):
    command = [sys.executable, "-m", "c3rules", "--rulebook", INVENTED, *arguments]
    environment = os.environ | {"PYTHONPATH": str(ROOT / "engine"), "OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(
        command, capture_output=True, text=True, env=environment, preexec_fn=capped
    )
    assert done.returncode == 2, done.stderr
    assert "Traceback" not in done.stderr
    return flat(done.stderr)


def with_losses(path):
    filing = path.with_name("filing.yaml")
    filing.write_text(f"format: 1\ninputs:\n  levy.loss: {{file: {path.name}}}\n")
    return refusal("run", filing, "old", "--show", "levy.loss")


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (
            "a0: &a0 [1]\n"
            + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(20)),
            "Aliases",
        ),
        ("a: " + "[" * 100_000, "nest"),
        ("a: !!python/object/apply:os.getcwd []", "tags are not allowed"),
        ("#" * 20_000_001, "is over"),
    ],
    ids=["aliases", "nesting", "tag", "size"],
)
def test_yaml(tmp_path, text, told):
    (tmp_path / "filing.yaml").write_text(text)
    assert told in refusal("run", tmp_path / "filing.yaml", "old")


@pytest.mark.parametrize(
    ("formula", "told"),
    [
        ("fund * 9 ** 9 ** 9 ** 9", "too large"),
        ("(" * 5000 + "fund" + ")" * 5000, "formula"),
        ("__import__('os').getcwd()", "formula"),
    ],
    ids=["power", "nesting", "code"],
)
def test_formulas(tmp_path, formula, told):
    (tmp_path / "mine.yaml").write_text(f'{VERSION}rules:\n  levy.bill: "{formula}"\n')
    assert told in refusal("run", TOWN, tmp_path / "mine.yaml", "--show", "levy.bill")


def test_a_sweep_of_a_billion_points():
    vary = ("--vary", "levy.share=0:1:100000", "--vary", "levy.fund=0:9:10000")
    assert "1,000,000,000" in refusal("sweep", TOWN, "old", "levy.charge", *vary)


def test_a_workbook_that_unpacks_to_far_too_much(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * 60_000_000)
    assert "unpacks to 60,000,000 bytes" in with_losses(tmp_path / "a.xlsx")


def test_a_workbook_with_many_cells_in_its_far_corner(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"] = "loss"
    for row in range(1_048_000, 1_048_576):
        book.active[f"XFD{row}"] = 1
    book.save(tmp_path / "a.xlsx")
    assert "spans over" in with_losses(tmp_path / "a.xlsx")


def test_too_many_columns(tmp_path):
    (tmp_path / "a.csv").write_text(("1," * 20_000 + "1\n") * 2)
    assert "too large" in with_losses(tmp_path / "a.csv")


def test_a_numpy_file_that_claims_too_much(tmp_path):
    with (tmp_path / "a.npy").open("wb") as stream:
        header = {"descr": "<f8", "fortran_order": False, "shape": (10**12,)}
        np.lib.format.write_array_header_1_0(stream, header)
    assert "not a NumPy file" in with_losses(tmp_path / "a.npy")
