"""Every word of the page comes from a catalogue."""

import inspect
import re
from gettext import NullTranslations

from geomkit.text.phrase import translating
from tests.lesson.sketches import tangent_from_a_point

# Each text, tip and label for a screen reader, outside the drawing.
_WORDS = """() => [...document.body.querySelectorAll(":not(script, noscript, svg *)")].flatMap((element) => [
  ...[...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data),
  ...["title", "aria-label"].map((name) => element.getAttribute(name) ?? ""),
])"""


class Shouting(NullTranslations):
    """Capitals, with a plural form for each count."""

    def gettext(self, message):
        return re.sub(r"\{\w+\}|([a-z])", lambda match: match[0].upper() if match[1] else match[0], message)

    def ngettext(self, singular, plural, count):
        return f"{self.gettext(plural)} ({'ONE' if count == 1 else 'TWO' if count == 2 else 'MANY'})"


def test_a_catalogue_changes_every_word_but_the_sketchs_own(read):
    with translating(Shouting()):
        reader = read(tangent_from_a_point(), "#step=9&set.x=1")
    assert reader.text("#position") == "THE FINISHED FIGURE"
    assert "2 PROVED (TWO)" in reader.text("#claims")
    assert "x = 1 IS LEFT OUT. THIS LESSON HAS NO SUCH INPUT.THERE IS NO STEP 9." in reader.text("#notice")
    assert reader.page.get_attribute("#save", "title") == "SAVE THIS VIEW AS SVG"
    reader.type(R=6)
    assert "1 HOLD IN FLOATS (ONE)" in reader.text("#claims")
    reader.page.emulate_media(media="print")
    reader.page.wait_for_selector("#record h1")
    untranslated = set(
        re.findall(r"[a-z]{3,}", " ".join(reader.page.evaluate(_WORDS)).replace("geomkit", ""))
    )
    own = set(re.findall(r"[a-z]{3,}", inspect.getsource(tangent_from_a_point)))
    assert untranslated - own <= {"sketch"}  # in the Python that reproduces the values
    reader.type(R=20)
    assert reader.text("#alerts b") == "STEP 2 IS IMPOSSIBLE: "


def test_a_translation_may_reorder_its_fields_and_is_never_markup(read):
    class Reordering(NullTranslations):
        def gettext(self, message):
            other = {"Step {number} of {total}": "{{{total}}} <u>{number}", "Fit": '"><u>$title'}
            return other.get(message, message)

    with translating(Reordering()):
        reader = read(tangent_from_a_point(), "#step=2")
    assert (reader.text("#position"), reader.text("#fit")) == ("{3} <u>2", '"><u>$title')
    assert reader.page.locator("u").count() == 0
