"""What people paste into a filing or a version is taken as they mean it, and shown as text."""

from xml.etree import ElementTree

import openpyxl
import pytest

import c3rules
from c3rules import Error
from c3rules.render.templating import environment
from support import INVENTED, flat, levy, town


def test_markup_in_a_workbook(tmp_path):
    filing = town() | {"company": "<r>A & B</r>"}
    c3rules.report(filing, "old", output=tmp_path / "a.xlsx", rulebook=INVENTED)
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx").active
    assert any("<r>A & B</r>" in str(cell) for row in sheet.values for cell in row)


def test_a_control_character_in_a_picture_and_a_fence_in_a_page():
    picture = environment().from_string("<svg>{{ name }}</svg>").render(name="A\x0bB")
    assert ElementTree.fromstring(picture).text == "A B"
    page = environment(for_markdown=True).from_string("<p>{{ text }}</p>")
    assert page.render(text="a\n```\n# b\n```") == "<p>a ``` # b ```</p>"


def test_pasted_spaces_and_paths(tmp_path):
    path = tmp_path / "f.yaml"
    path.write_text("format:\xa01\ninputs:\n\xa0 levy.fund:\xa05\n", encoding="utf-8")
    assert levy(path, show="levy.fund")["levy.fund"] == 5
    path.write_text('format: 1\ninputs:\n  levy.loss: {file: "C:\\Users\\me\\a.csv"}\n')
    with pytest.raises(Error) as caught:
        levy(path)
    assert "Put a path in single quotes" in flat(caught.value)


def test_a_missing_argument_is_a_usage_error(cli):
    outcome = cli("run")
    assert (outcome.status, "FILING" in outcome.err) == (2, True)
