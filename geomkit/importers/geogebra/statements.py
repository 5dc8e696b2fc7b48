"""A Prove command's statement in words."""

from geomkit.importers.geogebra.syntax import Tree
from geomkit.text.phrase import Phrase
from geomkit.text.sentences.geogebra import STATEMENTS


def statement(prove: Tree, source: str, sentence: Phrase | None) -> str:
    """It stays in GeoGebra's own notation where there are no words for it. `sentence` may give them."""
    if prove.kind != "call" or not prove.head.startswith("Prove"):
        return source
    return _words(prove.parts[0], sentence) or source.partition("(")[2][:-1]


def _words(tree: Tree, given: Phrase | None = None) -> str:
    """Empty where any part has none."""
    if tree.kind == "name":
        return str(tree.head)
    head = tree.head[0] if tree.kind == "chain" else tree.head if tree.kind == "call" else ""
    fits = given and given.singular.count("{") == len(tree.parts)
    is_given = fits and head in ("∈", "IsTangent", "AreConcurrent")
    sentence = given if is_given else STATEMENTS.get((head, len(tree.parts)))
    if not sentence or not all(parts := [_words(part) for part in tree.parts]):
        return ""
    if "}{" in sentence.singular and not all(part[0].isupper() for part in parts):
        return ""  # only the names of points can be run together, as in AB
    return sentence(**dict(zip("abcd", parts, strict=False)))
