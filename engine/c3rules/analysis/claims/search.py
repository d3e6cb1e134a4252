"""Finds a company that meets some conditions, and is as round and ordinary as can be."""

from __future__ import annotations

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from enum import IntEnum
from fractions import Fraction
from typing import Any

import z3

from c3rules.analysis.claims.encoding import Encoding
from c3rules.backends.solver import terms
from c3rules.backends.solver.company import Figure
from c3rules.backends.solver.terms import Term
from c3rules.core.values import NUMERIC, Scalar
from c3rules.rulebook.definitions import Definition, Parameter

_USUAL = {"money": Fraction(1_000_000), "ratio": Fraction(1, 10), "count": Fraction(10)}
_PINNINGS, _STARTS = 3, 3
_LARGEST = 100
"""How many times its usual size a figure may be, before a smaller breach is preferred."""
_NEAR = [Fraction(tenths, 10) for tenths in (8, 9, 11, 12)]
_FAR = [Fraction(0), *(Fraction(n, d) for n in (1, 2, 3, 5, 15) for d in (1, 10, 100))]
_SECONDS_TO_ROUND, _MOST_DIGITS = 0.2, 12
_STEPS = 10
"""No step of a search takes more than one part in so many of the time allowed."""


class Clock:
    def __init__(self, seconds: float) -> None:
        self.seconds, self._end = seconds, time.monotonic() + seconds
        self.has_cut_short = False

    @property
    def has_run_out(self) -> bool:
        return time.monotonic() >= self._end

    def check(self, solver: Any, *assumed: Term, most: float = float("inf")) -> Any:
        left = min(most, self._end - time.monotonic())
        solver.set("timeout", max(1, int(1000 * left)))
        answer = solver.check(*assumed) if left > 0 else z3.unknown
        self.has_cut_short |= answer == z3.unknown and most != _SECONDS_TO_ROUND
        return answer


class _Rank(IntEnum):
    """The order in which wishes are given up."""

    PLACE_OF_A_JUMP = 0
    NO_USUAL_FIGURE = 1
    VALUE = 2
    PIN = 3
    NO_OTHER_FIGURE = 4
    CHOICE = 5
    VARIED_VALUE = 6
    NO_WARNING = 7
    OUTCOME = 8
    SIZE = 9


@dataclass(frozen=True, eq=False)
class _Wish:
    term: Term
    rank: _Rank
    name: str = ""
    variable: Term = None
    usual: Fraction | None = None


def usual_value(
    definition: Definition, encoding: Encoding, share: Fraction = Fraction(0)
) -> Scalar:
    """`share` says how far along an array the value is."""
    domain, scope = definition.domain, encoding.scopes[0]
    if written := scope.version.index.proofs.ordinary.get(definition.name):
        if isinstance(written, str):
            return domain.read(definition.name, written)
        high, low = (Fraction(str(domain.read(definition.name, end))) for end in written)
        return high + (low - high) * share
    stated = (
        definition.value
        if isinstance(definition, Parameter)
        else getattr(definition, "default", None)
    )
    if domain.unit not in NUMERIC:
        others = {"flag": True, "date": date(2026, 12, 31)}.get(domain.unit) or domain.choices[0]
        return stated if isinstance(stated, Scalar) else others  # type: ignore[return-value]
    usual = [stated] if isinstance(stated, Fraction) and stated else []
    usual += [_USUAL.get(domain.unit, Fraction(1)) * (1 - share / 2), *domain.bounds.values()]
    return next((one for one in usual if domain.holds(one)), sum(usual[-2:]) / Fraction(2))


class Search:
    def __init__(self, encoding: Encoding, clock: Clock, *, exactly: bool) -> None:
        self.encoding, self.company, self.clock = encoding, encoding.company, clock
        self.solver, self.relations = z3.Solver(), list(encoding.usual_relations())
        self.solver.add(*self.company.facts(exactly=exactly), *encoding.premises)
        reached = frozenset[str]().union(*(scope.reached for scope in encoding.scopes))
        self.solver.add(*(z3.Not(f) for n, f in self.company.gives.items() if n not in reached))
        self.model: Any = None

    def find(self, outcomes: Sequence[Term], pins: Sequence[Term] = ()) -> Any:
        """A model of the last outcome, and of the others if it can be. Or None.

        It starts from the ordinary company, and gives up only the wishes that stand in the way.
        """
        self.solver.add(*outcomes[-1:])
        wishes = [*(_Wish(one, _Rank.OUTCOME) for one in outcomes[:-1]), *self._wishes()]
        wishes += (_Wish(one, _Rank.PIN) for one in pins)
        held = {f"wish{number}": wish for number, wish in enumerate(wishes)}
        self.solver.add(*(z3.Implies(z3.Bool(key), wish.term) for key, wish in held.items()))
        flags, given_up = {key: z3.Bool(key) for key in held}, []
        while (answer := self._answer(*flags.values())) != z3.sat:
            blamed = (
                {flag.decl().name() for flag in self.solver.unsat_core()}
                if answer == z3.unsat
                else ()
            )
            if not (in_the_way := [key for key in flags if key in blamed]):
                return None
            key = min(in_the_way, key=lambda own: held[own].rank)
            given_up.append(held[key])
            del flags[key]
        self.model = self.solver.model()
        self.solver.add(*flags.values())
        for wish in sorted(given_up, key=lambda one: (one.variable is not None, -one.rank)):
            self._come_close(wish)
        return self.model

    def _answer(self, *assumed: Term) -> Any:
        """A search that has lost its way often ends at once from another start."""
        for seed in range(_STARTS):
            self.solver.set("random_seed", seed)
            answer = self.clock.check(self.solver, *assumed, most=self.clock.seconds / _STEPS)
            if answer != z3.unknown:
                break
        return answer

    def _granted(self, term: Term) -> bool:
        if not z3.is_true(self.model.eval(term, model_completion=True)):
            self.solver.push()
            self.solver.add(term)
            if is_possible := self.clock.check(self.solver, most=_SECONDS_TO_ROUND) == z3.sat:
                self.model = self.solver.model()
            self.solver.pop()
            if not is_possible:
                return False
        self.solver.add(term)
        return True

    def _come_close(self, wish: _Wish) -> None:
        if self._granted(wish.term) or wish.usual is None:
            return
        if z3.is_false(self.model.eval(self.company.gives.get(wish.name, terms.YES))):
            return
        for factors in (_NEAR, _FAR):
            near = (_rounded(wish.usual * factor, 2)[0] for factor in factors)
            if self._granted(self._among(wish.variable, *near)):
                break
        else:
            found = self.model.eval(wish.variable, model_completion=True)
            value = (
                found.approx(_MOST_DIGITS) if z3.is_algebraic_value(found) else found
            ).as_fraction()
            digits = range(1, _MOST_DIGITS)
            if not any(
                self._granted(self._among(wish.variable, *_rounded(value, n))) for n in digits
            ):
                return
        self.solver.add(wish.variable == self.model.eval(wish.variable, model_completion=True))

    def _among(self, variable: Term, *values: Fraction) -> Term:
        return z3.Or(*(variable == terms.number(value) for value in values))

    def _wishes(self) -> Iterator[_Wish]:
        ordinary = self.encoding.scopes[0].version.index.proofs.ordinary
        for name, gives in self.company.gives.items():
            rank = (
                _Rank.NO_USUAL_FIGURE if name in ordinary or not ordinary else _Rank.NO_OTHER_FIGURE
            )
            yield _Wish(z3.Not(gives), rank)
        yield from (_Wish(one, _Rank.NO_WARNING) for one in self.relations)
        for figure in self.company.figures.values():
            yield from self._usual_values(figure)

    def _usual_values(self, figure: Figure) -> Iterator[_Wish]:
        definition, cells = figure.definition, list(figure.values.cells.values())
        rank = _Rank.VALUE
        if definition.name == self.company.varied and not definition.domain.axes:
            is_jump = self.encoding.claim.kind == "no_jump_in"
            rank = _Rank.PLACE_OF_A_JUMP if is_jump else _Rank.VARIED_VALUE
        for position, cell in enumerate(cells):
            usual = usual_value(
                definition, self.encoding, Fraction(position, max(1, len(cells) - 1))
            )
            if not isinstance(usual, Fraction):
                yield _Wish(cell.value == self.company.literal(usual), _Rank.CHOICE)
                continue
            if rank == _Rank.VARIED_VALUE:
                usual = _two_values(definition, usual)[figure.is_moved]
            yield _Wish(cell.value == terms.number(usual), rank, definition.name, cell.value, usual)
            most = terms.number(_LARGEST * (abs(usual) or _USUAL.get(definition.unit, Fraction(1))))
            yield _Wish(z3.And(cell.value <= most, cell.value >= -most), _Rank.SIZE)
            if usual > 0 and not definition.domain.axes:
                yield _Wish(cell.value >= 0, _Rank.NO_WARNING)


def models(encoding: Encoding, clock: Clock, outcomes: Sequence[Term]) -> Iterator[Any]:
    """Companies to try, from the quickest way of finding one to the most thorough."""
    curves = encoding.company.curves
    if (model := Search(encoding, clock, exactly=False).find(outcomes)) is None:
        return
    yield model
    if curves.are_used:
        for _ in range(_PINNINGS):
            pins = list(curves.pins(model))
            if (model := Search(encoding, clock, exactly=False).find(outcomes, pins)) is None:
                break
            yield model
        if (model := Search(encoding, clock, exactly=True).find(outcomes)) is not None:
            yield model


def _two_values(definition: Definition, usual: Fraction) -> list[Fraction]:
    """The usual value, and another that is in range. The lower comes first."""
    others = (_rounded(usual * factor, 2)[0] for factor in (Fraction(6, 5), Fraction(97, 100)))
    return sorted([usual, next(filter(definition.domain.holds, others), usual)])


def _rounded(value: Fraction, digits: int) -> tuple[Fraction, Fraction]:
    """The nearest number of so many digits, and the one on its other side."""
    nearest = Fraction(f"{float(value):.{digits - 1}e}")
    step = Fraction(10) ** (int(f"{float(value):e}".partition("e")[2]) - digits + 1)
    return nearest, nearest + (step if value > nearest else -step)
