"""A filing that is being edited. It is always the document that would be saved."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import yaml

from c3rules.core.files import confined, read_bytes
from c3rules.core.schema import FORMAT
from c3rules.filing import load, sources
from c3rules.filing.model import Entry, Filing
from c3rules.filing.validation import validate_filing
from c3rules.rulebook.library import Rulebook
from c3rules.rulebook.version import Version

When = Mapping[str, Any]


def same_run(first: When, second: When) -> bool:
    return {n: str(v) for n, v in first.items()} == {n: str(v) for n, v in second.items()}


def conditions(entry: Entry) -> When:
    return {choice.name: choice.raw for choice in entry.when}


@dataclass(frozen=True)
class SetAside:
    """What left a filing when a kind of business was unticked."""

    kinds: Sequence[str]
    figures: Sequence[tuple[str, When, object]]


class Company:
    def __init__(
        self, path: Path | None, folder: Path, book: Rulebook, uploads: Path | None = None
    ) -> None:
        """`uploads` is the only folder that its files may come from, if it came from a browser."""
        self.folder, self.book, self.uploads = folder, book, uploads
        self.is_edited = False
        self.set_aside: dict[str, SetAside] = {}
        with confined(*self.limits):
            self.data: dict[str, Any] = {"format": FORMAT, "company": "My company"}
            self.filing = load.from_file(path) if path else load.from_mapping(self.data, folder)
            if path:
                self.data = {**load.document_in(path).data, "company": self.filing.company}

    @property
    def limits(self) -> list[Path]:
        return [self.uploads] if self.uploads else []

    @property
    def files(self) -> list[Path]:
        """Those that a user may point at."""
        found = sorted(self.folder.iterdir()) if self.uploads else []
        return [path for path in found if path.suffix.lower() in sources.SUFFIXES]

    def validate(self, versions: list[Version], filing: Filing | None = None) -> None:
        with confined(*self.limits):
            validate_filing(filing or self.filing, versions, self.book)

    @contextmanager
    def edited(self, versions: list[Version]) -> Iterator[dict[str, Any]]:
        """A change that gives no sound filing is not made."""
        yield (data := deepcopy(self.data))
        filing = load.from_mapping(data, self.folder)
        keys = ("amounts_in", "valuation_date")
        if all(data.get(key) == self.data.get(key) for key in keys):
            entries = {name: tuple(map(self._as_read, own)) for name, own in filing.entries.items()}
            filing = replace(filing, entries=entries)
        self.validate(versions, filing)
        self.data, self.filing, self.is_edited = data, filing, True

    def _as_read(self, entry: Entry) -> Entry:
        """What has not changed is not read again."""
        earlier = self.entry(entry.name, conditions(entry))
        return earlier if earlier and earlier.written.raw == entry.written.raw else entry

    def read_afresh(self) -> None:
        self.filing = load.from_mapping(self.data, self.folder)

    def entry(self, name: str, when: When) -> Entry | None:
        found = (
            one for one in self.filing.entries.get(name, ()) if same_run(conditions(one), when)
        )
        return next(found, None)

    def as_yaml(self) -> bytes:
        data = {key: value for key, value in self.data.items() if value not in (None, {}, [])}
        return yaml.safe_dump(data, sort_keys=False, allow_unicode=True).encode()

    def as_zip(self) -> bytes:
        """With the files that were given."""
        files = [path for path in sorted(self.folder.rglob("*")) if path.is_file()]
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("filing.yaml", self.as_yaml())
            for path in files:
                if path.suffix.lower() in sources.SUFFIXES:
                    archive.writestr(path.relative_to(self.folder).as_posix(), read_bytes(path))
        return content.getvalue()


def put(data: dict[str, Any], name: str, when: When, raw: object) -> None:
    """Set one figure of a filing's document, or with None take it out."""
    runs = data["runs"] = data.get("runs") or []
    data["inputs"] = data.get("inputs") or {}
    places = [run["inputs"] for run in runs if same_run(run["when"], when)]
    places += [data["inputs"]] * (not when)
    if not places:
        runs.append({"when": dict(when), "inputs": (fresh := dict[str, Any]())})
        places = [fresh]
    place = next((one for one in places if name in one), places[-1])
    if raw is None:
        place.pop(name, None)
    else:
        place[name] = raw
    data["runs"] = [run for run in runs if run["inputs"]]
