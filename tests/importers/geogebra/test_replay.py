"""After a move, an imported object is where GeoGebra has it, or else there is a warning."""

import cmath
import math
import random
from pathlib import Path

import pytest

from geomkit import GeomkitError, load
from tests.formats.geogebra.support import (
    command,
    element,
    expression,
    loaded,
    needs_geogebra,
    packed,
    place,
    point,
    quietly,
    slider,
)
from tests.importers.geogebra.dragging import dragged, values

A, B, C, R = point("A", 0.5, 0.25), point("B", 5, 1), point("C", 2, 4.5), slider("r", 1, -3, 3)
FOLLOWED, DOUBTED = (
    part.splitlines() for part in Path(__file__).with_name("moves.txt").read_text("utf-8").split("\n\n")
)


@pytest.mark.parametrize(("share", "moved"), [(0.25, 3.336 + 1.711j), (0.3375, 4.458 + 1.373j)])
def test_a_point_keeps_its_share_of_an_arc_that_turns_over(share, moved, tmp_path):
    arc = command("c", "CircumcircleArc", "A", "B", "C")
    start = place(loaded(tmp_path, A, B, C, arc, command("P", "Point", "c", share))["P"])
    s = loaded(tmp_path, A, B, C, arc, command("P", "Point", "c"), point("P", start.real, start.imag))
    assert (place(s.at(C=(2, -4))["P"]), s.at(C=(2, -4)).warnings) == (pytest.approx(moved, abs=1e-3), ())


@pytest.mark.parametrize("conic", ["Ellipse[A, B, 3]", "Hyperbola[A, B, 2.2]"])
def test_foci_are_numbered_from_the_left(conic, tmp_path):
    s = loaded(tmp_path, A, B, command("F,G", "Focus", conic))
    moved = s.at(A=(9.5, 1.75))
    assert (s["F"], moved["F"], moved["G"], moved.warnings) == (s["A"], moved["B"], moved["A"], ())


def test_a_parameter_turns_with_its_circle(tmp_path):
    s = loaded(tmp_path, A, R, expression("P", "Point[Rotate[Circle[A, 2], r, A], 0.5]"))
    assert place(s.at(r=2)["P"]) == pytest.approx(0.5 + 0.25j + cmath.rect(2, 2))


@pytest.mark.parametrize(
    ("made", "calm", "doubtful"),
    [
        ("Point[Rotate[Circle[A, B], r, C]]", {"B": (6, 1)}, {"r": 2}),
        ("Point[Mirror[Circle[A, 1], Line[B, C]]]", {"A": (1, 1)}, {"B": (6, 1)}),
        ("Point[Mirror[Line[A, B], xAxis]]", {"C": (1, 1)}, {"A": (1, 1)}),
        ("Point[Ellipse[A, B, C]]", {"C": (1, 5)}, {"B": (6, 3)}),
        ("PointIn[Polygon[A, B, (5, 5), C]]", {"r": 2}, {"B": (6, 3)}),
        ("Tangent[Circle[A, r], Circle[B, 2]]", {"C": (1, 1)}, {"r": 2.2}),
        ("Intersect[Circle[A, B], Line[A, B], C]", {"C": (3, 4)}, {"C": (-3, 0)}),
        ("Intersect[Ellipse[A, B, 3], Circle[B, r], 1]", {"C": (3, 4)}, {"r": 2}),
        ("Intersect[Hyperbola[A, B, 1], Line[A, C], 1]", {"C": (5, 2)}, {"C": (0.5, 4)}),
        ("AffineRatio[A, B, (A + B) / 2 + (0, r - 1)]", {"B": (6, 1)}, {"r": 2}),
    ],
)
def test_what_is_not_followed_gets_a_warning(made, calm, doubtful, tmp_path):
    stored = [point("P", 3, 2)] if made.startswith("Point") else []
    s = loaded(tmp_path, A, B, C, R, expression("P", made), *stored)
    s.save(tmp_path / "saved.json")
    for each in (s, quietly(load, tmp_path / "saved.json")):
        assert each.at(**calm).warnings == s.warnings
        (new,) = set(each.at(**doubtful).warnings) - set(s.warnings)
        assert new.startswith("P may differ from GeoGebra's for these inputs: ")


def test_axes_that_the_file_has_otherwise_are_kept_and_doubted(tmp_path):
    axes = '<eigenvectors x0="-1" y0="0" z0="1" x1="0" y1="-1" z1="1"/>'
    conic = command("k", "Ellipse", "A", "A + (4, 0)", 3), element("k", "conic", axes)
    s = loaded(tmp_path, A, *conic, command("F,G", "Focus", "k"))
    assert (s["G"], s.warnings) == (s["A"], ())
    assert "G may differ" in s.at(A=(1, 1)).warnings[1]


def test_a_condition_for_showing_is_not_frozen_silently(tmp_path):
    s = loaded(tmp_path, R, point("P", 1, 1, '<show object="true"/><condition showObject="r &gt; 0"/>'))
    assert s.at(r=2).warnings == ()
    assert "the condition for showing it has changed" in s.at(r=-1).warnings[0]


@pytest.mark.parametrize(
    ("made", "cause"),
    [
        ("AngularBisector[xAxis, Line[A, A + (1, r - 1)]]", "parallel"),
        ("Ellipse[A, B, 4 - r]", "kind of a conic"),
    ],
)
def test_inputs_that_need_another_formula_are_refused(made, cause, tmp_path):
    with pytest.raises(GeomkitError, match=cause):
        loaded(tmp_path, A, B, R, expression("g", made)).at(r=2)


def random_figure(lines, chance):
    def moved(names):
        return {name: [chance.randint(-500, 500) / 100 for _ in "xy"] for name in names}

    start = [f"{name}=({x},{y})" for name, (x, y) in moved("ABCDE").items()]
    moves = [moved(chance.choice("ABC")), moved("ABCDE") | {"r": chance.uniform(-3, 3)}, moved("AB")]
    return {"lines": [*start, f"r={chance.randint(1, 300) / 100}", *lines.split("; ")], "moves": moves}


def measured(s, names):
    found = {name: place(each) for name, each in s.points.items()}
    for name, each in s._record.results.items():
        found[name] = math.radians(each.value) if each.unit == "deg" else float(each.value)
    return {name: found[name] for name in names}


@pytest.mark.slow
@needs_geogebra
def test_random_moves_end_as_in_geogebra(tmp_path):
    """Each line of moves.txt is typed into GeoGebra. Those after the gap may end with a warning instead."""
    chance, cases = random.Random(1), FOLLOWED + DOUBTED
    figures = [random_figure(each, chance) for each in cases]
    for case, figure, (saved, *states) in zip(cases, figures, dragged(tmp_path, figures), strict=True):
        s = quietly(load, packed(tmp_path / "figure.ggb", saved))
        names = {name for name, value in values(saved).items() if cmath.isfinite(value)} - {*"ABCDEr"}
        assert names, case
        assert not any("differs" in each for each in s.warnings), case
        for move, state in zip(figure["moves"], states, strict=True):
            expected = {name: values(state)[name] for name in names}
            if not all(map(cmath.isfinite, expected.values())):
                continue
            moved = s.at(**move)
            if moved.warnings == s.warnings:
                assert measured(moved, names) == pytest.approx(expected, rel=1e-6, abs=1e-6), case
            else:
                assert case in DOUBTED
