"""Small catalogues, and the text of what is drawn with them."""

import json

from tests.drawing.measure import labels


def catalogue(folder, entries, *, language="uk", name="own.po"):
    """A key is a text, (context, text), or (text, plural) if its value is a tuple of forms."""
    quoted = lambda text: json.dumps(text, ensure_ascii=False)  # noqa: E731
    lines = ['msgid ""', f'msgstr "Language: {language}\\n"']
    for key, value in entries.items():
        if isinstance(value, tuple):
            lines += ["", f"msgid {quoted(key[0])}", f"msgid_plural {quoted(key[1])}"]
            lines += [f"msgstr[{index}] {quoted(form)}" for index, form in enumerate(value)]
        else:
            context, text = key if isinstance(key, tuple) else (None, key)
            lines += ["", *([f"msgctxt {quoted(context)}"] if context else [])]
            lines += [f"msgid {quoted(text)}", f"msgstr {quoted(value)}"]
    (path := folder / name).write_text("\n".join(lines) + "\n", "utf-8")
    return path


def shown(path):
    """Each line of an SVG's lettering."""
    return [text for text, _ in labels(path.read_bytes())]
