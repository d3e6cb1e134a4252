"""Every row and column is read or named, and a summary is found by its values."""

import json

import pandas as pd
import pyarrow as pa
import pytest

import c3rules
from c3rules import Error
from c3rules.filing import delimited, sheets
from support import INVENTED, flat, keys_offered, levy, receipt, town

LOSSES = [38_000, 75_000, 12_000, 49_000, 86_000, 23_000, 61_000, 97_000]
TOTAL = 441_000
BODY = "".join(f"{storm},{loss}\n" for storm, loss in enumerate(LOSSES, 1))
TABLE = "storm,loss\n" + BODY
BARE = "".join(f"{loss}\n" for loss in LOSSES)
NAMED = "storm,loss\n" + "".join(f"S{line}\n" for line in BODY.splitlines())
PROPHET = "NUMLINES,8\n!,STORM,LOSS\n" + "".join(f"*,{line}\n" for line in BODY.splitlines())


@pytest.fixture(params=["small", "large"])
def saved(request, tmp_path, monkeypatch):
    if request.param == "large":
        monkeypatch.setattr(delimited, "LARGE", 0)

    def save(content, name="data.csv"):
        (tmp_path / name).write_text(content)
        return tmp_path / name

    return save


@pytest.mark.parametrize(
    ("content", "keys", "cells", "passed_over"),
    [
        (TABLE, {}, "A1:B9", ""),
        ("Storm,All\nSeed,7\n\n" + TABLE, {}, "A4:B12", "line 1 (Storm All) and line 2 (Seed 7)"),
        (TABLE + "Source: model,\n", {}, "A1:B9", "Below the table: line 10"),
        (TABLE + "Run date:,12/31/2026\n", {}, "A1:B9", "Below the table: line 10"),
        (
            TABLE.replace("\n", ",,\n").replace("12000,,", "12000,,why"),
            {},
            "A1:B9",
            "cell D4 (why)",
        ),
        (TABLE.replace("\n", ",x\n"), {}, "A1:C9", "Columns not read: x"),
        (TABLE.replace("storm", ""), {}, "A1:B9", ""),
        (TABLE + "\n" + TABLE, {"range": "A11:B"}, "A11:B19", "Outside the range"),
        ("storm,loss\n0,5\n" + BODY, {"skip_rows": [0]}, "A1:B10", "skip_rows: line 2"),
        (PROPHET + "##END##\n", {}, "B2:C10", "line 1 (NUMLINES) and line 11"),
        (BODY.replace(",", " "), {"delimiter": "space", "header": False, "id": "1"}, "A1:B8", ""),
        (
            ",Old,New\nstorm,loss,loss\n" + BODY.replace(",", ",1,"),
            {"column": "New loss"},
            "A2:C10",
            "Columns not read: Old loss",
        ),
    ],
)
def test_the_receipt_accounts_for_the_rest(saved, content, keys, cells, passed_over):
    found, warnings = receipt(saved(content), **keys)
    assert (found.shape, found.least, found.greatest, found.total) == ([8], 12_000, 97_000, TOTAL)
    assert (found.range, warnings) == (cells, "")
    assert passed_over in " ".join(found.passed_over)
    assert bool(found.passed_over) == bool(passed_over)


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (TABLE + "9999,441000\n", "is the total of the others"),
        (NAMED + "Whole book,441000\n", "is the total of the others"),
        (NAMED + "Expected,55125\n", "is the mean of the others"),
        (NAMED.replace("S4", "First three,125000\nS4"), "is the total of the others"),
        (
            NAMED.replace("S1", "North,125000\nS1").replace("S4", "South,316000\nS4"),
            "skip_rows: [North, South]",
        ),
        (NAMED.replace("S1", "Everything,441000\nS1"), "is the total of the others"),
        ("loss\n" + BARE + "55125\n", "is the mean of those above it"),
        ("loss\n441000\n" + BARE, "is the total of the others"),
        (TABLE + "CTE 98,97000\n", "Expected a storm number"),
        (TABLE.replace("storm", "") + "Average,55125\n", "is a summary"),
        (TABLE + "\n" + TABLE, "A second table starts here"),
    ],
)
def test_the_key_that_a_refusal_prints_mends_it(saved, content, told):
    with pytest.raises(Error) as caught:
        receipt(path := saved(content))
    assert told in flat(caught.value)
    found, warnings = receipt(path, **keys_offered(caught.value))
    assert (found.shape, found.total, warnings) == ([8], TOTAL, "")


def test_a_row_that_only_looks_like_a_total_can_be_kept(saved):
    found, warnings = receipt(saved(TABLE + "9,441000\n"), keep_rows=[9])
    assert (found.total, warnings) == (2 * TOTAL, "")


@pytest.mark.parametrize(
    "values",
    [range(-5, 7), [7] * 12, [0] * 10 + [5, 5], range(1000, 100_001, 1000), [100, 200, 300]],
)
def test_regular_figures_are_not_taken_for_summaries(saved, values):
    found, warnings = receipt(saved("loss\n" + "\n".join(map(str, values))))
    assert (found.total, warnings) == (sum(values), "")


def by_period(periods):
    rows = [["storm", *periods], *([storm, *(storm * n for n in periods)] for storm in (1, 5))]
    return "\n".join(",".join(map(str, row)) for row in rows)


NOTED = TABLE.replace("\n", ",x\n")


@pytest.mark.parametrize(
    ("name", "content", "keys", "told"),
    [
        ("loss", NOTED.replace("12000,x", '12000,"x'), {}, "quote opens"),
        (
            "loss",
            NOTED.replace("12000,x", '12000,"x').replace("23000,x", '23000,x"'),
            {},
            "line 4 Rows would be lost",
        ),
        ("loss", PROPHET.replace("S,8", "S,9"), {}, "has 8 rows, and its NUMLINES says 9"),
        ("loss", "1 138\n2 950\n3 411\n", {"header": False}, "add delimiter: space"),
        ("loss", BODY, {}, "add header: no, and id: 1"),
        ("loss", TABLE, {"range": "B4"}, "not a range of cells"),
        ("cover", TABLE, {"amounts_in": "thousands"}, "is not money"),
        ("history", "3,5,6\n1,7,8\n2,9,9\n", {"header": False}, "add id: 1"),
        ("history", by_period(range(1, 121)), {}, "add monthly: end"),
        ("history", "storm,1,2,Total\n1,5,6,11\n", {}, "add skip_columns: [Total]"),
    ],
)
def test_a_misreading_is_refused(saved, name, content, keys, told):
    with pytest.raises(Error) as caught:
        receipt(saved(content), name, **keys)
    assert told in flat(caught.value)


@pytest.mark.parametrize(
    ("name", "content", "keys", "told"),
    [
        ("loss", "In $000s\n" + TABLE, {}, "says 'In $000s', and is read in dollars"),
        ("loss", TABLE + "Note: in USD mn\n", {}, "says 'Note: in USD mn'"),
        ("loss", "In thousands\n" + TABLE, {"range": "A2:B10"}, "says 'In thousands'"),
        ("loss", TABLE.replace("12000", "12,000"), {"range": "A1:B"}, "go on beside the range"),
        ("history", by_period([1, 2, 3]), {"range": "A1:C3"}, "go on beside the range"),
        ("loss", TABLE.replace("\n5,", "\n\n5,"), {"range": "A1:B5"}, "go on below the range"),
        ("loss", TABLE + "0,4\n9,1\n10,2\n", {}, "11 storms, from 0 to 10"),
        ("loss", "storm\tloss\n1\t38.000\n2\t100.000\n", {}, "it may mark thousands"),
        ("loss", TABLE, {"range": "A1:B8"}, "seems to go on below the range"),
        ("loss", TABLE, {"skip_rows": ["Totl"]}, "has no row Totl"),
        ("history", "0,5,6\n0,7,8\n0,9,9\n", {"header": False}, "add skip_columns: [1]"),
        ("history", "site,storm,1\nA,1,5\nB,1,5\n", {}, "B is the same as A"),
    ],
)
def test_a_doubt_is_a_warning(saved, name, content, keys, told):
    assert told in receipt(saved(content), name, **keys)[1]


def test_months_from_one_and_years_that_look_like_months(saved):
    path = saved(by_period(range(1, 121)))
    assert receipt(path, "history", monthly="end")[0].total == 6 * sum(range(12, 121, 12))
    assert receipt(path, "history", yearly=True)[0].shape == [2, 120, 1]


def test_a_trailing_minus_and_a_year_of_two_digits(saved):
    content = "storm,31-Dec-68,31-Dec-69\n1,100.50-,3\n"
    assert receipt(saved(content), "history", first_year="31-Dec-68")[0].total == -97.5


def test_too_many_rows_are_refused_by_their_count(saved, monkeypatch):
    monkeypatch.setattr(delimited, "LARGE", 0)
    monkeypatch.setattr(sheets, "MOST_ROWS", 7)
    with pytest.raises(Error, match="too large"):
        receipt(saved("loss\n" + BARE))


def test_a_folder_as_windows_leaves_it(saved, tmp_path):
    saved("storm,1\n1,5\n", "loss_a.csv"), saved("storm,1\n1,60\n", "LOSS_b.CSV")
    saved("storm,1\n1,5\n", "loss_a - Copy.csv"), saved("[.ShellClassInfo]", "desktop.ini")
    assert "may be a copy" in receipt(tmp_path, "history")[1]
    found, _ = receipt(tmp_path / "loss_*.csv", "history", skip_files=["a - Copy"])
    assert (found.total, sorted(found.labels["site"])) == (65, ["a", "b"])


FRAME = pd.DataFrame({"storm": [3, 2, 1], "loss": [300.0, 200.0, 100.0]})


def losses(given):
    return levy(town(loss=given), show="levy.loss")["levy.loss"].tolist()


def test_frames_and_parquet_keep_their_ids(tmp_path):
    FRAME[["loss"]].set_axis(pd.RangeIndex(3, 0, -1, name="storm")).to_parquet(
        tmp_path / "a.parquet"
    )
    unused = pd.Categorical(["S3", "S2", "S1"], ["S4", "S3", "S2", "S1"])
    FRAME.assign(storm=unused).to_parquet(tmp_path / "b.parquet")
    files = [{"file": tmp_path / name} for name in ("a.parquet", "b.parquet")]
    for given in (FRAME.set_index("storm", drop=False), pa.table(FRAME), *files):
        assert losses(given) == [100, 200, 300]
    assert losses(files[1] | {"skip_rows": ["S2"]}) == [100, 300]
    with pytest.raises(Error, match=r"(?s)empty.*row 2, column storm"):
        losses(FRAME.assign(storm=pd.array(["a", pd.NA, "c"], dtype="string")))


def test_a_filing_in_thousands(saved):
    inputs = {"levy.fund": "1.5", "levy.households": 3, "levy.cover": [0.5], "levy.loss": [2]}
    path = saved("storm,1\n1,7\n")
    for keys, history in (({}, 7_000), ({"amounts_in": "millions", "scale": -1}, -7_000_000)):
        own = inputs | {"levy.history": {"file": path, **keys}}
        found = c3rules.inspect({"amounts_in": "thousands", "inputs": own}, rulebook=INVENTED)
        assert [one.total for one in found.inputs] == [1_500, 3, 0.5, 2_000, history]
    with pytest.raises(Error, match="has a scale too"):
        levy(town(loss={"file": path, "scale": 1000}) | {"amounts_in": "thousands"})


def test_explain_the_report_and_the_record_show_what_was_read(saved, cli, tmp_path):
    saved("<b>Losses</b>\n" + TABLE)
    filing = saved("format: 1\ninputs:\n  levy.loss: {file: data.csv}\n  levy.fund: 5\n", "f.yaml")
    found = c3rules.explain(filing, "old", "levy.loss", at={"storm": 3}, rulebook=INVENTED)
    assert found.as_json()["row"].endswith("data.csv, line 5, column loss")
    c3rules.run(filing, "old", record=tmp_path / "run.json", rulebook=INVENTED)
    loss, *_ = json.loads((tmp_path / "run.json").read_text())["inputs"]
    assert (loss["origin"], loss["total"]) == ("data.csv, column loss", TOTAL)
    c3rules.report(filing, "old", output=tmp_path / "report.html", rulebook=INVENTED)
    page = (tmp_path / "report.html").read_text()
    assert "441,000.00" in page
    assert "line 1 (&lt;b&gt;Losses" in page


def test_verify_says_that_only_line_ends_differ(saved, tmp_path):
    path, filing = saved(TABLE), saved("format: 1\ninputs: {levy.loss: {file: data.csv}}", "f.yaml")
    c3rules.run(filing, "old", show="levy.loss", record=tmp_path / "run.json", rulebook=INVENTED)
    for content, is_said in ((TABLE.replace("\n", "\r\n"), True), (TABLE + "\n", False)):
        path.write_bytes(content.encode())
        (difference,) = c3rules.verify(tmp_path / "run.json", rulebook=INVENTED).differences
        assert ("line ends" in difference.found) == is_said
