"""A recorded run verifies, and any change to it is named."""

import json
import re
import shutil

import pytest

import c3rules
from support import INVENTED, LOSSES, flat

FILING = (
    "format: 1\ninputs:\n  levy.loss: {file: loss.csv}\n  levy.fund: 10\n  levy.households: 4\n"
)


@pytest.fixture
def record(tmp_path):
    def save(version="old", rulebook=INVENTED, **options):
        (tmp_path / "town").mkdir()
        (tmp_path / "town" / "filing.yaml").write_text(FILING)
        (tmp_path / "town" / "loss.csv").write_text(
            "\n".join(map(str, ["loss", LOSSES[0], 20.123456, *LOSSES[2:]]))
        )
        path = tmp_path / "run.json"
        show = ["levy.bill", "levy.net_loss"]
        c3rules.run(
            tmp_path / "town" / "filing.yaml",
            version,
            show=show,
            record=path,
            rulebook=rulebook,
            **options,
        )
        return path

    return save


def named(found):
    return [(difference.kind, difference.name) for difference in found]


def test_a_record_verifies_with_its_settings_and_holds_no_scenario(record, cli):
    path = record(
        set={"levy.share": "1/3", "levy.loadings": "{earth: 2/3, stone: 1}", "levy.insured": "no"}
    )
    assert " 20.123456" not in path.read_text()
    outcome = cli("--rulebook", INVENTED, "verify", path)
    assert (outcome.status, outcome.out[:17]) == (0, "Verified: 2 files")
    assert "levy.share=1/3" in outcome.out


def test_a_changed_file_is_named_with_the_numbers_that_it_moves(record, cli, tmp_path):
    path = record()
    losses = tmp_path / "town" / "loss.csv"
    losses.write_text(losses.read_text().replace("100", "200"))
    found = named(c3rules.verify(path, rulebook=INVENTED).differences)
    assert found[:2] == [("file", "loss.csv"), ("result", "levy.bill")]
    assert ("step", "levy.tail") in found
    assert cli("--rulebook", INVENTED, "verify", path).status == 1


def test_a_lost_file_is_named(record, tmp_path):
    path = record()
    (tmp_path / "town" / "loss.csv").unlink()
    assert named(c3rules.verify(path, rulebook=INVENTED).differences) == [
        ("file", "loss.csv"),
        ("run", "old"),
    ]


def test_a_filing_may_move(record, tmp_path):
    path = record()
    (tmp_path / "town").rename(tmp_path / "moved")
    moved = (tmp_path / "moved" / "filing.yaml").rename(tmp_path / "moved" / "renamed.yaml")
    assert not c3rules.verify(path, rulebook=INVENTED).verified
    assert c3rules.verify(path, filing=moved, rulebook=INVENTED).verified


@pytest.mark.parametrize(
    ("section", "name", "kind"),
    [("results", "levy.bill", "result"), ("rules", "levy.share", "rule")],
)
def test_an_edited_record_fails(record, section, name, kind):
    path = record()
    data = json.loads(path.read_text())
    data[section][name] = "60%"
    path.write_text(json.dumps(data))
    assert named(c3rules.verify(path, rulebook=INVENTED).differences) == [(kind, name)]


def test_it_verifies_after_the_rulebook_has_moved_on_and_says_so(record, rulebook_copy, cli):
    path = record()
    outcome = cli("--rulebook", rulebook_copy(old="value: 50%", new="value: 60%"), "verify", path)
    assert outcome.status == 0
    assert "moved on" in outcome.out
    assert "Rule levy.share Recorded 50%" in flat(outcome.out)


def test_a_users_own_versions_travel_in_the_record(record, version_file):
    parent = version_file("set: {levy.share: 70%}", name="parent")
    child = version_file("set: {levy.tax: 10%}", extends=parent, name="child")
    path = record(child)
    parent.unlink()
    child.unlink()
    found = c3rules.verify(path, rulebook=INVENTED)
    assert (found.verified, found.moved_on) == (True, [])


def test_a_record_writes_nothing_outside_its_scratch_folder(record, tmp_path):
    path = record()
    data = json.loads(path.read_text())
    data["rulebook"][str(tmp_path / "planted.yaml")] = "x"
    path.write_text(json.dumps(data))
    with pytest.raises(c3rules.Error, match="cannot hold the file"):
        c3rules.verify(path, rulebook=INVENTED)
    assert not (tmp_path / "planted.yaml").exists()


def test_a_record_never_replaces_its_filing(tmp_path):
    shutil.copytree(INVENTED / "golden_cases" / "example", tmp_path / "town")
    filing = tmp_path / "town" / "filing.yaml"
    with pytest.raises(c3rules.Error, match=r"files\s+that\s+were\s+read"):
        c3rules.run(filing, "old", record=filing, rulebook=INVENTED)


def test_a_rulebook_named_by_a_relative_path(record, monkeypatch):
    monkeypatch.chdir(INVENTED)
    assert c3rules.verify(record(rulebook="."), rulebook=".").verified


@pytest.mark.parametrize("own_version", [False, True])
def test_the_owner_is_told_what_the_rules_of_today_would_give(
    record, rulebook_copy, version_file, cli, own_version
):
    book = rulebook_copy()
    path = record(version_file("") if own_version else "old", rulebook=book)
    before = json.loads(path.read_text())["results"]["levy.bill"]
    rules = book / "rules" / "levy.yaml"
    rules.write_text(
        re.sub(r"(?s)(  bill:.*?formula: )(.*?)\n", r"\g<1>2 * (\2)\n", rules.read_text(), count=1)
    )
    found = c3rules.verify(path, rulebook=book)
    assert found.verified
    assert [(one.name, one.found) for one in found.today] == [("levy.bill", 2 * before)]
    assert f"Recorded {before:g} Today {2 * before:g}" in flat(
        cli("--rulebook", book, "verify", path).out
    )
