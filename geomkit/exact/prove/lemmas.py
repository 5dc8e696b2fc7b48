"""Goals that earlier proofs passed through. A later proof that comes to one of them stops there.

So claims along a chain, each about the chain's start, take one link each and not the whole chain.
"""

from collections.abc import Hashable
from dataclasses import dataclass, field

from geomkit.exact.prove.budget import UNCOUNTED, Budget
from geomkit.exact.prove.polynomial import Goal
from geomkit.exact.prove.symbols import Symbols
from geomkit.exact.real import Real, facts

_KEPT, _SHORT = 6, 16  # goals of one proof, and terms of each


@dataclass
class Trail:
    """The first short goals of one proof, each with the node that was next to go."""

    symbols: Symbols
    goals: list[tuple[Real, Goal]] = field(default_factory=list)

    def reaches_lemma(self, node: Real, goal: Goal) -> bool:
        """Whether the goal is proved already. It joins the trail if there is room."""
        if goal.cases or node._owner is None or len(goal.polynomial) > _SHORT:
            return False
        if len(self.goals) < _KEPT:
            self.goals.append((node, goal.copy(Budget(UNCOUNTED))))
        if node._facts is None or "lemmas" not in node._facts:
            return False
        # A generic proof may have used the signs that were required by then.
        since = node._facts["lemmas"].get(self._key(goal.copy(Budget(UNCOUNTED))))
        return since is not None and since <= self.symbols.since

    def keep(self) -> None:
        """For when the proof has succeeded."""
        for node, goal in self.goals:
            facts(node).setdefault("lemmas", {}).setdefault(self._key(goal), self.symbols.since)

    def _key(self, goal: Goal) -> Hashable:
        return self.symbols.generic, goal.key()
