"""Ticking a kind of business in the workbench loses nothing, and an unticked one never counts."""

import json
from contextlib import closing

import pytest
import yaml

import c3rules
from c3rules.rulebook.library import shipped
from c3rules.workbench import kinds
from c3rules.workbench.company import Company
from c3rules.workbench.session import Session
from c3rules.workbench.views.company import CompanyView
from support import EXAMPLE, flat

ALTERNATIVE = {"phase2.alternative_tar": 11, "phase2.alternative_reserve": 10}


@pytest.fixture
def opened(tmp_path):
    """The view of a company with some inputs, or of the example."""
    with closing(Session(EXAMPLE, shipped())) as session:

        def view(inputs=None):
            if inputs:
                (path := tmp_path / "filing.yaml").write_text(
                    yaml.safe_dump({"format": 1, "inputs": inputs})
                )
                session.open(Company(path, tmp_path, session.book))
            return CompanyView(session)

        yield view


def figures(view):
    entries = view.company.filing.entries
    return {name: sorted(str(one.written.raw) for one in own) for name, own in entries.items()}


def value(view, name):
    return view.session.evaluation(view.session.baseline).require(name)[0].value


@pytest.mark.parametrize(
    ("kind", "line"), [("variable-annuities", "lr027.line37"), ("fixed-annuities", "lr027.line33")]
)
def test_the_example_without_a_kind_has_no_charge_for_it_and_still_has_a_ratio(opened, kind, line):
    before = figures(view := opened())
    assert view.kinds == ["variable-annuities", "fixed-annuities", "other-reserves"]
    view.on_business(kind, "")
    assert kind not in view.kinds
    assert (value(view, line), value(view, "lr034.rbc_ratio") > 0) == (0, True)
    view.on_business(kind, "yes")
    assert figures(view) == before


def test_figures_come_back_when_a_part_is_ticked_or_one_of_them_is_typed(opened):
    before = figures(view := opened())
    view.on_business("variable-annuities", "")
    view.on_business("hedging", "yes")
    assert figures(view) == before
    view.on_business("variable-annuities", "")
    view.on_figure(json.dumps(["phase2.aspa", {}]), "7")
    assert figures(view) == before | {"phase2.aspa": ["7"]}


def test_a_figure_that_two_kinds_share_stays_while_either_does(opened):
    before = figures(view := opened(ALTERNATIVE | {"phase2.interest_rate_share": "20%"}))
    view.on_business("variable-annuities", "yes")
    view.on_business("variable-annuities", "")
    assert (kinds.ticked(view.company), figures(view)) == (["alternative-method"], before)
    view.on_business("alternative-method", "")
    assert figures(view) == {}


def test_a_supplied_result_shows_its_kind_and_goes_with_it(opened):
    view = opened({"phase1.rbc": 5, "phase2.rbc": 9, "lr027.line35": 1})
    assert view.kinds == ["variable-annuities", "fixed-annuities"]
    view.on_business("variable-annuities", "")
    assert list(figures(view)) == ["phase1.rbc"]


def test_a_kind_whose_choice_is_cleared_is_refused():
    with pytest.raises(c3rules.Error) as caught:
        c3rules.run({"business": ["specific-tax"], "inputs": {"phase2.aspa": 1}}, "ye2025")
    assert "phase2.tax_method is empty. --> " in flat(caught.value)


@pytest.mark.parametrize("form", ["{}", "{}-12-31"])
def test_a_table_that_starts_at_the_valuation_date_is_offered_both_readings(tmp_path, form):
    opening, first, second = (form.format(year) for year in (2026, 2027, 2028))
    rows = [f"scenario,{opening},{first},{second}", *(f"{n},0,-{n},0" for n in range(1, 51))]
    (path := tmp_path / "surplus.csv").write_text("\n".join(rows))

    def read(**keys):
        inputs = {"phase1.surplus": {"file": str(path), **keys}}
        filing = {"valuation_date": "2026-12-31", "inputs": inputs}
        return c3rules.run(filing, "ye2025", show=["phase1.surplus"])["phase1.surplus"]

    with pytest.raises(c3rules.Error) as caught:
        read()
    told = f"first_year: {opening}. If they are opening balances, add first_year: {first}."
    assert told in flat(caught.value)
    assert read(first_year=first)[0].ravel().tolist() == [-1, 0]
