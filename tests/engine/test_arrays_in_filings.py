import numpy as np
import pandas as pd
import pytest
import xlsxwriter

from c3rules import Error
from support import flat, levy, town

HISTORY = [[1, 2, 3], [6, 5, 4]]


@pytest.fixture
def read(tmp_path):
    def from_text(name, text, **options):
        (tmp_path / "data.csv").write_text(text)
        return levy(town(**{name: {"file": tmp_path / "data.csv", **options}}), show=f"levy.{name}")

    return from_text


@pytest.mark.parametrize(
    "text",
    [
        "storm,1,2,3\n1,1,2,3\n2,6,5,4\n",
        "Event,3,1,2\n002,4,6,5\n\n1.0,3,1,2\n",
        "storm,year,value\n2,3,4\n1,1,1\n1,2,2\n1,3,3\n2,1,6\n2,2,5\n",
        "site,storm,1,2,3\nA,1,1,1,1\nB,1,0,1,2\nA,2,3,3,3\nB,2,3,2,1\n",
    ],
)
def test_wide_and_long_files_give_the_same_array(read, text):
    result = read("history", text)
    assert result["levy.history"].sum(axis=2).tolist() == HISTORY
    assert list(result.axes("levy.history")) == ["storm", "year", "site"]


def test_a_column_is_chosen_scaled_and_sorted_by_label(read):
    result = read("loss", 'n,a,b\n10,1,"-1,500"\n9,2,7\n', column="B", scale=-1, id="n")
    assert result["levy.loss"].tolist() == [-7, 1500]
    assert result.axes("levy.loss") == {"storm": [9, 10]}


def test_rows_with_no_labels_are_numbered_with_a_warning_if_a_column_might_hold_them(read):
    assert read("loss", "loss\n5\n6\n").warnings == []
    assert "numbered in order" in read("loss", "n,loss\n2,5\n1,6\n").warnings[0]


@pytest.mark.parametrize(
    ("name", "text", "fault"),
    [
        ("loss", "storm,loss\n1,5\n2,\n", "empty. --> FILE, line 3, column loss"),
        ("loss", "storm,loss\n1,5\n2,NaN\n", "'NaN'. --> FILE, line 3"),
        ("loss", "storm,loss\n1,5\n2,1_0\n", "'1_0'. --> FILE, line 3"),
        (
            "loss",
            "storm,loss\n1,5\nTotal,5\n",
            "'Total' is a summary, not a storm. --> FILE, line 3",
        ),
        ("loss", "storm,loss\n1,5\n2,6\n1,7\n", "second row for storm 1. --> FILE, line 4"),
        ("loss", "storm,loss\n1,5,000\n", "3 cells"),
        ("loss", "storm,a,b\n1,5,6\n", "unclear which column"),
        ("loss", "5\n6\n7\n", "looks like data"),
        ("loss", "loss\n5\n\n7\n", "empty. --> FILE, line 3"),
        ("loss", "storm,loss\n", "no data"),
        ("cover", "storm,cover\n1,0.5\n2,50\n", "write 50%"),
        ("history", "storm,1,3\n1,5,6\n", "Expected year 2"),
        ("history", "storm,0,1\n1,5,6\n", "Expected year 1"),
        ("history", "storm,1,1\n1,5,6\n", "two columns for year 1"),
        ("history", "storm,year,value\n1,1,5\n1,2,5\n2,1,5\n", "no row for storm 2, year 2"),
        ("history", "1,2\n5,6\n", "which storm"),
    ],
)
def test_a_doubtful_file_is_refused_with_its_place(read, tmp_path, name, text, fault):
    with pytest.raises(Error) as error:
        read(name, text)
    assert fault in flat(error.value).replace(str(tmp_path / "data.csv"), "FILE")


def test_arrays_line_up_by_label_or_not_at_all():
    lined_up = town(loss={7: 10, 8: 20}, cover={8: 0.5, 7: 0}, insured=True)
    assert levy(lined_up)["levy.net_loss"].tolist() == [10, 10]
    with pytest.raises(Error) as error:
        levy(town(loss={7: 10, 8: 20}, cover=[0, 0.5], insured=True))
    assert "only one of them has storm 1, 2, 7 and 8" in flat(error.value)


def test_a_sheet_of_a_workbook(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "data.xlsx") as book:
        book.add_worksheet("Notes")
        sheet = book.add_worksheet("Data")
        for row, cells in enumerate([["storm", 1, 2, 3], [1, 1, 2, 3], [2, 6, 5, 4]]):
            sheet.write_row(row, 0, cells)
    place = {"file": tmp_path / "data.xlsx"}
    assert levy(town(history=place | {"sheet": "Data"}))["levy.worst_year"] == 6
    with pytest.raises(Error, match="Notes or Data"):
        levy(town(history=place))


@pytest.mark.parametrize(
    "loss",
    [
        np.array([3, 9]),
        pd.Series([3.0, 9.0]),
        pd.Series([9, 3], index=pd.Index([2, 1], name="storm")),
        pd.DataFrame({"storm": [2, 1], "loss": [9, 3]}),
    ],
)
def test_arrays_and_data_frames(loss):
    assert levy(town(loss=loss))["levy.loss"].tolist() == [3, 9]


@pytest.mark.parametrize(
    "loss",
    [
        np.array([1, np.nan]),
        np.ma.masked_equal([1, 2], 2),
        [1, True],
        [[1], [2]],
        [1, [2]],
        [],
        5,
        pd.Series([1, 2], index=[1, 0]),
    ],
)
def test_doubtful_arrays_from_python_are_refused(loss):
    with pytest.raises(Error):
        levy(town(loss=loss))


def test_a_result_shares_no_memory_with_the_caller():
    loss = np.array([3.0, 9.0])
    result = levy(town(loss=loss))
    loss[0] = result["levy.loss"][1] = 0
    assert result["levy.loss"].tolist() == [3, 9]
