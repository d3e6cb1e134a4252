"""Draws a rulebook and a synthetic filing for it, from a seed."""

import json
from dataclasses import dataclass, field, replace
from random import Random

from random_rulebooks.formulas import BINARY, DECIMALS, KINDS, Drawer, call, name, with_steps_named

WIDE = {"at_least": "-1000000000000", "at_most": "1000000000000"}


def _declared(unit="ratio", *axes, **more):
    choices = {"choices": list(KINDS)} if unit == "choice" else {}
    return {"title": "Drawn at random", "unit": unit, "axes": sorted(axes), **choices, **more}


def _table(axis, **columns):
    return {"title": "A table", "axis": axis, "columns": columns}


def _parameter(value, *axes, unit="ratio", **more):
    return _declared(unit, *axes, value=value, **{"range": WIDE, **more})


DECLARATIONS = {
    "format": 1,
    "module": "m",
    "title": "Drawn at random",
    "axes": {
        **{
            a: {"title": a}
            for a in ("scenario", "kind", "band", "node", "point", "group", "other", "case")
        },
        **{a: {"title": a, "keep_order": "yes"} for a in ("row", "treaty")},
        "year": {"title": "year", "first": 1},
    },
    "tables": {
        "lines": _table(
            "row",
            amount=_declared(),
            load=_declared(),
            bonus=_declared(default="2"),
            under=_declared("count"),
            wood=_declared("choice"),
            active=_declared("flag"),
        ),
        "treaties": _table("treaty", ceded=_declared()),
    },
    "inputs": {
        "fund": _declared(depends_on=["model"]),
        "fee": _declared(default="1"),
        "spare": _declared(),
        "elected": _declared("flag"),
        "loss": _declared("ratio", "scenario", depends_on=["model"]),
        "growth": _declared("ratio", "year"),
        "extra": _declared("ratio", "year"),
        "premium": _declared("ratio", "row"),
        "shock": _declared("ratio", "case"),
    },
    "parameters": {
        "one": _parameter("1", unit="count"),
        "horizon": _parameter("4", unit="count"),
        "share": _parameter("50%"),
        "cap": _parameter("2"),
        "level": _parameter("50%", range={"at_least": "0", "below": "1"}),
        "switch": _declared("flag", value="yes"),
        "usual": _declared("choice", value="elm"),
        "model": _declared("choice", value="old") | {"choices": ["old", "new"]},
        "weight": _parameter({"oak": "50%", "elm": "25%", "ash": "2"}, "kind", labels=list(KINDS)),
        "steps": _parameter({"0": "25%", "2": "50%", "5": "3"}, "band"),
        "nodes": _parameter({"0": "-1", "1": "1", "2": "3"}, "node"),
        "surface": _parameter(
            {str(100 + 10 * x + y): str(x * y - x + 2 * y) for x in range(3) for y in range(3)},
            "point",
        ),
        "matrix": _parameter(
            {str(n): {k: f"{n * len(k) + i}/4" for i, k in enumerate(KINDS)} for n in (1, 2, 3)},
            "node",
            "kind",
            labels=list(KINDS),
        )
        | {"axes": ["node", "kind"]},
    },
}
SINGLES = [name(one) for one in ("fund", "fee", "share", "cap", "level")]
ARRAYS = [
    *(name(one, "ratio", "row") for one in ("amount", "load", "bonus", "premium")),
    *(name("ceded", "ratio", "treaty"), name("loss", "ratio", "scenario")),
    *(name("growth", "ratio", "year"), name("weight", "ratio", "kind")),
]
OTHERS = [
    *(name("elected", "flag"), name("switch", "flag"), name("active", "flag", "row")),
    *(name("usual", "choice"), name("wood", "choice", "row")),
]
SHAPES = [
    (),
    (),
    (),
    ("row",),
    ("row",),
    ("year",),
    ("scenario",),
    ("row", "year"),
    ("kind", "row"),
]


@dataclass(frozen=True)
class Case:
    seed: int
    rules: dict
    """By name, each with its formula."""
    checks: dict
    filing: dict
    amended: dict = field(default_factory=dict)
    """Formulas for parameters."""

    def files(self, **values):
        """The rulebook, with some other values for its parameters."""
        rules = {
            own: _declared(formula.unit, *formula.axes, formula=str(formula))
            for own, formula in self.rules.items()
        }
        rules["years"] = _declared("count", "year", formula="sequence(horizon, year)")
        checks = {
            own: {"title": "A check", "axes": sorted(formula.axes), "formula": str(formula), **more}
            for own, (formula, more) in self.checks.items()
        }
        index = {"format": 1, "title": "Drawn at random"}
        index["headline"] = [{"name": f"m.{own}"} for own, f in self.rules.items() if not f.axes]
        version = {"format": 1, "id": "drawn", "title": "Drawn", "position": 1, "modules": ["m"]}
        version["rules"] = {f"m.{own}": str(formula) for own, formula in self.amended.items()}
        changed = {
            "format": 1,
            "id": "changed",
            "title": "Changed",
            "position": 2,
            "extends": "drawn",
        }
        return {
            "rules/index.yaml": index,
            "rules/m.yaml": DECLARATIONS | {"rules": rules, "checks": checks},
            "versions/drawn.yaml": version,
            "versions/changed.yaml": changed | {"set": values},
        }

    def write(self, folder, **values):
        for path, content in self.files(**values).items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_text(json.dumps(content))
        return folder

    def with_steps_named(self):
        random, rules = Random(self.seed), dict(self.rules)

        def add_rule(formula):
            rules[own := f"step{len(rules)}"] = formula
            return name(own, formula.unit, *formula.axes)

        for own, formula in self.rules.items():
            rules[own] = with_steps_named(formula, random, add_rule)
        return replace(self, rules=rules)

    def shuffled(self):
        random = Random(self.seed)

        def mixed(inputs):
            return {
                own: random.sample(raw, len(raw))
                if isinstance(raw, list)
                else dict(random.sample(list(raw.items()), len(raw)))
                if isinstance(raw, dict)
                else raw
                for own, raw in inputs.items()
            }

        runs = [run | {"inputs": mixed(run["inputs"])} for run in self.filing["runs"]]
        return {"inputs": mixed(self.filing["inputs"]), "runs": runs}

    def __str__(self):
        checks = {own: f"{formula} {more}" for own, (formula, more) in self.checks.items()}
        lines = (f"{own}: {f}" for own, f in (self.amended | self.rules | checks).items())
        return "\n".join([f"Seed {self.seed}", *lines, json.dumps(self.filing)])


def draw(seed, *, for_workbook=False):
    random = Random(seed)
    names = [*SINGLES, *ARRAYS, *OTHERS]
    names += [name("spare"), name("extra", "ratio", "year")] if random.random() < 0.3 else []
    settable = [
        *SINGLES,
        *ARRAYS[:2],
        *ARRAYS[5:7],
        name("model"),
        name("model"),
        OTHERS[1],
        name("horizon"),
    ]
    drawer, rules, amended = Drawer(random, names, settable, for_workbook=for_workbook), {}, {}

    def add(formula):
        rules[own := f"r{len(rules)}"] = formula
        names.append(found := name(own, formula.unit, *formula.axes))
        settable.extend([found] if formula.unit == "ratio" else [])
        return found

    shapes = [s for s in SHAPES if "row" not in s] if for_workbook else SHAPES
    for _ in range(random.randint(2, 5)):
        axes, kind = frozenset(random.choice(shapes)), random.random()
        if kind < 0.15:
            _recurrence(drawer, axes | {"year"}, len(rules), add)
        else:
            form = drawer.flag if kind < 0.22 else drawer.choice if kind < 0.27 else drawer.number
            add(form(axes, random.randint(1, 3)))
    for own, formula in list(rules.items())[-3:]:  # Each array also goes into a single result.
        total = name(own, formula.unit, *formula.axes)
        if formula.unit != "ratio":
            test = "{}" if formula.unit == "flag" else "{} == 'oak'"
            total = call(f"If({test}, 1, 0)", total)
        for axis in random.sample(sorted(formula.axes), len(formula.axes)):
            total = call(f"sum({{}}, {axis})", total, drops=[axis])
        add(call("({} + {})", total, drawer.number(frozenset(), 2)))
    checks = _checks(drawer, rules) if random.random() < 0.3 else {}
    if random.random() < 0.15:
        last = list(rules)[-1]
        amended["share"] = f"If(given({last}, share = 25%) > 2, inherited, 25%)"
    return Case(seed, rules, checks, _filing(random, rules, for_workbook), amended)


def _recurrence(drawer, axes, number, add):
    """Two rules, of which the first reads the second's value of the year before."""
    mixed = drawer.pick("({} + {})", "Max({}, {})", "({} * Min(2, Abs({})))")
    own = axes - {"year"}
    start = drawer.number(own, 1)
    for axis in sorted(own - start.axes):
        start = call("({} + {})", start, drawer.by(axis, frozenset(), 0))
    closing = name(f"r{number + 1}", "ratio", *axes)
    before = call("previous({}, years, {})", closing, start)
    opening = add(call(mixed, before, drawer.number(axes, 2)))
    hidden = drawer.names.pop(), drawer.settable.pop()
    test = call("({} > {})", opening, drawer.number(axes, 1), unit="flag")
    forms = [
        call("If({}, {}, {})", test, drawer.number(axes, 1), opening),
        call("({} - {})", opening, drawer.number(axes, 2)),
        call("If({} != 0, 1 / {}, 3)", opening, opening),
        call("({} + band(steps, Abs({}) * one, band))", opening, opening),
    ]
    for axis in sorted(own):
        forms.append(call(f"({{}} - mean({{}}, {axis}) / 2)", opening, opening))
    add(drawer.pick(*forms))
    drawer.names.append(hidden[0])


def _checks(drawer, rules):
    """A check that reads only the filing, and guards a rule that is in no recurrence."""
    plain = Drawer(drawer.random, [*SINGLES, *ARRAYS, *OTHERS, name("spare")], SINGLES)
    free = [own for own, formula in rules.items() if "year" not in formula.axes]
    axes = frozenset(drawer.pick((), ("row",), ("year",)))
    formula = call("({} or {} < 4)", plain.flag(axes, 1), plain.number(axes, 1), unit="flag")
    severity = drawer.pick("error", "blank", "warning")
    more = {"guards": [drawer.pick(*free)], "severity": severity, "message": "The fund is {fund}."}
    return {"check": (formula, more)}


def _filing(random, rules, for_workbook):
    def number():
        return random.choice(["", "", "", "-"]) + random.choice(
            BINARY if for_workbook else DECIMALS
        )

    def by_label(labels):
        return {label: number() for label in labels}

    ids = [1, 2, 3, *random.sample(range(4, 30), random.randint(1, 7))]
    random.shuffle(ids)
    with_bonus = random.random() < 0.5
    lines = [
        {"row": row, "amount": number(), "load": number(), "under": random.randint(1, 4)}
        | {"wood": random.choice(KINDS), "active": random.random() < 0.7}
        | ({"bonus": number()} if with_bonus else {})
        for row in ids
    ]
    inputs = {
        "lines": lines,
        "treaties": [{"treaty": n, "ceded": number()} for n in random.sample(range(1, 5), 4)],
        "premium": by_label(sorted(ids)),
        "fund": number(),
        "elected": random.random() < 0.5,
        "loss": by_label(range(1, random.randint(4, 7))),
        "growth": by_label(range(1, 5)),
        "shock": by_label((1, 2)),
    }
    optional = {"fee": number(), "spare": number(), "extra": by_label(range(1, 5))}
    inputs |= {own: raw for own, raw in optional.items() if random.random() < 0.5}
    runs = []
    if random.random() < 0.6:
        figures = {"m.fund": number(), "m.loss": by_label(range(1, random.randint(4, 7)))}
        runs.append({"when": {"m.model": "new"}, "inputs": figures})
    if random.random() < 0.3:
        runs.append({"when": {"m.level": ["75%", "25%"]}, "inputs": {"m.fee": number()}})
    for own, formula in list(rules.items())[:-1]:
        if formula.unit == "ratio" and formula.axes <= {"year"} and random.random() < 0.15:
            supplied = by_label(range(1, 5)) if formula.axes else number()
            if random.random() < 0.7:
                inputs[own] = supplied
            else:
                when = random.choice([{"m.level": "50%"}, {"m.model": "new"}, {"m.cap": "2"}])
                runs.append({"when": when, "inputs": {f"m.{own}": supplied}})
    return {"inputs": {f"m.{own}": raw for own, raw in inputs.items()}, "runs": runs}
