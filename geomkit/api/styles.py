"""Style files: an author's edits to figures, kept in TOML so that they outlast regeneration."""

from __future__ import annotations

import codecs
import re
import tomllib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from geomkit.api.texts import texts_of
from geomkit.drawing.charts.chart import Chart, edited_chart
from geomkit.drawing.composition import Composition, View
from geomkit.drawing.edits import Edits, reworded
from geomkit.drawing.type.glyphs import formula
from geomkit.errors import InputError, UnknownNameError
from geomkit.geometry.shapes import Point
from geomkit.record.record import Record, record_of
from geomkit.record.style import checked_side, checked_text
from geomkit.text.language import is_translating
from geomkit.text.phrase import present_catalogue
from geomkit.text.renaming import Renaming
from geomkit.text.spans import Math
from geomkit.text.symbols import prose

_KEYS = ("title", "caption", "hide", "hide_steps", "labels", "sides", "steps", "phrases", "drop", "keep")
_MOST_BYTES = 1_000_000


@dataclass
class Section:
    """What one file says about one figure, or about every figure if `figure` is ""."""

    source: Path
    figure: str
    title: str | None = None
    caption: str | None = None
    edits: Edits = field(default_factory=Edits)

    @property
    def names(self) -> list[str]:
        return [*self.edits.labels, *self.edits.sides, *sorted(self.edits.hidden)]

    def covers(self, plate_name: str) -> bool:
        """A plate named "ladder/fig-02" goes by that name, by "fig-02", and by "ladder"."""
        return self.figure in ("", plate_name, *plate_name.split("/"))


def apply_style(
    path: Path,
    plate_name: str,
    composition: Composition,
    shipped_styles: Mapping[str, Path],
    notation_of: str = "",
) -> None:
    """Adds the file's edits to the composition's. A figure's own section outranks the general ones."""
    edits = composition.edits
    for section in read_style(path, shipped_styles):
        if section.covers(notation_of):
            edits.labels.update(section.edits.labels)
        if not section.covers(plate_name):
            continue
        # A section for several figures may name what only the others have.
        figure = plate_name.partition("/")[2]  # a method's worksheet is none of its figures
        alone = not plate_name or (figure and section.figure in (plate_name, figure))
        if alone and not composition.failure:
            with _blaming(section.source, section.figure):
                _check(section, composition)
        for key, value in vars(section.edits).items():
            if value:
                getattr(edits, key).update(value)
        composition.title = composition.title if section.title is None else section.title
        if section.caption is not None:
            composition.set_caption(section.caption)
        if not alone:
            composition.optional_parts |= set(section.edits.parts)


def reword(composition: Composition) -> None:
    """Readies the edits for `reworded`, and applies them to the title, the caption and the charts.

    Those are not reworded again. Every other text is reworded where it is set.
    """
    edits = composition.edits
    if edits.labels:
        edits.symbols, edits.points = _symbols(composition), _points(composition)
        edits.labels = _by_shown_label(composition) | edits.labels
    if is_translating():  # the engine's own words reach `reworded` translated
        for old, new in list(edits.phrases.items()):
            edits.phrases.setdefault(present_catalogue().gettext(old), new)
    symbols = Edits(labels=edits.labels, symbols=edits.symbols, points=edits.points)
    composition.title = reworded(rephrased(composition.title, edits.phrases), symbols)
    captions = composition.caption, composition.short_caption
    composition.set_caption(*(reworded(rephrased(caption, edits.phrases), symbols) for caption in captions))
    composition.panels = [
        edited_chart(panel, edits) if isinstance(panel, Chart) else panel for panel in composition.panels
    ]


def _records(composition: Composition) -> list[Record]:
    return list({record_of(view.sketch): None for view in composition.panels if isinstance(view, View)})


def _symbols(composition: Composition) -> frozenset[str]:
    """The names of the plate's objects, inputs and results, and its labels of one symbol."""
    found = composition.symbols
    for record in _records(composition):
        labels = (entry.style.label for entry in record.entries if not isinstance(entry.style.label, Math))
        found.update(record.named, record.parameters, record.results)
        found.update(label for label in labels if label and len(prose(label)) == 1 and " " not in label)
    return frozenset(found)


def _points(composition: Composition) -> frozenset[str]:
    """Their names and their labels."""
    points = (e for record in _records(composition) for e in record.entries if isinstance(e.value, Point))
    return frozenset(name for point in points for name in (point.name, point.label) if name)


def _by_shown_label(composition: Composition) -> dict[str, str]:
    """Sentences call a point by its label. If that is not its name, a new one is known by the old one too."""
    labels, new = composition.edits.labels, defaultdict[str, set[str | None]](set)
    for record in _records(composition):
        for entry in record.entries:
            if shown := entry.label:
                is_point = isinstance(entry.value, Point)
                new[shown].add(labels.get(entry.name) if entry.name and is_point else None)
    agreed = {shown: found.pop() for shown, found in new.items() if len(found) == 1}
    names = {name for record in _records(composition) for name in record.named}
    return {shown: label for shown, label in agreed.items() if label and shown not in names}


def read_style(path: Path, shipped: Mapping[str, Path], within: tuple[Path, ...] = ()) -> list[Section]:
    """The sections in rising order of rank, after those of the style that the file extends."""
    if not path.exists():
        offered = f" The method ships: {', '.join(shipped)}." if shipped else ""
        raise InputError(f"There is no style file {path}.{offered}")
    with _blaming(path):
        if path.resolve() in within:
            raise InputError("It extends itself.")
        table = _toml(path)
        base = checked_text("value of extends", table.pop("extends", ""))
        figures = _table("figures", table.pop("figures", {}))
        sections = [_section(path, "", table)]
    for name in sorted(figures, key=lambda name: ("/" in name, name.startswith("fig-"))):
        with _blaming(path, name):
            sections.append(_section(path, name, _table("A figure's section", figures[name])))
    if base:
        with _blaming(path):
            inherited = read_style(shipped.get(base, path.parent / base), shipped, (*within, path.resolve()))
            return inherited + sections
    return sections


def _toml(path: Path) -> dict[str, Any]:
    try:
        with path.open("rb") as file:
            data = file.read(_MOST_BYTES + 1)
        if len(data) > _MOST_BYTES:
            raise InputError("It is larger than the limit of 1 MB.")
        wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        return tomllib.loads(re.sub("\r\n?", "\n", data.decode("utf-16" if wide else "utf-8-sig")))
    except OSError as error:
        raise InputError(f"It can't be read: {error.strerror}.") from None
    except UnicodeDecodeError:
        raise InputError("It isn't UTF-8. Save it in that encoding.") from None
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        hint = 'Put a name such as "O\'1" in double quotes, and text with backslashes in single ones.'
        raise InputError(f"It isn't valid TOML: {error}. {hint}") from None


def _section(path: Path, figure: str, table: dict[str, Any]) -> Section:
    for key in table:
        if key not in _KEYS:
            raise UnknownNameError.among("key", key, _KEYS if figure else (*_KEYS, "figures", "extends"))
    labels, sides, steps, phrases = (_table(key, table.get(key, {})) for key in _KEYS[4:8])
    hide, hide_steps = (_list(key, table.get(key, [])) for key in ("hide", "hide_steps"))
    edits = Edits(
        labels={name: _text(f"label of {name!r}", text) for name, text in labels.items()},
        sides={name: checked_side(side) for name, side in sides.items()},
        hidden={checked_text("name to hide", name) for name in hide},
        hidden_steps=set(map(_step, hide_steps)),
        parts={
            checked_text(f"name to {key}", name): key == "keep"
            for key in _KEYS[8:]
            for name in _list(key, table.get(key, []))
        },
        step_captions={
            _step(key): checked_text(f"caption of step {key}", text) for key, text in steps.items()
        },
        phrases={old: checked_text(f"phrase for {old!r}", new) for old, new in phrases.items() if old},
    )
    title, caption = (checked_text(key, table[key]) if key in table else None for key in _KEYS[:2])
    return Section(path, figure, title, caption, edits)


def _check(section: Section, composition: Composition) -> None:
    if any(isinstance(panel, Chart) for panel in composition.panels):
        return  # a chart's symbols and steps aren't listed anywhere
    names = [name for record in _records(composition) for name in record.named]
    for name in section.names:
        is_symbol = name not in section.edits.sides and name not in section.edits.hidden
        if name not in names and not (is_symbol and changes_any(name, texts_of(composition), composition)):
            raise UnknownNameError.among("object", name, names)
    count = len(composition.steps)
    for number in (*sorted(section.edits.hidden_steps), *section.edits.step_captions):
        if number > count:
            raise InputError(f"There is no step {number}: this plate has {count}.")


def changes_any(symbol: str, texts: Iterable[str], composition: Composition) -> bool:
    """Whether a label for this symbol would change one of these texts, or a symbol of the plate's."""
    symbols = _symbols(composition)
    renamed = Renaming({symbol: "?"}, symbols, _points(composition))
    return any(renamed(text) != text for text in (*symbols, *texts) if not isinstance(text, Math))


def rephrased(text: str, phrases: Mapping[str, str]) -> str:
    """Whole words only, and the longest phrase first. So a translated caption keeps its live numbers."""
    if not phrases:
        return text
    pattern = "|".join(map(re.escape, sorted(phrases, key=len, reverse=True)))
    return re.sub(rf"(?<!\w)(?:{pattern})(?!\w)", lambda match: phrases[match[0]], text)


def _table(what: str, value: object) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise InputError(f"{what} must be a table, not {value!r}.")
    return value


def _list(what: str, value: object) -> list[object]:
    if isinstance(value, dict):
        raise InputError(f"{what} must be a list, not a table.")
    return value if isinstance(value, list) else [value]


def _text(what: str, value: object) -> str:
    if isinstance(value, dict) and list(value) == ["tex"]:
        formula(tex := checked_text(what, value["tex"]))
        return Math(tex)
    return checked_text(what, value)


def _step(value: object) -> int:
    if not re.fullmatch("[0-9]{1,6}", str(value)) or not int(str(value)):
        raise InputError(f"A step is given by its number, from 1 up, not {value!r}.")
    return int(str(value))


@contextmanager
def _blaming(path: Path, figure: str = "") -> Iterator[None]:
    try:
        yield
    except InputError as error:
        place = f"{path}, [figures.{figure}]" if figure else path
        raise InputError(f"Style {place}: {error}") from None
