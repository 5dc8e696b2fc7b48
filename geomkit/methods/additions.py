"""What a user has added to a method's sketch, and how it is carried over when the method is built anew."""

from collections.abc import Iterator

from geomkit import exact
from geomkit.errors import InputError
from geomkit.exact import ONE, Comparison, Real, Substitution, is_settable, walk
from geomkit.geometry.shapes import Shape, find_all
from geomkit.record.items import Limit, Step
from geomkit.record.record import Record
from geomkit.record.replay import Replay

_COMPLETE = "the method is complete"
_LOST = "This input builds the method anew, which would lose what was added to the sketch."


def mark_complete(record: Record) -> None:
    """Ends the method's part of the log, with a limit that always holds.

    A replay ignores a comparison that nothing was built after, taking it for a test's `assert`. With this
    limit after it, a last `if` that chose to build nothing still counts.
    """
    record.add_limit(Comparison(ONE, ">"), _COMPLETE, (), fatal=True)


def carry_additions(old: Record, new: Record) -> None:
    """Repeats in `new` what the user added to `old`, on the objects that have the same names there."""
    end = max(i for i, item in enumerate(old.log) if isinstance(item, Limit) and item.message == _COMPLETE)
    if old.last_built() == end:
        return
    if sum(isinstance(item, Step) for item in old.log[:end]) != len(new.steps):
        raise InputError(_LOST)
    replay = Replay(old, {}, onto=new)
    pairs: list[tuple[Real, Real]] = []
    for before, after in _namesakes(old, end, new):
        numbers = find_all(Real, before), find_all(Real, after)
        if type(before) is not type(after) or len(numbers[0]) != len(numbers[1]):
            raise InputError(_LOST)
        pairs += zip(*numbers, strict=True)
        if isinstance(before, Shape) and isinstance(after, Shape):
            replay.shapes[id(before)] = after
    replay.substitute = _Unambiguous(pairs)
    replay.repeat_all(old.since(end + 1))


class _Unambiguous(Substitution):
    """Refuses a number whose formula the method has changed.

    Equal formulas are one node, so the user may have meant either the method's object or the formula itself.
    """

    def __init__(self, pairs: list[tuple[Real, Real]]) -> None:
        super().__init__()
        if any(exact.is_constant(was) and was is not now for was, now in pairs):
            raise InputError(_LOST)
        by_formula = Substitution()
        for was, now in pairs:
            if is_settable(was):
                by_formula.replace(was, now)
        self._changed = {exact.serial(was) for was, now in pairs if by_formula(was) is not now}
        for was, now in pairs:
            self.replace(was, now)

    def replace(self, old: Real, new: Real) -> None:
        if exact.serial(old) not in self._changed:
            super().replace(old, new)

    def __call__(self, value: Real) -> Real:
        if any(exact.serial(node) in self._changed for node in walk([value], stop=self._new)):
            raise InputError(_LOST)
        return super().__call__(value)


def _namesakes(old: Record, end: int, new: Record) -> Iterator[tuple[object, object]]:
    """Each thing that the method named, with its counterpart, or None."""
    added = set(map(id, old.since(end)))
    for name, parameter in old.parameters.items():
        if id(parameter) not in added:
            yield parameter.node, new.parameters[name].node if name in new.parameters else None
    for before, after in ((old.named, new.named), (old.results, new.results)):
        for name, item in before.items():
            if id(item) not in added:
                yield item.value, after[name].value if name in after else None
