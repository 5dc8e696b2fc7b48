"""Booleans and claims mean what they mean in GeoGebra 5, and their words are true."""

import pytest

from tests.formats.geogebra.support import command, element, expression, loaded, point

FIGURE = (
    point("A", 0, 0),
    point("B", 6, 0),
    point("C", 1, 4),
    command("M", "Midpoint", "A", "B"),
    command("N", "Midpoint", "A", "M"),
    command("k", "Circle", "A", "M"),
    command("t", "Polygon", "A", "B", "C"),
)


def stored(label, word):
    return element(label, "boolean", f'<value val="{word}"/>')


@pytest.mark.parametrize(
    ("statement", "holds"),
    [
        ("AreEqual[Segment[A, M], Segment[M, B]]", False),
        ("AreEqual[Segment[A, M], Segment[M, A]]", True),
        ("AreEqual[Segment[A, M], Line[A, M]]", False),
        ("AreEqual[Polygon[A, M, C], Polygon[M, B, C]]", False),
        ("AreEqual[t, Polygon[B, A, C]]", True),
        ("AreEqual[Polygon[A, M, B, C], Polygon[A, B, M, C]]", False),
        ("AreEqual[PolyLine[A, M, C], PolyLine[C, M, A]]", True),
        ("AreEqual[PolyLine[A, N, M], PolyLine[M, M, B]]", False),
        ("AreEqual[Semicircle[A, M], Semicircle[M, B]]", False),
        ("AreEqual[Semicircle[A, M], CircleArc[N, M, A]]", True),
        ("AreEqual[CircleSector[N, M, A], CircleArc[N, M, A]]", False),
        ("AreEqual[CircleSector[N, M, A], CircleSector[N, A, M]]", False),
        ("AreEqual[k, Circle[B, M]]", False),
        ("AreEqual[k, Ellipse[A, A, M]]", True),
        ("AreEqual[Ellipse[A, B, C], Ellipse[B, A, C]]", True),
        ("AreEqual[Ellipse[A, B, C], Hyperbola[A, B, C]]", False),
        ("AreEqual[Line[A, B], Line[N, M]]", True),
        ("AreEqual[Line[A, B], Line[A, C]]", False),
        ("AreEqual[Ray[M, A], Ray[M, N]]", True),
        ("AreEqual[Ray[M, A], Ray[M, B]]", False),
        ("AreEqual[M, Vector[A, M]]", False),
        ("AreEqual[Vector[A, M], Vector[M, B]]", True),
        ("AreEqual[Distance[A, M], Distance[M, B]]", True),
        ("AreCongruent[Segment[A, M], Segment[M, B]]", True),
        ("AreCongruent[Angle[B, A, C], Angle[C, A, B]]", False),
        ("AreCongruent[Angle[B, A, C], Angle[M, A, C]]", True),
        ("Segment[A, M] ≟ Segment[M, B]", True),
        ("Polygon[A, M, C] ≟ Polygon[M, B, C]", True),
        ("Ray[A, B] ≠ Line[A, B]", True),
        ("Centroid[t] ∈ t", True),
        ("M ∈ t", True),
        ("(-1, 4) ∈ t", False),
        ("(3, 1) ∈ Polygon[A, B, (3, 0.5), C]", False),
        ("(1, 0.5) ∈ Polygon[A, B, (3, 0.5), C]", True),
        ("N ∈ k", True),
        ("B ∈ k", False),
        ("M ∈ Ellipse[A, B, C]", True),
        ("M ∈ Hyperbola[A, B, C]", False),
        ("A ∈ Hyperbola[A, B, C]", True),
        ("C ∈ Parabola[C, xAxis]", True),
        ("(1, 1) ∈ CircleArc[A, M, (0, 1)]", False),
        ("(2, 2) ∈ CircleArc[A, M, (0, 1)]", True),
        ("(1, 1) ∈ CircleSector[A, M, (0, 1)]", True),
        ("(-1, 1) ∈ CircleSector[A, M, (0, 1)]", False),
        ("(-1, -1) ∈ CircleSector[A, M, (0, -1)]", True),
        ("B ∈ Segment[A, M]", False),
        ("B ∈ Ray[A, M]", True),
        ("AreConcyclic[A, B, M, N]", True),
        ("AreConcyclic[A, B, M, C]", False),
        ("AreConcyclic[A, B, C, (5, 4)]", True),
        ("IsTangent[Segment[(3, 1), (3, 2)], k]", True),
        ("IsTangent[Line[(3, 1), (3, 2)], CircleArc[A, (0, 3), (0, -3)]]", True),
        ("IsTangent[Line[A, C], k]", False),
        ("AreCollinear[A, M, B] ∧ AreCollinear[A, M, C]", False),
        ("AreCollinear[A, M, B] ∨ AreCollinear[A, M, C]", True),
        ("0 < x(C) < 1", False),
    ],
)
def test_a_statement_is_one_claim_and_one_truth(statement, holds, tmp_path):
    said = expression("b", statement), stored("b", str(holds).lower())
    s = loaded(tmp_path, *FIGURE, *said, command("p", "Prove", "b"), expression("n", "If[b, 1, 0]"))
    assert [each.verdict for each in s.claims] == ["proved" if holds else "refuted"]
    assert (s["n"], s.warnings) == (int(holds), ())


@pytest.mark.parametrize(
    ("statement", "text", "scope"),
    [
        ("AreConcyclic[A, B, M, N]", "A, B, M and N lie on one circle or line", "generic"),
        ("AreEqual[Line[A, B], Line[N, M]]", "the line AB coincides with the line NM", "generic"),
        ("AreEqual[k, k]", "k coincides with k", "generic"),
        ("AreEqual[M, M]", "M = M", "generic"),
        ("B ∈ Line[A, M]", "B lies on the line AM", "generic"),
        ("AreEqual[t, Polygon[B, A, C]]", "AreEqual[t, Polygon[B, A, C]]", "generic"),
        ("AreEqual[k, Circle[A, Segment[M, B]]]", "AreEqual[k, Circle[A, Segment[M, B]]]", "generic"),
        ("M ∈ k", "M lies on k", "generic"),
        ("M ∈ t", "M lies in t or on its edge", "these values"),
        (
            "AreConcurrent[Segment[A, B], Segment[A, C], Line[M, N]]",
            "AB, AC and MN, extended, pass through one point or are parallel",
            "generic",
        ),
    ],
)
def test_the_words_say_what_is_proved(statement, text, scope, tmp_path):
    (claim,) = loaded(tmp_path, *FIGURE, command("p", "Prove", statement)).claims
    assert (claim.text, claim.verdict, claim.scope) == (text, "proved", scope)


@pytest.mark.parametrize(
    ("statement", "text"),
    [
        ("AreEqual[Segment[A, M], Segment[M, B]]", "the segment AM coincides with the segment MB"),
        ("B ∈ Segment[A, M]", "B lies on the segment AM"),
        (
            "AreEqual[Angle[B, A, C], Angle[C, A, B]]",
            "the anticlockwise angle BAC = the anticlockwise angle CAB",
        ),
    ],
)
def test_the_words_say_what_is_refuted(statement, text, tmp_path):
    (claim,) = loaded(tmp_path, *FIGURE, command("p", "Prove", statement)).claims
    assert (claim.text, claim.verdict) == (text, "refuted")


@pytest.mark.parametrize(
    ("word", "text", "verdict"),
    [("false", "N lies on k", "refuted"), ("true", "N lies in k or on its edge", "proved")],
)
def test_prove_asks_for_the_curve_unless_the_file_shows_otherwise(word, text, verdict, tmp_path):
    (claim,) = loaded(tmp_path, *FIGURE, command("p", "Prove", "N ∈ k"), stored("p", word)).claims
    assert (claim.text, claim.verdict) == (text, verdict)


@pytest.mark.parametrize(
    ("statement", "word", "differs"),
    [
        ("AreCollinear[A, M, C]", "true", True),
        ("AreCollinear[A, M, C]", "1", True),
        ("AreCollinear[A, M, B]", "false", True),
        ("AreCollinear[A, M, B]", "NaN", False),
        ("Prove[AreCollinear[A, M, C]]", "true", True),
        ("Prove[AreCollinear[A, M, B]]", "false", False),
    ],
)
def test_a_stored_truth_is_compared(statement, word, differs, tmp_path):
    s = loaded(tmp_path, *FIGURE, expression("b", statement), stored("b", word))
    assert ["differs from what the file stored, which is" in each for each in s.warnings] == [True] * differs


@pytest.mark.parametrize(
    ("statement", "before", "after"),
    [
        ("(1, 3) ∈ t", 1, 0),
        ("AreConcyclic[A, B, C, (2, 0)]", 0, 1),
        ("IsTangent[Line[C, C + (1, 0)], Ellipse[(-3, 0), (3, 0), 5]]", 1, 0),
        ("IsTangent[Line[C + (0, 4), C + (1, 4)], Ellipse[(-3, 0), (3, 0), 5]]", 0, 1),
    ],
)
def test_a_boolean_follows_the_inputs(statement, before, after, tmp_path):
    s = loaded(tmp_path, *FIGURE, expression("n", f"If[{statement}, 1, 0]"), element("n", "numeric"))
    assert (s.results["n"], s.at(C=(9, 0)).results["n"]) == (before, after)


def test_a_check_box_may_be_stored_as_a_number(tmp_path):
    assert loaded(tmp_path, stored("b", 1)).inputs == {"b": 1}


def test_an_undefined_statement_is_skipped_and_the_rest_are_judged(tmp_path):
    slopes = command("p", "Prove", "Slope[Line[A, B]] Slope[LineBisector[A, B]] ≟ -1")
    s = loaded(tmp_path, *FIGURE, slopes, command("q", "Prove", "AreCollinear[A, M, B]"))
    assert [claim.verdict for claim in s.claims] == ["proved"]
    assert s.warnings == ("p is skipped: division by zero.",)
