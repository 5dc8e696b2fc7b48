import json
from pathlib import Path

import pytest

from geomkit.cli import main

SKETCH = """
from geomkit import Sketch, distance, equal
sketch = s = Sketch("Mine")
P = s.point("P", 3, 4)
print("chatter")
s.result("reach", distance(s.point("O", 0, 0), P), unit="mm")
s.result("slope", P.y / P.x)
s.claim("OP = 5", equal(s["reach"], 5))
"""


@pytest.fixture
def script(tmp_path):
    (tmp_path / "mine.py").write_text(SKETCH)
    return str(tmp_path / "mine.py")


def test_a_method_as_json(capsys):
    assert main(["run", "brake-shoe", "--json", "--set", "friction=1/5", "--set", "states=1"]) == 0
    document = json.loads(capsys.readouterr().out)
    assert document["points"]["D1"] == pytest.approx([571.051738, -100.516763], abs=1e-6)
    assert document["results"]["delta_M"] == pytest.approx(224.932404, abs=1e-6)
    assert (document["inputs"]["friction"], document["inputs"]["states"]) == (0.2, 1)
    assert document["claims"][0].keys() >= {"text", "verdict", "scope", "step"}


def test_a_users_file_prints_one_document(script, capsys):
    assert main(["run", script, "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["results"]["reach"] == 5


def test_a_refuted_claim_exits_1_and_an_undefined_result_is_null(script, capsys):
    assert main(["run", script, "--json", "--set", "P.x=0"]) == 1
    document = json.loads(capsys.readouterr().out)
    assert (document["claims"][0]["miss"], document["results"]["slope"]) == (1, None)
    assert "slope is not finite" in document["warnings"][0]


def test_list_names_methods_figures_and_inputs(capsys):
    assert main(["list", "--json"]) == 0
    methods = {each["name"]: each for each in json.loads(capsys.readouterr().out)["methods"]}
    assert len(methods) == 5 and "fig-08" in methods["brake-shoe"]["figures"]
    assert main(["list", "brake-shoe"]) == 0
    assert "wrap_angle" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["brake-shoe", "--set", "hanger_length=5"], "misses the hinge's path"),
        (["brake-shoe", "--set", "friction"], "NAME=VALUE"),
        (["brake-shoe", "--set", "friction=much"], "not a number"),
        (["brake-shoe", "--preset", "class"], "classroom"),
        (["brake-sho"], "Did you mean 'brake-shoe'"),
        (["absent.py"], "no file"),
    ],
)
def test_unusable_input_exits_2_with_its_cause(arguments, cause, capsys):
    assert main(["run", *arguments]) == 2
    printed = capsys.readouterr()
    assert cause in printed.err and not printed.out


def test_a_mistake_in_a_users_file_names_its_line(script, capsys):
    with Path(script).open("a") as file:
        file.write("s.line(P, P)\n")
    assert main(["run", script]) == 2
    assert "line 9" in capsys.readouterr().err
