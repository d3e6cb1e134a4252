"""Files in messages/good must work, and those in messages/bad must each get a clear error.

The first line of a file says what to expect. The .txt beside a bad file is a snapshot of the whole
message, which proves only that it has not moved; `pytest --update-snapshots` rewrites them.
"""

from pathlib import Path

import pytest

from support import INVENTED, TOWN, flat

MESSAGES = Path(__file__).parent.parent / "messages"


def files(kind):
    paths = sorted(MESSAGES.glob(f"{kind}/*/*.yaml"))
    return pytest.mark.parametrize("path", paths, ids=lambda p: f"{p.parent.name}/{p.stem}")


@pytest.fixture
def outcome(cli, path, monkeypatch):
    monkeypatch.chdir(path.parent)
    arguments = (TOWN, path.name) if path.parent.name == "versions" else (path.name, "old")
    return cli("run", *arguments, "--show", "levy.charge", "--rulebook", INVENTED)


def expectation(path):
    return path.read_text().splitlines()[0].removeprefix("# ")


@files("good")
def test_a_good_file_gives_its_result(path, outcome):
    assert (outcome.status, outcome.err) == (0, "")
    assert flat(outcome.out).endswith(expectation(path))


@files("bad")
def test_a_bad_file_gets_its_message(path, outcome, request):
    assert (outcome.status, outcome.out) == (2, "")
    assert expectation(path) in flat(outcome.err)
    assert f"--> {path.name}, line " in outcome.err
    if request.config.getoption("--update-snapshots"):
        path.with_suffix(".txt").write_text(outcome.err)
    assert outcome.err == path.with_suffix(".txt").read_text()
