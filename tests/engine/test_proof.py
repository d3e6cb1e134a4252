"""`check` must be able to fail: each kind of fault is planted, and must be found."""

import pytest

import c3rules
from support import INVENTED, TOWN, flat, levy


def lint(*versions, rulebook=INVENTED):
    report = c3rules.check(*versions, rulebook=rulebook)
    assert report.passed == (not report.lint)
    return flat(" ".join(map(str, report.lint)))


TABLE = """axes: {levy.stage: {title: Stage}}
parameters:
  levy.steps: {title: Steps, unit: ratio, axes: [stage],
    range: {at_least: 0}, adds_to: 1, value: %s}
rules: {levy.charge: "inherited * sum(steps, stage)"}"""


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        (TABLE % "{1: 1/3, 2: 1/3, 3: 1/3}", ""),
        (TABLE % "{1: 33%, 2: 33%, 3: 33%}", "add to 99%, not to 100%"),
        (TABLE % "{1: 1/2, 3: 1/2}", "leaves out stage 2"),
        (
            "parameters:\n  levy.idle: {title: Idle, unit: flag, value: no}",
            "Nothing reads the parameter levy.idle",
        ),
        (
            "set: {levy.loadings: {earth: 2}}\n"
            "rules: {levy.bill: \"If(boundary == 'up', inherited, charge)\"}",
            "under its other choices nothing reads it",
        ),
        ("rules: {levy.charge: tail - rebate}", "mixes a pre-tax amount with a post-tax one"),
    ],
)
def test_a_draft_is_linted(version_file, body, fault):
    found = lint(version_file(body))
    assert fault in found
    assert bool(found) == bool(fault)


def test_weights_that_do_not_add_up_also_warn_in_a_run(version_file):
    assert "add to 50%" in levy(TOWN, version_file(TABLE % "{1: 1/2}")).warnings[0]


def test_a_missing_citation_is_found(rulebook_copy):
    book = rulebook_copy(old="    source: {document: act, at: s. 6}\n")
    assert "levy.lenient_charge has no citation" in lint(rulebook=book)


def test_coverage_names_what_no_case_reaches():
    unreached = c3rules.check("old", rulebook=INVENTED).versions[0].coverage.unreached
    assert "levy.lenient_charge is never worked out" in unreached
    assert "levy.fund_is_positive is never worked out" in unreached
    assert "levy.charge: 0 is never the greatest" in unreached
    assert "levy.net_loss: the branch loss * (1 - cover) is never taken" in unreached
    assert not any("levy.bill" in text for text in unreached)


def test_mutation_lists_what_goes_unnoticed_and_takes_a_reason(cli, rulebook_copy):
    book = rulebook_copy()
    reasons = (
        "format: 1\nsurvivors:\n- {reason: No stone dykes., "
        "changes: {levy.loadings: ['at stone, 50% -> 50.5%']}}"
    )
    (book / "golden_cases" / "survivors.yaml").write_text(reasons)
    outcome = cli("check", "--mutate", "--json", "--rulebook", book)
    survivors = {
        (one["name"], one["change"]): one["reason"] for one in outcome.json["mutation"]["survivors"]
    }
    assert outcome.status == 1
    assert survivors["levy.loadings", "at stone, 50% -> 50.5%"] == "No stone dykes."
    rebate = "share * (tail - fund) * (1 - tax) - rebate"
    assert survivors["levy.charge", f"{rebate} -> {rebate.replace('- rebate', '+ rebate')}"] is None
    assert not any(name in ("levy.share", "levy.tax", "levy.model") for name, _ in survivors)
