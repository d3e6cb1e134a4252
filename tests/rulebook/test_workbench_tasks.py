"""Each of the workbench's tasks, in Chromium, by mouse and keyboard alone."""

import re
import shutil
import zipfile

import openpyxl
import pytest
from selenium.webdriver import Keys

import c3rules
from workbench_user import User

# CTE 98 of 1m to 100m is 99.5m, and CTE 95 is 98m. Line 37 is the scalar times the excess over 70m.
# With no other risk, ACL is half of 103% of line 37 after tax, which is 3,000,518.75 as written.
FILING = f"""format: 1
company: {{name}}
amounts_in: millions
inputs:
  phase2.scenario_reserve: {list(range(1, 101))}
  phase2.statutory_reserve: {{reserve}}
  phase2.tax_reserve: {{reserve}}
  lr027.opinion_unqualified: yes
  lr033.capital_and_surplus: {{capital}}
""" + "".join(f"  lr031.{risk}: 0\n" for risk in ("c0", "c1o", "c1cs", "c2", "c3b", "c4a", "c4b"))
CODE_NAME = re.compile(r"\b(phase[12]|lr0\d\d|tax)\.[a-z]\w+")


def filing(path, name="=1+1 <b>", reserve=70, capital=12):
    path.parent.mkdir(exist_ok=True)
    path.write_text(FILING.format(name=name, reserve=reserve, capital=capital))
    return path


@pytest.fixture
def user(server, browser, tmp_path):
    """One who has come as far as the view for choosing a company."""
    return User(browser, server, tmp_path / "got", "/views/company")


@pytest.fixture
def member(user, tmp_path):
    """A user who has opened the company above."""
    user.give(filing(tmp_path / "mine.yaml"))
    return user


def results_workbook(path):
    """As a model might write it: two tables side by side, under a title, and one with a mean."""
    book = openpyxl.Workbook()
    book.active.title, book.active["A1"] = "Read me", "Synthetic results"
    sheet = book.create_sheet("VA output")
    sheet["B1"] = "Scenario reserves, in thousands"
    sheet.append([])
    sheet.append([None, "Path", "Old basis", "Fees", None, "Path", "New basis"])
    for number in range(1, 101):
        sheet.append([None, number, 1000 * number, 7, None, number, 1100 * number])
    sheet.append([None] * 5 + ["Average", 55_550])
    book.save(path)
    return path


def test_start_from_my_own_workbook(server, browser, tmp_path):
    user = User(browser, server, tmp_path / "got")
    assert (tmp_path / "opened").read_text().startswith("http://127.0.0.1:")
    for other in ("ACLI September 2025", "October 2025 exposure"):
        user.tick(other)
    user.go("Company")
    user.drop(results_workbook(tmp_path / "results.xlsx"))
    user.until(lambda: "Say which kinds of business" in user.sees())
    user.tick("Variable annuities, modelled")
    assert re.search(
        r"Scenario reserves, best efforts \(NAIC generator \(GOES\)\).*RBC ratio", user.sees()
    )
    user.choose("Amounts are in", "Thousands")
    user.choose("Table", "B3:D103", "AIRG")
    user.choose("Column of figures", "Old basis", "AIRG")
    user.choose("Column of scenario numbers", "Path", "AIRG")
    assert re.search(
        "Path Old basis Fees 4 1 1,000 7 .*100 scenarios.*5,050,000,000.00", user.sees(".pointer")
    )
    user.choose("Table", "F3:G104", "GOES")
    user.choose("Column of scenario numbers", "Path", "GOES")
    assert "If the row is no part of the table, use its button" in user.sees(".pointer")
    user.press("Rows to leave out: Average")
    user.type("Statutory reserve of the modelled", "seventy", "AIRG")
    assert "is a number" in user.sees(".fault")
    assert user.obstacles() == []
    for generator in ("AIRG", "GOES"):
        user.type("Statutory reserve of the modelled", "70,000", generator)
    user.type("Actual tax reserve", "70,000")
    assert re.search("Still missing.*Capital and surplus.*RBC ratio", user.sees())
    for risk in ("C-0", "C-1o", "C-1cs", "C-2", "C-3b", "C-4a", "C-4b"):
        user.type(risk, "0")
    user.choose("The actuarial opinion", "Yes")
    user.type("Capital and surplus", "12,000")
    # On the new basis CTE 98 is 109.45m, and ACL is 4,012,558.
    answer = "The RBC ratio is 399.9% under Year-end 2025, against 299.1% under January 2026 draft."
    assert user.sees(".answer") == answer
    assert not CODE_NAME.search(user.sees("main"))

    saved = user.save("The filing with its files", "my-company.zip")
    zipfile.ZipFile(saved).extractall(tmp_path / "saved")
    ratios = c3rules.compare(tmp_path / "saved" / "filing.yaml", "ye2025", "exposure-2026-01")
    assert ratios["lr034.rbc_ratio"] == pytest.approx([12e6 / 3_000_518.75, 12e6 / 4_012_558.125])
    user.press("Or start from another company")
    user.press("mature business")
    assert "model office" in user.sees("h1")
    user.press("Example Life")
    user.press("Go back to My company")
    assert user.sees(".answer") == answer
    user.press("Or start from another company")
    user.press("Example Life")
    user.give(saved)
    assert user.sees(".answer") == answer
    assert user.control("Capital and surplus").get_attribute("value") == "12,000"
    user.go("Field test")
    user.give(saved, shutil.copy(saved, tmp_path / "another.zip"))
    assert "Across 2 filings, the median of RBC ratio (TAC / ACL) is 399.9%" in user.sees()


def test_point_at_rates_in_percent_with_an_unusual_heading_for_the_years(user, tmp_path):
    rows = [f"{path},{year},3.5" for path in range(1, 51) for year in (1, 2)]
    (tmp_path / "rates.csv").write_text("\n".join(["Scen,Proj Yr,Rate (%)", *rows]))
    user.give(tmp_path / "rates.csv")
    user.choose("Amounts are in", "Thousands")
    user.tick("Fixed annuities")
    user.choose("Table", "rates.csv", "Treasury")
    user.choose("Column of figures", "Rate (%)", "Treasury")
    user.choose("Column of years", "Proj Yr", "Treasury")
    user.press("In percent")
    assert re.search(r"50 scenarios.* 2 years.*Greatest 0.035", user.sees(".receipt"))


def test_smooth_with_last_year(member):
    """Last year's ratio of 10% has a weight of 0.4, so line 37 is 2.8m / 0.79 + 0.6 x 7.375m."""
    member.tick("Smoothing of Phase II")
    assert "Last year's C-3 amount" in member.sees()
    member.type("Last year's C-3 amount", "5")
    member.type("Last year's reserve", "50")
    assert line37(member)[0] == "7.97"
    member.tick("Smoothing of Phase II")
    assert line37(member)[0] == "7.38"


def test_rates_headed_from_year_0_offer_both_readings(user, tmp_path):
    rows = [f"{path},0.01,0.02,0.03" for path in range(1, 51)]
    (tmp_path / "rates.csv").write_text("\n".join(["scenario,0,1,2", *rows]))
    user.give(tmp_path / "rates.csv")
    user.tick("Fixed annuities")
    user.choose("Table", "rates.csv", "Treasury")
    assert (
        user.sees(".pointer .buttons")
        == "Heading of the first year: 0 Heading of the first year: 1"
    )
    user.press("Heading of the first year: 0")
    assert re.search(r"3 years.*Least 0.01", user.sees(".receipt"))


def test_a_kind_that_is_unticked_takes_its_parts_and_brings_them_back(member):
    member.tick("Smoothing of Phase II")
    member.type("Last year's C-3 amount", "5")
    member.type("Last year's reserve", "50")
    member.tick("Variable annuities, modelled")
    assert "are set aside" in member.sees("#controls")
    assert "phase2" not in member.save("The filing alone", "filing.yaml").read_text()
    member.tick("Smoothing of Phase II")
    assert line37(member)[0] == "7.97"
    assert "are set aside" not in member.sees("#controls")
    member.tick("Non-variable annuities")
    assert "none of these versions. It does under VM-22" in member.sees("#controls")


def line37(user):
    cells = user.browser.find_elements(
        "xpath", "//*[@id='answer']//tr[th='Line 37, market risk']//button"
    )
    return [cell.text for cell in cells]


def test_try_a_proposal(member):
    member.go("Proposal")
    assert member.sees("h1") == "=1+1 <b>"
    member.type("CTE level", "0.95")
    assert "For 95%, write 95" in member.sees(".fault")
    member.type("CTE level", "95")
    slider = member.browser.find_element("css selector", "[aria-label='Scalar, as a slider']")
    slider.send_keys(Keys.RIGHT * 5)
    member.wait()
    assert "CTE level: 98% to 95%; Scalar: 25% to 30%" in member.sees("#changes")
    assert line37(member) == ["7.38", "8.40"]
    assert "Scalar: 25% to 30%" in member.sees(".waterfall")
    assert member.sees(".fault") == ""

    member.choose("Edit the formula for", "C-3 amount from stochastic modelling")
    member.type("C-3 amount from stochastic", "=MAX(0, nonsense)")
    assert re.search("phase2.nonsense.*this stands: Max", member.sees(".editor .fault"))
    member.press("Save as a file")
    assert "nothing was saved" in member.sees("#alert")
    editor = member.control("C-3 amount from stochastic")
    editor.send_keys(Keys.CONTROL, "a", Keys.NULL, "=MAX(7900000, scaled")
    member.wait()
    assert member.obstacles() == []
    editor.send_keys(Keys.TAB)
    member.browser.switch_to.active_element.send_keys(Keys.ENTER)
    editor.send_keys(")")
    member.wait()
    assert editor.get_attribute("value") == "=MAX(7900000, scaled_excess)"
    assert line37(member) == ["7.38", "10.00"]  # 7.9m before 21% tax

    member.choose("Baseline", "ACLI September 2025")
    assert line37(member) == ["7.00", "10.00"]
    assert "from ACLI September 2025 to Proposal 1" in member.sees(".waterfall h3")
    assert "Year-end 2025" not in member.sees("#results")


def test_find_the_break_even(member):
    member.go("Proposal")
    member.type("CTE level", "95")
    member.go("Break-even")
    assert member.sees(".answer").startswith("Scalar breaks even at 26.34%.")  # 7.375 / 28
    assert {"Break-even at 26.34%", "Year-end 2025"} <= {
        one.text for one in member.browser.find_elements("css selector", "svg tspan, svg text")
    }
    member.choose("A line for each value of", "CTE level")
    assert "With CTE level at 70%: Scalar breaks even at 47.58%." in member.sees()  # 7.375 / 15.5
    member.type("Its values", "90, 98")
    assert re.findall(r"at ([\d.]+)%", member.sees(".answers")) == ["90", "28.92", "98", "25"]
    assert member.obstacles() == []

    # The stricter rule applies below 300%, which is a capital of 3 times half of 103% of a quarter
    # of 14m (CTE 98 less CTE 70) after tax. It takes all of 10m (CTE 90 less CTE 70).
    member.choose("A line for each value of", "Nothing else")
    member.choose("Under", "ACLI two-tier idea")
    member.choose("Along the bottom", "Capital and surplus")
    member.type("From", "1,000,000")
    jump = "It jumps from 10,000,000 to 3,500,000 where Capital and surplus is 4,271,925."
    assert member.sees("#jumps") == jump


def test_find_the_scalar_that_a_proposal_leaves_open(user, tmp_path):
    """Of scores of 1 to 200, the ranks of 2026 give 190, and CTE 90 and 95 are 190.5 and 195.5."""
    path = tmp_path / "fixed.yaml"
    path.write_text(f"format: 1\namounts_in: millions\ninputs:\n  phase1.score: {[*range(1, 201)]}")
    user.choose("Baseline", "January 2026 draft")
    user.give(path)
    user.go("Break-even")
    user.choose("Under", "Academy alignment")
    user.choose("The result", "Phase I RBC after tax")
    user.type("Its values", "90, 95")
    found = re.findall(r"scalar breaks even at ([\d.]+)%", user.sees(".answers"))
    assert found == [f"{100 * 190 / cte:.2f}" for cte in (190.5, 195.5)]


def test_prove_a_claim_about_a_proposal(member):
    member.choose("Baseline", "January 2026 draft")
    member.go("Proposal")
    member.type("Scalar", "30")
    member.go("Proof")
    member.choose("The claim", "Line 37 is not negative")
    assert member.sees(".answer") == "It holds for every company."
    member.choose("The claim", "Line 37, VA market risk: never above")
    assert member.sees(".answer") == "It fails."
    assert member.obstacles() == []
    member.browser.find_element("xpath", "//button[.='Open it as the company']").click()
    member.wait()
    member.go("Proposal")
    before, after = map(float, line37(member))
    assert (member.sees("h1"), after / before) == (
        "A counterexample (synthetic)",
        pytest.approx(30 / 25),
    )


def test_keep_several_proposals(member):
    member.go("Proposal")
    member.type("Its name", "Ninety-five")
    member.type("CTE level", "95")
    saved = member.save("Save as a file", "ninety-five.yaml")
    member.press("New proposal")
    member.type("Scalar", "50")
    member.choose("It starts from", "Year-end 2013")
    assert "wait for another starting point: Scalar" in member.sees()
    member.choose("It starts from", "ACLI September 2025")
    member.refresh()
    assert line37(member) == ["7.38", "14.00"]
    member.go("Compare")
    assert line37(member)[-2:] == ["7.00", "14.00"]
    assert member.obstacles() == []
    assert "Ninety-five" in member.save("Report", "report.html").read_text()

    member.go("Redline")
    member.choose("From", "Ninety-five")
    assert re.search("From Ninety-five to Proposal 2.* Scalar 25% 50%", member.sees())
    assert not CODE_NAME.search(member.sees("main"))
    assert member.obstacles() == []

    member.go("Proposal")
    member.choose("Proposal", "Ninety-five")
    member.press("Delete")
    member.press("Bring back Ninety-five")
    assert line37(member) == ["7.38", "7.00"]
    member.type("Scalar", "30")
    member.type("Scalar", "25")
    member.choose("It starts from", "October 2025 exposure")
    assert "Scalar: 100% to 25%" in member.sees("#changes")
    member.press("Delete")
    member.give(saved)
    assert member.sees("#changes").startswith("Ninety-five is January 2026 draft")
    assert line37(member) == ["7.38", "7.00"]


def test_run_a_field_test(user, tmp_path):
    """Under the October exposure the charge is 10m before tax, so ACL is 4,068,500."""
    for name, capital in (("Ash", 7), ("Beech", 12), ("Cherry", 30)):
        filing(tmp_path / "filings" / f"{name}.yaml", name, capital=capital)
    (tmp_path / "filings" / "Damson.yaml").write_text("format: 1\ninputs: {nonsense: 1}")
    user.go("Field test")
    user.drop(tmp_path / "filings")
    user.until(lambda: "Across 3 filings" in user.sees())
    user.wait()
    assert "399.9% under Year-end 2025" in user.sees(".answer")
    move = "Under October 2025 exposure, from No action to Company Action Level: "
    assert user.sees("#moves") == move + "1 of the companies."
    assert not re.search("Ash|Beech|Cherry|Damson", user.browser.page_source)
    assert not re.search(
        "Ash|Beech|Cherry|Damson", user.save("as a page", "field-test.html").read_text()
    )
    assert user.obstacles() == []

    user.give(shutil.make_archive(tmp_path / "packed", "zip", tmp_path, "filings"))
    user.tick("Name the companies")
    assert user.sees("#moves") == move + "Ash."
    assert re.search(r"Beech 399.9% 421.4% \+21.4 pts 294.9% -105.0 pts", user.sees("#companies"))
    assert "Left out: Damson.yaml" in user.sees(".notice").replace("filings/", "")
    book = openpyxl.load_workbook(user.save("as a workbook", "field-test.xlsx"))
    headings, *rows = book["Companies"].values
    beech = next(row for row in rows if row[:2] == ("Beech", "RBC ratio (TAC / ACL)"))
    change = beech[headings.index("Change: October 2025 exposure")]
    assert change == pytest.approx(100 * (12e6 / 4_068_500 - 12e6 / 3_000_518.75))


def test_audit(member, tmp_path):
    member.go("Audit")
    member.type("Line 37", "7.735")
    member.type("RBC ratio", "381.3")  # 12m over half of 103% of 7.735m after tax
    assert "A difference starts in 'Line 37, VA market risk'" in member.sees(".answer")
    assert re.search("7,735,000 7,375,000 .360,000 STARTS HERE.* Inherited", member.sees("#tieout"))
    member.give(filing(tmp_path / "last-year.yaml", reserve=80))
    assert re.search(r"4,875,000 Reserves \+2,500,000 .* 7,375,000", member.sees("#detail table"))
    assert member.obstacles() == []
    member.browser.find_element("xpath", "//tr[th='Total market risk']//button").send_keys(
        Keys.ENTER
    )
    member.until(lambda: "Scenario reserves, best efforts" in member.sees("dialog"))
    assert "1 100 100,000,000 50%" in member.sees(".scenarios")
    assert member.obstacles() == []
