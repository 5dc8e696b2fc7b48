import warnings

import pytest

from geomkit import (
    GeomkitWarning,
    Point,
    Sketch,
    Vector,
    angle,
    degrees,
    distance,
    equal,
    less_than,
    load,
    maximum,
    method,
    pi,
    sin,
    sqrt,
)
from geomkit.record.units.inference import Inference

pytestmark = pytest.mark.filterwarnings("error::geomkit.GeomkitWarning")
INPUTS = {
    "w": (40, "mm"), "span": (3, "m"), "bore": (2, "in"), "pull": (500, "N"), "load": (20, "kN"),
    "tilt": (30, "deg"), "drift": (5, "%"), "ratio": (2, ""), "to_m": (0.001, ""),
}  # fmt: skip


def in_metres():
    s = Sketch(unit="m")
    for name, (value, unit) in INPUTS.items():
        s.param(name, value, unit=unit)
    s.point("A", 0, 0), s.point("B", 3, 4)
    s.point("C", 5, 0, fixed=True)
    return s


def constrained(s, length):
    c = s.constraints()
    P = c.point("P", 30, 1)
    c.horizontal(s["A"], P)
    c.distance(s["A"], P, length)
    c.solve()


def in_a_step(s, action):
    with s.step("Go on."):
        action()


def loads(s, second):
    return s.force("F", s["A"], s["pull"], Vector(1, 0)), s.force("G", s["B"], second, Vector(1, 1))


def two_forces(s, second):
    forces = loads(s, second)
    return forces[0].vector + forces[1].vector


def with_a_couple(s, unit):
    couple = s.couple("M", s["B"], s.param("torque", 70, unit=unit))
    s.resultant("R", s.force("F", s["A"], s["pull"], Vector(0, 1)), couple, near=s["A"])


MIXED = [
    (lambda s: s.point("P", s["w"], 0), r"in mm \(from w\) is used as a coordinate in m.*divide it by 1000"),
    (lambda s: s.point("P", s["A"] + Vector(0, s["w"] / 2)), "in m .* compared with one in mm"),
    (lambda s: s.segment(s["A"], Point(1, -s["w"] * s["ratio"])), "as a coordinate in m"),
    (lambda s: s.circle(s["A"], radius=s["w"] / 2), "as a radius in m"),
    (lambda s: s.circle(s["A"], radius=s["w"] / 100), "as a radius in m"),
    (lambda s: s.resultant("R", *loads(s, s["load"]), near=s["C"]), "in N .* in kN"),
    (lambda s: s.circle(s["A"], radius=s["bore"]), r"in in \(from bore\).*divide it by 39.37"),
    (lambda s: s.lay_off("P", s["A"], Vector(1, 1), s["w"] * sin(s["tilt"])), "as a distance in m"),
    (lambda s: s.polar("P", s["A"], 1, degrees(s["tilt"])), r"in deg .* as an angle in rad.*radians\(\)"),
    (lambda s: s.translate("P", s["A"], Vector(s["w"], 0)), "as a shift in m"),
    (lambda s: s.ellipse(s["A"], 50, s["w"]), "as a semi-axis in m"),
    (lambda s: constrained(s, s["w"]), "as a constraint's dimension in m"),
    (lambda s: s.constraints().point("P", s["w"], 0, fixed=True), "as a coordinate in m"),
    (lambda s: s.result("sum", s["w"] + s["span"]), "divide the first by 1000"),
    (lambda s: s.result("sum", s["load"] - 2 * s["pull"]), r"kN \(from load\).* N \(from pull\)"),
    (lambda s: s.result("sum", two_forces(s, s["load"]).x), "in N .* in kN"),
    (lambda s: with_a_couple(s, "N·mm"), "in N·mm .* in N·m"),
    (lambda s: s.result("most", maximum(s["pull"], s["load"])), "compared"),
    (lambda s: s.result("slant", sqrt(s["w"] ** 2 + s["span"] ** 2)), "mm².* m²"),
    (lambda s: s.claim("fits", less_than(s["w"], distance(s["A"], s["B"]))), "compared"),
    (lambda s: s.claim("same", equal(s["pull"], s["load"])), "compared"),
    (lambda s: s.require(s["pull"] > s["load"], "too weak"), "compared"),
    (lambda s: in_a_step(s, lambda: bool(s["w"] > s["span"])), "Step 1: .*compared"),
    (lambda s: s.result("AB", distance(s["A"], s["B"]), unit="mm"), "stated in mm, as the result AB"),
    (lambda s: s.result("M", s["load"] * s["w"], unit="kN·m"), "in kN·mm is stated in kN·m"),
    (lambda s: s.result("p", s["pull"] / s["w"] ** 2, unit="kPa"), "N/mm² is stated in kPa"),
    (lambda s: s.result("all", [s["span"], s["w"]], unit="m"), "from w"),
    (lambda s: s.result("turn", s["tilt"], unit="deg"), r"degrees\(\)"),
    (lambda s: s.result("turn", angle(s["B"], s["A"], s["C"]), unit="°"), "in rad is stated in °"),
    (lambda s: s.result("F", s["w"], unit="N"), "give the one that it is in"),
    (lambda s: s.param("half", s["w"] / 2, unit="m"), "as the input half"),
    (lambda s: s.approximation("thin", s["w"]), "as the miss of"),
    (lambda s: in_a_step(s, lambda: s.mark.leader(s["A"], "W", value=s["load"], unit="N")), "a mark's value"),
]


@pytest.mark.parametrize(("mistake", "words"), MIXED)
def test_mixing_units_gets_one_warning(mistake, words):
    s = in_metres()
    with pytest.warns(GeomkitWarning, match=words) as caught:
        mistake(s)
    assert [str(each.message) for each in caught] == list(s.warnings)
    assert len(caught) == 1


@pytest.mark.parametrize(
    "sound",
    [
        lambda s: s.point("P", s["w"] / 1000, s["w"] * 0.001 + s["span"]),
        lambda s: s.point("P", s["w"] * s["to_m"], s["w"] / 10 / 100 * 50),
        lambda s: s.circle(s["A"], radius=s["w"] / 2000),
        lambda s: s.circle(s["A"], radius=s["bore"] * 25.4 / 1000),
        lambda s: s.circle(s["A"], radius=s["span"] * (1 + s["drift"] / 100)),
        lambda s: s.circle(s["A"], radius=s["span"] * s["tilt"]),
        lambda s: s.circle(s["A"], radius=s["span"] * s["w"] / (s["w"] + 1)),
        lambda s: s.point("P", s["A"] + Vector(0, s["load"])),
        lambda s: s.parallel(s["A"], Vector(s["w"], 2 * s["w"])),
        lambda s: s.polar("P", s["A"], 1, degrees(s["tilt"]) * pi / 180),
        lambda s: constrained(s, s["w"] / 1000),
        lambda s: with_a_couple(s, "N·m"),
        lambda s: s.result("sum", s["pull"] + 1000 * s["load"], unit="N"),
        lambda s: s.result("sum", (s["w"] + s["span"] * 1000) / 10, unit="cm"),
        lambda s: s.result("sum", s["bore"] * 1.27, unit="cm"),
        lambda s: s.result("AB", distance(s["A"], s["B"]) * 1000, unit="mm"),
        lambda s: s.result("M", s["load"] * s["w"], unit="N·m"),
        lambda s: s.result("M", s["load"] * distance(Point(0, 0), s["C"]), unit="kN·m"),
        lambda s: s.result("p", s["pull"] / s["w"] ** 2, unit="MPa"),
        lambda s: s.result("turn", degrees(s["tilt"] / 2), unit="°"),
        lambda s: s.result("turn", s["tilt"] / pi * 180, unit="deg"),
        lambda s: s.result("count", s["w"] * 3, unit="teeth"),
        lambda s: s.result("root", s.numerical(lambda w: w / 1000, s["w"]), unit="m"),
        lambda s: s.mark.dimension(s["A"], s["B"], value=s["w"], unit="mm"),
    ],
)
def test_what_is_converted_by_hand_or_cannot_be_known_gets_none(sound):
    s = in_metres()
    sound(s)
    assert s.warnings == s.at(ratio=500, to_m=1).warnings == ()


def test_the_number_stays_and_the_warning_is_kept_but_not_repeated(tmp_path):
    s = in_metres()
    with pytest.warns(GeomkitWarning) as caught:
        for i in range(5):
            s.point(f"P{i}", s["w"] + i, 0)
    assert [each.filename for each in caught] == [__file__]
    assert repr(s["P0"].x) == "≈40"
    again = s.at(w=50)
    again.point("Q", again["w"], 1)
    assert again.warnings == s.warnings
    s.save(tmp_path / "s.json")
    with pytest.warns(GeomkitWarning, match="as a coordinate"):
        loaded = load(tmp_path / "s.json")
    assert loaded.warnings == loaded.at(w=1).warnings == s.warnings


@pytest.mark.parametrize(
    ("own", "stated"),
    [("rpm", "rad/s"), ("rpm", "1/s"), ("N·m", "N"), ("min", "mm"), ("km/h", "m s-1"), ("cm²", "mm**2"),
     ("m/s", "mph"), ("cm", "mm (ref)")],
)  # fmt: skip
def test_an_input_is_never_labelled_with_another_unit(own, stated):
    s = Sketch()
    with pytest.warns(GeomkitWarning):
        mark = s.mark.remark("x", value=s.param("x", 300, unit=own), unit=stated)
    assert (mark.value, mark.unit) == (300, own)


@pytest.mark.parametrize(
    ("own", "stated"), [("rpm", "1/min"), ("mm", "mm min"), ("N·m", "N m"), ("N", "each")]
)
def test_another_spelling_or_a_remark_stays(own, stated):
    s = Sketch()
    assert s.mark.remark("x", value=s.param("x", 300, unit=own), unit=stated).unit == stated


@pytest.mark.parametrize(("unit", "value"), [("m (ref)", 0.254), ("cm min", 25.4), ('"', 10), ("дм", 2.54)])
def test_a_dimension_is_converted_however_its_unit_is_written(unit, value):
    mark = Sketch().mark.dimension(Point(0, 0), Point(254, 0), unit=unit)
    assert (float(mark.value), mark.unit) == (value, unit)


@pytest.mark.parametrize("unit", ["mm²", "s", "%", "N·m"])
def test_a_dimension_refuses_any_other_kind_of_unit(unit):
    with pytest.warns(GeomkitWarning, match="can't be converted"):
        assert Sketch().mark.dimension(Point(0, 0), Point(254, 0), unit=unit).unit == "mm"


def test_a_multiple_of_degrees_is_still_in_degrees():
    s = in_metres()
    assert s.mark.angle(s["B"], s["A"], s["C"], value=degrees(s["tilt"]) / 10).value == 3


@pytest.mark.parametrize("unit", ["град", "rev"])
def test_the_sine_of_an_angle_that_is_not_in_radians_gets_a_warning(unit):
    s = Sketch()
    with pytest.warns(GeomkitWarning, match="is used as an angle in rad"):
        s.point("P", Point(0, 0) + Vector.polar(10, s.param("turn", 30, unit=unit)))


def test_a_diagram_has_its_own_unit():
    s = in_metres()
    with s.diagram("detail", unit="mm"):
        s.point("P", s["w"], 0)
        with pytest.warns(GeomkitWarning, match="as a coordinate in mm.*multiply it by 1000"):
            s.point("Q", s["span"], 0)


@pytest.mark.parametrize(
    "name", ["ball-ramp-brake", "band-brake", "brake-shoe", "bushing-wear", "lobed-bearing"]
)
def test_the_papers_mix_no_units(name):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        assert not [each for each in method(name).sketch().warnings if "only labels" in each]


def test_each_number_is_read_once(monkeypatch):
    read, original = [], Inference._inferred
    monkeypatch.setattr(
        Inference, "_inferred", lambda self, node, args: read.append(node) or original(self, node, args)
    )
    s = in_metres()
    total = s["span"]
    for i in range(300):
        total = total + s["w"] / 1000
        s.point(f"P{i}", total, i)
    assert 300 < len(read) == len({id(each) for each in read})
