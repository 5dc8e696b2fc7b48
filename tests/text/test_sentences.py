"""Every sentence of the engine can be translated without touching code."""

import ast
import re
from collections import Counter
from functools import cache
from gettext import NullTranslations
from pathlib import Path
from string import Formatter

import pytest

import geomkit
from geomkit import Flowchart, Plate, Plot, Sketch, distance, equal, write_steps, write_worksheet
from geomkit.api.artwork import artwork_of
from geomkit.drawing.page import Lettering
from geomkit.formats import handouts
from geomkit.text.extraction import engine_phrases
from geomkit.text.phrase import Phrase, translating
from tests.drawing.measure import labels
from tests.formats.pdf_text import pages_of, text_of
from tests.languages.support import catalogue as written_catalogue

PACKAGE = Path(geomkit.__file__).parent


@cache
def sources():
    files = (path for path in PACKAGE.rglob("*") if path.suffix in (".py", ".js", ".html"))
    return {path.relative_to(PACKAGE): path.read_text("utf-8") for path in files}


@cache
def trees():
    has_phrases = (path for path, text in sources().items() if path.suffix == ".py" and "Phrase(" in text)
    return {path: ast.parse(sources()[path]) for path in has_phrases}


def phrases_in(tree):
    calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
    return [
        call for call in calls if isinstance(call.func, ast.Name) and call.func.id == "Phrase" and call.args
    ]


def fault_of(call):
    forms = [*call.args, *(keyword.value for keyword in call.keywords if keyword.arg != "context")]
    if not all(isinstance(form, ast.Constant) and form.value for form in forms):
        return "a template is empty or no literal"
    fields = [[part[1:] for part in Formatter().parse(form.value) if part[1] is not None] for form in forms]
    if any(
        not name.isidentifier() or spec or conversion for form in fields for name, spec, conversion in form
    ):
        return "a field is more than a name"
    return "the forms have different fields" if set(fields[0]) != set(fields[-1]) else None


def test_templates_are_literal_and_their_fields_are_names():
    calls = [(path, call) for path, tree in trees().items() for call in phrases_in(tree)]
    assert len(calls) > 100
    assert [f"{path}:{call.lineno}: {fault}" for path, call in calls if (fault := fault_of(call))] == []


def test_every_phrase_is_used():
    """By a module that imports it, or by the lesson's page. One with no name is used where it stands."""
    unused = []
    for path, tree in trees().items():
        imports = re.compile(rf"{path.parent.name}(\.| import [^\n]*\b){path.stem}\b")
        users = [text for other, text in sources().items() if other.suffix != ".py" or imports.search(text)]
        words = Counter(re.findall(r"\w+", "\n".join([sources()[path], *users])))
        assigned = (node for node in tree.body if isinstance(node, ast.Assign) and phrases_in(node))
        names = (
            part.id for node in assigned for part in ast.walk(node.targets[0]) if isinstance(part, ast.Name)
        )
        unused += [f"{path}: {name}" for name in names if words[name] < 2]
    assert unused == []


class Marking(NullTranslations):
    """Turns every Latin letter of a phrase into ж. It has Ukrainian's three plural forms."""

    def gettext(self, message):
        return re.sub(r"(\{\w+\})|[A-Za-z]", lambda match: match[1] or "ж", message)

    def pgettext(self, context, message):
        return self.gettext(message)

    def ngettext(self, singular, plural, n):
        form = 2 if n % 100 in range(11, 15) or n % 10 not in (1, 2, 3, 4) else int(n % 10 > 1)
        return self.gettext(plural if form else singular) + "ж" * form


@pytest.fixture
def catalogue():
    with translating(Marking()):
        yield


def test_a_count_chooses_among_three_forms(catalogue):
    steps = Phrase("{count} s", "{count} s")
    assert [steps(count=count) for count in (21, 3, 11)] == ["21 ж", "3 жж", "11 жжж"]


def small_sketch():
    """Its author writes no small Latin letter, so any on the page is the engine's."""
    s = Sketch("Дотична")
    R = s.param("R", 30, unit="mm", range=(10, 50))
    O, P = s.point("O", 0, 0, fixed=True), s.point("P", 100, 20)
    with s.step("Коло"):
        circle = s.circle(O, radius=R)
        s.mark.dimension(O, P)
    with s.step("Точка дотику"):
        T = s.meet("T", circle, s.compass(s.midpoint("M", O, P), through=O), left_of=(O, P))
        s.perpendicular(T, s.line(T, P))
        s.lay_off("Q", T, (T, P), 2 * R)
        s.claim("OT = R", equal(distance(O, T), R))
        s.result("L", distance(P, T), unit="mm")
    return s


def lettered(pages):
    items = (item for page in pages for group in page.groups for item in group.items)
    spans = (span for item in items if isinstance(item, Lettering) for span in item.text)
    return [span.text for span in spans if span.kind != "tex"] + [page.title for page in pages]


def leaks(texts):
    """A panel's letter and the coordinates x and y are no words."""
    assert any("ж" in text for text in texts)
    return sorted({text for text in texts if re.search("[a-z]", re.sub(r"^\([a-z]\)|\b[xy]\b", "", text))})


def test_a_plate_and_its_sheets_have_no_word_outside_a_phrase(catalogue):
    sketch, plot = small_sketch(), Plot(x=("L", "mm"), y=("F", "kN")).curve([0, 1], [0, 1])
    with sketch.step("Хибне твердження"):
        sketch.claim("PT = 1", equal(distance(sketch["P"], sketch["T"]), 1))
    layout = artwork_of(Plate(sketch, plot, Flowchart.of(sketch))).layout({})
    assert leaks(lettered([layout.plate(), *layout.sheets().values()])) == []


def test_the_sheet_of_a_failure_has_no_word_outside_a_phrase(tmp_path):
    """A failure is recorded in English, so only a real catalogue can translate it."""
    marked = {
        (phrase.context, phrase.singular): Marking().gettext(phrase.singular) for phrase in engine_phrases()
    }
    lang = written_catalogue(tmp_path, marked | {"Кола": "Кола", "Перетин": "Перетин"}, language="xx")
    program = tmp_path / "apart.py"
    program.write_text(
        "from geomkit import Sketch\n"
        "sketch = s = Sketch('Кола')\n"
        "with s.step('Перетин'):\n"
        "    O, P = s.point('O', 0, 0), s.point('P', 90, 0)\n"
        "    s.meet('T', s.circle(O, radius=10), s.circle(P, radius=10))\n",
        "utf-8",
    )
    with pytest.raises(geomkit.GeomkitError):
        write_steps(program, tmp_path / "out", lang=lang)
    assert leaks([text for text, _ in labels((tmp_path / "out/step-01.svg").read_bytes())]) == []


def test_a_worksheet_has_no_word_outside_a_phrase(catalogue, tmp_path, monkeypatch):
    drawings, as_data = [], handouts.picture_data
    monkeypatch.setattr(handouts, "picture_data", lambda page: drawings.append(page) or as_data(page))
    pages = pages_of(write_worksheet(small_sketch(), tmp_path / "sheet.pdf", variants=2).path)
    assert leaks([*lettered(drawings), *text_of(*pages).split()]) == []
