"""What a user's style file names that a plate doesn't have."""

import re
from collections.abc import Sequence

from geomkit.api.artwork import Artwork
from geomkit.api.options import SaveOptions
from geomkit.api.styles import changes_any, read_style, rephrased
from geomkit.api.texts import texts_of
from geomkit.drawing.composition import Composition
from geomkit.formats.limits import excerpt
from geomkit.text.extraction import engine_phrases
from geomkit.text.language import translated
from geomkit.text.phrase import pieces_of
from geomkit.text.sentences.drawing import UNIT_NAMES


def unmatched_keys(artwork: Artwork, options: SaveOptions) -> list[str]:
    """Each as a warning names it. What a shipped style says is not the user's to mend."""
    sections = [
        section
        for section in read_style(artwork.style_path(options.get("style")), artwork.styles)
        if section.source not in artwork.styles.values()
    ]
    composition, found = artwork.composition, []
    if not sections or composition.failure:
        return []
    texts = [*texts_of(composition), *artwork.other_texts()]
    for section in sections:
        keys = {
            f"label {excerpt(name)}": name in artwork.object_names or changes_any(name, texts, composition)
            for name in section.edits.labels
        }
        placed = (*section.edits.sides, *sorted(section.edits.hidden))
        keys |= {f"name {excerpt(name)}": name in artwork.object_names for name in placed}
        keys |= {f"phrase {excerpt(old)}": _is_said(old, texts, composition) for old in section.edits.phrases}
        if section.covers(artwork.name):
            if section.edits.parts:
                parts = artwork.layout(options).parts
                keys |= {f"part {excerpt(name)}": bool(parts.called(name)) for name in section.edits.parts}
            found += [key for key, is_matched in keys.items() if not is_matched]
    return list(dict.fromkeys(found))


def _is_said(phrase: str, texts: Sequence[str], composition: Composition) -> bool:
    if phrase in texts or phrase in map(translated, texts):
        return True
    if any(rephrased(text, {phrase: ""}) != text for text in (composition.title, composition.caption)):
        return True
    if set(re.split("[·/⋅]", phrase)) <= {unit.singular for unit in UNIT_NAMES}:
        return True
    templates = (text for said in engine_phrases() for text in (said.singular, said.template()))
    return any(
        phrase == text or phrase == piece.words.strip(" .,:;()")
        for text in templates
        for piece in pieces_of(text)
    )
