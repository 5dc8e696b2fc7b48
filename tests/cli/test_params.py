import json
import tomllib

import openpyxl
import pytest

from geomkit import method
from geomkit.cli.options import input_options
from geomkit.cli.parsing import parser_for
from geomkit.methods.registry import method_names
from geomkit.methods.targets import Target
from tests.cli.drawing_support import geomkit, script


def values(*arguments, target="brake-shoe"):
    words = ["run", target, *map(str, arguments)]
    return Target.of(target, **input_options(parser_for(words).parse_args(words))).values


FILES = {
    "a.toml": 'push = "11 kN"\nwheel_radius = {value = 0.5, unit = "m"}\nfriction = "1/4"\n'
    "fixed_unique_point = true\n",
    "b.toml": "\ufeff[inputs]\r\nPush = 11_000\r\nwheel_radius = 5e2\r\nfriction = 0.25\r\n"
    "fixed_unique_point = true",
    "a.json": '{"push": "11 kN", "wheel_radius": 500, "friction": 0.25, "fixed_unique_point": true}',
    "a.csv": "name,value,unit\npush,11,kN\nwheel_radius,0.5 m,\nfriction,1/4,-\nfixed_unique_point,TRUE,\n",
    "b.csv": "My brake\n\nValue; Name ;note\n11.000;PUSH;x\n500;Wheel radius\n0,25;friction\n"
    "yes;fixed_unique_point",
}


@pytest.mark.parametrize("name", [*FILES, "a.xlsx"])
def test_every_format_gives_the_same_inputs(tmp_path, name):
    if name in FILES:
        (tmp_path / name).write_bytes(FILES[name].encode())
    else:
        book = openpyxl.Workbook()
        rows = [
            ("push", 11, "kN"),
            ("wheel_radius", 0.5, "m"),
            ("friction", 0.25),
            ("fixed_unique_point", True),
        ]
        for row in [("Name", "Value", "Unit"), *rows]:
            book.active.append(row)
        book.save(tmp_path / name)
    read = values("--params", tmp_path / name)
    assert [read[each] for each in ("push", "wheel_radius", "friction", "fixed_unique_point")] == [
        11000,
        500,
        0.25,
        True,
    ]


def test_the_file_overrides_the_preset_and_set_overrides_the_file(tmp_path):
    (tmp_path / "p.toml").write_text("push = 5\nfriction = 0.1\n")
    read = values("--set", "push=2 kN", "--params", tmp_path / "p.toml", "--preset", "classroom")
    assert (read["wheel_radius"], read["friction"], read["push"]) == (80, 0.1, 2000)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("p.toml", '# push = 1\nfriction = 0.1\npush = "3 mm"\n', "line 3: push: mm is a length"),
        ("p.toml", "push = 1\n\npush = 2\n", "line 3: push is given twice"),
        ("p.toml", "push = 1\nPUSH = 2\n", "line 2: push is given twice. The first is at line 1"),
        ("p.toml", "\nfricton = 0.1\n", "line 2: Unknown input 'fricton'. Did you mean 'friction'?"),
        (
            "p.toml",
            "push = 17 kN\n",
            'line 1: a value that isn\'t a plain number needs quotes: push = "17 kN"',
        ),
        ("p.toml", "push = [1, 2]\n", "line 1: push must be one number"),
        ("p.toml", "", "is empty"),
        ("p.toml", "push = nan\n", "line 1: push: 'NaN' is not a number"),
        ("p.toml", "friction = -1\n", "line 1: friction must be at least 0"),
        ("p.json", '{\n"push": 1,\n"push": 2\n}', "line 3: push is given twice"),
        ("p.json", '{\n"push": 1,\n"wrap_angle": "3 kg"\n}', "line 3: wrap_angle: kg is a mass"),
        ("p.json", '{\n"push": null\n}', "line 2: push has no value"),
        ("p.json", '{\n"push": }', "line 2: this isn't valid JSON"),
        ("p.json", "[1]", "must hold names with their values"),
        ("p.json", "[" * 100_000, "nested too deeply"),
        ("p.csv", "name,value,unit\npush,1,\nfriction,2,kN\n", "row 3: friction: kN is a force"),
        ("p.csv", "name,value\npush,1\npush,1\n", "row 3: push is given twice"),
        ("p.csv", "name,value\npush,\n", "row 2: the value of push is empty"),
        ("p.csv", "name,value\nfriction,0,3\n", "row 2 has 3 cells"),
        ("p.csv", "name,value,unit\nfriction,0,3\n", "row 2: friction: the unit '3' is a number"),
        ("p.csv", "name,value,unit\npush,17,000\n", "row 2: push: the unit '000' is a number"),
        ("p.csv", "name;value\npush;17,000\n", "row 2: push: '17,000' may mean"),
        ("p.csv", "name,value,unit\npush,1 kN,N\n", "row 2: push is given both in kN and in N"),
    ],
    ids=lambda each: each[:24],
)
def test_a_refusal_has_its_line(tmp_path, capsys, name, text, message):
    (tmp_path / name).write_text(text)
    assert geomkit("run", "brake-shoe", "--params", tmp_path / name) == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize("name", method_names())
def test_a_template_holds_every_input_at_its_default(tmp_path, capsys, name):
    assert geomkit("list", name, "--template") == 0
    text = capsys.readouterr().out
    (tmp_path / "p.toml").write_text(text, "utf-8")
    defaults = dict(method(name).values())
    assert set(tomllib.loads(text)) == {key for key, value in defaults.items() if value is not None}
    assert dict(values("--params", tmp_path / "p.toml", target=name)) == defaults


def test_a_users_sketch_takes_a_file_too(tmp_path, capsys):
    (tmp_path / "p.toml").write_text('R = "3 cm"\nP.x = 50\n')
    assert geomkit("run", script(tmp_path), "--params", tmp_path / "p.toml", "--json") == 0
    assert json.loads(capsys.readouterr().out)["results"] == {"PT": 40}
    (tmp_path / "p.toml").write_text("R = 3\nP.z = 50\n")
    assert geomkit("run", script(tmp_path), "--params", tmp_path / "p.toml") == 2
    assert "p.toml, line 2: Unknown input 'P.z'" in capsys.readouterr().err
