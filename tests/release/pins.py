"""Reads the folders of the pinned releases."""

from functools import cache
from pathlib import Path

import pytest
import yaml

FOLDER = Path(__file__).parent
RELEASES = sorted(path.parent.name for path in FOLDER.glob("*/*.tar.xz"))
assert RELEASES, "No release is pinned."


@cache
def pinned(release, name):
    text = (FOLDER / release / f"{name}.yaml").read_text("utf-8")
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


every_release = pytest.mark.parametrize("release", RELEASES)


def every_entry(name, section):
    """Parametrise over each release, and each key and value of a section of one of its files."""
    entries = [
        pytest.param(release, key, value, id=f"{release}-{key}")
        for release in RELEASES
        for key, value in pinned(release, name)[section].items()
    ]
    return pytest.mark.parametrize(("release", "key", "then"), entries)


def lost(then, now):
    return sorted(set(then) - set(now))
