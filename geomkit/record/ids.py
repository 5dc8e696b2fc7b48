"""Ids of entries that are the same in every process, and after a replay, a copy, or a save and load.

An entry's id is its name. Without one, it is the operation and a digest of the arguments, in which an entry
counts by its id and a number by its formula in the parameters' names, never by its present value. So an id
shifts only if a twin, made in just the same way, is inserted before it: twins are counted, as in
"circle#3fa2b1c4.2".
"""

from collections import Counter
from collections.abc import Iterable, Sequence

from geomkit import exact
from geomkit.exact import ZERO, Real
from geomkit.geometry.shapes import Shape, members
from geomkit.record.items import Entry
from geomkit.record.parameters import Parameter


def lasting_ids(entries: Sequence[Entry], parameters: Iterable[Parameter]) -> dict[Entry, str]:
    ids = {entry: entry.name or entry.inherited_id for entry in entries}
    taken, twins, digests = set(ids.values()), Counter[str](), _Digests(parameters)
    for entry in entries:
        if not ids[entry]:
            arguments = (f"{key}={digests.of(value)}" for key, value in sorted(entry.arguments.items()))
            stem = candidate = f"{entry.operation.name}#{_digest(arguments)[:8]}"
            while candidate in taken:
                twins[stem] += 1
                candidate = f"{stem}.{twins[stem] + 1}"
            ids[entry] = candidate
            taken.add(candidate)
        digests.entries[id(entry.value)] = ids[entry]
    return ids


class _Digests:
    def __init__(self, parameters: Iterable[Parameter]) -> None:
        self.entries: dict[int, str] = {}
        self._numbers = {exact.serial(parameter.node): parameter.name for parameter in parameters}

    def of(self, value: object) -> str:
        if isinstance(value, Real):
            for node in exact.walk([value], self._numbers):
                self._numbers[exact.serial(node)] = self._of_node(node)
            return self._numbers[exact.serial(value)]
        if id(value) in self.entries:
            return self.entries[id(value)]
        if isinstance(value, Shape | tuple):
            return _digest([type(value).__name__, *map(self.of, members(value))])
        return str(value)

    def _of_node(self, node: Real) -> str:
        kind, arguments = exact.kind(node), exact.arguments(node)
        parts = [self._numbers[exact.serial(argument)] for argument in arguments]
        if kind == "add" and arguments[1] is ZERO:  # a stand-in, which a saved file writes as its value
            return parts[0]
        if kind in ("add", "mul"):  # a + b and b + a are one node, in the order that was made first
            parts.sort()
        elif kind == "rational":
            fraction = exact.payload(node)
            parts = [hex(int(fraction.p)), hex(int(fraction.q))]
        elif kind in ("root", "solved"):  # which of several values; a saved file doesn't hold the solver
            parts.append(str(exact.payload(node) if kind == "root" else exact.payload(node)[1]))
        return _digest([kind, *parts])


def _digest(parts: Iterable[str]) -> str:
    from hashlib import blake2b

    return blake2b("\0".join(parts).encode(errors="backslashreplace"), digest_size=8).hexdigest()
