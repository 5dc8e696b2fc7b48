import json
import math
import re
from pathlib import Path

import pytest

import geomkit
from geomkit import GeomkitError, GeomkitWarning, Segment, on
from tests.formats.geogebra.support import (
    command,
    document,
    dumped,
    element,
    expression,
    loaded,
    macro,
    needs_geogebra,
    packed,
    place,
    point,
    quietly,
    slider,
    tree,
)

HERE = Path(__file__).parent
CORPORA = sorted((HERE.parents[3] / "shared" / "corpora").glob("ggb-*/**/*.ggb"))
A, B, C = point("A", 0, 0), point("B", 4, 0), point("C", 1, 3)
CIRCLES = (A, B, command("c", "Circle", "A", "B"), command("d", "Circle", "B", "A"))
HEIGHT = 12**0.5


def every_command():
    """The lines of commands.txt, where = is a command and := an expression. Nothing is stored."""
    parts = [
        point("A", 0.5, 0.25),
        point("B", 5, 1),
        point("C", 2, 4.5),
        point("D", -4, 3),
        slider("r", 1.5, 0, 5),
    ]
    for line in (HERE / "commands.txt").read_text("utf-8").splitlines():
        if " := " in line:
            parts.append(expression(*line.split(" := ")))
            continue
        outputs, name, inside = re.fullmatch(r"(\S+) = (\w+)\[(.*)\]", line).groups()
        inputs = []
        for piece in inside.split(", "):
            is_open = inputs and sum(map(inputs[-1].count, "[(")) > sum(map(inputs[-1].count, "])"))
            inputs.append(f"{inputs.pop()}, {piece}" if is_open else piece)
        parts.append(command(outputs, name, *inputs))
    return parts


def test_commands_give_what_geogebra_gives(tmp_path):
    """commands.json is GeoGebra 4.0's own dump for commands.txt."""
    s = loaded(tmp_path, *every_command())
    expected = json.loads((HERE / "commands.json").read_text("utf-8"))
    found = {name: place(s[name]) if name in s.points else float(s[name]) for name in expected}
    assert s.warnings == ()
    assert found == pytest.approx({name: complex(*each) for name, each in expected.items()}, abs=2e-6)


@pytest.mark.slow
@needs_geogebra
def test_the_expected_values_are_geogebras(tmp_path):
    expected = json.loads((HERE / "commands.json").read_text("utf-8"))
    found = dumped(packed(tmp_path / "commands.ggb", document(*every_command())))
    assert {name: [found[name].real, found[name].imag] for name in expected} == expected


@pytest.mark.skipif(not CORPORA, reason="needs the GeoGebra corpora in ../shared")
def test_the_corpora_are_rebuilt():
    for path in CORPORA:
        s = quietly(geomkit.load, path)
        stored = {
            each.get("label"): complex(x / z, y / z)
            for each in tree(path).iterfind(".//element[@type='point']")
            for x, y, z in [[float(each.find("coords").get(axis)) for axis in "xyz"]]
        }
        size = max((abs(a - b) for a in stored.values() for b in stored.values()), default=0) or 1
        assert {name: place(s[name]) for name in stored} == pytest.approx(stored, abs=1e-6 * size, rel=0), (
            path
        )
        assert not any("differs" in each for each in s.warnings), path


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("index", [[], [1], [2]])
def test_the_stored_place_tells_the_branch_and_nothing_more(side, index, tmp_path):
    s = loaded(
        tmp_path, *CIRCLES, command("P", "Intersect", "c", "d", *index), point("P", 2, side * 3.4641016)
    )
    assert s["P"].y == side * geomkit.sqrt(12)
    assert place(s.at(B=(0, 4))["P"]) == pytest.approx(complex(-side * HEIGHT, 2))


def test_a_branch_inside_another_command(tmp_path):
    s = loaded(
        tmp_path, *CIRCLES, command("M", "Midpoint", "A", "Intersect[c, d, 1]"), point("M", 1, -HEIGHT / 2)
    )
    assert (place(s["M"]), s.warnings) == (pytest.approx(complex(1, -HEIGHT / 2)), ())


def test_a_stored_place_that_no_branch_has_is_reported(tmp_path):
    s = loaded(tmp_path, A, B, command("M", "Midpoint", "A", "B"), point("M", 2, 1))
    assert place(s["M"]) == 2
    assert "M is rebuilt from its definition, and differs" in s.warnings[0]


def test_the_other_point_stays_the_other(tmp_path):
    meeting = command("P,Q", "Intersect", "Circle[A, B]", "Line[B, C]")
    s = loaded(tmp_path, A, B, C, meeting, point("P", 0, 4), point("Q", 4, 0)).at(C=(7, 3))
    assert (place(s["P"]), place(s["Q"])) == (-4j, 4)


@pytest.mark.parametrize(
    ("path", "x", "y"),
    [
        ("Line[B, C]", 6.000000001, -2),
        ("Segment[B, C]", 3, 1),
        ("Ray[B, C]", -1, 5),
        ("Circle[A, C]", -3, 1),
        ("CircleArc[A, B, C]", 3.2, 2.4),
        ("Polygon[A, B, C]", 2, 2),
        ("Ellipse[A, B, C]", 3, -3),
        ("Hyperbola[A, B, C]", 3, -3),
        ("Parabola[C, xAxis]", 4, 3),
    ],
)
def test_a_point_is_exactly_on_its_path_and_stays_there(path, x, y, tmp_path):
    s = loaded(tmp_path, A, B, C, expression("p", path), command("P", "Point", "p"), point("P", x, y))
    assert place(s["P"]) == pytest.approx(complex(x, y))
    for each in (s, s.at(C=(1.5, 3), **{"P.t": 0.25})):
        assert each.claim("P is on it", on(each["P"], each["p"])).verdict == "proved"


def test_names_sliders_and_visibility(tmp_path):
    s = loaded(
        tmp_path,
        point("A_{12}", 0.6666666666666666, 0, '<show object="false" label="true"/>'),
        slider("r", 2, 1, 5),
        slider("α", math.pi / 4, 0, math.tau, "angle"),
        command("B'", "Rotate", "A_{12} + (r, 0)", "α", "A_{12}"),
        command("s", "Segment", "A_{12}", "B'"),
        expression("twice", "2s", "numeric"),
    )
    assert s.inputs == {"A_{12}.x": geomkit.number(2) / 3, "A_{12}.y": 0, "r": 2, "α": 45}
    assert s._record.parameters["r"].slider == (1, 5)
    assert isinstance(s["s"], Segment)
    moved = s.at(r=3, α=90)
    assert (moved["B'"].y, moved.results["twice"]) == (3, 6)
    assert re.findall(r'data-name="([^"]+)"', s._repr_svg_().replace("&apos;", "'")).count("A_{12}") == 0
    assert [each.caption for each in s.steps][-1] == "Draw s, the segment from A_{12} to B'."


@pytest.mark.parametrize(
    ("statement", "text", "verdict"),
    [
        ("AreParallel[Line[M, N], Line[B, C]]", "MN is parallel to BC", "proved"),
        ("AreCollinear[A, M, C]", "A, M and C are collinear", "refuted"),
        (
            "AreCongruent[Angle[A, M, N], Angle[C, B, A]]",
            "the angle AMN is congruent to the angle CBA",
            "proved",
        ),
        (
            "AreCongruent[Angle[B, M, N], Angle[C, B, A]]",
            "the angle BMN is congruent to the angle CBA",
            "refuted",
        ),
        ("2Segment[M, N] ≟ Segment[B, C]", "2Segment[M, N] ≟ Segment[B, C]", "proved"),
        ("M ∈ LineBisector[A, B]", "M lies on the perpendicular bisector of A and B", "proved"),
        ("AreConcurrent[Line[B, N], Line[C, M], Line[A, B + C - A]]", None, "proved"),
        ("AreConcurrent[Line[B, N], Line[C, M], Line[M, N]]", None, "refuted"),
    ],
)
def test_prove_becomes_a_claim(statement, text, verdict, tmp_path):
    middles = command("M", "Midpoint", "A", "B"), command("N", "Midpoint", "A", "C")
    (claim,) = loaded(tmp_path, A, B, C, *middles, command("a", "Prove", statement)).claims
    assert (claim.text, claim.verdict) == (text or claim.text, verdict)


@pytest.mark.parametrize("side", [1, -1])
def test_macros_within_macros_keep_the_branch_shown(side, tmp_path):
    apex = macro("Apex", "AB", "P", *CIRCLES, command("P", "Intersect", "c", "d", 1), point("P", 2, HEIGHT))
    middle = macro(
        "Middle", "AB", "Q", A, B, command("P", "Apex", "A", "B"), expression("Q", "(A + B + P) / 3")
    )
    parts = point("U", 0, 0), point("V", 6, 0), command("W", "Middle", "U", "V"), point("W", 3, side * 3**0.5)
    s = loaded(tmp_path, *parts, macros=apex + middle)
    assert list(s.points) == ["U", "V", "W"]
    assert place(s.at(V=(12, 0))["W"]) == pytest.approx(complex(6, side * HEIGHT))


@pytest.mark.parametrize("side", [1, -1])
def test_a_macro_that_gives_only_a_conic_keeps_the_branch_shown(side, tmp_path):
    """The parabola of focus (0, 3·side) over the line y = 0 is x² − 6·side·y + 9 = 0."""
    steps = command("P", "Intersect", "Circle[A, B]", "yAxis", 1), command("k", "Parabola", "P", "xAxis")
    matrix = f'<matrix A0="1" A1="0" A2="9" A3="0" A4="0" A5="{-3 * side}"/>'
    parts = point("U", 0, 0), point("V", 3, 0), command("p", "Bowl", "U", "V"), element("p", "conic", matrix)
    s = loaded(tmp_path, *parts, macros=macro("Bowl", "AB", "k", A, B, *steps))
    assert (place(s["p"].origin), s.warnings) == (1.5j * side, ())


@pytest.mark.parametrize(
    ("made", "a", "yy", "differs"),
    [
        ("Ellipse", 5, 25, False),
        ("Ellipse", 5, 24, True),
        ("Hyperbola", 2, -4, False),
        ("Hyperbola", 2, 4, True),
    ],
)
def test_a_stored_conic_is_compared(made, a, yy, differs, tmp_path):
    xx = abs(a * a - 9)
    matrix = f'<matrix A0="{xx}" A1="{yy}" A2="{-xx * a * a}" A3="0" A4="0" A5="0"/>'
    s = loaded(tmp_path, command("k", made, "(-3, 0)", "(3, 0)", a), element("k", "conic", matrix))
    assert ["differs from what the file stored" in each for each in s.warnings] == [True] * differs


def test_what_is_not_supported_is_listed_with_what_depends_on_it(tmp_path):
    parts = (
        point("A", 0, 0, '<ggbscript val="SetValue[r, 1]"/>'),
        expression("f", "f(x) = x^2", "function"),
        command("g", "Derivative", "f"),
        command("R", "Root", "g"),
        command("M", "Midpoint", "A", "R"),
        element("S", "point3d", '<coords x="1" y="2" z="3" w="1"/>'),
        expression("T", "(1, 2, 3)"),
        expression("P", "(3, f(3))"),
    )
    with pytest.warns(GeomkitWarning, match="g is skipped: Derivative is not supported"):
        s = geomkit.load(packed(tmp_path / "file.ggb", document(*parts)))
    assert s.at(A=(1, 1)).warnings == (
        "f is skipped: the graph of a function is not drawn.",
        "g is skipped: Derivative is not supported.",
        "R is skipped: Root is not supported.",
        "M is skipped: it depends on R.",
        "S is skipped: 3D is not supported.",
        "T is skipped: 3D is not supported.",
        "The script of A is skipped: scripts are never run.",
    )
    assert {name: place(each) for name, each in s.points.items()} == {"A": 0, "P": 3 + 9j}
    assert len(s.steps) == 1


def test_a_slider_that_counts_corners_never_freezes_silently(tmp_path):
    s = loaded(tmp_path, A, B, slider("n", 3, 3, 8), command("p,a,b,c,P", "Polygon", "A", "B", "n"))
    assert place(s["P"]) == pytest.approx(complex(2, HEIGHT))
    with pytest.raises(GeomkitError, match="change a count"):
        s.at(n=4)


@pytest.mark.parametrize(
    ("style", "degrees"), [("", 270), ('<angleStyle val="1"/>', 90), ('<allowReflexAngle val="false"/>', 90)]
)
def test_an_angle_is_measured_as_the_file_shows_it(style, degrees, tmp_path):
    s = loaded(tmp_path, A, B, command("α", "Angle", "B", "A", "(0, -1)"), element("α", "angle", style))
    assert float(s.results["α"]) == degrees


def test_a_locus_follows_its_point(tmp_path):
    sliding = command("P", "Point", "Circle[A, B]"), point("P", 0, 4), command("M", "Midpoint", "P", "C")
    s = loaded(tmp_path, A, B, C, *sliding, command("path", "Locus", "M", "P"))
    assert [abs(place(each) - (0.5 + 1.5j)) for each in s["path"].samples] == pytest.approx([2] * 96)
