"""The shipped rulebook against its golden cases, and the cases against where they come from."""

import runpy

import pytest

import c3rules
import reference
from c3rules.analysis.proof.cases import load_cases
from c3rules.rulebook.definitions import Parameter
from c3rules.rulebook.library import shipped
from derived.writing import GOLDEN, files
from support import EXAMPLE, ROOT

pytestmark = pytest.mark.xdist_group("golden")

IDS = [version.id for version in c3rules.versions()]


@pytest.fixture(scope="module")
def report():
    return c3rules.check(mutate=True)


@pytest.mark.parametrize("version", IDS)
def test_golden_cases_pass_and_cover_the_version(report, version):
    (own,) = (one for one in report.versions if one.version == version)
    assert own.failures == []
    assert own.cases["derived"] > 0
    assert own.coverage.unreached == []


def test_the_rules_pass_lint(report):
    assert report.lint == []


def test_no_change_to_the_rules_goes_unnoticed_without_a_reason(report):
    assert [one for one in report.mutation.survivors if not one.reason] == []


def test_derived_cases_are_what_the_reference_gives():
    assert set(reference.VERSIONS) <= set(IDS)
    stale = [name for name, text in files().items() if (GOLDEN / name).read_text() != text]
    assert stale == [], "Run: PYTHONPATH=tests python -m derived"


def test_every_switch_of_a_reading_is_set_by_some_case():
    switches = {
        name
        for name, found in shipped().declared.items()
        if isinstance(found, Parameter) and found.reading and found.unit in ("flag", "choice")
        if not found.formula
    }
    assert len(switches) >= 10
    assert (
        switches
        - {name for case in load_cases(shipped(), shipped().versions) for name in case.settings}
        == set()
    )


def test_the_example_is_what_its_script_writes(tmp_path):
    runpy.run_path(ROOT / "scripts" / "make_example.py")["main"](tmp_path)
    written = [path.relative_to(tmp_path) for path in tmp_path.rglob("*.*")]
    assert len(written) > 20
    for name in written:
        assert (tmp_path / name).read_text() == (EXAMPLE.parent / name).read_text()
