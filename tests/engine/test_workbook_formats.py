"""Errors, merged cells and hidden rows mean the same in each of Excel's formats."""

import zipfile

import openpyxl
import pytest
import xlsxwriter

from c3rules import Error
from saved_files import NOT_AVAILABLE, save
from support import flat, receipt

LONG = [["storm", "year", "value"], [1, 1, 10], ["", 2, 20], [2, 1, 300], ["", 2, 4000]]
IDS = [(1, 2, 0), (3, 4, 0)]
LOSSES = [["storm", "loss"], [1, 100], [2, 250]]


@pytest.fixture(params=["xlsx", "xlsb", "xls"])
def path(request, tmp_path):
    return tmp_path / f"data.{request.param}"


def test_a_merged_id_covers_its_rows_and_a_merged_amount_does_not(path):
    found, _ = receipt(save(path, LONG, IDS), "history")
    assert (found.shape, found.total) == ([2, 2, 1], 4330)
    with pytest.raises(Error, match=r"(?s)empty.*cell B3"):
        receipt(save(path, [*LOSSES[:2], [2, ""]], [(1, 2, 1)]))


def test_a_column_of_errors_is_not_taken_for_an_empty_one(path):
    rows = [["storm", "site", 1], [1, NOT_AVAILABLE, 5], [2, NOT_AVAILABLE, 6]]
    with pytest.raises(Error, match=r"(?s)error #N/A.*cell B2"):
        receipt(save(path, rows), "history")


def test_a_hidden_row_is_read_with_a_warning(path):
    found, warnings = receipt(save(path, LOSSES, hidden=[2]))
    assert found.total == 350
    assert "hidden rows, which are read like the rest: 3" in warnings


def test_a_damaged_workbook_is_our_error(path):
    path.write_bytes(save(path, LOSSES).read_bytes()[:700])
    with pytest.raises(Error, match=r"not\s+a\s+workbook"):
        receipt(path)


def test_cells_that_the_library_cannot_take(tmp_path, capfd):
    book = openpyxl.Workbook()
    for row in LOSSES:
        book.active.append(row)
    book.active["AD1000000"], book.active["E2"] = " ", -3e11
    book.active["E2"].number_format = "yyyy-mm-dd"
    book.save(tmp_path / "a.xlsx")
    found, _ = receipt(tmp_path / "a.xlsx")
    assert (found.total, capfd.readouterr().err) == (350, "")
    assert "Far from the rest: cell AD1000000" in found.passed_over


def test_an_array_formula_that_was_never_calculated(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "loss")
        sheet.write_array_formula("A2:A3", "{=ROW(A2:A3)}", None, 2)
    with pytest.raises(Error) as caught:
        receipt(tmp_path / "a.xlsx")
    assert "no saved value" in flat(caught.value)


def test_parts_named_with_backslashes(tmp_path):
    with (
        zipfile.ZipFile(save(tmp_path / "a.xlsx", LOSSES)) as saved,
        zipfile.ZipFile(tmp_path / "b.xlsx", "w") as copy,
    ):
        for name in saved.namelist():
            copy.writestr(name.replace("/", "\\"), saved.read(name))
    assert receipt(tmp_path / "b.xlsx")[0].total == 350
