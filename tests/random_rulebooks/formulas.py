"""Draws well-typed formulas. Every number is a ratio, made a count where one is needed."""

from dataclasses import dataclass, replace

KINDS = ("oak", "elm", "ash")
DECIMALS = ("0", "1", "2", "3", "10%", "20%", "30%", "1/3", "0.7", "1.1", "121%", "7")
BINARY = ("0", "1", "2", "3", "50%", "25%", "1.5", "7")
"""Numbers that a spreadsheet holds exactly."""


@dataclass(frozen=True)
class Formula:
    """A template with a {} for each part."""

    template: str
    unit: str = "ratio"
    axes: frozenset = frozenset()
    parts: tuple = ()
    may_be_named: bool = True

    def __str__(self):
        return self.template.format(*self.parts)


def name(text, unit="ratio", *axes):
    return Formula(text, unit, frozenset(axes), may_be_named=False)


def call(template, *parts, unit="ratio", drops=(), adds=()):
    axes = frozenset().union(*(part.axes for part in parts))
    return Formula(template, unit, axes - set(drops) | set(adds), parts)


def with_axes(formula, *axes):
    return replace(formula, axes=frozenset().union(*axes))


class Drawer:
    def __init__(self, random, names, settable, *, for_workbook=False):
        self.random, self.names, self.settable = random, names, settable
        self.numbers = BINARY if for_workbook else DECIMALS
        self.reducible = ["year", "year", "scenario", "scenario", "kind"]
        self.reducible += ["row"] if for_workbook else ["row", "row", "row", "row", "treaty"]

    def pick(self, *options):
        return self.random.choice(options)

    def leaf(self, unit, axes):
        fitting = [one for one in self.names if one.unit == unit and one.axes <= axes]
        # Later names are rules, and those with more axes are the more telling.
        weights = [
            (1 + 3 * len(one.axes)) * (3 if one.template[0] == "r" else 1) for one in fitting
        ]
        return self.random.choices(fitting, weights)[0]

    def constant(self):
        return name(
            f"({self.pick(*self.numbers)} * 100%)"
            if self.random.random() < 0.1
            else f"({self.pick(*self.numbers)})"
        )

    def number(self, axes, depth):
        if depth <= 0 or self.random.random() < 0.1:
            return self.constant() if self.random.random() < 0.25 else self.leaf("ratio", axes)
        forms = [self.arithmetic] * 5 + [self.branches] * 4 + [self.reduction] * 4
        forms += [self.lookup] * 2 + [self.given] * 2 + [self.series] * 2
        forms += [self.function, self.tail, self.groups, self.reshaped, self.guarded]
        return self.pick(*forms)(axes, depth - 1)

    def by(self, axis, axes, depth):
        """A number that has an axis, perhaps only in a branch."""
        found = self.number(axes | {axis}, depth)
        if axis in found.axes:
            return found
        array = self.pick(*(n for n in self.names if n.axes == {axis} and n.unit == "ratio"))
        if self.random.random() < 0.4:
            return call("If({}, {}, {})", self.flag(axes | {axis}, 0), found, array)
        return call(self.pick("({} + {})", "({} * {})"), found, array)

    def whole(self, axes, depth, most):
        """A count that is mostly from 1 to `most`."""
        if self.random.random() < 0.3:
            return name(str(self.random.randint(1, most)), "count")
        if self.random.random() < 0.3 and "year" in axes:
            return name(f"Min({most}, years)", "count", "year")
        form = self.pick(*[f"Min({most}, 1 + floor(Abs({{}})) * one)"] * 5, "(ceiling({}) * one)")
        return call(form, self.number(axes, depth), unit="count")

    def arithmetic(self, axes, depth):
        form = self.pick(
            *["({} + {})", "({} - {})", "({} * {})"] * 2,
            *("Max({}, {})", "Min({}, {})", "({} / (1 + Abs({})))"),
        )
        form = "({} / {})" if self.random.random() < 0.04 else form
        return call(form, self.number(axes, depth), self.number(axes, depth))

    def function(self, axes, depth):
        if self.random.random() < 0.3:
            return call(
                "((1 + Min(2, Abs({}))) ** {})",
                self.number(axes, depth),
                self.whole(axes, depth, 4),
            )
        form = self.pick(
            *("(-{})", "Abs({})", "floor({})", "ceiling({})", "tidy({})", "({} ** 2)"),
            *("sqrt(Abs({}))", "exp(Min(2, {}))", "log(1 + Abs({}))", "normal_cdf({})"),
            *("((1 + Abs({})) ** (1/3))", "((1 + Abs({})) ** -2)"),
        )
        return call(form, self.number(axes, depth))

    def guarded(self, axes, depth):
        """A part that is undefined just where its branch is not taken."""
        test, inner = self.leaf("ratio", axes), self.number(axes, depth)
        condition, form = self.pick(("({} != 0)", "({} / {})"), ("({} >= 0)", "({} * sqrt({}))"))
        parts = call(condition, test, unit="flag"), call(form, inner, test), self.number(axes, 0)
        return call("If({}, {}, {})", *parts)

    def branches(self, axes, depth):
        pairs = self.pick(1, 1, 1, 2)
        parts = [
            p for _ in range(pairs) for p in (self.flag(axes, depth), self.number(axes, depth))
        ]
        return call(f"If({'{}, {}, ' * pairs}{{}})", *parts, self.number(axes, depth))

    def flag(self, axes, depth):
        draw = self.random.random()
        if draw < 0.1:
            return self.leaf("flag", axes)
        if draw < 0.17:
            asked = self.pick(
                "spare",
                "extra",
                "bonus",
                *(n.template for n in self.settable[-2:] if n.template[0] == "r"),
            )
            return Formula(f"provided({asked})", "flag")
        if draw < 0.35:
            sides = (
                self.choice(axes, depth),
                self.pick(*[name(f"'{self.pick(*KINDS)}'")] * 3, self.leaf("choice", axes)),
            )
            return call(f"({{}} {self.pick('==', '!=')} {{}})", *sides, unit="flag")
        if draw < 0.5 and depth > 0:
            form = self.pick("({} and {})", "({} or {})", "({} and not {})")
            return call(form, self.flag(axes, depth - 1), self.flag(axes, depth - 1), unit="flag")
        form = f"({{}} {self.pick('<', '<=', '>', '>', '>=', '==', '!=')} {{}})"
        return call(form, self.number(axes, depth), self.number(axes, depth - 1), unit="flag")

    def choice(self, axes, depth):
        found = self.leaf("choice", axes)
        if depth <= 0 or self.random.random() < 0.6:
            return found
        form = f"If({{}}, '{self.pick(*KINDS)}', {{}})"
        return call(form, self.flag(axes, depth - 1), found, unit="choice")

    def reduction(self, axes, depth):
        axis = self.pick(*self.reducible)
        array = self.by(axis, axes, depth)
        function = self.pick("sum", "sum", "sum", "mean", "lowest", "highest", "product", "count")
        if function == "count":
            return with_axes(call(f"(count({{}}, {axis}) * 100%)", array))
        form = (
            f"product(Min(2, Abs({{}})), {axis})"
            if function == "product"
            else f"{function}({{}}, {axis})"
        )
        return call(form, array, drops=[axis])

    def series(self, axes, depth):
        if not (along := sorted(axes & {"year", "row", "scenario"})):
            return self.reduction(axes, depth)
        axis = "year" if "year" in along and self.random.random() < 0.7 else self.pick(*along)
        earlier = [
            n for n in self.names if "year" in n.axes and n.axes <= axes and n.unit == "ratio"
        ]
        if axis == "year" and self.random.random() < 0.3:
            return call("previous({}, years, {})", self.pick(*earlier), self.number(axes, 0))
        form = self.pick(
            "running_sum({}",
            "remaining_sum({}",
            "remaining_highest({}",
            "running_product(Min(2, Abs({}))",
        )
        return call(f"{form}, {axis})", self.by(axis, axes, depth))

    def lookup(self, axes, depth):
        axis = self.pick("kind", "kind", "year", "band", "node", "grid", "two", "treaty", "row")
        if axis == "band":
            return call("band(steps, Abs({}) * one, band)", self.number(axes, depth))
        if axis == "node":
            return call("(position(nodes, {}, node) * 100%)", self.number(axes, depth))
        if axis == "grid":
            inner = self.pick(*["Min(2, Abs({})) * one"] * 5, "({} * one)")
            positions = f"10, position(nodes, {{}}, node), 1, {inner}"
            form = f"interpolate(surface, point, 100, {positions})"
            return call(form, self.number(axes, depth), self.number(axes, depth - 1))
        if axis == "two":
            return call(
                "lookup(matrix, {}, node, {}, kind)",
                self.whole(axes, depth, 3),
                self.choice(axes, 0),
            )
        table = self.by(axis, axes, depth)
        key = self.choice(axes, depth) if axis == "kind" else self.whole(axes, depth - 1, 3)
        if axis == "treaty" and "row" in axes:
            key = name("under", "count", "row")
        rest = [self.number(axes, 0)] if self.random.random() < 0.4 else []
        found = call(f"lookup({{}}, {{}}, {axis}{', {}' * len(rest)})", table, key, *rest)
        return with_axes(found, table.axes - {axis}, key.axes, *(one.axes for one in rest))

    def tail(self, axes, depth):
        axis = self.pick("scenario", "scenario", *self.reducible)
        array = self.by(axis, axes, depth)
        level = self.pick(
            name("level"),
            name("50%"),
            name("75%"),
            call("Min(75%, Abs({}))", self.number(axes - {axis}, 0)),
        )
        boundary = self.pick("", "", ", 'up'", ", 'down'")
        function = self.pick(
            "tail_mean",
            "tail_mean",
            "quantile",
            "ranked",
            "value_at_rank",
            "tail_mask",
            "tail_size",
        )
        if function == "tail_size":
            return with_axes(
                call(f"(tail_size({{}}, {{}}, {axis}{boundary}) * 100%)", array, level), level.axes
            )
        if function == "tail_mask":
            mask = call(f"(tail_mask({{}}, {{}}, {axis}{boundary}) * 100%)", array, level)
            return mask if axis in axes else call(f"highest({{}}, {axis})", mask, drops=[axis])
        arrays = [array, self.by(axis, axes, 0)] if function == "value_at_rank" else [array]
        key = level if function in ("tail_mean", "quantile") else self.whole(axes, 0, 3)
        ending = boundary if function == "tail_mean" else ""
        found = call(f"{function}({'{}, ' * len(arrays)}{{}}, {axis}{ending})", *arrays, key)
        return with_axes(found, *(one.axes - {axis} for one in arrays), key.axes)

    def groups(self, axes, depth):
        array = self.by("row", axes - {"group"}, depth)
        key = self.pick(name("wood", "choice", "row"), name("under", "count", "row"))
        totals = call("sum_by({}, {}, row, group)", array, key, drops=["row"], adds=["group"])
        if "row" in axes:
            return call("lookup({}, {}, group)", totals, key, drops=["group"])
        return call(f"{self.pick('highest', 'mean')}({{}}, group)", totals, drops=["group"])

    def reshaped(self, axes, depth):
        draw = self.random.random()
        if draw < 0.3:
            array = call("between({}, 2, 3, year)", self.by("year", axes - {"year"}, depth))
            if "year" in axes and self.random.random() < 0.5:
                return call("hold_last(between({}, 1, 2, year), years, year)", array.parts[0])
            inner = call("If({} > {}, 1, 0)", array, self.number(axes - {"year"}, 0))
            return call("sum({}, year)", self.pick(array, inner), drops=["year"])
        if draw < 0.7:
            parts = [self.number(axes - {"kind"}, depth - 1) for _ in KINDS]
            array = call("stack(kind, 'oak', {}, 'elm', {}, 'ash', {})", *parts, adds=["kind"])
            return (
                array if "kind" in axes else call("sum({} * weight, kind)", array, drops=["kind"])
            )
        axis = self.pick(*self.reducible)
        other = call(
            f"rename({{}}, {axis}, other)",
            self.by(axis, frozenset(), depth),
            drops=[axis],
            adds=["other"],
        )
        return call("sum(Max({}, {}), other)", other, self.number(axes, 0), drops=["other"])

    def given(self, axes, depth):
        rules = [
            n for n in self.names if n.template[0] == "r" and n.unit == "ratio" and n.axes <= axes
        ]
        body = (
            self.pick(*rules) if rules and self.random.random() < 0.7 else self.number(axes, depth)
        )
        if self.random.random() < 0.1:  # A single input becomes an array along an axis of its own.
            widened = call("(given({}, fund = shock) + shock)", body, adds=["case"])
            return call("sum({}, case)", widened, drops=["case"])
        targets = list(dict.fromkeys(self.random.sample(self.settable, self.pick(1, 1, 2))))
        values = [self.setting(target, depth) for target in targets]
        form = f"given({{}}, {', '.join(f'{target} = {{}}' for target in targets)})"
        return with_axes(call(form, body, *values), body.axes)

    def setting(self, target, depth):
        """A value with just the target's axes. It is often the target's own."""
        if self.random.random() < 0.2:
            return target
        if target.template == "level":
            return name(self.pick("50%", "75%", "25%"))
        if target.template == "model":
            return name(self.pick("'old'", "'new'"))
        if target.template == "horizon":
            return name(self.pick("3", "4", "4", "4"))
        if not target.axes:
            return (
                self.flag(frozenset(), 0)
                if target.unit == "flag"
                else self.number(frozenset(), depth - 1)
            )
        changed = self.number(target.axes, depth - 1)
        return call("If({}, {}, {})", self.flag(target.axes, 0), changed, target)


def with_steps_named(formula, random, add_rule):
    """The same formula, with some of its parts made into rules of their own."""
    parts = []
    for part in formula.parts:
        part = with_steps_named(part, random, add_rule)
        parts.append(add_rule(part) if part.may_be_named and random.random() < 0.5 else part)
    return replace(formula, parts=tuple(parts))
