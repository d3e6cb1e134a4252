"""All that a release offered to a program is still there. Its listings are snapshots."""

import pytest

from release import interface
from release.pins import every_entry, every_release, lost, pinned


def broken(then, now):
    """What has broken in each of some functions, methods or commands."""
    found = {
        name: interface.broken_parameters(own, now[name]) if name in now else ["it is gone"]
        for name, own in then.items()
    }
    return {name: faults for name, faults in found.items() if faults}


@every_release
def test_functions_and_classes_keep_their_arguments(release):
    assert broken(pinned(release, "interface")["functions"], interface.functions()) == {}


@every_entry("interface", "results")
@pytest.mark.usefixtures("stored")
def test_results_keep_their_attributes(release, key, then):
    now = interface.result_of(key)
    assert now["outcome"] == then["outcome"]
    assert lost(then["attributes"], now["attributes"]) == []
    assert broken(then["methods"], now["methods"]) == {}


@every_release
def test_commands_keep_their_arguments_and_flags(release):
    assert broken(pinned(release, "interface")["commands"], interface.commands()) == {}


@every_entry("interface", "outputs")
@pytest.mark.usefixtures("stored")
def test_commands_keep_their_exit_status_and_json_keys(release, key, then):
    now = interface.output_of(key)
    assert now["status"] == then["status"]
    assert lost(then["keys"], now["keys"]) == []


@every_release
@pytest.mark.usefixtures("stored")
def test_the_workbench_keeps_its_routes_and_their_json_keys(release):
    then = pinned(release, "interface")["workbench"]
    with interface.workbench(then["filing"], then["rulebook"]) as served:
        assert lost(then["routes"], interface.routes(served)) == []
        for request, answer in then["answers"].items():
            now = interface.answer_to(served, request)
            assert now["status"] == answer["status"], request
            assert lost(answer["keys"], now["keys"]) == [], request


@every_release
def test_every_version_is_still_shipped_with_all_its_names(release):
    now = interface.names()
    for group in pinned(release, "names"):
        assert lost(group["versions"], now) == []
        for version in group["versions"]:
            assert lost(group["names"], now[version]) == [], version


@every_release
def test_formulas_keep_their_functions(release):
    then = pinned(release, "interface")["formula functions"]
    assert lost(then, interface.formula_functions()) == []


@pytest.mark.parametrize(
    ("later", "breaks"),
    [
        (lambda a, b=1, *more, c=2, d=3: None, False),
        (lambda a, b=1, *more, d=3, new=4, c=2, **others: None, False),
        (lambda a=0, b=1, *more, c=2, d=3: None, False),
        (lambda renamed, b=1, *more, c=2, d=3: None, True),
        (lambda b=1, a=0, *more, c=2, d=3: None, True),
        (lambda a, b=1, new=4, *more, c=2, d=3: None, True),
        (lambda a, /, b=1, *more, c=2, d=3: None, True),
        (lambda a, b, *more, c=2, d=3: None, True),
        (lambda a, b=1, *, c=2, d=3: None, True),
        (lambda a, b=1, *more, c=2: None, True),
        (lambda a, b=1, *more, c=5, d=3: None, True),
        (lambda a, b=1, *more, c=2, d=3, new: None, True),
    ],
)
def test_only_a_change_that_breaks_a_call_counts(later, breaks):
    earlier = interface.parameters(lambda a, b=1, *more, c=2, d=3: None)
    assert bool(interface.broken_parameters(earlier, interface.parameters(later))) is breaks
