"""A small sketch with every kind of text that an author can give, and its catalogue."""

import re
from html import unescape

from geomkit import Sketch, atan2, degrees, distance, equal, maximum
from tests.languages.leaks import leaks_in

WORDS = {
    "A lever": "Важіль",
    "arm": "плече",
    "length of the arm": "довжина плеча",
    "load": "вантаж",
    "the weight that it lifts": "вага, яку він піднімає",
    "pivot": "опора",
    "the rim": "обід",
    "Draw the rim.": "Накресліть обід.",
    "It holds every end.": "На ньому лежать усі кінці.",
    "the handbook": "довідник",
    "Find the end B.": "Знайдіть кінець B.",
    "B is on the rim": "B лежить на ободі",
    "tilt": "нахил",
    "turning moment": "обертальний момент",
    "the moment about the pivot": "момент відносно опори",
    "An arm of {length} mm is long.": "Плече {length} мм задовге.",
    ("genitive", "обід"): "обода",
    ("instrumental", "обід"): "ободом",
}


def lever():
    s = Sketch("A lever")
    arm = s.param("arm", 42.5, unit="mm", range=(10.5, 90), about="length of the arm")
    load = s.param("load", 16737, unit="N", about="the weight that it lifts")
    A, P = s.point("A", 0, 0, fixed=True), s.point("P", 70, 20.5, fixed=True)
    s.style(P, label="pivot")
    with s.step("Draw the rim.", why="It holds every end.", cites="the handbook"):
        rim = s.circle(A, radius=arm, name="the rim")
        s.warn_if(arm > 40, "An arm of {} mm is long.", arm)
    with s.step("Find the end B."):
        B = s.meet("B", s.segment(A, P), rim)
        s.mark.dimension(A, B)
        s.claim("B is on the rim", equal(distance(A, B) ** 2, arm**2))
        s.calculate("tilt", degrees(atan2(arm / 100, 1)), unit="deg")
        moment = load * maximum(arm, 12.5)
        s.calculate("turning_moment", moment, unit="N·mm", symbol="M", about="the moment about the pivot")
    return s


def english_in(texts):
    """The commands that a reader is sent to keep their names."""
    assert any(re.search("[а-я]{4}", text) for text in texts)
    kept = re.compile(
        r"geomkit( run| verify)?|\d+\.\d+\.\d+|write_report|--json|Python|JavaScript|Home|Shift|End"
    )
    return {text: found for text in texts if (found := leaks_in(kept.sub("", text)))}


def texts_in(page):
    """Of an HTML or XML file, without its pictures and commands."""
    page = re.sub(r"(?s)<(style|svg|pre)\b.*?</\1>", "", page)
    return [unescape(text) for text in re.split("<[^>]+>", page) if text.strip()]
