"""What a version does to every company: a claim proved, or a company that refutes it."""

from __future__ import annotations

import io
from collections.abc import Callable
from functools import partial

from c3rules.analysis.claims import stated
from c3rules.analysis.claims.proof import Proof
from c3rules.api.claims import prove
from c3rules.core.errors import Error
from c3rules.core.values import NUMERIC
from c3rules.render import claims as words
from c3rules.workbench.fields import Field
from c3rules.workbench.session import Session
from c3rules.workbench.views.view import Context, View

Attempt = Callable[[], Proof | None]


class ProofView(View):
    slug, title = "proof", "Proof"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.chosen: dict[str, str] = {}
        self._last: tuple[object, Proof | None] = None, None
        self._trials: tuple[object, list[stated.Trial]] = None, []

    @property
    def version_key(self) -> str:
        key = self.chosen.get("version", "")
        return key if key in self.session.versions else self.session.latest_key

    def _claims(self) -> dict[str, dict[str, Attempt]]:
        """By group and title."""
        session, book = self.session, self.session.book
        version, baseline = session.versions[self.version_key], session.baseline
        against: dict[str, Attempt] = {}
        for line in self.index.report.summary:
            found = version.definitions.get(line.name)
            if found and found.unit in NUMERIC and line.name in baseline.definitions:
                claim = partial(prove, version, line.name, rulebook=book)
                against[f"{found.title}: never above the baseline"] = partial(
                    claim, at_most=baseline
                )
                against[f"{found.title}: never below the baseline"] = partial(
                    claim, at_least=baseline
                )
        sound: dict[str, Attempt] = {
            one.title: partial(stated.tried, one, version, book)
            for one in self.index.proofs.claims
            if stated.stated_claim(one, version, book)
        }
        return {"Of a sound rule": sound, "Against the baseline": against}

    def _proof(self) -> Proof | None:
        title, session = self.chosen.get("claim", ""), self.session
        if self._last[0] != (key := (title, session.versions[self.version_key], session.baseline)):
            attempt = next((own[title] for own in self._claims().values() if title in own), None)
            self._last = key, attempt() if attempt else None
        return self._last[1]

    def bar(self) -> Context:
        return super().bar() | {"company": "Every company"}

    def answer(self) -> Context:
        version, proof = self.session.versions[self.version_key], self._proof()
        trials = self._trials[1] if self._trials[0] is version else []
        return {
            "proof": proof,
            "verdict": proof and words.VERDICTS[proof.verdict],
            "reason": proof and self.session.in_words(proof.reason),
            "assumes": list(map(self.session.in_words, proof.assumes)) if proof else [],
            "company": proof and words.company(proof),
            "outcomes": proof and list(words.outcomes(proof)),
            "is_open": proof and self.chosen.get("opened") == str(self._last[0]),
            "version": version,
            "trials": [(one.title, words.standing(one)) for one in words.worth_showing(trials)],
        }

    def controls(self) -> Context:
        groups = {group: {title: title for title in own} for group, own in self._claims().items()}
        return {
            "version": Field("choose:version", "Under", self.version_key, self.session.names),
            "claims": groups,
            "claim": self.chosen.get("claim", ""),
        }

    def on_choose(self, key: str, value: str) -> None:
        self.chosen[key] = value

    def on_all(self, _: str, __: str) -> None:
        version = self.session.versions[self.version_key]
        self._trials = version, stated.all_trials([version], self.session.book)[version.id]

    def on_open(self, _: str, __: str) -> None:
        if not (proof := self._proof()) or not proof.counterexample:
            raise Error("There is no counterexample to open.", "Choose a claim that fails.")
        content = io.BytesIO(words.as_files(proof)["filing.yaml"])
        with self.session.received([("filing.yaml", content)]) as folder:
            if company := self.session.uploaded_company(folder):
                self.session.open(company)
        self.session.ticked[self.version_key] = True
        self.chosen["opened"] = str(self._last[0])
