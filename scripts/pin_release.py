"""Pins a release, so that tests/release can hold every later one to it.

    python -m venv ../released
    ../released/bin/pip install "CHECKOUT_OF_THE_RELEASE[docs,workbench]" openpyxl
    ../released/bin/python scripts/pin_release.py COMMIT

It writes tests/release/COMMIT, which is never changed afterwards:

    interface.yaml   functions, results, commands, JSON keys, routes and formula functions
    names.yaml       the names that each version has
    snapshot.yaml    the example company's headline results under each version
    stored.tar.xz    filings, versions, rulebooks and records, as a user of the release kept them

All the data is synthetic. A listing holds the calls that it was made with, and the tests repeat
those. So add to the lists below whatever a release adds: the earlier folders are not affected.
"""

import argparse
import csv
import io
import json
import shutil
import sys
import tarfile
import tempfile
import zipfile
from contextlib import chdir
from pathlib import Path

import openpyxl
import yaml

import c3rules
from c3rules.rulebook.library import shipped

CHECKOUT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(CHECKOUT / "tests"))

from release import interface  # noqa: E402

EXAMPLE = "company/filing.yaml"
TOWN = "invented/golden_cases/example/filing.yaml"

FILES = {
    "README.txt": "Every figure in these files is synthetic. None is a real insurer's.\n",
    "contracts/filing.yaml": """\
format: 1
company: Contracts Life (synthetic)
valuation_date: 2026-12-31
inputs:
  altm.contracts: {file: altm-contracts.csv}
  altm.grid: {file: altm-grid.csv}
  altm.expense_inflation: 6%
  altm.surrender_charge_rate:
    - [8%, 7%, 6%, 5%, 4%, 3%, 2%, 1%, 1%]
    - [6%, 6%, 6%, 6%, 6%, 6%, 6%, 0, 0]
  standard.contracts: {file: standard-contracts.csv}
  standard.purchase_rates: {file: standard-purchase-rates.csv}
  standard.hedges: {file: standard-hedges.csv}
  standard.treasury_rate: 4.2%
  standard.aggregate_reinsurance_benefits: [0, 900, 700]
  standard.aggregate_reinsurance_premiums: [300, 300]
elections:
  altm.interpolation: ratio_only
""",
    "supplied.yaml": """\
format: 1
company: Supplied Life (synthetic)
inputs:
  phase2.cte: 2,100
  phase2.statutory_reserve: $1,700.00
  phase2.tax_reserve: 1.7e3
  lr027.line32: 500
  lr027.line33: 0
""",
    "proposals/graded.yaml": """\
format: 1
id: graded
title: A synthetic proposal, with a scalar that is graded by the number of scenarios
extends: my-proposal.yaml
set:
  phase1.discount_method: {value: naer, allow: [treasury]}
axes:
  graded.size: {title: Fewest scenarios in a band, bands: yes}
inputs:
  graded.allowance: {title: Allowance, unit: money, default: 0}
parameters:
  graded.loading:
    title: Loading by band
    unit: ratio
    axes: [size]
    range: {at_least: 0, at_most: 200%}
    value: {file: tables/loadings.csv}
  graded.cap: {title: Cap on the term, unit: money, range: {at_least: 0}, value: 100000}
rules:
  graded.tail:
    title: CTE 90, less the allowance
    unit: money
    formula: given(phase2.cte, phase2.cte_level = 90%) - allowance
  graded.factor:
    title: Loading for this company
    unit: ratio
    formula: If(tail > 0, band(loading, count(phase2.scenario_reserve, phase2.scenario), size), 1)
  phase2.scalar: inherited * graded.factor
  phase2.deferred_tax_offset: Min(graded.cap, inherited)
""",
    "proposals/tables/loadings.csv": "# Synthetic.\nsize,value\n0,1.25\n500,1.1\n5000,1\n",
    "stepped.yaml": """\
format: 1
id: stepped
title: An invented levy that doubles above a share of 60%
extends: old
inherit_cases: yes
rules:
  levy.charge: If(share > 60%, 2, 1) * inherited
""",
    "unread.yaml": """\
format: 1
id: unread
title: An invented levy with a parameter that nothing reads
extends: old
parameters:
  levy.spare: {title: Spare, unit: ratio, range: {at_least: 0}, value: 1}
""",
    "storms.yaml": f"""\
format: 1
company: Stormy Town (synthetic)
inputs:
  levy.loss: {list(range(1, 31))}
  levy.fund: 5
""",
}

# For each record: the filing, the version and the settings.
RECORDS = {
    "shipped-version": (EXAMPLE, "ye2025", {}),
    "bifurcated": (EXAMPLE, "acli-2026-01-bifurcated", {}),
    "downloaded-version": (EXAMPLE, "proposals/my-proposal.yaml", {}),
    "own-version-with-settings": (
        EXAMPLE,
        "proposals/graded.yaml",
        {"phase2.cte_level": "29/30", "phase2.aspa": "120,000"},
    ),
    "contract-tables": ("contracts/filing.yaml", "ye2016", {}),
    "supplied-values": ("supplied.yaml", "ye2025", {}),
    "workbook": ("workbook.xlsx", "exposure-2026-01", {}),
}

# The invented rulebook loads fastest. These are chosen to leave no kind of list empty. They
# share one folder and may run in any order, so no two write the same file.
INVENTED = "rulebook='invented'"
CALLS = [
    f"c3rules.load_filing('{TOWN}')",
    "c3rules.load_filing('stepped.yaml')",
    f"c3rules.demo({INVENTED})",
    f"c3rules.example('copy', {INVENTED})",
    f"c3rules.versions({INVENTED})",
    f"c3rules.template('old', output='blank.yaml', {INVENTED})",
    f"c3rules.run('{TOWN}', 'old', {INVENTED})",
    f"c3rules.compare('{TOWN}', 'old', 'new', {INVENTED})",
    f"c3rules.explain('{TOWN}', 'old', 'levy.charge', {INVENTED})",
    f"c3rules.diff('old', 'new', {INVENTED})",
    f"c3rules.why('{TOWN}', 'old', 'new', 'levy.charge', {INVENTED})",
    f"c3rules.sweep('{TOWN}', 'stepped.yaml', 'levy.charge', {{'levy.share':'0:1:11'}},"
    f" set={{'levy.rebate':10}}, {INVENTED})",
    f"c3rules.solve('{TOWN}', 'stepped.yaml', 'levy.charge', 'levy.share', target=30, {INVENTED})",
    "c3rules.study('company/field-test', 'ye2025', 'exposure-2025-10', jobs=1,"
    " set={'lr033.capital_and_surplus':9e6}, rulebook='rulebook')",
    f"c3rules.report('{TOWN}', 'old', 'new', output='report.html', {INVENTED})",
    "c3rules.verify('town.json', filing='storms.yaml', rulebook='amended')",
    f"c3rules.check('old', mutate=True, {INVENTED})",
    f"c3rules.check('unread.yaml', {INVENTED})",
    "c3rules.check('old', rulebook='amended')",
    f"c3rules.docs(output='site', {INVENTED})",
]
COMMAND_LINES = [
    *(
        f"c3rules {line} --rulebook invented --json"
        for line in (
            "demo",
            "example other-copy",
            "versions",
            "template old -o blank.xlsx",
            "run storms.yaml old --set levy.share=1/3",
            "run storms.yaml old --show levy.net_loss",
            "compare storms.yaml old new --show levy.bill --show levy.net_loss --set levy.fund=1",
            "explain storms.yaml old levy.net_loss --depth 0",
            "explain storms.yaml old levy.net_loss --at storm=3 --depth 0",
            f"explain {TOWN} old levy.net_loss --depth 0",
            f"explain {TOWN} old levy.lenient_charge --depth 1 --set levy.fund=1",
            "diff old new",
            f"why {TOWN} old new levy.charge --set levy.fund=1",
            f"sweep {TOWN} stepped.yaml levy.charge --vary levy.share=0:1:11 --set levy.rebate=10",
            f"solve {TOWN} old levy.charge --for levy.share --match new --set levy.fund=1",
            f"solve {TOWN} stepped.yaml levy.charge --for levy.share --target 30",
            f"report {TOWN} old new -o report.xlsx",
            "verify town.json",
            "check old --mutate",
            "check unread.yaml",
            "docs -o other-site",
        )
    ),
    "c3rules verify town.json --filing storms.yaml --rulebook amended --json",
    "c3rules check old --rulebook amended --json",
    "c3rules --rulebook rulebook study company/field-test ye2025 exposure-2025-10"
    " --set lr033.capital_and_surplus=9e6 --names --jobs 1 --json",
]
PROPOSAL = json.dumps({"versions": ["new"], "base": "old", "set": {"levy.share": "60%"}})
REQUESTS = [
    "GET /",
    "GET /workbench.js",
    "GET /controls?base=old",
    "GET /controls?base=absent",
    f"POST /results {PROPOSAL}",
    "GET /steps/0/0",
    f"POST /results {PROPOSAL.replace('60%', 'lots')}",
    f"POST /download/my-proposal.yaml {PROPOSAL}",
    f"POST /download/report.html {PROPOSAL}",
    f"POST /download/report.xlsx {PROPOSAL}",
    "POST /filing files=@storms.yaml",
]


def write(path, text):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_text(text, "utf-8")


def fill_workbook(path):
    """The release's own blank, with the example's single figures and a few scenarios."""
    book = openpyxl.load_workbook(c3rules.template("ye2025", "exposure-2026-01", output=path))
    figures = yaml.safe_load(Path(EXAMPLE).read_text("utf-8"))["inputs"]
    figures |= {
        "company": "Workbook Life (synthetic)",
        "valuation_date": "2026-12-31",
        "phase2.statutory_reserve": 95_000_000,
    }
    scenarios = range(1, 201)
    by_year = [(scenario, year) for scenario in scenarios for year in (1, 2, 3)]
    arrays = {
        "phase2.scenario_reserve": [(one, 94_000_000 + 25_000 * one) for one in scenarios],
        "phase1.surplus": [
            (one, year, "annuities", 9000 * year * (30 - one)) for one, year in by_year
        ],
        "phase1.treasury_rate": [(one, year, (20 + one % 30) / 1000) for one, year in by_year],
        "phase1.naer": [(one, year, (30 + one % 30) / 1000) for one, year in by_year],
    }
    for _, name, value, when, *_ in book["Filing"].iter_rows(min_row=4):
        figure, rows = figures.get(name.value), arrays.get(name.value, [])
        if isinstance(figure, dict):
            with Path(EXAMPLE).with_name(figure["file"]).open(encoding="utf-8") as file:
                lines = csv.DictReader(line for line in file if not line.startswith("#"))
                rows = list(enumerate((float(line[figure["column"]]) for line in lines), 1))
        elif figure is not None:
            value.value = figure
        if when.value and when.value.endswith("airg-1999"):
            rows = [row for row in rows if row[0] <= 50]
        for row in rows:
            book[value.value.removeprefix("{sheet: ").removesuffix("}")].append(row)
    book.save(path)


def store():
    """Write, in the working folder, what a user of this release might have kept."""
    for name, text in FILES.items():
        write(name, text)
    c3rules.example("company")
    for part in ("rules", "versions"):
        shutil.copytree(shipped().folder / part, Path("rulebook", part))
    for path in (shipped().folder / "golden_cases" / "data").iterdir():
        if f"{{file: {path.name}}}" in FILES["contracts/filing.yaml"]:
            shutil.copy(path, "contracts")
    for folder in ("invented", "amended"):
        shutil.copytree(CHECKOUT / "tests" / "invented", folder)
    amended = Path("amended/versions/old.yaml")
    write(amended, amended.read_text("utf-8").replace("80%", "70%"))
    fill_workbook("workbook.xlsx")

    changes = {"phase2.cte_level": "95%", "phase2.scalar": "30%"}
    body = json.dumps({"versions": [], "base": "exposure-2026-01", "set": changes})
    with interface.workbench(EXAMPLE, "rulebook") as served:
        status, _, content = interface.ask(served, f"POST /download/my-proposal.yaml {body}")
    assert status == 200, content
    write("proposals/my-proposal.yaml", content.decode())

    c3rules.run(TOWN, "old", set={"levy.fund": 40}, record="town.json", rulebook="invented")
    runs = {}
    for name, (filing, version, settings) in RECORDS.items():
        record = f"records/{name}.json"
        result = c3rules.run(filing, version, set=settings, record=record)
        runs[record] = {
            "filing": filing,
            "version": version,
            "set": settings,
            "checked": c3rules.verify(record).checked,
            "results": result.as_json()["values"],
        }
    return runs


def archive(folder):
    """The files of a folder, with no owner, no time and no path of the machine that made them."""
    places = {folder, Path(sys.prefix), CHECKOUT}
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:xz") as tar:
        for path in sorted(path for path in folder.rglob("*") if path.is_file()):
            text = content = path.read_bytes()
            if zipfile.is_zipfile(path):
                with zipfile.ZipFile(path) as book:
                    text = b"".join(map(book.read, book.namelist()))
            if held := [place for place in places if f"{place}/".encode() in text]:
                sys.exit(f"{path.name} holds the path {held[0]}.")
            member = tarfile.TarInfo(path.relative_to(folder).as_posix())
            member.size = len(content)
            tar.addfile(member, io.BytesIO(content))
    return packed.getvalue()


def listing():
    with interface.workbench(TOWN, "invented") as served:
        routes = interface.routes(served)
        answers = {request: interface.answer_to(served, request) for request in REQUESTS}
    found = {
        "functions": interface.functions(),
        "results": {call: interface.result_of(call) for call in CALLS},
        "commands": interface.commands(),
        "outputs": {line: interface.output_of(line) for line in COMMAND_LINES},
        "workbench": {"filing": TOWN, "rulebook": "invented", "routes": routes, "answers": answers},
        "formula functions": interface.formula_functions(),
    }
    for name in c3rules.__all__:
        if name.islower() and not any(call.startswith(f"c3rules.{name}(") for call in CALLS):
            sys.exit(f"Add a call of {name} to CALLS.")
    for command, parameters in found["commands"].items():
        name = command.split()[-1]
        if "--json" in parameters and not any(name in line.split() for line in COMMAND_LINES):
            sys.exit(f"Add a use of {name} to COMMAND_LINES.")
    return found


def grouped_names():
    """Each name once, in a group with the others that the same versions have."""
    every, groups = interface.names(), {}
    for name in sorted({name for own in every.values() for name in own}):
        having = tuple(version for version, own in every.items() if name in own)
        groups.setdefault(having, []).append(name)
    return [{"versions": list(having), "names": own} for having, own in groups.items()]


def headline_results():
    comparison = c3rules.compare(EXAMPLE, [version.id for version in c3rules.versions()])
    return {result.version: result.as_json()["values"] for result in comparison.results}


def as_yaml(heading, data):
    text = yaml.safe_dump(data, sort_keys=False, width=200)
    return f"# {heading}\n# Written by scripts/pin_release.py. Do not edit.\n{text}".encode()


def main():
    parser = argparse.ArgumentParser(description="Pin the installed release of c3rules.")
    parser.add_argument("commit", help="the release's commit, which names its folder")
    commit = parser.parse_args().commit
    target = CHECKOUT / "tests" / "release" / commit
    if target.exists():
        sys.exit(f"{commit} is already pinned, and a pin is never changed.")
    if not Path(c3rules.__file__).resolve().is_relative_to(Path(sys.prefix).resolve()):
        sys.exit("This c3rules is a checkout. Use the Python of an installed release.")
    with tempfile.TemporaryDirectory() as scratch, chdir(scratch):
        runs = store()
        results = {"filing": EXAMPLE, "headline results": headline_results(), "records": runs}
        files = {
            "stored.tar.xz": archive(Path.cwd()),
            "interface.yaml": as_yaml(
                f"A snapshot of the interface of release {commit}.", listing()
            ),
            "names.yaml": as_yaml(
                f"A snapshot of the names in each version of release {commit}.", grouped_names()
            ),
            "snapshot.yaml": as_yaml(
                f"A snapshot of what release {commit} gave on synthetic data, right or wrong.",
                results,
            ),
        }
    target.mkdir()
    for name, content in files.items():
        (target / name).write_bytes(content)
    print(f"Wrote {target.relative_to(CHECKOUT)}.")


if __name__ == "__main__":
    main()
