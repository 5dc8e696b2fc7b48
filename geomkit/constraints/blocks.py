"""The smallest part of a system of equations that can be solved by itself (Dulmage and Mendelsohn)."""

from collections import defaultdict
from collections.abc import Sequence

from scipy.sparse import csgraph, csr_matrix

from geomkit.constraints.equations import Equation, slots_of


def smallest_block(
    independent: Sequence[Equation], unknown: Sequence[int], points: Sequence[int]
) -> tuple[list[int], list[Equation]]:
    """Some unknowns, and as many equations that hold no other. Both are empty if every unknown can move."""
    if not independent:
        return [], []
    column = {slot: index for index, slot in enumerate(unknown)}
    uses = [[column[slot] for slot in slots_of(equation) if slot in column] for equation in independent]
    pairs = [(row, index) for row, used in enumerate(uses) for index in used]
    incidence = _graph(pairs, len(uses), len(unknown))
    solves = csgraph.maximum_bipartite_matching(incidence, perm_type="row").tolist()
    needs = [(index, other) for index, row in enumerate(solves) if row >= 0 for other in uses[row]]
    for point in points:  # a point is found whole
        if point in column:
            needs += [(column[point], column[point + 1]), (column[point + 1], column[point])]
    labels = csgraph.connected_components(_graph(needs, len(unknown), len(unknown)), connection="strong")[1]
    blocks = defaultdict(list)
    for index, label in enumerate(labels):
        blocks[label].append(index)
    waiting = {labels[index] for index, other in needs if labels[index] != labels[other]}
    waiting |= {labels[index] for index, row in enumerate(solves) if row < 0}  # no equation fixes these
    ready = [indices for label, indices in blocks.items() if label not in waiting]
    block = min(ready, key=len, default=[])
    return [unknown[index] for index in block], [independent[solves[index]] for index in block]


def _graph(edges: list[tuple[int, int]], rows: int, columns: int) -> csr_matrix:
    return csr_matrix(([1] * len(edges), tuple(zip(*edges, strict=True))), shape=(rows, columns))
