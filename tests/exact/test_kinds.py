"""Every row of the table of kinds, through every evaluator, printer and parser."""

import copy
import json
import pickle
import re
import shutil
import subprocess
import sys
from importlib.resources import files

import numpy as np
import pytest
import sympy
from flint import arb

import geomkit as g
from geomkit import exact
from geomkit.errors import UndefinedError
from geomkit.exact import KINDS, Substitution, apply, arrays, number
from geomkit.exact.arrays.doubled import doubled
from geomkit.exact.evaluate.nearby import nearby_value
from geomkit.exact.kinds import Domain, Kind
from geomkit.exact.prove.proof import is_zero_here
from geomkit.formats.geogebra.expressions import Expressions
from geomkit.lesson.nodes import Nodes
from geomkit.record.record import record_of
from geomkit.record.units.inference import inference_of
from tests.exact.support import parameters, scope

GRAPH_JS = files("geomkit.lesson") / "web" / "graph.js"
BY_HAND = {
    "rational": lambda x, y: number(2.5),
    "parameter": lambda x, y: y,
    "root": lambda x, y: exact.real_roots([-x, y, 0, 1])[0],
    "solved": lambda x, y: exact.solved(exact.Solver(halved, 1e-12), [x], 1)[0],
}
every_kind = pytest.mark.parametrize("name", KINDS)


def halved(x):
    return [x / 2]


def sample(name, x, y):
    """A number that follows x, and has a node of this kind."""
    node = BY_HAND[name](x, y) if name in BY_HAND else apply(name, *[x, y, x * y][: KINDS[name].arity])
    assert exact.kind(node) == name
    return node * x + y


def at(name, x):
    return float(sample(name, *parameters(x=x, y=1.25)))


def sketch_of(name):
    s = g.Sketch()
    x, y = s.param("x", 0.75), s.param("y", 1.25)
    s.result("value", value := sample(name, x, y))
    return s, x, value


@every_kind
def test_it_has_balls_nearby_and_after_a_substitution(name):
    x, y = parameters(x=0.75, y=1.25)
    value, substitute = sample(name, x, y), Substitution()
    substitute.replace(x, number(0.5))
    assert float(substitute(value)) == at(name, 0.5)
    if name != "solved":
        assert float(value) == pytest.approx(float(nearby_value(value)), 1e-5)


@every_kind
def test_it_has_arrays(name):
    x, y = parameters(x=0.75, y=1.25)
    value, columns = sample(name, x, y), {"x": np.array([0.5, 2.0])}
    expected = pytest.approx([at(name, 0.5), at(name, 2)], 1e-11)
    assert arrays.evaluate([value], {"x": x}, columns)[0] == expected
    program, sides = arrays.Program({"x": x}, [value]), {exact.serial(x): np.ones(2)}
    assert arrays.ExactRows(program).exactly(value, columns, sides, np.ones(2, bool))[0] == expected
    if name not in ("root", "solved"):  # their rows go straight to exact evaluation
        assert doubled(program, [value], columns, sides)[exact.serial(value)][0] == expected


@every_kind
def test_its_derivative_is_that_of_its_values(name):
    x, y = parameters(x=0.75, y=1.25)
    [[slope]] = arrays.slopes([sample(name, x, y)], {exact.serial(x): np.ones(1)}, 1)
    assert slope == pytest.approx((at(name, 0.75001) - at(name, 0.74999)) / 2e-5, 1e-6)


@pytest.mark.parametrize("name", [name for name, kind in KINDS.items() if kind.ball or kind.array])
def test_it_has_a_sympy_form(name):
    form = sample(name, *parameters(x=0.75, y=1.25)).sympy(symbolic=True)
    values = {symbol: {"x": 0.5, "y": 1.25}[symbol.name] for symbol in form.free_symbols}
    assert float(sympy.N(form.subs(values))) == pytest.approx(at(name, 0.5))


@every_kind
def test_it_is_saved_copied_and_pickled(name, tmp_path):
    s, _, value = sketch_of(name)
    s.save(tmp_path / "s.json")
    for other in (g.load(tmp_path / "s.json"), copy.deepcopy(s), pickle.loads(pickle.dumps(s))):
        assert float(record_of(other).results["value"].value) == float(value)


@every_kind
def test_it_is_written_for_geogebra_and_has_a_rule_for_units(name):
    s, _, value = sketch_of(name)
    writer = Expressions([], lambda label, text: None)
    for parameter in record_of(s).parameters.values():
        writer.place(parameter.node, parameter.name)
    assert writer.text(value)
    assert writer.is_frozen == (name in ("root", "solved"))
    assert (inference_of(record_of(s)).of(value) is None) == (KINDS[name].unit == "unknown")


def test_the_page_has_every_kind():
    source = GRAPH_JS.read_text(encoding="utf-8")
    operations = re.findall(r"^  (\w+): ", re.search(r"OPERATIONS = \{.*?\n\};", source, re.S)[0], re.M)
    constants, written_out = {"rational", "parameter", "pi"}, {"where", "solved", "root"}
    assert set(operations) == set(KINDS) - constants - written_out
    cancelling = json.loads(re.search(r"CANCELLING = new Set\((.*)\)", source)[1])
    assert set(cancelling) == {name for name in operations if KINDS[name].cancels}


@pytest.mark.skipif(not shutil.which("node"), reason="it needs Node.js")
def test_the_page_agrees_on_every_kind():
    x, y = parameters(x=0.75, y=1.25)
    nodes, names = Nodes({exact.serial(x): "x"}), [name for name in KINDS if name != "solved"]
    places = [nodes(sample(name, x, y)) for name in names]
    scene = json.dumps({"nodes": nodes.finished(["x"]), "inputs": [{"start": 0.75}], "solvers": []})
    run = f"const g = new Graph({scene}); g.evaluate([0.5]); console.log(JSON.stringify([...g.values]));"
    script = (GRAPH_JS.read_text(encoding="utf-8") + run).encode()
    values = json.loads(subprocess.check_output(["node", "--input-type=module"], input=script))
    assert [values[place] for place in places] == pytest.approx([at(name, 0.5) for name in names])


def test_a_kind_that_the_provers_have_no_rule_for_is_opaque(monkeypatch):
    monkeypatch.setitem(KINDS, "log", Kind("log", 1, Domain(0, ">", "no logarithm"), ball=arb.log))
    [x] = parameters(x=2)
    log = apply("log", x)
    assert scope((log + 1) * (log - 1) - log * log + 1) == "generic"
    assert scope(apply("log", x * x) - 2 * log) == "agrees"
    for wrong in (log - x, log, log - apply("log", x + 1)):
        assert scope(wrong) == "refuted"
        assert not any(is_zero_here(wrong, effort) for effort in range(5))
    assert exact.existence_condition(log)[1] == ">"
    with pytest.raises(UndefinedError, match="no logarithm"):
        float(apply("log", x - 2))


def test_the_table_loads_neither_numpy_nor_sympy():
    code = "import sys, geomkit.exact.kinds; sys.exit('numpy' in sys.modules or 'sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_a_choice_that_no_row_changes_passes_on_its_arm():
    x, y = parameters(x=0.75, y=1.25)
    value, columns = exact.where(y > 1, x * x, 1 / (x - x)), {"x": np.array([0.5, 2.0])}
    program = arrays.Program({"x": x}, [value])
    for found in (
        arrays.evaluate([value], {"x": x}, columns),
        arrays.ExactRows(program).exactly(value, columns, {}, np.ones(2, bool)),
        doubled(program, [value], columns, {})[exact.serial(value)],
    ):
        assert list(found[0]) == [0.25, 4]


def test_an_angle_beyond_floats_has_no_slope():
    [x] = parameters(x=10**400)
    assert np.isnan(arrays.slopes([exact.sin(x)], {exact.serial(x): np.ones(1)}, 1)).all()


def test_a_choice_may_test_a_number_that_follows_the_rows_only_in_an_unchosen_arm():
    x, y = parameters(x=0.75, y=1.25)
    zero, undefined = (exact.where(y > 1, arm, x) for arm in (exact.sqrt(y) ** 2 - y, exact.sqrt(-y)))
    values = arrays.evaluate([abs(zero), exact.where(undefined > 0, x, -x)], {"x": x}, {"x": np.arange(3.0)})
    assert values[0] == pytest.approx([0, 0, 0]) and np.isnan(values[1]).all()
