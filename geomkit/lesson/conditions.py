"""What must hold for the page to follow a sketch, and what it means when something doesn't."""

from collections.abc import Iterator
from typing import Literal, TypeAlias

from geomkit import exact
from geomkit.exact import Comparison
from geomkit.geometry.shapes import Shape, find_all
from geomkit.geometry.tangents import Census
from geomkit.record.checks import Check, checks
from geomkit.record.items import Claim, Entry, Guard, Limit, condition_of
from geomkit.record.record import Record
from geomkit.record.replay import serving_claims_alone

Kind: TypeAlias = Literal["need", "formula", "guard", "warning"]  # see Check in web/types.d.ts


class Conditions:
    """`rebuilds` means that other values run the building code again, and don't replay the record."""

    def __init__(self, record: Record, *, rebuilds: bool) -> None:
        self._record, self._for_claims = record, serving_claims_alone(record)
        self._binding = self._without_spared(checks(record))
        self._counted = set(_counted(record)) if rebuilds else set()

    def __iter__(self) -> Iterator[tuple[Check, Kind]]:
        for check in self._binding:
            is_final = check.final and check.item not in self._counted
            yield check, "guard" if isinstance(check.item, Guard) else "need" if is_final else "formula"
        for limit in self._record.all(Limit):
            if not limit.fatal:
                yield Check(limit.test.value, limit.test.relation, limit, final=False), "warning"

    @property
    def choices(self) -> list[Check]:
        """The comparisons that chose a formula, or the course of the code that built the sketch."""
        return [e for e in self._binding if isinstance(e.item, Guard) or (e.need and e.need.special)]

    def spared_for(self, claim: Claim) -> Iterator[Comparison]:
        """The needs of the objects that only claims use."""
        for entry in map(self._record.entry_of, find_all(Shape, condition_of(claim).subjects)):
            if entry and entry in self._for_claims:
                yield from (each.test for each in entry.needs)

    def _without_spared(self, every: list[Check]) -> list[Check]:
        """An object that only a claim needs may collapse: the claim then doesn't apply, and nothing fails."""
        spared = {each.item for each in every if each.need and each.need.degenerate and not each.final}
        kept = [each for each in every if each.final or each.item not in spared]
        # A condition is listed only where it first matters, and another object may rest on a spared one.
        dropped = {(exact.serial(each.value), each.relation) for each in set(every) - set(kept)}
        for entry in self._record.all(Entry):
            for need in entry.needs:
                value, relation = need.test.value, need.test.relation
                if (exact.serial(value), relation) in dropped and entry not in self._for_claims:
                    kept.append(Check(value, relation, entry, not need.special, need))
        order = {id(item): place for place, item in enumerate(self._record.log)}
        return sorted(kept, key=lambda each: order[id(each.item)])


def _counted(record: Record) -> Iterator[Entry]:
    """Each count of crossings or tangents, and those it found. A new build takes as many as there are."""
    pair = None
    for entry in record.all(Entry):
        subjects = [id(each) for each in entry.arguments.values()][:2]
        if isinstance(entry.value, Census) or subjects == pair:
            pair = subjects
            yield entry
        else:
            pair = None
