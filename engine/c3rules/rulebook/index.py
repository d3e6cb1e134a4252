"""The keys of a rulebook's index: its documents, and what each command shows."""

from __future__ import annotations

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field

from c3rules.core.schema import Format, Schema
from c3rules.rulebook.citations import Earlier
from c3rules.rulebook.schemas import Month, SourceSchema

Better = Literal["higher", "lower"]
"""Which way a result moves when the company gains."""


def _web_address(text: str) -> str:
    if not re.fullmatch(r"https?://\S+", text):
        raise ValueError(f"{text} is not a web address that starts with http:// or https://.")
    return text


class DocumentSchema(Schema):
    title: str
    note: str = ""
    url: Annotated[str, AfterValidator(_web_address)] | None = None
    dated: Month | None = None
    draft: bool = False
    earlier: Earlier | None = None


class HeadlineSchema(Schema):
    name: str
    when: str | None = None


class ResultSchema(HeadlineSchema):
    better: Better | None = None


class StudiedSchema(HeadlineSchema):
    weight: str | None = None


class StudySchema(Schema):
    results: list[StudiedSchema] = []
    weight: str | None = None
    counts: list[HeadlineSchema] = []
    level: str | None = None


class DistributionSchema(Schema):
    title: str
    values: str
    weights: str | None = None
    """If left out, they are those of the tail or the rank weighting that gives `mean`."""
    reserve: str | None = None
    level: str | None = None
    mean: str | None = None
    error: str | None = None


class ByYearSchema(HeadlineSchema):
    title: str
    schedule: str
    set: dict[str, Any] = {}


class SummaryLineSchema(HeadlineSchema):
    title: str | None = None


class ReportSchema(Schema):
    answer: list[SummaryLineSchema] = []
    """The first of these that the filing allows is the report's opening sentence."""
    summary: list[SummaryLineSchema] = []
    explain: list[str] = []
    distributions: list[DistributionSchema] = []
    by_year: list[ByYearSchema] = []
    disclosures: list[HeadlineSchema] = []
    disclosure_note: str = ""


class PageLineSchema(Schema):
    line: str
    name: str
    title: str | None = None


class PageSchema(Schema):
    title: str
    note: str = ""
    lines: list[PageLineSchema]


class DataGroupSchema(Schema):
    title: str
    names: list[str]
    """Each may have a * for any letters."""


class BusinessSchema(Schema):
    title: str
    needs: list[str] = []
    """A company with this business gives each of these that a version has."""
    may_need: list[str] = []
    """It gives these too, where its other choices and figures lead the rules to read them."""
    optional: list[str] = []
    choices: dict[str, str] = {}
    """The value that a blank filing has for each of these inputs."""
    names: list[str] = []
    """Its other figures, which go when the workbench unticks it. A * stands for any letters."""
    part_of: list[str] = []
    """It goes with the last of these kinds to be unticked."""


class ComparedFormulaSchema(Schema):
    name: str
    down_to: list[str] = []


class BreachSchema(Schema):
    """A company for which a claim is known to fail, through the regulation's own wording."""

    versions: list[str]
    why: str
    company: dict[str, Any]
    """A filing."""
    between: tuple[Any, Any] | None = None
    """The two values of the name that the claim varies. The company leaves that name out."""


class ClaimSchema(Schema):
    """It has one of the six keys that say what is claimed."""

    title: str
    rule: str
    at_least: str | None = None
    at_most: str | None = None
    same_as: str | None = None
    never_falls_with: str | None = None
    never_rises_with: str | None = None
    no_jump_in: str | None = None
    assume: list[str] = []
    exceptions: list[BreachSchema] = []


class ProofsSchema(Schema):
    starting_from: list[str] = []
    """Rules that a proof takes as a company's own figures, and does not look behind."""
    ordinary: dict[str, str | tuple[str, str]] = {}
    """The figures that a counterexample keeps if it can. An array has its greatest and least."""
    claims: list[ClaimSchema] = []


class ErratumSchema(SourceSchema):
    note: str


class IndexSchema(Schema):
    format: Format
    title: str
    documents: dict[str, DocumentSchema] = {}
    headline: list[ResultSchema] = []
    counterparts: dict[str, str] = {}
    """For a name, the one that plays its part in another text."""
    main_choices: list[str] = []
    demo: list[str] = []
    current: str | None = None
    """The version that is in force today."""
    business: dict[str, BusinessSchema] = {}
    every_company: BusinessSchema = Field(default_factory=lambda: BusinessSchema(title="Figures"))
    sizes: dict[str, list[str]] = {}
    """For an axis, the rules that give how many labels it may have."""
    useful_ranges: dict[str, tuple[str, str]] = {}
    """The values of a parameter that are worth trying."""
    samples: list[str] = []
    """Filings in the example's folder."""
    sample_study: str | None = None
    pages: list[PageSchema] = []
    data_groups: list[DataGroupSchema] = []
    usual_inputs: list[str] = []
    """Those that a company is taken to give, where there is no filing to ask."""
    compared_formulas: list[ComparedFormulaSchema] = []
    study: StudySchema | None = None
    report: ReportSchema = Field(default_factory=ReportSchema)
    proofs: ProofsSchema = Field(default_factory=ProofsSchema)
    errata: list[ErratumSchema] = []

    def better(self, name: str) -> Better | None:
        return next((line.better for line in self.headline if line.name == name), None)
