"""The site builds in strict mode, with a user's version, and needs nothing from outside."""

import re
from urllib.parse import unquote

import pytest

import c3rules
from support import INVENTED

pytestmark = pytest.mark.xdist_group("site")

MINE = """format: 1
id: Mine <i>
title: "=1+1 <b> [x](y)"
description: "One.\\n\\n# <script>two</script>"
extends: ye2025
set: {phase2.cte_level: 95%}
rules: {phase2.total_rbc: inherited / 2}
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    (folder / "mine.yaml").write_text(MINE)
    home = c3rules.docs(folder / "mine.yaml", output=folder / "out").parent
    return {path: path.read_text() for path in home.rglob("*.html") if path.name != "404.html"}


def page(site, name):
    return next(
        text for path, text in site.items() if path.as_posix().endswith(f"rulebook/{name}.html")
    )


def test_every_link_leads_somewhere_inside(site):
    anchors = {path: set(re.findall(r'id="([^"]+)"', text)) for path, text in site.items()}
    for path, text in site.items():
        for link in set(re.findall(r'(?:href|src)="([^"]+)"', text)):
            file, _, anchor = unquote(link).partition("#")
            target = (path.parent / file).resolve() if file else path
            assert target.exists(), (path.name, link)
            assert not anchor or anchor in anchors[target], (path.name, link)


def test_a_version_shows_its_redline_and_its_text_stays_text(site):
    text = page(site, "versions/mine-i-")
    assert "<del>98%</del><br><ins>95%</ins>" in text
    assert "=1+1 &lt;b&gt; [x](y)" in text
    assert "# &lt;script&gt;two" in text


def test_a_rule_shows_its_formula_citation_and_cases(site):
    text = page(site, "rules/phase2").partition('id="phase2.total_rbc"')[2].partition("<h2")[0]
    for part in ("<mfrac>", "Line (37)", "Used by", "Golden cases that cover it", "mine-i-.html"):
        assert part in text


def test_published_figures_and_switches(site):
    assert "<td>7,019,983</td>" in page(site, "tables/published")
    assert "<td>NO</td>" not in page(site, "tables/published")
    assert re.search(r"(?s)scalar_covers_tax_term.{0,900}<table>", page(site, "tables/readings"))


def test_a_site_replaces_only_a_site(tmp_path):
    for _ in range(2):
        assert c3rules.docs(output=tmp_path / "out", rulebook=INVENTED).exists()
    (tmp_path / "out" / "notes.txt").write_text("mine")
    with pytest.raises(c3rules.Error, match="not part of a site"):
        c3rules.docs(output=tmp_path / "out", rulebook=INVENTED)
    assert (tmp_path / "out" / "notes.txt").exists()
