"""The letters of one polygon: the labels of its images, and the symbols of its vectors."""

import re
from dataclasses import dataclass
from unicodedata import normalize

from geomkit.mechanics.linkages.chain import Chain, Joint, Link, Sliding
from geomkit.text.numbers import subscript


def title_of(chain: Chain, link: Link) -> str:
    """Its number and its points: 2 (AB)."""
    return f"{chain.number(link)} ({link.name})"


def plain(symbol: str) -> str:
    """As a result is named: an_A3Q for a^n_{A₃Q}."""
    return normalize("NFKC", symbol).translate(str.maketrans("", "", "{}^"))


def scripted(letter: str, above: str, points: str) -> str:
    """The points' own indices are set lower still."""
    below = re.sub(r"(?<![_\d])\d+", lambda index: subscript(index[0]), points)
    return f"{letter}{above and '^'}{above}_{{{below}}}"


@dataclass(frozen=True)
class Notation:
    """`letter` is v or a, `turning` is omega or alpha, and `prime` sets the images of accelerations apart."""

    chain: Chain
    letter: str
    turning: str
    prime: str

    @property
    def pole(self) -> str:
        moving = (joint for joint in self.chain.joints if joint not in self.chain.frame.joints)
        is_taken = any(joint.name in ("P", "p") for joint in moving)
        return f"p_{self.letter}" if is_taken else f"p{self.prime}"

    def point(self, link: Link, joint: Joint) -> str:
        """B for a link's own point, and B3 for the point of link 3 that is passing B."""
        return joint.name if joint in link.joints else f"{joint.name}{self.chain.number(link)}"

    def image(self, link: Link, joint: Joint) -> str:
        if link is self.chain.frame or (joint in link.joints and joint in self.chain.frame.joints):
            return self.pole
        name = self.point(link, joint)
        if name[0].isupper() and (name[1:].lstrip("'_").isdigit() or not name[1:].strip("'")):
            return name[0].lower() + self.prime + name[1:]
        return scripted(self.letter, "", name)  # it has no small letter of its own

    def vector(self, link: Link, joint: Joint) -> str:
        return scripted(self.letter, "", self.point(link, joint))

    def about(self, link: Link, joint: Joint, base: Joint, part: str = "") -> str:
        """A point's vector about another point of the same link. `part` is n or t."""
        return scripted(self.letter, part, self.point(link, joint) + self.point(link, base))

    def sliding(self, pair: Sliding, joint: Joint, part: str = "") -> str:
        """The vector of a pair's link on its guide. `part` is r or c. On the frame, it is the link's own."""
        if pair.guide is self.chain.frame:
            return f"{self.letter}_{self.chain.number(pair.link)}"
        return scripted(self.letter, part, "".join(self.point(link, joint) for link in pair.links))

    def rate(self, link: Link) -> str:
        return f"{self.turning}_{self.chain.number(link)}"

    def equation(self, link: Link, joint: Joint, other: Link, base: Joint, *parts: str) -> str:
        """Such as v_B = v_A + v_BA, for the link's point at the joint. What is fixed has no term."""
        terms = parts if self.image(other, base) == self.pole else (self.vector(other, base), *parts)
        return f"{self.vector(link, joint)} = {' + '.join(terms)}"
