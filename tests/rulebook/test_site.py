"""The site builds in strict mode, with a user's version, and needs nothing from outside."""

import re
from urllib.parse import unquote

import pytest
from selenium.webdriver.support.ui import WebDriverWait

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
CITATION = re.compile(r'<a href="http[^"]+" rel="noreferrer">')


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
        for link in set(re.findall(r'(?:href|src)="([^"]+)"', CITATION.sub("", text))):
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
    part = re.search(r'rules/(phase2-\d+).html#phase2.total_rbc"', page(site, "rules/phase2"))[1]
    text = page(site, f"rules/{part}").partition('id="phase2.total_rbc"')[2].partition("<h2")[0]
    for part in (
        "<mfrac>",
        "content.naic.org",
        "Line (37)",
        "Used by",
        "Golden cases that cover it",
        "mine-i-.html",
    ):
        assert part in text


def test_a_version_shows_its_formulas_beside_its_parents(site):
    text = page(site, "versions/exposure-2025-10").partition("side by side")[2]
    before, after = re.findall(r"<math.*?</math>", text.partition("Phase II RBC after tax")[2])[:2]
    assert ("<mn>25%</mn>" in before, "Voluntary reserves" in before) == (True, False)
    assert ("<mn>25%</mn>" in after, "Voluntary reserves" in after) == (False, True)


def test_no_page_of_rules_is_long(site):
    assert max(text.count("<h2") for path, text in site.items() if "rules" in path.parts) <= 14


def test_search_works_from_a_folder(site, browser):
    browser.get(next(path for path in site if path.name == "index.html").as_uri())
    browser.find_element("css selector", ".md-search__input").send_keys("deferred tax term")
    found = "a.md-search-result__link[href*='phase2.deferred_tax_offset']"
    assert WebDriverWait(browser, 30).until(lambda _: browser.find_elements("css selector", found))
    assert browser.get_log("browser") == []


def test_published_figures_and_switches(site):
    assert "<td>7,019,983</td>" in page(site, "tables/published")
    assert "<td>NO</td>" not in page(site, "tables/published")
    assert re.search(r"(?s)scalar_covers_tax_term.{0,900}<table>", page(site, "tables/readings"))


def test_a_site_replaces_only_a_site(tmp_path):
    for _ in range(2):
        assert c3rules.docs(output=tmp_path / "out", rulebook=INVENTED).exists()
    (tmp_path / "out" / "notes.txt").write_text("mine")
    with pytest.raises(c3rules.Error, match=r"not\s+part\s+of\s+a\s+site"):
        c3rules.docs(output=tmp_path / "out", rulebook=INVENTED)
    assert (tmp_path / "out" / "notes.txt").exists()
