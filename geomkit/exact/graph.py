"""Walking and rebuilding the expression graph, without recursion."""

from collections.abc import Callable, Container, Iterable, Sequence
from typing import Any, TypeVar

from geomkit.exact.functions import apply
from geomkit.exact.kinds import Op
from geomkit.exact.parameters import parameter, present_value, stand_in
from geomkit.exact.real import Owner, Real, evaluators, number

T = TypeVar("T")


def walk(roots: Iterable[Real], stop: Container[int] = ()) -> list[Real]:
    """The nodes under `roots`, arguments first, in an order that depends on the graph's shape alone.

    Nodes whose serial is in `stop` are neither listed nor entered.
    """
    order: list[Real] = []
    seen: set[int] = set()
    path: list[Real] = []
    unvisited = [iter(roots)]  # the roots, and then the arguments of each node on the path
    while unvisited:
        for node in unvisited[-1]:
            if node._serial not in seen and node._serial not in stop:
                seen.add(node._serial)
                path.append(node)
                unvisited.append(iter(node._args))
                break
        else:
            unvisited.pop()
            if path:
                order.append(path.pop())
    return order


def fold(
    root: Real,
    parts: Callable[[Real], Sequence[Real]],
    combine: Callable[[Real, list[T]], T],
    known: dict[int, T],
) -> T:
    """A value for `root`, combined from the values of its `parts`. `known` keeps every value by serial."""
    stack: list[tuple[Real, Sequence[Real] | None]] = [(root, None)]
    while stack:
        current, needed = stack.pop()
        if current._serial in known:
            continue
        if needed is None:
            needed = parts(current)
            stack.append((current, needed))
            stack.extend([(part, None) for part in reversed(needed) if part._serial not in known])
        else:
            known[current._serial] = combine(current, [known[part._serial] for part in needed])
    return known[root._serial]


def chosen(value: Real) -> Real:
    """The number that a `where` or a `sign` now stands for."""
    side = evaluators.decide(value._args[0]).sign
    return number(side) if value._op == "sign" else value._args[1 if side > 0 else 2]


def live_parts(value: Real) -> Sequence[Real]:
    """The arguments that the number's present value is made from."""
    return (chosen(value),) if value._op in ("where", "sign") else value._args


def rebuild(like: Real, args: Iterable[Real]) -> Real:
    """The operation of `like` on other arguments."""
    return apply(like._op, *args, payload=like._payload)


class Substitution:
    """Rewrites numbers with some of their nodes replaced. Shared parts are rewritten once."""

    def __init__(self) -> None:
        self._new: dict[int, Real] = {}

    def replace(self, old: Real, new: Real) -> None:
        if old._owner is not None:
            self._new.setdefault(old._serial, new)

    def __call__(self, value: Real) -> Real:
        if value._owner is None:
            return value
        new = self._new
        for node in walk([value], stop=new):
            if node._owner is None or node._op == "parameter":
                new[node._serial] = self._leaf(node)
            else:
                new[node._serial] = rebuild(node, [new[arg._serial] for arg in node._args])
        return new[value._serial]

    def _leaf(self, node: Real) -> Real:
        return node


class Freezing(Substitution):
    """Rewrites numbers with every parameter replaced by its present value."""

    def _leaf(self, node: Real) -> Real:
        return present_value(node) if node._op == "parameter" else node


def restored(op: Op, args: tuple[Real, ...], payload: Any, owner: Owner | None) -> Real:
    """A node from its kind, arguments and payload, for unpickling. Only a settable node gives its `owner`."""
    if owner is None:
        return number(payload) if op == "rational" else apply(op, *args, payload=payload)
    if op == "parameter":
        return parameter(payload.name, args[0] if args else payload.value, owner)
    return stand_in(args[0], owner)
