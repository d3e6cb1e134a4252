"""Starting from a user's own files: what the company has, and where each figure is."""

from __future__ import annotations

import json
import shutil
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from pathlib import Path
from typing import Any

from c3rules.analysis import business
from c3rules.analysis.blank import Blank
from c3rules.api.rulebook import example_filing
from c3rules.core.errors import Error
from c3rules.filing import load
from c3rules.filing.options import DOLLARS_IN
from c3rules.filing.validation import check_business, find_definition
from c3rules.rulebook.definitions import Parameter
from c3rules.rulebook.version import Version
from c3rules.workbench import kinds, uploads
from c3rules.workbench.company import Company, When, conditions, put
from c3rules.workbench.fields import Field, as_written, field_for
from c3rules.workbench.pointers import Pointers
from c3rules.workbench.proposals import slug
from c3rules.workbench.session import Session
from c3rules.workbench.views.view import Context, View

_OTHERS = "Other figures in the filing"
_TOP = {"company": "Company", "valuation_date": "Valuation date", "amounts_in": "Amounts are in"}


class CompanyView(View):
    slug, title = "company", "Company"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.pointers = Pointers(session)
        self._blanks: tuple[object, list[Blank]] = None, []
        self.samples = self._samples()

    @property
    def company(self) -> Company:
        return self.session.company

    def _samples(self) -> dict[str, Path]:
        """By the company's name."""
        try:
            example = example_filing(self.session.book)
        except Error:
            return {}
        paths = [example, *(example.parent / name for name in self.index.samples)]
        return {load.from_file(path).company: path for path in paths}

    @property
    def kinds(self) -> list[str]:
        return kinds.ticked(self.company)

    def answer(self) -> Context:
        is_empty = not self.company.filing.entries and not self.company.filing.business
        return {"is_empty": True} if is_empty else self.summary(self.session.compared)

    def controls(self) -> Context:
        company, ticked = self.company, self.kinds
        top = [
            Field(f"top:{key}", title, str(company.data.get(key) or ""))
            for key, title in _TOP.items()
        ]
        top[1] = replace(top[1], note="As in 2026-12-31")
        units = {unit: unit.capitalize() for unit in DOLLARS_IN}
        top[2] = replace(top[2], text=top[2].text.lower() or "dollars", options=units)
        return {
            "samples": list(self.samples),
            "set_aside": self.session.company_set_aside,
            "files": [path.name for path in company.files],
            "is_own": bool(company.uploads),
            "top": top,
            "kinds": [
                Field(f"business:{kind}", own.title, "yes" * (kind in ticked))
                for kind, own in self.index.business.items()
            ],
            "notices": list(business.unheeded(self.session.compared, ticked, self.session.book)),
            "unticked": [
                self.index.business[kind].title
                for kind, own in company.set_aside.items()
                if own.figures
            ],
            "ticks": self.ticks(),
            "sections": self._sections(),
        }

    def _sections(self) -> dict[str, list[Context]]:
        sections: defaultdict[str, list[Context]] = defaultdict(list)
        for blank, when in self._rows():
            definition, entry = blank.definition, self.company.entry(blank.definition.name, when)
            subject = json.dumps([definition.name, when], default=str)
            row = {"blank": blank, "is_needed": blank.is_required and not entry}
            if definition.domain.axes:
                row["pointer"] = self.pointers.shown(subject, definition, entry)
            else:
                row["field"] = self._field(subject, blank, entry.written.raw if entry else None)
            sections[blank.section].append(row)
        return dict(sorted(sections.items(), key=lambda section: section[0] == _OTHERS))

    def _field(self, subject: str, blank: Blank, raw: Any) -> Field:
        definition, domain = blank.definition, blank.definition.domain
        is_amount = domain.unit in ("money", "count", "date")
        value = None if raw is None or is_amount else domain.read(definition.name, raw)
        field = field_for(f"figure:{subject}", definition, value)
        default = getattr(definition, "default", None)
        notes = [
            blank.run,
            (definition.tax_basis or "").capitalize(),
            "Supplied, in place of its rule" * (definition.kind == "rule"),
        ]
        notes.append("" if default is None else f"If empty, {domain.show(default)}")
        return replace(
            field,
            text=str(raw) if is_amount and raw is not None else field.text,
            options=field.options and {"": "", **field.options},
            note=". ".join(filter(None, notes)),
        )

    def _rows(self) -> Iterator[tuple[Blank, When]]:
        """What the kinds of business call for, what the results lack, and what the filing has."""
        filing, versions = self.company.filing, self.session.compared
        if self._blanks[0] != (key := (versions, self.kinds)):
            self._blanks = key, business.blanks(*key, self.session.book)
        wanted = {(one.definition.name, one.condition): one for one in self._blanks[1]}
        for one in self._lacking(versions):
            key_of = one.definition.name, one.condition
            wanted[key_of] = replace(wanted.get(key_of, one), is_required=True)
        shown = []
        for blank in wanted.values():
            entries = filing.entries.get(blank.definition.name, ())
            serving = [e for e in entries if _serves(conditions(e), blank.when)]
            for entry in (one for one in serving if one not in shown):
                shown.append(entry)
                run = business.run_in_words(conditions(entry), versions[0])
                yield replace(blank, run=run), conditions(entry)
            if not serving:
                yield blank, blank.when
        for name, entries in filing.entries.items():
            for entry in (e for e in entries if e not in shown and name != load.VALUATION_DATE):
                found = find_definition(name, versions, self.session.book, None)
                run = business.run_in_words(conditions(entry), versions[0])
                yield Blank(found, {}, (), section=_OTHERS, run=run), conditions(entry)

    def _lacking(self, versions: Sequence[Version]) -> Iterator[Blank]:
        for version in versions:
            evaluation = self.session.evaluation(version)
            steps = map(evaluation.calculation.evaluate, evaluation.headline(self.session.book))
            for name in (name for step in steps if not step.has_value for name in step.gap.missing):
                found = version.definitions[name]
                if not isinstance(found, Parameter) and name != load.VALUATION_DATE:
                    yield replace(business.blank_for(name, version), section="Also needed")

    def _edited(self) -> AbstractContextManager[dict[str, Any]]:
        return self.company.edited(list(self.session.versions.values()))

    def on_sample(self, name: str, _: str) -> None:
        if name not in self.samples:
            raise Error(f"There is no sample {name}.", "Load the page again.")
        path = self.samples[name]
        self.session.open(Company(path, path.parent, self.session.book))

    def on_back(self, _: str, __: str) -> None:
        if company := self.session.company_set_aside:
            self.session.open(company)

    def on_new(self, _: str, __: str) -> None:
        with self.session.received([]) as folder:
            self.session.open(Company(None, folder, self.session.book, folder))

    def receive(self, name: str, files: Sequence[uploads.Upload]) -> None:
        """Data files join a company that came from the browser, or else start a new one."""
        session = self.session
        with session.received(files) as folder:
            if company := session.uploaded_company(folder):
                return session.open(company)
            self.pointers.check_folder(inner := uploads.innermost(folder))
            if not self.company.uploads:
                return session.open(Company(None, inner, session.book, folder))
            shutil.copytree(inner, self.company.folder, dirs_exist_ok=True)
            shutil.rmtree(folder)
            return self.company.read_afresh()

    def on_top(self, key: str, text: str) -> None:
        with self._edited() as data:
            data[key] = text.strip() or None

    def on_business(self, kind: str, value: str) -> None:
        company, session = self.company, self.session
        check_business(kind, session.book)

        def asked_for(chosen: Sequence[str]) -> set[str]:
            found = business.blanks(session.compared, chosen, session.book)
            return {blank.definition.name for blank in found}

        if value == "yes":
            with self._edited() as data:
                chosen = kinds.tick(company, kind, data)
            for one in chosen:
                company.set_aside.pop(one, None)
        elif kind in self.kinds:
            with self._edited() as data:
                taken = kinds.untick(company, kind, data, asked_for)
            company.set_aside[kind] = taken

    def on_figure(self, subject: str, text: str) -> None:
        name, when = _named(subject)
        found = find_definition(name, self.session.compared, self.session.book, None)
        with self._edited() as data:
            put(data, name, when, as_written(found, text, self.index) or None)
        self._bring_back()

    def on_point(self, subject: str, text: str) -> None:
        key, _, subject = subject.partition(":")
        name, when = _named(subject)
        entry = self.company.entry(name, when)
        with self._edited() as data:
            put(data, name, when, self.pointers.changed(entry and entry.written.raw, key, text))
        self._bring_back()

    def _bring_back(self) -> None:
        """A figure that is entered may tick a kind of business whose others were set aside."""
        for kind in self.company.set_aside.keys() & self.kinds:
            self.on_business(kind, "yes")

    def saved(self, kind: str) -> tuple[str, bytes]:
        if kind == "zip" and self.company.uploads:
            return f"{slug(self.company.filing.company, 'filing')}.zip", self.company.as_zip()
        return "filing.yaml", self.company.as_yaml()


def _serves(own: When, wanted: When) -> bool:
    """Whether a figure for some conditions is one for the run that is wanted."""
    values = {name: raw if isinstance(raw, list) else [raw] for name, raw in own.items()}
    return all(str(wanted.get(name)) in map(str, listed) for name, listed in values.items())


def _named(subject: str) -> tuple[str, When]:
    try:
        name, when = json.loads(subject)
        return str(name), dict(when)
    except (ValueError, TypeError):
        raise Error("The request names no figure.", "Load the page again.") from None
