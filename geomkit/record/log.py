"""A construction's items in order, and the ways to read them."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeVar

from geomkit import exact
from geomkit.errors import InputError
from geomkit.exact import Real
from geomkit.geometry.shapes import Point, Shape, find_all
from geomkit.record import callers
from geomkit.record.ids import lasting_ids
from geomkit.record.items import (
    Approximation,
    Calculated,
    Claim,
    Diagram,
    Entry,
    Guard,
    Item,
    Limit,
    Result,
    Step,
)
from geomkit.record.parameters import Parameter
from geomkit.record.style import checked_text

Kind = TypeVar("Kind")
_LETTER_WITH_MARKS = re.compile(r"[^\W\d_]['′″]*\d*")


class Log:
    """Read its lists and dicts freely, but change them only through its methods.

    An entry is hashable, so it can be its own key. `id_of` gives a key that outlasts the record.
    """

    def __init__(self, title: str, unit: str) -> None:
        self.title = title
        self.log: list[Item] = []
        self.entries: list[Entry] = []
        self.steps: list[Step] = []
        self.claims: list[Claim] = []
        self.parameters: dict[str, Parameter] = {}
        self.named: dict[str, Entry] = {}
        self.results: dict[str, Result] = {}
        self.diagrams = {"": Diagram("", unit)}
        self.notices: list[str] = []
        self._by_value: dict[int, Entry] = {}
        self._last_index: _Index | None = None

    def all(self, kind: type[Kind]) -> list[Kind]:
        return [item for item in self.log if isinstance(item, kind)]

    @property
    def limits(self) -> list[Limit]:
        return self.all(Limit)

    @property
    def guards(self) -> list[Guard]:
        return self.all(Guard)

    @property
    def approximations(self) -> list[Approximation]:
        return self.all(Approximation)

    @property
    def visible_entries(self) -> list[Entry]:
        """Those that their style shows on the plate or on some step's sheet."""
        return [entry for entry in self.entries if entry.style.visible]

    @property
    def letters(self) -> Collection[str]:
        """What a sentence may run together, as in AB: the names, and the labels of points."""
        return self._index.letters

    def restyle(self, entry: Entry, options: Mapping[str, object]) -> None:
        entry.restyle(options)
        self._last_index = None

    def entry_of(self, shape: object) -> Entry | None:
        """The entry that made this very object. A part of one, or a point such as `A + v`, has none."""
        return self._by_value.get(id(shape))

    def _entries_in(self, value: object) -> list[Entry]:
        """The entries of the outermost shapes in a shape, a tuple or a dict."""
        return list(dict.fromkeys(filter(None, map(self.entry_of, find_all(Shape, value)))))

    def entries_of(self, step: int) -> Sequence[Entry]:
        """What a step made, or with 0 what was made outside any step."""
        return self._index.by_step.get(step, ())

    def statements_of(self, step: int) -> Sequence[Claim | Approximation]:
        """Those of the step, and those made outside any step just after it."""
        return self._index.statements.get(step, ())

    def sources(self, entry: Entry) -> list[Entry]:
        """The entries that are its arguments."""
        return self._entries_in(entry.arguments)

    def users(self, entry: Entry) -> Sequence[Entry]:
        """The entries that have it as an argument."""
        return self._index.users.get(entry, ())

    def subjects(self, claim: Claim) -> list[Entry]:
        return self._entries_in(claim._condition.subjects)

    def is_claimed(self, entry: Entry) -> bool:
        """Whether it is a subject of some claim."""
        return entry in self._index.claimed

    def place(self, item: Item) -> int:
        """Its position in the log."""
        return self._index.places[id(item)]

    def id_of(self, entry: Entry) -> str:
        """Its name, or else a text such as "circle#3fa2b1c4" that says how it was made. See `ids`."""
        return self._index.ids[entry]

    def first_uses(self, *, with_lines: bool = False) -> dict[str, int]:
        """Each parameter that a visible object (or a line) depends on, and the first step to show one."""
        names = {exact.serial(parameter.node): name for name, parameter in self.parameters.items()}
        found: dict[str, int] = {}
        seen: set[int] = set()
        latest = 0
        for item in self.log:
            latest = item.number if isinstance(item, Step) else latest
            if (with_lines and isinstance(item, Calculated)) or (
                isinstance(item, Entry) and item.style.visible
            ):
                for serial in map(exact.serial, exact.walk(find_all(Real, item.value), seen)):
                    seen.add(serial)
                    if serial in names:
                        found[names[serial]] = (
                            item.since if isinstance(item, Entry) else item.step or latest + 1
                        )
        return {name: found[name] for name in self.parameters if name in found}

    def symbols(self) -> dict[str, str]:
        """Of the parameters that have one, by name."""
        return {name: parameter.symbol for name, parameter in self.parameters.items() if parameter.symbol}

    def last_built(self) -> int:
        """The place of the last item that is no guard."""
        return next((i for i in reversed(range(len(self.log))) if not isinstance(self.log[i], Guard)), -1)

    def checkpoint(self) -> int:
        """The number of items so far, for `since` and `undo`."""
        return len(self.log)

    def since(self, checkpoint: int) -> list[Item]:
        return self.log[checkpoint:]

    def add(self, item: Item) -> None:
        self.log.append(item)
        if isinstance(item, Entry):
            self.entries.append(item)
            self._by_value[id(item.value)] = item
            if item.name is not None:
                self.named[item.name] = item
        elif isinstance(item, Parameter):
            self.parameters[item.name] = item
        elif isinstance(item, Step):
            self.steps.append(item)
        elif isinstance(item, Claim):
            self.claims.append(item)
        elif isinstance(item, Result):
            self.results[item.name] = item

    def undo(self, checkpoint: int) -> None:
        """Forgets what was added since, so that an importer can try one branch and then another."""
        self._last_index = None
        while len(self.log) > checkpoint:
            match item := self.log.pop():
                case Entry():
                    for need in item.needs:
                        exact.withdraw_requirement(need.test.value)
                    del self.entries[-1], self._by_value[id(item.value)]
                    self.named.pop(item.name or "", None)
                case Parameter():
                    del self.parameters[item.name]
                case Step():
                    self.steps.pop()
                case Claim():
                    self.claims.pop()
                case Result():
                    del self.results[item.name]

    def check_name(self, name: str) -> None:
        if not checked_text("name", name).strip():
            raise InputError("A name can't be blank. Give None for an object with no name.")
        if name in self.named or name in self.parameters:
            raise InputError(f"The name {name!r} is already in use.")

    def name(self, entry: Entry, name: str) -> None:
        """Names an object that was made without a name."""
        self.check_name(name)
        entry.name, self.named[name], self._last_index = name, entry, None

    def inherit_ids(self, ids: Mapping[Entry, str]) -> None:
        """Gives entries the ids that they had in the record that this one repeats."""
        self._last_index = None
        for entry, lasting_id in ids.items():
            entry.inherited_id = lasting_id

    def guard_parameter(self, parameter: Parameter, guard: Guard) -> None:
        """Puts a guard right after the parameter, so that a replay meets it before any use of the value."""
        self.log.insert(self.log.index(parameter) + 1, guard)

    def attribute_guards(self, source: str) -> None:
        """Gives this source to every guard that has a line of code as its own."""
        self._last_index = None
        for place, item in enumerate(self.log):
            if isinstance(item, Guard) and not item.staleness:
                self.log[place] = replace(item, source=source)

    def edit_step(self, **changes: Any) -> None:
        """Changes fields of the latest step."""
        self._last_index = None
        place = self._start_of_step()
        self.log[place] = self.steps[-1] = replace(self.steps[-1], **changes)

    def dissolve_step(self) -> None:
        """Removes the latest step, which must hold no claim. What it made stays, outside any step."""
        self._last_index = None
        start = self._start_of_step()
        del self.log[start], self.steps[-1]
        for place, item in enumerate(self.log[start:], start):
            if isinstance(item, Entry):
                item.step = 0
            elif isinstance(item, Result):
                self.log[place] = self.results[item.name] = replace(item, step=0)
            elif isinstance(item, Limit | Guard | Approximation):
                self.log[place] = replace(item, step=0)

    def notice(self, message: str) -> None:
        """Keeps a warning, and gives it the first time."""
        if message not in self.notices:
            self.notices.append(message)
            callers.warn(message)

    def _start_of_step(self) -> int:
        return next(i for i in reversed(range(len(self.log))) if self.log[i] is self.steps[-1])

    @property
    def _index(self) -> "_Index":
        if self._last_index is None or self._last_index.length != len(self.log):
            self._last_index = _Index(self)
        return self._last_index


class _Index:
    """Tables that are worked out when first read, so that building pays nothing for them."""

    def __init__(self, record: Log) -> None:
        self.record, self.length = record, len(record.log)
        self.places = {id(item): place for place, item in enumerate(record.log)}
        self.by_step: dict[int, list[Entry]] = defaultdict(list)
        self.statements: dict[int, list[Claim | Approximation]] = defaultdict(list)
        latest = 1
        for item in record.log:
            if isinstance(item, Entry):
                self.by_step[item.step].append(item)
            elif isinstance(item, Step):
                latest = item.number
            elif isinstance(item, Claim | Approximation):
                self.statements[item.step or latest].append(item)

    @cached_property
    def users(self) -> dict[Entry, list[Entry]]:
        found = defaultdict(list)
        for entry in self.record.entries:
            for source in self.record.sources(entry):
                found[source].append(entry)
        return found

    @cached_property
    def letters(self) -> set[str]:
        labels = (e.label for e in self.record.entries if isinstance(e.value, Point) and e.name != e.label)
        return {*self.record.named, *filter(_LETTER_WITH_MARKS.fullmatch, labels)}

    @cached_property
    def claimed(self) -> set[Entry]:
        return {entry for claim in self.record.claims for entry in self.record.subjects(claim)}

    @cached_property
    def ids(self) -> dict[Entry, str]:
        return lasting_ids(self.record.entries, self.record.parameters.values())
