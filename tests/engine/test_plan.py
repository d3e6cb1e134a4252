"""The plan is fixed before any data is read."""

import pytest

import c3rules
from c3rules.backends.calculation import Calculation
from c3rules.plan.context import Named
from c3rules.plan.nodes import Recurrence
from c3rules.plan.printing import printed_plan, reachable
from c3rules.rulebook.library import Rulebook, shipped
from support import INVENTED, town


def planned(version, filing, name):
    calculation = Calculation.start(version, c3rules.load_filing(filing), {})
    return calculation.planner.name(name, calculation.context)


def test_a_plan_can_be_read_and_opens_no_file():
    filing = town(loss={"file": "absent.csv"}, insured=True)
    assert printed_plan(planned(Rulebook(INVENTED).version("old"), filing, "levy.net_loss")) == (
        "%0: flag = filed\n"
        "%1: flag = input levy.insured(%0)\n"
        "%2: float[storm] = filed\n"
        "%3: float[storm] = input levy.loss(%2)\n"
        "%4: float[storm] = unavailable\n"
        "%5: float[storm] = input levy.cover(%4)\n"
        "%6: float[storm] = -(1, %5)\n"
        "%7: float[storm] = *(%3, %6)\n"
        "%8: float[storm] = select(%1, %7, %3)\n"
        "%9: float[storm] = rule levy.net_loss(%8)"
    )


@pytest.mark.parametrize("version", shipped().versions, ids=lambda version: version.id)
def test_each_name_has_the_axes_that_it_declares(version):
    calculation = Calculation.start(version, c3rules.load_filing({}), {})
    for name, definition in version.definitions.items():
        node = calculation.planner.name(name, calculation.context)
        assert node.axes == set(definition.domain.axes), name


def test_a_recurrence_holds_only_what_waits_for_the_period_before():
    root = planned(shipped().version("ye2016"), {}, "standard.accumulated_net_revenue")
    (recurrence,) = (
        node
        for node in reachable([root])
        if isinstance(node, Recurrence) and node.owner is root.owner
    )
    inside = {node.owner.name for node in recurrence.body if isinstance(node, Named)}
    assert inside == {"standard.accumulated_net_revenue"}
    assert "standard.total_revenue" in {node.owner.name for node in recurrence.operands}
