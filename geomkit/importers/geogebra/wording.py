"""A Prove command's statement in words."""

from geomkit.formats.geogebra.syntax import Tree

_SENTENCES = {
    ("AreCollinear", 3): "{}, {} and {} are collinear",
    ("AreConcyclic", 4): "{}, {}, {} and {} lie on one circle or line",
    ("AreParallel", 2): "{} is parallel to {}",
    ("ArePerpendicular", 2): "{} is perpendicular to {}",
    ("AreCongruent", 2): "{} is congruent to {}",
    ("AreEqual", 2): "{} = {}",
    ("IsTangent", 2): "{} touches {}",
    ("∈", 2): "{} lies on {}",
    ("Line", 2): "{}{}",
    ("Segment", 2): "{}{}",
    ("LineBisector", 2): "the perpendicular bisector of {} and {}",
    ("Angle", 2): "the angle from {} to {}",
    ("Angle", 3): "the angle {}{}{}",
}


def statement(prove: Tree, source: str, sentence: str) -> str:
    """It stays in GeoGebra's own notation where there are no words for it. `sentence` may give them."""
    is_direct = prove.kind == "call" and prove.head.startswith("Prove")
    if not is_direct:
        return source
    return _words(prove.parts[0], sentence) or source.partition("(")[2][:-1]


def _words(tree: Tree, given: str = "") -> str | None:
    if tree.kind == "name":
        return str(tree.head)
    head = tree.head[0] if tree.kind == "chain" else tree.head if tree.kind == "call" else ""
    is_statement = head in ("∈", "IsTangent", "AreConcurrent") and given.count("{}") == len(tree.parts)
    sentence = given if is_statement else _SENTENCES.get((head, len(tree.parts)))
    parts = [_words(each) for each in tree.parts] if sentence else [None]
    if not sentence or not all(parts):
        return None
    is_run = "}{" in sentence  # of points, as in AB
    return (
        None if is_run and not all(each and each[0].isupper() for each in parts) else sentence.format(*parts)
    )
