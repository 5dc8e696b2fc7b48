"""Takes a chain apart into dyads, or says why it won't come apart."""

from collections.abc import Sequence
from itertools import combinations

from geomkit import ConstructionError
from geomkit.mechanics.linkages.chain import Dyad, Link, Pair, Sliding, Turning
from geomkit.text.lists import listed


def dyads_of(frame: Link, drive: Link, moving: Sequence[Link], slides: Sequence[Sliding]) -> tuple[Dyad, ...]:
    """In solving order."""
    solved, left, dyads = [frame, drive], [link for link in moving if link is not drive], []
    if held := [slide for slide in slides if set(slide.links) <= set(solved)]:
        raise _locked([drive], held)
    while left:
        outer = {link: _pairs(link, solved, slides) for link in left}
        # The last is blamed: links come before blocks, and each in the order stated.
        if spare := [link for link in left if len(outer[link]) > 1]:
            raise _locked(spare[-1:], outer[spare[-1]])
        hung = [link for link in left if outer[link]]
        found = (_dyad((a, b), (outer[a][0], outer[b][0]), solved, slides) for a, b in combinations(hung, 2))
        if (dyad := next(filter(None, found), None)) is None:
            raise _unsolvable(left, solved, slides)
        dyads.append(dyad)
        solved += dyad.links
        left = [link for link in left if link not in dyad.links]
    return tuple(dyads)


def _pairs(link: Link, others: Sequence[Link], slides: Sequence[Sliding]) -> list[Pair]:
    """All that join the link to the others. A pin that several of those share counts once."""
    owners = {joint: other for other in reversed(others) for joint in other.joints}
    turning = [Turning(joint, (owners[joint], link)) for joint in link.joints if joint in owners]
    return [*turning, *(slide for slide in slides if link in slide.links and set(slide.links) & set(others))]


def _dyad(
    links: tuple[Link, Link], outer: tuple[Pair, Pair], solved: Sequence[Link], slides: Sequence[Sliding]
) -> Dyad | None:
    # The link that is nearer to the drive comes first, as a textbook numbers them.
    rank = [(isinstance(pair, Sliding), solved[0] in pair.links) for pair in outer]
    if rank[1] < rank[0]:
        links, outer = links[::-1], outer[::-1]
    known = {joint for link in solved for joint in link.joints}
    between = _pairs(links[1], links[:1], slides)
    inner = [pair for pair in between if isinstance(pair, Sliding) or pair.joint not in known]
    if inner[1:]:
        raise _locked(links, [*outer, *inner])
    if inner and (dyad := Dyad(links, outer, inner[0])).kind == "PPP":
        raise ConstructionError(
            f"{_titles(links, first=True)} are held by three slides and no pin, so they can slide while the "
            "drive stands still. Replace one of the slides by a pin."
        )
    return dyad if inner else None


def _unsolvable(left: Sequence[Link], solved: Sequence[Link], slides: Sequence[Sliding]) -> ConstructionError:
    """By counting: a link has three freedoms, and a pair takes two."""
    group = _joined_to(left[0], left, solved, slides)
    pairs = [pair for i, link in enumerate(group) for pair in _pairs(link, [*solved, *group[:i]], slides)]
    freedoms = 3 * len(group) - 2 * len(pairs)
    if freedoms > 0:
        return ConstructionError(
            f"The linkage has more than one degree of freedom: with the drive held still, {_titles(group)} "
            f"can still move. Add a Pin, a Slider or a link to hold {'them' if group[1:] else 'it'}."
        )
    if freedoms < 0:
        return _locked(group, pairs)
    return ConstructionError(
        f"The linkage doesn't come apart into dyads: {_titles(group)} can only be solved together, "
        "as a triad or a larger group. Drive another link, such as one of those. If some of them form one "
        "rigid body, state them as one link."
    )


def _joined_to(
    start: Link, left: Sequence[Link], solved: Sequence[Link], slides: Sequence[Sliding]
) -> list[Link]:
    """The unsolved links that hang together with this one, other than through what is solved."""
    group, known = [start], {joint for link in solved for joint in link.joints}
    for member in group:
        for link in (link for link in left if link not in group):
            pairs = _pairs(link, [member], slides)
            if any(isinstance(pair, Sliding) or pair.joint not in known for pair in pairs):
                group.append(link)
    return group


def _locked(links: Sequence[Link], pairs: Sequence[Pair]) -> ConstructionError:
    holds = listed(dict.fromkeys(map(_hold, pairs)))
    return ConstructionError(
        f"The linkage is over-constrained: {_titles(links)} {'are' if links[1:] else 'is'} held by {holds}, "
        "which is too much. That locks the linkage, or else only repeats what the rest does. "
        "Leave out a link or a support there."
    )


def _hold(pair: Pair) -> str:
    if isinstance(pair, Turning):
        return f"the pin at {pair.joint.name}"
    return f"the {'slot' if pair.line else 'slider'} at {pair.joints[0].name}"


def _titles(links: Sequence[Link], first: bool = False) -> str:
    words = listed(f"the {'block at' if link.kind == 'block' else 'link'} {link.name}" for link in links)
    return words[0].upper() + words[1:] if first else words
