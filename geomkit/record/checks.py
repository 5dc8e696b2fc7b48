"""All that must hold for a record's graph to describe the construction at other values, in order."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from geomkit import exact
from geomkit.exact import Real, Relation, walk
from geomkit.geometry.needs import Need
from geomkit.geometry.shapes import Shape, Trace, find_all, members
from geomkit.record.items import Entry, Guard, Limit
from geomkit.record.marks import Mark
from geomkit.record.record import Record
from geomkit.record.replay import binding_guards, serving_claims_alone
from geomkit.record.wording import describe, in_step, parameter_name
from geomkit.text.sentences import record as sentences


@dataclass(frozen=True, eq=False)
class Check:
    """`value relation 0` must hold; with no relation, the value must only exist.

    If a `final` check fails, the construction is impossible. If another does, a replay must decide: it may
    find other formulas. `need` is set where the check is one of an entry's needs.
    """

    value: Real
    relation: Relation | None
    item: Entry | Limit | Guard
    final: bool
    need: Need | None = None

    def reason(self, record: Record) -> str:
        """Why it fails, with no number of the record's own. A limit's message keeps its {}."""
        item = self.item
        if isinstance(item, Limit):
            clause = item.message
        elif isinstance(item, Guard):
            clause = sentences.COMPARISON_CHANGES(source=item.source)
        elif self.need:
            clause = self.need.explain(partial(_named, record)).strip()
        else:
            clause = sentences.UNDEFINED(name=item.name or sentences.A_VALUE())
        return in_step(item.step, clause)


def _named(record: Record, subject: Shape | Real) -> str:
    if isinstance(subject, Real):
        return parameter_name(record, subject)
    return describe(record, subject, placed=False)


def checks(record: Record, excused: Iterable[Guard] = ()) -> list[Check]:
    """Each condition comes once, where it first matters. Ranges and `excused` guards are not among them."""
    found: dict[tuple[int, str | None], Check] = {}
    covered, binding, for_claims = set[int](), binding_guards(record), serving_claims_alone(record)
    binding -= set(excused)
    for item in record.log:
        made: list[Check] = []
        if isinstance(item, Entry):
            made = list(_of_entry(record, item, covered, may_collapse=item in for_claims))
        elif (isinstance(item, Limit) and item.fatal) or (isinstance(item, Guard) and item in binding):
            made = [Check(item.test.value, item.test.relation, item, final=True)]
        for check in made:
            if not exact.is_constant(check.value):
                found.setdefault((exact.serial(check.value), check.relation), check)
    return list(found.values())


def _of_entry(record: Record, entry: Entry, covered: set[int], *, may_collapse: bool) -> Iterator[Check]:
    if isinstance(entry.value, Trace):  # its samples may be undefined
        return
    for value, relation in _existence(_own_numbers(record, entry.arguments), covered):
        yield Check(value, relation, entry, final=True)
    for need in entry.needs:
        spared = need.degenerate and may_collapse
        yield Check(need.test.value, need.test.relation, entry, not (need.special or spared), need)
    if not isinstance(entry.value, Mark) and not find_all(Trace, entry.value):
        for value, relation in _existence(find_all(Real, entry.value), covered):
            yield Check(value, relation, entry, final=False)


def _own_numbers(record: Record, value: object) -> list[Real]:
    if isinstance(value, Real):
        return [value]
    if record.entry_of(value) or isinstance(value, Trace):
        return []
    return [found for member in members(value) for found in _own_numbers(record, member)]


def _existence(numbers: Sequence[Real], covered: set[int]) -> list[tuple[Real, Relation | None]]:
    """When the numbers exist, said of their divisors and radicands, so that they needn't be computed.

    It passes over the nodes whose serials are `covered`, and adds those that it has seen.
    """
    found: list[tuple[Real, Relation | None]] = []
    stack = list(numbers)
    while stack:
        node = stack.pop()
        if exact.is_constant(node) or exact.serial(node) in covered:
            continue
        covered.add(exact.serial(node))
        arms = walk(exact.arguments(node)[1:], stop=covered) if exact.kind(node) == "where" else ()
        if any(exact.existence_condition(part) and not exact.is_constant(part) for part in arms):
            found.append((node, None))  # only the chosen arm need exist
            continue
        if condition := exact.existence_condition(node):
            found.append(condition)
        stack += exact.arguments(node)
    return found[::-1]
