"""Walking and rebuilding the expression graph, without recursion."""

from collections.abc import Callable, Container, Iterable, Sequence
from typing import Any, TypeVar

from geomkit.exact import functions, real
from geomkit.exact.real import Op, Owner, Real

T = TypeVar("T")

_BUILDERS: dict[str, Callable[..., Real]] = {
    "add": real.add, "sub": real.subtract, "mul": real.multiply, "div": real.divide, "neg": real.negate,
    "sqrt": functions.sqrt, "sin": functions.sin, "cos": functions.cos, "sign": functions.sign,
}  # fmt: skip


def walk(roots: Iterable[Real], stop: Container[int] = ()) -> list[Real]:
    """The nodes under `roots`, arguments first, in an order that depends on the graph's shape alone.

    Nodes whose serial is in `stop` are neither listed nor entered.
    """
    order: list[Real] = []
    seen: set[int] = set()
    stack = [(root, False) for root in reversed(list(roots))]
    while stack:
        current, expanded = stack.pop()
        if expanded:
            order.append(current)
        elif current._serial not in seen and current._serial not in stop:
            seen.add(current._serial)
            stack.append((current, True))
            stack.extend((arg, False) for arg in reversed(current._args))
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


def rebuild(like: Real, args: Iterable[Real]) -> Real:
    """The operation of `like` on other arguments."""
    builder = _BUILDERS.get(like._op)
    return builder(*args) if builder else real.node(like._op, *args, payload=like._payload)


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
        for each in walk([value], stop=new):
            constant = each._owner is None or each._op == "parameter"
            new[each._serial] = each if constant else rebuild(each, [new[arg._serial] for arg in each._args])
        return new[value._serial]


class Freezing:
    """Rewrites numbers with every parameter replaced by its present value."""

    def __init__(self) -> None:
        self._substitute = Substitution()
        self._seen: set[int] = set()

    def __call__(self, value: Real) -> Real:
        for each in walk([value], stop=self._seen):
            self._seen.add(each._serial)
            if each._op == "parameter":
                self._substitute.replace(
                    each, each._args[0] if each._args else real.number(each._payload.value)
                )
        return self._substitute(value)


def restored(op: Op, args: tuple[Real, ...], payload: Any, owner: Owner | None) -> Real:
    """A node from its kind, arguments and payload, for unpickling. Only a settable node gives its `owner`."""
    if owner is None:
        return real.number(payload) if op == "rational" else rebuild(Real(op, (), payload, None), args)
    if op == "parameter":
        return real.parameter(payload.name, args[0] if args else payload.value, owner)
    return real.stand_in(args[0], owner)
