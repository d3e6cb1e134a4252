"""A version cites a text that was in force for it. The texts here are invented."""

import pytest

import c3rules
from support import rulebook_of

INDEX = """
format: 1
title: Tolls
documents:
  old-act: {title: Old Act, dated: 1990}
  new-act: {title: New Act, dated: 2010-06}
  bill: {title: A Bill, dated: 2005, draft: yes}
"""
VERSIONS = {
    "only": "source: {document: old-act}\nas_of: 2008\nmodules: [toll]",
    "proposal": "source: {document: bill}\nextends: only",
    "later": "source: {document: new-act}\nextends: only",
}


@pytest.fixture
def book(tmp_path):
    def write(source):
        rule = f"rules:\n  price: {{title: Price, unit: money, formula: '3', source: {source}}}"
        rulebook_of(tmp_path, "toll", f"format: 1\nmodule: toll\ntitle: Toll\n{rule}")
        (tmp_path / "rules/index.yaml").write_text(INDEX)
        for name, text in VERSIONS.items():
            (tmp_path / f"versions/{name}.yaml").write_text(
                f"format: 1\nid: {name}\ntitle: T\n{text}"
            )
        return tmp_path

    return write


def cited(book):
    return [c3rules.explain({}, name, "toll.price", rulebook=book).source for name in VERSIONS]


def test_each_version_leads_with_the_newest_text_that_it_encodes(book):
    folder = book(
        "{document: new-act, at: s. 9, also: {document: bill, also: {document: old-act, at: s. 2}}}"
    )
    assert cited(folder) == ["Old Act, s. 2", "A Bill", "New Act, s. 9"]
    assert c3rules.check(rulebook=folder).lint == []


@pytest.mark.parametrize(
    ("earlier", "remark"),
    [("unchanged", "a later copy of the rule"), ("absent", "not in force for this version")],
)
def test_a_text_that_was_not_in_force_is_said_to_be_so(book, earlier, remark):
    folder = book(f"{{document: new-act, earlier: {earlier}}}")
    assert cited(folder) == [f"New Act ({remark})", f"New Act ({remark})", "New Act"]
    assert c3rules.check(rulebook=folder).lint == []


@pytest.mark.parametrize(
    ("document", "faults"),
    [
        ("new-act", ["is later than only", "is later than proposal"]),
        ("bill", ["is a draft that later does not encode", "is a draft that only does not encode"]),
    ],
)
def test_lint_refuses_any_other_leading_citation(book, document, faults):
    report = c3rules.check(rulebook=book(f"{{document: {document}}}"))
    assert sorted(problem.message for problem in report.lint) == [
        f"toll.price cites {document}, which {fault}." for fault in faults
    ]


def test_a_users_version_with_no_date_may_cite_anything(book, version_file):
    folder = book("{document: old-act}")
    mine = version_file("rules:\n  toll.price: {formula: '4', source: {document: new-act}}", "only")
    assert c3rules.check(mine, rulebook=folder).lint == []
