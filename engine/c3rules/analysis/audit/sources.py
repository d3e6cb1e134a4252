"""The rule files behind a run, packed as text so that the run can outlive them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path, PurePosixPath

from c3rules.core import strict_yaml
from c3rules.core.errors import Error
from c3rules.core.files import read_text, write_atomically
from c3rules.rulebook.library import Rulebook
from c3rules.rulebook.version import Version

_PLAIN_PART = re.compile(r"(?!\.\.?$)[^\\:\0]+")


def _tables(data: object) -> Iterator[str]:
    if isinstance(data, dict):
        if data.keys() == {"file"}:
            yield str(data["file"]).replace("\\", "/")
        for item in data.values():
            yield from _tables(item)


def pack(version: Version, book: Rulebook) -> tuple[dict[str, str], str]:
    """The text of the rulebook and of a user's versions by path, and how to name the version."""
    paths = [*book.folder.glob("rules/**/*.*"), *book.folder.glob("versions/**/*.*")]
    kept = sorted(path for path in paths if path.suffix in (".yaml", ".csv"))
    files = {path.relative_to(book.folder).as_posix(): read_text(path) for path in kept}
    reference = ""
    for depth, own in enumerate(reversed(version.lineage)):
        if own.file in map(Path.resolve, kept):
            reference = own.id
            continue
        text, folder = read_text(own.file), f"own/{depth}"
        for table in _tables(strict_yaml.parse(text, str(own.file)).data):
            files[_inside(f"{folder}/{table}")] = read_text(own.file.parent / table)
        parent = f"../../{reference}" if "/" in reference else reference
        reference = f"{folder}/version.yaml"
        files[reference] = re.sub(r"(?m)^extends *:.*$", f"extends: {parent}", text)
    return files, reference


def unpack(files: Mapping[str, str], reference: str, folder: Path) -> tuple[Rulebook, Version]:
    for name, text in files.items():
        write_atomically(folder / _inside(name), text.encode(errors="replace"))
    book = Rulebook(folder)
    return book, version(book, reference, folder)


def version(book: Rulebook, reference: str, folder: Path) -> Version:
    """One of a rulebook's versions, or a user's that has been unpacked into a folder."""
    return book.version(folder / _inside(reference) if "/" in reference else reference)


def _inside(name: str) -> str:
    path = PurePosixPath(name)
    if path.is_absolute() or not path.parts or not all(map(_PLAIN_PART.fullmatch, path.parts)):
        mend = "Keep each table in its version's folder, or in one inside it."
        raise Error(f"A record cannot hold the file {name}.", mend)
    return path.as_posix()
