"""The HTML report, in Chromium."""

import re

import pytest
from selenium.webdriver import Keys

import c3rules
from support import EXAMPLE

NAME = "=1+1 <b>"
# CTE 98 of 1 to 100 is 99.5, and CTE 95 is 98. Line 37 is a quarter of the excess over 70.
FILING = {
    "company": NAME,
    "valuation_date": "2026-12-31",
    "inputs": {
        "phase2.scenario_reserve": list(range(1, 101)),
        "phase2.statutory_reserve": 70,
        "phase2.tax_reserve": 70,
        "phase2.phase_in_old_rbc": 2,
        "phase2.phase_in_new_rbc": 5,
    },
}


@pytest.fixture
def page(browser, tmp_path):
    def show(filing, *versions):
        c3rules.report(filing, versions, output=tmp_path / "report.html")
        browser.get((tmp_path / "report.html").as_uri())
        return browser

    return show


def row(browser, title):
    return browser.find_elements("xpath", f"//tr[th='{title}']/td")


def test_a_number_opens_its_derivation_down_to_an_input(page):
    browser = page(FILING, "ye2025", "acli-2025-09")
    assert browser.find_element("tag name", "h1").text == NAME
    assert [cell.text for cell in row(browser, "Line 37, VA market risk")[:2]] == [
        "7.38",
        "7.00\n-0.38",
    ]
    row(browser, "Phase II CTE")[1].find_element("tag name", "button").send_keys(Keys.ENTER)
    dialog = browser.find_element("tag name", "dialog")
    assert "phase2.cte = 98" in dialog.text
    for title in ("with the hedge", "best-efforts"):
        dialog.find_element("xpath", f".//dd[contains(., '{title}')]/button").click()
    assert "The tail is the greatest 5 of 100 scenarios" in dialog.text
    assert "Line (37), paragraph A" in dialog.text
    dialog.find_element("id", "back").click()
    assert "phase2.cte_blended" in dialog.text
    assert browser.get_log("browser") == []


def test_the_waterfall_the_tails_and_the_phase_in(page):
    browser = page(FILING, "ye2025", "acli-2025-09")
    assert "CTE level: 98% to 95%\n-0.38" in browser.find_element("class name", "waterfall").text
    assert len(browser.find_elements("css selector", ".distribution .mark")) == 2
    # 5.53 after tax, less two thirds and then one third of the 3 that is phased in.
    assert [row(browser, year)[1].text for year in (2026, 2027, 2028)] == ["3.53", "4.53", "5.53"]


def test_it_is_one_file_that_fits_a_phone(page, tmp_path):
    browser = page(EXAMPLE, "ye2013", "ye2025", "exposure-2025-10", "acli-2026-01-bifurcated")
    metrics = {"width": 375, "height": 700, "deviceScaleFactor": 1, "mobile": False}
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
    assert browser.execute_script("return document.documentElement.scrollWidth") <= 375
    text = (tmp_path / "report.html").read_text()
    assert re.findall(r'(?:src|href)="(?!data:)|url\(|@import', text) == []
    assert set(re.findall(r'data-step="(\d+)"', text)) == set(re.findall(r'id="step-(\d+)"', text))
