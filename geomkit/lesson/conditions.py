"""What must hold for the page to follow a sketch, and what it means when something doesn't."""

from collections.abc import Iterator
from typing import Literal, TypeAlias

from geomkit import exact
from geomkit.exact import Comparison
from geomkit.geometry.tangents import Census
from geomkit.record.checks import Check, checks
from geomkit.record.items import Claim, Entry, Guard
from geomkit.record.record import Record
from geomkit.record.replay import binding_guards, serving_claims_alone

Kind: TypeAlias = Literal["need", "formula", "guard", "warning"]  # see Check in web/types.d.ts


class Conditions:
    """`rebuilds` means that other values run the building code again, and don't replay the record."""

    def __init__(self, record: Record, *, rebuilds: bool) -> None:
        self._record, self._for_claims = record, serving_claims_alone(record)
        # A replay goes on where a step that failed no longer would, and so does the page.
        self._caught = [] if rebuilds else [guard for guard in record.guards if guard.is_caught_failure]
        self._binding = self._without_spared(checks(record, self._caught))
        self._counted = set(_counted(record)) if rebuilds else set()

    def __iter__(self) -> Iterator[tuple[Check, Kind]]:
        for check in self._binding:
            is_final = check.final and check.item not in self._counted
            yield check, "guard" if isinstance(check.item, Guard) else "need" if is_final else "formula"
        for limit in self._record.limits:
            if not limit.fatal:
                yield Check(limit.test.value, limit.test.relation, limit, final=False), "warning"
        for guard in self._caught:
            yield Check(guard.test.value, guard.test.relation, guard, final=False), "warning"

    @property
    def choices(self) -> list[Check]:
        """The comparisons that chose a formula, or the course of the code that built the sketch."""
        return [
            check
            for check in self._binding
            if isinstance(check.item, Guard) or (check.need and check.need.special)
        ]

    @property
    def inspections(self) -> list[Comparison]:
        """Those that nothing was built after. One may be an `if` whose other branch would build more."""
        binding = binding_guards(self._record).union(self._caught)
        return [item.test for item in self._record.log if isinstance(item, Guard) and item not in binding]

    def spared_for(self, claim: Claim) -> Iterator[Comparison]:
        """The needs of the objects that only claims use."""
        for entry in self._record.subjects(claim):
            if entry in self._for_claims:
                yield from (need.test for need in entry.needs)

    def _without_spared(self, every: list[Check]) -> list[Check]:
        """An object that only a claim needs may collapse: the claim then doesn't apply, and nothing fails."""
        spared = {check.item for check in every if check.need and check.need.degenerate and not check.final}
        kept = [check for check in every if check.final or check.item not in spared]
        # A condition is listed only where it first matters, and another object may rest on a spared one.
        dropped = {(exact.serial(check.value), check.relation) for check in set(every) - set(kept)}
        for entry in self._record.entries:
            for need in entry.needs:
                value, relation = need.test.value, need.test.relation
                if (exact.serial(value), relation) in dropped and entry not in self._for_claims:
                    kept.append(Check(value, relation, entry, not need.special, need))
        return sorted(kept, key=lambda check: self._record.place(check.item))


def _counted(record: Record) -> Iterator[Entry]:
    """The entries that count crossings or tangents, and those that they found.

    If the count changes, the code would simply make as many as there are, so the construction doesn't fail.
    """
    pair = None
    for entry in record.entries:
        subjects = [id(argument) for argument in entry.arguments.values()][:2]
        if isinstance(entry.value, Census) or subjects == pair:
            pair = subjects
            yield entry
        else:
            pair = None
