from itertools import permutations
from statistics import mean

import pytest

import c3rules
from support import INVENTED, LOSSES, TOWN, flat, town


def diff(a, b):
    return {change.name: change for change in c3rules.diff(a, b, rulebook=INVENTED).changes}


def why(a, b, rule="levy.charge", filing=TOWN, **options):
    return c3rules.why(filing, a, b, rule, rulebook=INVENTED, **options)


def effects(found):
    return {tuple(share.names): share.effect for share in found.changes}


def test_diff_gives_values_before_and_after_and_what_they_reach():
    changes = diff("old", "new")
    assert {name: (c.kind, c.before, c.after) for name, c in changes.items()} == {
        "levy.model": ("parameter", "old", "new"),
        "levy.level": ("parameter", 0.8, 0.9),
        "levy.boundary": ("election", [], ["up"]),
    }
    assert changes["levy.model"].reaches == ["levy.tail", "levy.charge", "levy.bill"]
    assert diff("new", "new") == {}


@pytest.mark.parametrize(
    ("name", "formula", "kind"),
    [
        ("charge", "Max((1 - tax) * (share * tail - share * fund) - rebate, 0)", "reworded"),
        ("charge", "-Min(0, rebate + share * (fund - tail) * (1 - tax))", "reworded"),
        ("charge", "Max(0, share * ((tail - fund) * (1 - tax) - rebate))", "formula"),
        ("charge", "Max(0, share * (tail - fund) * (1 - tax) - 1.0000001 * rebate)", "formula"),
        ("charge", "share * (tail - fund) * (1 - tax) - rebate", "formula"),
        ("charge", "inherited * 9**9**9", "formula"),
        ("net_loss", "If(not insured, loss, loss - cover * loss)", "reworded"),
        ("net_loss", "If(insured, loss, loss - cover * loss)", "formula"),
        ("tail", "tail_mean(net_loss, 2 * level - level, storm, boundary)", "reworded"),
        ("tail", "tail_mean(net_loss, level, storm)", "formula"),
    ],
)
def test_a_reworded_formula_is_told_from_a_changed_one(version_file, name, formula, kind):
    changes = diff("old", version_file(f"rules:\n  levy.{name}: {formula}"))
    assert [change.kind for change in changes.values()] == [kind]


@pytest.mark.parametrize(
    ("condition", "kind"), [("not 0 < fund", "reworded"), ("fund < 0", "formula")]
)
def test_a_boundary_is_part_of_a_condition(version_file, condition, kind):
    first = version_file("rules:\n  levy.bill: If(fund <= 0, 0, charge)", name="first")
    second = version_file(f"rules:\n  levy.bill: If({condition}, 0, charge)")
    assert diff(first, second)["levy.bill"].kind == kind


def test_a_step_that_is_only_given_a_name_is_a_rewording(version_file, cli):
    version = version_file(
        "rules:\n  levy.gap: {title: Gap, unit: money, formula: tail - fund}\n"
        "  levy.charge: Max(0, share * gap * (1 - tax) - rebate)"
    )
    assert {n: c.kind for n, c in diff("old", version).items()} == {
        "levy.charge": "reworded",
        "levy.gap": "added",
    }
    assert diff(version, "old")["levy.gap"].kind == "removed"
    assert "Source Mine (mine.yaml)" in flat(
        cli("diff", "old", version, "--rulebook", INVENTED).out
    )


def test_shares_are_the_average_effect_over_every_order(version_file):
    def charge(made):
        losses = [105, 145] if "model" in made else [90, 100]
        tail = losses[1] if "level" in made else mean(losses)
        return (0.3 if "share" in made else 0.5) * (tail - 45) * 0.8

    orders = list(permutations(["model", "level", "share"]))
    expected = {
        (f"levy.{name}",): mean(
            charge(o[: o.index(name) + 1]) - charge(o[: o.index(name)]) for o in orders
        )
        for name in orders[0]
    }
    version = version_file("set: {levy.share: 30%, levy.loadings: {earth: 2}}", extends="new")
    found = why("old", version)
    assert effects(found) == pytest.approx(expected | {("levy.boundary",): 0})
    assert (found.before, found.after, found.orders) == (20, pytest.approx(24), None)
    backward = effects(why(version, "old"))
    assert {names: -effect for names, effect in backward.items()} == pytest.approx(effects(found))


def test_changes_that_cannot_stand_alone_count_as_one(version_file):
    runs = [
        {"when": {"levy.model": "old", "levy.level": 0.8}, "inputs": {"levy.loss": LOSSES}},
        {
            "when": {"levy.model": "new", "levy.level": 0.9},
            "inputs": {"levy.loss": [*LOSSES[1:], 145]},
        },
    ]
    version = version_file("set: {levy.model: new, levy.level: 90%, levy.tax: 0}")
    found = effects(why("old", version, filing=town(runs, fund=45)))
    assert found == pytest.approx({("levy.level", "levy.model"): 22.5, ("levy.tax",): 7.5})


def test_a_new_parameter_goes_with_the_formula_that_reads_it(version_file):
    version = version_file(
        "parameters: {levy.cap: {title: Cap, unit: money, range: {at_least: 0}, value: 7}}\n"
        "rules: {levy.charge: 'Min(cap, inherited)'}"
    )
    assert effects(why("old", version)) == {("levy.charge", "levy.cap"): -13}


def test_a_change_that_only_a_mixture_reads_still_gets_its_share(version_file):
    flags = "".join(f"  levy.{n}: {{title: F, unit: flag, value: %s}}\n" for n in "ab")
    rule = "rules:\n  levy.bill: If(a and not b, fund * share, 0)"
    first = version_file(f"parameters:\n{flags % ('no', 'no')}{rule}", name="first")
    second = version_file("set: {levy.a: yes, levy.b: yes, levy.share: 1}", extends="first.yaml")
    found = effects(why(first, second, "levy.bill"))
    assert found == pytest.approx({("levy.a",): 15, ("levy.b",): -18.75, ("levy.share",): 3.75})


def test_a_setting_applies_to_both_versions_and_is_no_change():
    assert effects(why("old", "new", set={"levy.level": 0.9, "levy.boundary": "up"})) == {
        ("levy.model",): pytest.approx(18)
    }


@pytest.mark.parametrize(("count", "exact"), [(12, True), (14, False)])
def test_beyond_twelve_changes_the_split_is_sampled(version_file, count, exact):
    names = [f"levy.f{n}" for n in range(count)]
    declared = "".join(
        f"  {n}: {{title: F, unit: ratio, range: {{above: 0}}, value: 1}}\n" for n in names
    )
    first = version_file(
        f"parameters:\n{declared}rules:\n  levy.bill: fund * {' * '.join(names)}", name="first"
    )
    second = version_file(
        "set: {" + ", ".join(f"{n}: 1.1" for n in names) + "}", extends="first.yaml"
    )
    found = why(first, second, "levy.bill")
    whole = 45 * (1.1**count - 1)
    assert (found.orders is None) == exact
    assert sum(effects(found).values()) == pytest.approx(whole, rel=1e-12)
    for share in found.changes:  # By symmetry, each true share is the same.
        assert abs(share.effect - whole / count) <= 4 * share.standard_error + 1e-9
        assert (share.standard_error == 0) == exact
    if not exact:
        assert effects(why(first, second, "levy.bill")) == effects(found)
        assert effects(why(first, second, "levy.bill", seed=1)) != effects(found)
