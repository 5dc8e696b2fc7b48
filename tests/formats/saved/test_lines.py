"""The lines of a calculation keep their formulas, however a sketch is kept or made again."""

import copy
import json
import math
import pickle
from pathlib import Path

import pytest

import geomkit
from geomkit import Math, Sketch, cos, degrees, distance, load, pi, sin, sqrt, where
from geomkit.exact import nearest_float
from geomkit.methods.registry import method_names
from geomkit.record.moves import Notation
from geomkit.record.record import record_of
from geomkit.record.working import lines_of, remark_on, set_equation, set_line
from geomkit.text.symbols import as_plain
from tests.formats.geogebra.support import quietly

SAMPLE = Path(__file__).with_name("version-3.json")


def wheel(radius=475):
    s = Sketch("A wheel's friction circle")
    R, mu = s.param("R", radius, unit="mm"), s.param("mu", 0.2, symbol="μ")
    O, P = s.point("O", 0, 0, fixed=True), s.point("P", 600, 80)
    with s.step("Draw the friction circle, and its tangent from P."):
        words = {"symbol": "r", "about": "radius of the friction circle", "cites": "(4)"}
        r = s.calculate("friction_radius", R * mu / sqrt(1 + mu**2), unit="mm", **words)
        halfway = s.midpoint("M", O, P)
        K = s.meet("K", s.circle(O, radius=r), s.circle(halfway, through=O), left_of=(O, P))
        s.calculate("slope", r / distance(P, K), about=Math(r"\tan\beta"))
        s.calculate("grip", where(R > 400, mu * R, R - r), unit="mm")
        s.calculate("wear", R**mu)
    with s.step("Find the angles."):
        angle = s.numerical(lambda ratio: round(math.atan(ratio), 7), mu, tolerance=1e-6)
        s.calculate("psi", degrees(angle), unit="deg", solves=sin(angle) == mu * cos(angle))
        root = s.numerical(lambda ratio: round(math.sqrt(ratio), 7), mu, tolerance=1e-6)
        s.calculate("w", root, solves="w is the root of mu", residual=root * root - mu)
    return s


def written(sketch):
    notation = Notation(record_of(sketch))
    return [
        (
            line.step,
            line.how,
            set_line(line, notation),
            remark_on(line, notation),
            set_equation(line, notation),
        )
        for line in lines_of(notation.record)
    ]


def in_words(sketch):
    return [
        " | ".join(filter(None, map(as_plain, (sides.text, remark, equation)))).replace("\xa0", " ")
        for _, _, sides, remark, equation in written(sketch)
    ]


def twins(sketch, folder):
    sketch.save(folder / "sketch.json")
    return [quietly(load, folder / "sketch.json"), copy.copy(sketch), copy.deepcopy(sketch)]


def test_version_3_opens_for_ever():
    """This file may never be written again."""
    loaded = load(SAMPLE)
    lines = {line.result.name: line for line in lines_of(record_of(loaded)) if line.result}
    assert [(name, line.step, line.how) for name, line in lines.items()] == [
        *((name, 1, "formula") for name in ("friction_radius", "slope", "grip", "wear")),
        *((name, 2, "solved") for name in ("psi", "w")),
    ]
    assert record_of(loaded).symbols() == {"mu": "μ"}
    first = lines["friction_radius"]
    assert (first.quantity.name, first.quantity.unit) == ("r", "mm")
    assert (first.about, first.cites) == ("radius of the friction circle", "(4)")
    assert isinstance(lines["slope"].about, Math)
    assert [side.kind for side in lines["psi"].equation] == ["sin", "mul"]
    assert lines["w"].equation == "w is the root of mu"
    angle, root = 0.1973956, 0.4472136
    misses = [nearest_float(lines[name].residual) for name in ("psi", "w")]
    assert misses == pytest.approx([math.sin(angle) - 0.2 * math.cos(angle), root**2 - 0.2], rel=0.01)
    assert nearest_float(loaded["wear"]) == pytest.approx(475**0.2)
    assert loaded.at(R=260)["friction_radius"] == 10 * sqrt(26)


def test_lines_keep_their_formulas_and_their_words(tmp_path):
    s = wheel()
    assert in_words(s)[0].startswith("r = Rμ/√(1 + μ²) = 475 × 0.2/√(1 + 0.2²) = 93.16 mm | radius")
    for twin in (*twins(s, tmp_path), pickle.loads(pickle.dumps(load(SAMPLE)))):
        assert written(twin) == written(s)
        assert written(twin.at(R=300)) == written(wheel(300))


def test_an_input_keeps_its_symbol(tmp_path):
    s = Sketch()
    radius = s.param("wheel_radius", 475, unit="mm", symbol="R")
    with s.step("Draw the wheel."):
        s.circle(s.point("O", 0, 0), radius=radius)
    s.save(tmp_path / "plain.json")
    assert json.loads((tmp_path / "plain.json").read_text("utf-8"))["version"] == 3
    s.calculate("d", 2 * radius, unit="mm")
    for twin in (s, s.at(wheel_radius=475), *twins(s, tmp_path)):
        data = geomkit.report(twin)
        [step] = data["steps"]
        assert (data["inputs"][0]["symbol"], step["lines"][0]["formula"]) == ("R", "2 * R")
        assert "the radius R = 475 mm" in step["moves"][-1]["text"].replace("\xa0", " ")


def test_a_saved_method_keeps_the_papers_symbols(tmp_path):
    geomkit.method("ball-ramp-brake").sketch().save(tmp_path / "brake.json")
    declared = {given.name: given.symbol for given in geomkit.method("ball-ramp-brake").inputs}
    loaded = record_of(quietly(load, tmp_path / "brake.json"))
    assert (
        loaded.symbols() == {name: declared[name] for name in loaded.parameters if declared.get(name)} != {}
    )


@pytest.mark.parametrize(
    ("add", "exponent", "version"), [("result", 2, 1), ("calculate", 2, 3), ("result", pi, 3)]
)
def test_only_a_line_or_a_power_needs_version_3(add, exponent, version, tmp_path):
    s = Sketch()
    getattr(s, add)("y", s.param("x", 2) ** exponent)
    s.save(tmp_path / "sketch.json")
    assert json.loads((tmp_path / "sketch.json").read_text("utf-8"))["version"] == version


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::geomkit.GeomkitWarning")
@pytest.mark.parametrize("name", method_names())
def test_a_methods_lines_and_a_users_own_survive(name, tmp_path):
    method = geomkit.method(name)

    def extended(**inputs):
        sketch = method.sketch(**inputs)
        sketch.calculate("mine", 2 * sketch[method.key_results[0]], about="twice as much")
        return sketch

    s = extended()
    lines = in_words(s)
    for twin in (*twins(s, tmp_path), pickle.loads(pickle.dumps(s))):
        assert in_words(twin) == lines
    first = next(iter(record_of(s).parameters.values()))
    moved = {first.name: (first.given * 1.01).digits(4)}
    assert in_words(s.at(**moved)) == in_words(extended(**moved))
