import pytest

from geomkit import GeomkitWarning, Point, Sketch, Vector, degrees, distance, load
from tests.drawing.measure import labels

pytestmark = pytest.mark.filterwarnings("error::geomkit.GeomkitWarning")


def bar():
    s = Sketch("Bar")
    for name, value, unit in [
        ("gap", 40, "μm"),
        ("load", 20, "kN"),
        ("tilt", 30, "deg"),
        ("to_mm", 0.001, ""),
    ]:
        s.param(name, value, unit=unit)
    s.point("A", 0, 0), s.point("B", 100, 0), s.point("C", 50, 50)
    s.circle(s["C"], radius=25.4, name="rim")
    return s


def lettered(s):
    return [text for text, _ in labels(s._repr_svg_())]


def dimension(**options):
    return lambda s: s.mark.dimension(
        s["A"], s["B"], "d", **{key: each(s) if callable(each) else each for key, each in options.items()}
    )


@pytest.mark.parametrize(
    ("mark", "words"),
    [
        (dimension(), "d = 100 mm"),
        (dimension(unit="m"), "d = 0.1 m"),
        (dimension(unit="cm", axis="x"), "d = 10 cm"),
        (dimension(unit="m", value=7), "d = 7 m"),
        (dimension(unit="m", value=lambda s: distance(s["A"], s["B"])), "d = 0.1 m"),
        (dimension(unit="m", value=lambda s: distance(s["A"], s["B"]) / 1000), "d = 0.1 m"),
        (dimension(unit="m", value=lambda s: distance(s["A"], s["B"]) / 10), "d = 10 m"),
        (dimension(unit="m", value=lambda s: distance(s["A"], s["B"]) / 2), "d = 50 m"),
        (dimension(unit="μm", value=lambda s: distance(s["A"], s["B"]) * 5), "d = 500 μm"),
        (dimension(unit="kN", value=lambda s: distance(s["A"], s["B"]) * 2), "d = 200 kN"),
        (dimension(unit="m", value=lambda s: distance(s["A"], s["C"])), "d = 0.07071 m"),
        (lambda s: s.mark.text(s["A"], "d", value=distance(s["A"], s["B"]) / 2, unit="m"), "d = 50 m"),
        (dimension(unit="mm (ref)"), "d = 100 mm (ref)"),
        (dimension(unit=" "), "d = 100"),
        (dimension(value=lambda s: s["gap"]), "d = 0.04 mm"),
        (dimension(value=lambda s: s["gap"] * s["to_mm"]), "d = 0.04 mm"),
        (dimension(value=lambda s: s["gap"], unit="μm"), "d = 40 μm"),
        (dimension(value=lambda s: s["load"]), "d = 20 kN"),
        (lambda s: s.mark.radius(s["rim"], "r", toward=Vector(1, 1), unit="in"), "r = 1 in"),
        (lambda s: s.mark.angle(s["B"], s["A"], s["C"], value=s["tilt"]), "30°"),
        (lambda s: s.mark.angle(s["B"], s["A"], s["C"], value=degrees(s["tilt"])), "30°"),
    ],
)
def test_a_dimension_converts(mark, words):
    s = bar()
    mark(s)
    assert words in lettered(s)
    assert not s.warnings


@pytest.mark.parametrize(
    ("mark", "words"),
    [
        (dimension(unit="N"), "d = 100 mm"),
        (dimension(value=lambda s: 2 * s["gap"]), "d = 80 μm"),
        (lambda s: s.mark.text(s["A"], "W", value=s["load"], unit="N"), "W = 20 kN"),
        (lambda s: s.mark.leader(s["A"], "W", value=s["load"], unit="mm"), "W = 20 kN"),
        (lambda s: s.mark.arrow(s["A"], s["C"], "W", value=2 * s["load"], unit="N"), "W = 40 kN"),
        (lambda s: s.mark.remark("t", value=s["tilt"], unit="deg"), "t = 0.5236 rad"),
    ],
)
def test_what_is_not_converted_keeps_its_own_unit_and_gets_a_warning(mark, words):
    s = bar()
    with pytest.warns(GeomkitWarning, match="only labels"):
        mark(s)
    assert words in lettered(s)
    assert len(s.warnings) == 1 and s.at(gap=1).warnings == s.warnings


@pytest.mark.parametrize(
    "place",
    [lambda s: 100, lambda s: s.param("w", 200, unit="mm") / 2, lambda s: s.param("w", 0.1, unit="m") * 1000],
)
def test_a_bare_distance_is_converted_however_its_points_were_placed(place):
    s = Sketch()
    A, B = Point(0, 0), s.point("B", place(s), 0, fixed=True)
    s.mark.dimension(A, B, "d", value=distance(A, B), unit="m")
    assert "d = 0.1 m" in lettered(s)


def test_a_multiple_of_an_input_keeps_its_number_and_the_stated_unit_with_a_warning():
    s = bar()
    with pytest.warns(GeomkitWarning, match="in μm .* is stated in mm"):
        dimension(value=2 * s["gap"], unit="mm")(s)
    assert "d = 80 mm" in lettered(s)


def test_the_conversion_reaches_replays_files_and_sheets(tmp_path):
    s = bar()
    dimension(unit="m")(s)
    s.save(tmp_path / "s.json")
    longer = load(tmp_path / "s.json").at(B=(250, 0))
    assert "d = 0.25 m" in lettered(longer)
    assert "d = 0.25 m" in [text for text, _ in labels(longer.save_steps(tmp_path)[0].read_bytes())]
    longer.save(tmp_path / "s.dxf")
    assert "d = 0.25 m" in (tmp_path / "s.dxf").read_text(encoding="utf-8")


def test_a_diagram_converts_from_its_own_unit():
    s = Sketch("Forces")
    with s.diagram("forces", unit="N"):
        s.mark.dimension(s.point("A", 0, 0), s.point("B", 1500, 0), "F", unit="kN")
    assert "F = 1.5 kN" in lettered(s)
