import tarfile
from functools import cache

import pytest

from release.pins import FOLDER


@pytest.fixture(scope="session")
def unpacked(tmp_path_factory):
    @cache
    def unpack(release):
        folder = tmp_path_factory.mktemp(release)
        with tarfile.open(FOLDER / release / "stored.tar.xz") as archive:
            for member in archive:
                (path := folder / member.name).parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(archive.extractfile(member).read())
        return folder

    return unpack


@pytest.fixture
def stored(release, unpacked, monkeypatch):
    """Work among the files that were stored with a release."""
    monkeypatch.chdir(unpacked(release))
