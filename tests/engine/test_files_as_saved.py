"""An ordinary file gives the clean file's result, and a doubtful one gets its place named."""

from datetime import date

import numpy as np
import openpyxl
import pandas as pd
import pytest
import xlsxwriter
import xlwt

from c3rules import Error
from c3rules.filing import delimited
from support import flat, levy, town

HISTORY = [[1234.5, -2000, 0], [6, 0.25, 4]]
CLEAN = "storm,1,2,3\n7,1234.5,-2000,0\n9,6,0.25,4\n"
ROWS = [["storm", 1, 2, 3], [7, *HISTORY[0]], [9, *HISTORY[1]]]


@pytest.fixture(params=["small", "large"])
def either_reader(request, monkeypatch):
    if request.param == "large":
        monkeypatch.setattr(delimited, "LARGE", 0)


@pytest.fixture
def read(tmp_path):
    def from_file(content, name="history", file="data.csv", **options):
        if content is not None:
            (tmp_path / file).write_bytes(content.encode() if isinstance(content, str) else content)
        filing = town(**{name: {"file": tmp_path / file, **options}})
        result = levy(filing | {"valuation_date": "12/31/2026"}, show=f"levy.{name}")
        return result[f"levy.{name}"].squeeze().tolist(), result.axes(f"levy.{name}")["storm"]

    return from_file


@pytest.mark.usefixtures("either_reader")
@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace("\n9", "\n,,,\n\n9") + ",,,\n",
        "sep=;\n" + CLEAN.replace(",", ";"),
        ("Soci\xe9t\xe9 losses\n\n" + CLEAN).encode("cp1252"),
        "Losses,,,\nAs of,12/31/2026,,\n" + CLEAN,
        "storm;1;2;3\n7;1.234,5;-2.000;0\n9;6;0,25;4\n",
        'storm,1,2,3\n7,"$1,234.50","(2,000)", - \n9,$6,0.25,4.00\n',
        'storm,1,2,3\n7,"1\u00a0234.5","$ (2,000.00)",\u2013\n9,6e0,.25,+4\n',
        " STORM ,Year 1,year_2,Y3\n9.0,6,0.25,4\n007,1234.5,-2000,0\n",
        "storm,12/31/2027,2028-12-31,31-Dec-29\nStorm 7,1234.5,-2000,0\nStorm 9,6,0.25,4\n",
        "storm,2027,2028,2029\n7,1234.5,-2000,0\n9,6,0.25,4\n",
        "Year,Event,Value\n3,9,4\n1,7,1234.5\n2,7,-2000\n3,7,0\n1,9,6\n2,9,0.25\n",
    ],
)
def test_an_ordinary_file_gives_the_clean_result(read, content):
    assert read(content) == (HISTORY, [7, 9])


@pytest.mark.usefixtures("either_reader")
@pytest.mark.parametrize(
    ("name", "content", "told"),
    [
        ("history", CLEAN.replace("0.25", ""), "empty. --> FILE, line 3, column 2"),
        ("history", CLEAN.replace("0.25", "#N/A"), "error #N/A. --> FILE, line 3, column 2"),
        ("history", CLEAN.replace("0.25", "nan"), "found 'nan'. --> FILE, line 3, column 2"),
        ("history", CLEAN + "Total,1,2,3\n", "summary, not a storm. --> FILE, line 4"),
        ("history", CLEAN + ",1240.5,2,3\n", "empty. --> FILE, line 4, column storm"),
        ("history", CLEAN + "7.0,1,2,3\n", "second row for storm 7. --> FILE, line 4"),
        ("history", CLEAN.replace("1,2,3", "1,2,4"), "Expected year 3 next"),
        (
            "history",
            CLEAN.replace("1,2,3", "0,1,2"),
            "first_year: 0. If they are opening balances",
        ),
        (
            "history",
            CLEAN.replace("1,2,3", "2031,2032,2033"),
            "counted from a valuation_date",
        ),
        ("history", CLEAN.replace("1,2,3", "1/31/2027,2/28/2027,3/31/2027"), "not whole years"),
        ("history", CLEAN.replace("1234", "1,234"), "5 cells, and there are 4 columns"),
        ("history", "1,2,3\n4,5,6\n", "add header: no"),
        (
            "loss",
            "storm;loss\n1;1,234\n2;5\n",
            "decimal mark or a thousands separator. --> FILE, line 2",
        ),
        ("loss", "storm;loss\n1;1.234\n2;5\n", "decimal mark or a thousands separator"),
        ("history", "site,storm,1\nA,1,5\nB,1,6\nTotal company,1,11\n", "would count twice"),
        ("loss", "storm,loss,note\n1,1,234\n2,950\n", "2 cells, and there are 3 columns"),
        ("loss", "storm,loss\n1,5%\n", "is money, and this is a percentage"),
        ("loss", "loss\n1\n2\n3\n4\n5\n6\n21\n", "total of those above it. --> FILE, line 8"),
        ("loss", "loss\n1\n\n3\n", "empty. --> FILE, line 3"),
        ("loss", "loss\n#N/A\n2\n3\n", "error #N/A. --> FILE, line 2"),
        ("cover", "storm,cover\n1,0.5\n2,4.25\n", "If you mean 4.25 percent, write 4.25%"),
        ("loss", b"PK\x03\x04\x00\x00\x01", "not a CSV file"),
    ],
)
def test_a_doubtful_file_is_refused_with_its_place(read, tmp_path, name, content, told):
    with pytest.raises(Error) as caught:
        read(content, name)
    assert told in flat(caught.value).replace(str(tmp_path / "data.csv"), "FILE")


def test_an_unclear_separator_can_be_stated(read):
    assert read("storm;loss\n1;1,234\n2;5\n", "loss", decimal="comma")[0] == [1.234, 5]
    assert read("storm;loss\n1;1,234\n2;5\n", "loss", decimal="point")[0] == [1234, 5]


def test_earlier_years_can_be_left_out(read):
    content = "storm,0,1,2,3\n7,99,1234.5,-2000,0\n9,99,6,0.25,4\n"
    assert read(content, first_year=1) == (HISTORY, [7, 9])


def test_parquet_and_npy(read, tmp_path):
    pd.DataFrame(ROWS[1:], columns=list(map(str, ROWS[0]))).to_parquet(tmp_path / "a.parquet")
    np.save(tmp_path / "a.npy", np.array(HISTORY))
    assert read(None, file="a.parquet") == (HISTORY, [7, 9])
    assert read(None, file="a.npy") == (HISTORY, [1, 2])


def test_a_pickle_is_never_loaded(read, tmp_path):
    np.save(tmp_path / "a.npy", np.array([{"a": 1}], dtype=object))
    with pytest.raises(Error, match="not a NumPy file of numbers"):
        read(None, file="a.npy")


def test_the_older_workbook_format(read, tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Losses")
    for row, cells in enumerate([["A title"], [], *ROWS]):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    book.save(tmp_path / "a.xls")
    assert read(None, file="a.xls") == (HISTORY, [7, 9])


def workbook(path, **cells):
    book = openpyxl.Workbook()
    for row in ROWS:
        book.active.append(row)
    for reference, value in cells.items():
        book.active[reference] = value
    book.save(path)


def test_dates_head_the_columns_of_a_workbook(read, tmp_path):
    workbook(tmp_path / "a.xlsx", **{f"{c}1": date(2027 + n, 12, 31) for n, c in enumerate("BCD")})
    assert read(None, file="a.xlsx") == (HISTORY, [7, 9])


@pytest.mark.parametrize(("cell", "told"), [("=1+1", "no saved value"), ("#REF!", "error #REF!")])
def test_a_cell_with_no_true_value_is_named(read, tmp_path, cell, told):
    workbook(tmp_path / "a.xlsx", C3=cell)
    with pytest.raises(Error) as caught:
        read(None, file="a.xlsx")
    assert told in flat(caught.value)
    assert "sheet Sheet, line 3, column 2 (cell C3)" in flat(caught.value)


def test_a_formula_that_was_never_calculated_is_not_taken_for_zero(read, tmp_path):
    for name, saved in (("a.xlsx", 0), ("b.xlsx", 2)):
        with xlsxwriter.Workbook(tmp_path / name) as book:
            sheet = book.add_worksheet()
            sheet.write_column(0, 0, ["loss", 5])
            sheet.write_formula(2, 0, "=1+1", None, saved)
    assert read(None, "loss", "b.xlsx")[0] == [5, 2]
    with pytest.raises(Error, match="no saved value"):
        read(None, "loss", "a.xlsx")


@pytest.mark.parametrize("file", ["sites", "sites/loss_*.csv"])
def test_a_file_for_each_label(read, tmp_path, file):
    (tmp_path / "sites").mkdir()
    (tmp_path / "sites" / "loss_a.csv").write_text("storm,1\n1,5\n2,6\n")
    (tmp_path / "sites" / "loss_b.csv").write_text("storm,1\n2,60\n1,50\n")
    assert read(None, file=file)[0] == [[5, 50], [6, 60]]
    (tmp_path / "sites" / "loss_c.csv").write_text("storm,1\n2,60\n3,50\n")
    with pytest.raises(Error, match=r"(?s)does not match.*loss_c\.csv"):
        read(None, file=file)


MONTHS = range(25)
BARE = "\n".join(",".join(str(100 * storm + month) for month in MONTHS) for storm in (1, 2))
LONG = "".join(f"{storm},{month},9,{100 * storm + month}\n" for storm in (1, 2) for month in MONTHS)


@pytest.mark.usefixtures("either_reader")
@pytest.mark.parametrize(
    ("way", "years"), [("start", [100, 112]), ("end", [112, 124]), ("average", [105.5, 117.5])]
)
@pytest.mark.parametrize(
    ("content", "options"),
    [
        (BARE, {"header": False}),
        ('"// Storm","Month",.5,5\n' + LONG, {"column": "5"}),
        ("Storm,TIME,Other,1 Year Yield \n" + LONG, {"column": "1 Year Yield"}),
    ],
    ids=["no headings", "a column for each tenor", "named columns"],
)
def test_monthly_paths_are_taken_to_years(read, content, options, way, years):
    assert read(content, monthly=way, **options)[0] == [years, [year + 100 for year in years]]


def test_bond_equivalent_rates_become_annual(read):
    found, _ = read("storm,cover\n1,4%\n2,0\n", "cover", rates="bond_equivalent")
    assert found == pytest.approx([1.02**2 - 1, 0])


@pytest.mark.parametrize(
    ("name", "written", "value"),
    [
        ("fund", "$ (1,234.50)", -1234.5),
        ("fund", "1.234.567,5", 1234567.5),
        ("fund", "1 234 567", 1234567),
        ("fund", "\u2013", 0),
        ("share", "42,5 %", 0.425),
        ("share", "0,425", 0.425),
    ],
)
def test_a_single_value_is_read_alike_in_a_setting(name, written, value):
    assert levy(town(), set={f"levy.{name}": written})[f"levy.{name}"] == value


def test_an_amount_that_may_be_a_slip_is_refused():
    with pytest.raises(Error, match="is a number"):
        levy(town(fund="95,00"))


@pytest.mark.parametrize(
    ("content", "told"),
    [("0," * 120 + "0\n", "add monthly"), ("1,5,6\n2,7,8\n3,9,9\n", "add id: 1")],
    ids=["months", "ids"],
)
def test_a_file_with_no_headings_is_not_taken_on_trust(read, content, told):
    with pytest.raises(Error) as caught:
        read(content, header=False)
    assert told in flat(caught.value)


def test_ids_with_no_headings(read):
    assert read("7,1234.5,-2000,0\n9,6,0.25,4\n", header=False, id="1") == (HISTORY, [7, 9])


@pytest.mark.parametrize(
    ("name", "content", "told"),
    [
        ("loss", "storm,loss\nS1,1\nS2,2\nWorst 5,4\n", "Worst 5 counts as a storm"),
        ("history", "site,storm,1\nA,1,5\nB,1,6\nC,1,11\n", "site C counts beside the others"),
    ],
)
def test_a_row_that_may_be_a_summary_gets_a_warning(tmp_path, name, content, told):
    (tmp_path / "a.csv").write_text(content)
    (warning,) = levy(town(**{name: {"file": tmp_path / "a.csv"}}), show=f"levy.{name}").warnings
    assert told in warning
