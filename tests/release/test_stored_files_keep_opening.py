"""What users stored with a release still opens, whole. All of it is synthetic.

The numbers are snapshots: they prove that nothing has moved, and not that it is right. They are
worked out with the release's own copy of the rules, so a correction to today's rules fails nothing.
"""

import re
from pathlib import Path

import pytest

import c3rules
from release.pins import every_entry, every_release, lost, pinned

pytestmark = pytest.mark.usefixtures("stored")


def nearly(number):
    return pytest.approx(number, rel=1e-12, abs=1e-12)


def moved(then, result):
    """The results that differ from a snapshot by more than a record allows."""
    now = result.as_json()["values"]
    return {
        name: (value, now.get(name))
        for name, value in then.items()
        if now.get(name) != (nearly(value) if isinstance(value, float) else value)
    }


@every_entry("snapshot", "records")
def test_a_record_verifies(release, key, then):
    found = c3rules.verify(key)
    assert found.differences == []
    assert found.verified
    assert then["checked"].items() <= found.checked.items()


@every_entry("snapshot", "records")
def test_its_filing_and_version_give_the_snapshot_under_the_rules_of_the_time(release, key, then):
    result = c3rules.run(then["filing"], then["version"], set=then["set"], rulebook="rulebook")
    assert moved(then["results"], result) == {}


@every_entry("snapshot", "records")
def test_its_filing_and_version_give_every_result_under_the_rules_of_today(release, key, then):
    result = c3rules.run(then["filing"], then["version"], set=then["set"])
    assert lost(then["results"], result.values) == []


@every_release
def test_the_example_gives_the_snapshot_under_every_version_of_the_time(release):
    snapshot = pinned(release, "snapshot")
    then = snapshot["headline results"]
    found = c3rules.compare(snapshot["filing"], list(then), rulebook="rulebook")
    now = {result.version: moved(then[result.version], result) for result in found.results}
    assert now == {version: {} for version in then}


@every_release
def test_the_example_gives_every_result_under_every_version_of_today(release):
    snapshot = pinned(release, "snapshot")
    then = snapshot["headline results"]
    found = c3rules.compare(snapshot["filing"], list(then))
    now = {result.version: lost(then[result.version], result.values) for result in found.results}
    assert now == {version: [] for version in then}


@every_release
def test_a_version_that_lists_the_modules_of_the_time_opens_on_those_of_today(release, tmp_path):
    """A user may have copied any version of the release, with its list of modules."""
    for path in Path("rulebook/versions").glob("*.yaml"):
        text = re.sub(r"(?m)^id: (.*)", r"id: my-\1", path.read_text())
        (tmp_path / path.name).write_text(re.sub(r"(?m)^extends: (.*)", r"extends: \1.yaml", text))
    copies = [path for path in tmp_path.glob("*.yaml") if "arwg" not in path.name]
    found = c3rules.compare(pinned(release, "snapshot")["filing"], copies, show="lr034.rbc_ratio")
    assert len(copies) == 13
    assert None not in found["lr034.rbc_ratio"]


@every_entry("snapshot", "records")
def test_a_record_is_told_what_the_rules_of_today_give_instead(release, key, then):
    result = c3rules.run(then["filing"], then["version"], set=then["set"])
    told = {one.name: (one.recorded, one.found) for one in c3rules.verify(key).today}
    assert told == {
        name: (nearly(a), nearly(b)) for name, (a, b) in moved(then["results"], result).items()
    }
