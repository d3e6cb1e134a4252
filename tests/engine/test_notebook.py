"""Every result shows itself briefly, and becomes a data frame with its labels."""

import inspect

import pytest

import c3rules
from support import INVENTED, LOSSES, TOWN, town

FILING = town(loss=LOSSES, fund=45, households=2) | {"as_filed": {"levy.charge": 21}}
CALLS = {
    "run": (FILING, "old"),
    "compare": (FILING, "old", "new"),
    "demo": (),
    "explain": (FILING, "old", "levy.bill"),
    "diff": ("old", "new"),
    "formula": ("old", "levy.bill"),
    "why": (FILING, "old", "new", "levy.bill"),
    "bridge": (FILING, "old", TOWN, "new", "levy.charge"),
    "sweep": (FILING, "old", "levy.bill", {"levy.share": "0:1:500"}),
    "tieout": (FILING, "old"),
    "inspect": (TOWN,),
    "study": (TOWN.parent, "old", "new"),
    "check": (),
    "versions": (),
}
GIVE_A_PATH_OR_NEED_MORE = {
    "docs",
    "example",
    "schemas",
    "template",
    "report",
    "load_filing",
    "verify",
    "prove",
    "solve",
}


def call(name, *arguments, **options):
    return getattr(c3rules, name)(*(arguments or CALLS[name]), rulebook=INVENTED, **options)


def assert_shown(found):
    assert len(repr(found)) < 120
    assert any(tag in found._repr_html_() for tag in ("<table", "<svg", "<pre", "<math"))
    frame = found.to_frame()
    assert len(frame)
    assert None not in frame.index.names


@pytest.mark.parametrize("name", CALLS)
def test_each_result(name):
    assert_shown(call(name))


def test_a_solution_and_a_verification(tmp_path):
    assert_shown(call("solve", FILING, "old", "levy.charge", "levy.share", target=30))
    call("run", TOWN, "old", record=tmp_path / "run.json")
    assert repr(call("verify", tmp_path / "run.json")) == "<Verification: verified>"


def test_no_function_is_left_out():
    functions = {name for name in c3rules.__all__ if inspect.isfunction(getattr(c3rules, name))}
    assert functions == {*CALLS, *GIVE_A_PATH_OR_NEED_MORE}


def test_a_frame_has_the_labels_of_an_array():
    filing = town(loss={7: 10, 9: 30}, fund=5)
    found = call("run", filing, "old", show=["levy.net_loss", "levy.fund"])
    frame = found.to_frame()
    assert frame.index.names == ["rule", "storm"]
    assert list(map(str, frame.index.levels[1])) == ["7", "9"]
    assert "storm" in found._repr_html_().partition("</thead>")[0]
    assert frame.loc[("levy.net_loss", 9), "value"] == 30
    assert call("compare").to_frame().loc["levy.charge", "old"] == 20
    assert call("sweep").to_frame().loc[1.0, "levy.bill"] == 20


def test_warnings_are_shown_and_text_stays_text(version_file):
    mine = version_file("rules: {levy.charge: {title: <b>, formula: inherited}}")
    html = call("run", town(loss=LOSSES, fund=-1), mine)._repr_html_()
    assert "&lt;b&gt;" in html
    assert "The fund is overdrawn" in html
