"""What a user's style file names that a plate doesn't have."""

import re
from collections.abc import Collection, Sequence

from geomkit.api.artwork import Artwork
from geomkit.api.options import SaveOptions
from geomkit.api.styles import changes_any, read_style, rephrased
from geomkit.api.texts import texts_of
from geomkit.drawing.charts.chart import Chart
from geomkit.drawing.composition import Composition
from geomkit.formats.limits import excerpt
from geomkit.text.extraction import engine_phrases
from geomkit.text.language import translated
from geomkit.text.phrase import pieces_of
from geomkit.text.sentences.drawing import UNIT_NAMES


def style_matches(
    artwork: Artwork, options: SaveOptions, replaced: Collection[str]
) -> dict[tuple[str, str], bool]:
    """Whether each key matched, by its section and as a warning names it, given the texts `replaced` so far.

    What a shipped style says is not the user's to mend.
    """
    sections = [
        section
        for section in read_style(artwork.style_path(options.get("style")), artwork.styles)
        if section.source not in artwork.styles.values() and section.covers(artwork.name)
    ]
    composition, found = artwork.composition, dict[tuple[str, str], bool]()
    if not sections or composition.failure:
        return {}
    texts = [*texts_of(composition), *artwork.other_texts()]
    for section in sections:
        keys = {
            f"label {excerpt(name)}": name in artwork.object_names or changes_any(name, texts, composition)
            for name in section.edits.labels
        }
        placed = (*section.edits.sides, *sorted(section.edits.hidden))
        keys |= {f"name {excerpt(name)}": name in artwork.object_names for name in placed}
        for old in section.edits.phrases:
            keys[f"phrase {excerpt(old)}"] = old in replaced or _is_said(old, texts, composition)
        if section.edits.parts:
            parts = artwork.layout(options).parts
            keys |= {f"part {excerpt(name)}": bool(parts.called(name)) for name in section.edits.parts}
        found |= {(section.figure, key): is_matched for key, is_matched in keys.items()}
    return found


def _is_said(phrase: str, texts: Sequence[str], composition: Composition) -> bool:
    if phrase in texts or phrase in map(translated, texts):
        return True
    if any(rephrased(text, {phrase: ""}) != text for text in (composition.title, composition.caption)):
        return True
    if set(re.split("[·/⋅]", phrase)) <= {unit.singular for unit in UNIT_NAMES}:
        return any(isinstance(panel, Chart) for panel in composition.panels)  # only an axis takes it
    templates = (text for said in engine_phrases() for text in (said.singular, said.template()))
    return any(
        phrase == text or phrase == piece.words.strip(" .,:;()")
        for text in templates
        for piece in pieces_of(text)
    )
