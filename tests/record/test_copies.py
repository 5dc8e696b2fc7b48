import copy
import math
import pickle
import subprocess
import sys
import warnings
from pathlib import Path

import pytest

from geomkit import (
    ConstructionError,
    GeomkitWarning,
    InputError,
    Plate,
    Sketch,
    Vector,
    View,
    distance,
    equal,
    load,
    method,
    on,
    sqrt,
    tangent,
)
from geomkit.formats.saved.writing import to_json

pytestmark = pytest.mark.filterwarnings("error::geomkit.GeomkitWarning")
EVERY_OPERATION = Path(__file__).parents[1] / "formats/saved/version-1.json"
ways = pytest.mark.parametrize(
    "copied",
    [copy.copy, copy.deepcopy, lambda each: pickle.loads(pickle.dumps(each))],
    ids=["copy", "deepcopy", "pickle"],
)


def wheel():
    s = Sketch("Wheel")
    R = s.param("R", 5, unit="mm", range=(0, 12))
    s.param("reach", 2 * R + 3, unit="mm")
    s.param("root", sqrt(2))
    O, P = s.point("O", 0, 0), s.point("P", s["reach"], 0)
    with s.step("Rule the tangent."):
        rim = s.circle(O, radius=R, name="rim")
        line = s.tangent(P, rim, side=1 if R > -1 else -1)
        s.claim("it touches", tangent(line, rim))
        s.mark.dimension(P, s.point("T", line.end))
    s.warn_if(R > 10, "a large wheel")
    s.result("PT", distance(P, s["T"]), unit="mm")
    s.result("log", s.numerical(math.log, R + 1))
    return s


def triad():
    """No ruler-and-compass order solves it."""
    s = Sketch()
    c = s.constraints()
    ground = [c.point(n, x, y, fixed=True) for n, x, y in (("A", 0, 0), ("B", 100, 0), ("C", 40, 90))]
    plate = [c.point(n, x, y) for n, x, y in (("P", 20, 30), ("Q", 60, 20), ("R", 55, 55))]
    for a, b, length in zip(ground, plate, (s.param("leg", 36), 45, 38), strict=True):
        c.distance(a, b, length)
    for i, length in enumerate((41, 35, 43)):
        c.distance(plate[i], plate[(i + 1) % 3], length)
    assert c.solve().numerical
    return s


def verdicts(s):
    return [(each.text, each.verdict, each.scope) for each in s.claims]


@ways
def test_adding_to_either_leaves_the_other_alone(copied):
    s = wheel()
    before, twin = to_json(s._record), copied(s)
    assert to_json(twin._record) == before
    assert verdicts(twin) == verdicts(s) == [("it touches", "proved", "generic")]

    if twin["T"].x < 3:
        twin.midpoint("M", twin["O"], twin["T"])
    twin.style("rim", colour="red")
    with twin.diagram("aside"):
        twin.claim("T is on the rim", on(twin["T"], twin["rim"]))
    assert to_json(s._record) == before
    assert s.at(R=9)["reach"] == 21
    with pytest.raises(ConstructionError, match="comes out the other way"):
        twin.at(R=9)

    s.point("N", 1, 1)
    assert "N" not in twin
    assert float(twin.at(R=4)["log"]) == pytest.approx(math.log(5))
    with pytest.raises(InputError, match="another sketch"):
        twin.segment(s["O"], twin["P"])


@ways
def test_warnings_are_kept_and_not_repeated(copied):
    s = wheel()
    with warnings.catch_warnings(action="ignore"):
        with s.step("Freeze and mix."):
            s.point("F", float(s["R"]), s.param("gap", 1, unit="m"))
        shrunk = s.at(R=0)
    for each, count in ((s, 2), (shrunk, 3)):
        twin = copied(each)
        assert twin.warnings == each.warnings
        assert len(twin.warnings) == count
        assert verdicts(twin) == verdicts(each)
    with pytest.warns(GeomkitWarning, match="turned into a float"):
        assert "a large wheel" in copied(s).at(R=11).warnings


@ways
def test_constraints_stay_live(copied):
    s = triad()
    twin = copied(s)
    assert repr(twin.solutions) == repr(s.solutions)
    assert twin.at(leg=37)["R"].x.digits(50) == s.at(leg=37)["R"].x.digits(50) != s["R"].x.digits(50)


@pytest.mark.slow
@ways
def test_every_operation_and_a_geogebra_file(copied, tmp_path):
    with warnings.catch_warnings(action="ignore"):
        plain = Sketch()
        plain.circumcircle(plain.point("A", 0, 0), plain.point("B", 4, 0), plain.point("C", 1, 3), name="k")
        plain.save(tmp_path / "plain.ggb")
        sketches = load(EVERY_OPERATION), load(tmp_path / "plain.ggb")
    for each in sketches:
        assert copied(each)._repr_svg_() == each._repr_svg_()


@ways
def test_a_method_is_still_built_anew(copied):
    s = method("band-brake").sketch()
    assert len(copied(s).at(linings=5).points) == len(s.at(linings=5).points) != len(s.points)


@pytest.mark.slow
@ways
@pytest.mark.parametrize("name", ["ball-ramp-brake", "brake-shoe", "bushing-wear", "lobed-bearing"])
def test_each_method(copied, name):
    s = method(name).sketch()
    twin = copied(s)
    assert twin._repr_svg_() == s._repr_svg_()
    assert repr(twin.results) == repr(s.results)
    assert verdicts(twin) == verdicts(s)


def test_a_long_construction_crosses_to_another_process():
    s = Sketch()
    point, total = s.point("A", 0, 0), s.param("pitch", 2)
    for _ in range(1500):
        with s.step("Go on."):
            point = s.translate(None, point, Vector(s["pitch"], 1))
        total = total + 1
    s.point("Z", point.x, total)
    code = "import pickle, sys; print(*map(int, pickle.load(sys.stdin.buffer).at(pitch=3)['Z']))"
    done = subprocess.run(
        [sys.executable, "-c", code], input=pickle.dumps(s), capture_output=True, check=True
    )
    assert done.stdout.split() == [b"4500", b"1503"]
    assert copy.deepcopy(s)["Z"].x == 3000


def test_a_function_that_cannot_be_pickled_is_named():
    s = Sketch()
    s.result("twice", s.numerical(lambda x: 2 * x, s.param("x", 2)))
    with pytest.raises(InputError, match=r"<lambda>.*top level of a module") as caught:
        pickle.dumps(s)
    assert isinstance(caught.value, pickle.PicklingError)
    assert float(copy.deepcopy(s).at(x=4)["twice"]) == 8


def test_what_is_deep_copied_with_a_sketch_belongs_to_its_copy():
    s = wheel()
    s.hub = s["O"]
    twin, T, R = copy.deepcopy((s, s["T"], s["R"]))
    assert T is twin["T"] and R is twin["R"] and twin.hub is twin["O"]
    twin.claim("OT = R", equal(distance(twin.hub, T), R))
    plate = Plate(View(s, hide=[s["rim"]]))
    assert copy.deepcopy(plate)._repr_svg_() == plate._repr_svg_()


def test_a_copy_of_constraints_takes_its_own_statements():
    c = Sketch().constraints()
    A, B = c.point("A", 0, 0, fixed=True), c.point("B", 5, 1)
    other = copy.copy(c)
    other.horizontal(A, B)
    other.point("C", 3, 3)
    assert (c.check().freedom, other.check().freedom) == (2, 3)
    with pytest.raises(InputError, match="belongs to its sketch"):
        pickle.dumps(c)


class Crank(Sketch):
    def __init__(self, throw):
        super().__init__()
        self.throw = self.param("throw", throw)
        self.pins = [self.point("P", self.throw, 0)]
        self.fits = self.claim("it fits", self.throw < 6)


@pytest.mark.parametrize(
    "again", [Sketch.at, copy.copy, copy.deepcopy, lambda s: pickle.loads(pickle.dumps(s))]
)
def test_the_attributes_of_a_subclass_are_the_new_sketch_s_own(again):
    crank = Crank(5)
    twin = again(crank)
    assert twin.pins[0] is twin["P"] and twin.fits is twin.claims[0] and twin.pins is not crank.pins
    longer = twin.at(throw=7)
    assert (float(longer.throw), float(longer.pins[0].x), longer.fits.verdict) == (7, 7, "refuted")
