"""The part of the graph that depends on some parameters, put in order for evaluation on many rows."""

import math
import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias, TypeVar

import numpy as np

from geomkit.errors import GeomkitError
from geomkit.exact.arrays.shaken import SHAKE, Shaken
from geomkit.exact.evaluate.balls import FIRST_PRECISION, enclose
from geomkit.exact.evaluate.rounding import nearest_float
from geomkit.exact.graph import fold, walk
from geomkit.exact.kinds import KINDS, Kind
from geomkit.exact.real import NUMERICAL, ZERO, Real
from geomkit.exact.signs import decide

T = TypeVar("T")
Conditions: TypeAlias = frozenset[tuple[int, bool]]  # the serial of a test, and whether it is positive
Reach: TypeAlias = dict[int, frozenset[str]]

_NONE: frozenset[Any] = frozenset()
_SMALLEST = 1e-290
# What a choice comes to if it is the same in every row: its one part.
_SAME = Kind("same", 1, ball=lambda x: x, array=lambda np, x: x.copy(), doubled=lambda x: x)


@dataclass(slots=True)
class Instruction:
    """`signed` are the parts whose signs matter, and `frees` the values that nothing later reads.

    What rests on a solver can't be worked again with more digits, so its `handed` parts are checked first.

    The arms of a `seamless` choice, such as a maximum, are equal where its test is zero. It needs no sign.
    """

    node: Real
    kind: Kind
    parts: Sequence[Real]
    signed: Sequence[Real] = ()
    handed: Sequence[Real] = ()
    seamless: bool = False
    degree: float = 0.0  # in the inputs, as if all were multiplied out
    shake: float = 0.0
    frees: tuple[int, ...] = ()


def reach_of(inputs: Mapping[str, Real], roots: Sequence[Real], known: Reach | None = None) -> Reach:
    """The inputs that each node depends on, by serial. It adds to those that are `known`."""
    reach = known or {node._serial: frozenset([name]) for name, node in inputs.items()}
    for node in walk(roots, stop=reach):
        names = _NONE
        for arg in node._args:
            if (more := reach[arg._serial]) is not names and not more <= names:
                names = more if names <= more else names | more
        reach[node._serial] = names
    return reach


class Program:
    """How to compute the `roots`, one after another, from columns of values for the `inputs`.

    Everything that the inputs don't reach is evaluated once, exactly. Dictionaries are keyed by serial.
    """

    def __init__(self, inputs: Mapping[str, Real], roots: Sequence[Real], reach: Reach | None = None) -> None:
        self.inputs, self.roots = dict(inputs), list(roots)
        self.reach = reach_of(inputs, roots, reach)
        self.constants: dict[int, Shaken] = {}
        self.constant_nodes: list[Real] = []
        self.numerical: set[int] = set()  # nodes that rest on a solver
        self.instructions: dict[int, Instruction] = {}
        self._handed: set[int] = set()
        self._random = random.Random(0)
        self.shakes = {node._serial: self._shake() for node in inputs.values()}  # and of the constants
        self.stages: list[list[Instruction]] = []  # what each root adds to those before it
        listed = {node._serial: None for node in inputs.values()}
        for root in roots:
            self.stages.append([])
            fold(root, self._parts, self._list, listed)
        self.tests: dict[int, Real] = {}
        self.needed_if = self._conditions()
        self._plan_backwards()

    @property
    def solves_row_by_row(self) -> bool:
        nodes = (step.node for step in self.instructions.values())
        return any(node._op == "solved" and not node._payload[0].vectorized for node in nodes)

    def is_exact(self, node: Real) -> bool:
        """Whether it is computed here, and could be to any number of digits."""
        return node._serial in self.instructions and node._serial not in self.numerical

    def steps_to(self, nodes: Sequence[Real]) -> list[Instruction]:
        """The instructions that these nodes rest on, and their own, in an order to carry them out."""
        found: dict[int, Instruction] = {}
        stack = list(nodes)
        while stack:
            if (serial := stack.pop()._serial) in self.instructions and serial not in found:
                found[serial] = self.instructions[serial]
                stack += found[serial].parts
        return [found[serial] for serial in sorted(found)]

    def carry_out(
        self,
        roots: Sequence[Real],
        given: Callable[[str], T],
        constant: Callable[[Real], T],
        operate: Callable[[Instruction, list[T]], T],
    ) -> dict[int, T]:
        """The roots in another arithmetic, which has its own value for each input and constant."""
        steps, kept = self.steps_to(roots), {root._serial for root in roots}
        last_read = {part._serial: step for step in steps for part in step.parts}
        known = {node._serial: constant(node) for node in self.constant_nodes if node._serial in last_read}
        known |= {
            node._serial: given(name) for name, node in self.inputs.items() if node._serial in last_read
        }
        for step in steps:
            known[step.node._serial] = operate(step, [known[part._serial] for part in step.parts])
            for part in step.parts:
                if last_read[part._serial] is step and part._serial not in kept:
                    known.pop(part._serial, None)
        return known

    def _parts(self, node: Real) -> Sequence[Real]:
        if not self.reach[node._serial]:
            return ()
        if node._op == "where" and not self.reach[(test := node._args[0])._serial]:
            if math.isnan(self._constant(test)[0, 0]):
                return (test,)
            return (node._args[1 if decide(test).sign > 0 else 2],)
        return node._args

    def _list(self, node: Real, _: object) -> None:
        if parts := self._parts(node):
            self.stages[-1].append(self._instruction(node, parts))
        else:
            self._constant(node)

    def _instruction(self, node: Real, parts: Sequence[Real]) -> Instruction:
        kind = KINDS[node._op] if parts is node._args else _SAME
        made = self.instructions[node._serial] = Instruction(node, kind, parts)
        if kind.name == "where" and _is_seamless(node):
            made.seamless = True
        elif places := (*kind.signed, kind.domain.argument) if kind.domain else kind.signed:
            made.signed = tuple(parts[place] for place in places)
        for part in parts:
            degree = maker.degree if (maker := self.instructions.get(part._serial)) else 1.0
            made.degree = made.degree + degree if kind.name in ("mul", "div") else max(made.degree, degree)
        if kind.name == "solved" or (
            self.numerical and any(part._serial in self.numerical for part in parts)
        ):
            self.numerical.add(node._serial)
            if kind.array:
                made.handed = [
                    part for part in parts if self.is_exact(part) and part._serial not in self._handed
                ]
                self._handed.update(part._serial for part in made.handed)
        return made

    def _constant(self, node: Real) -> Shaken:
        if node._serial not in self.constants:
            self.shakes[node._serial] = self._shake()
            try:
                value, shaken = exact_and_shaken(node, self.shakes[node._serial])
            except GeomkitError:
                value = shaken = math.nan
            if node._taint & NUMERICAL:
                self.numerical.add(node._serial)
            self.constant_nodes.append(node)
            self.constants[node._serial] = np.array([[value], [shaken]])
        return self.constants[node._serial]

    def _shake(self) -> float:
        share = 2 * self._random.random() - 1
        return 1 + SHAKE * (share + math.copysign(0.5, share))

    def _conditions(self) -> dict[int, Conditions]:
        """What must hold in a row for each node to matter: an arm of `where` does only if it is chosen."""
        needed: dict[int, Conditions] = {root._serial: _NONE for root in self.roots}
        if all(step.kind.name != "where" or step.seamless for step in self.instructions.values()):
            return dict.fromkeys(self.reach, _NONE)
        for serial, step in reversed(self.instructions.items()):
            for place, part in enumerate(step.parts):
                conditions = needed[serial]
                if step.node._op == "where" and place and not step.seamless:
                    self.tests[step.parts[0]._serial] = step.parts[0]
                    conditions = conditions | {(step.parts[0]._serial, place == 1)}
                if (held := needed.setdefault(part._serial, conditions)) is not conditions:
                    needed[part._serial] = held & conditions
        return needed

    def _plan_backwards(self) -> None:
        read_later: set[int] = set()
        self.root_frees: list[bool] = []
        for root, stage in zip(reversed(self.roots), reversed(self.stages), strict=True):
            self.root_frees.append(root._serial not in read_later)
            read_later.add(root._serial)
            for step in reversed(stage):
                for part in step.parts:
                    if (serial := part._serial) not in read_later:
                        read_later.add(serial)
                        step.frees += (serial,)
                    if step.kind.cancels and (maker := self.instructions.get(serial)) and not maker.shake:
                        maker.shake = self._shake()
        self.root_frees.reverse()


def _is_seamless(node: Real) -> bool:
    test, *arms = node._args
    test = _unsigned(test)
    if test._op == "sub" and {id(term) for term in arms} == {id(term) for term in test._args}:
        return True
    return all(term is ZERO or _unsigned(term) is test for term in arms)


def _unsigned(node: Real) -> Real:
    return node._args[0] if node._op == "neg" else node


def exact_and_shaken(node: Real, shake: float = 1 + SHAKE) -> tuple[float, float]:
    """A number with its exact sign. One that is too small for a float stays in doubt."""
    if enclose(node, FIRST_PRECISION).contains(0) and not decide(node).sign:
        return 0.0, 0.0
    value = nearest_float(node)
    if abs(value) < _SMALLEST:
        return value, 4 * _SMALLEST
    return value, value * shake + 4 * float(node._ball.rad())
