import json
import tomllib
from dataclasses import replace

import pytest

import geomkit
from geomkit import InputError
from geomkit.cli import main
from geomkit.methods.registry import method_names


@pytest.mark.parametrize("name", method_names())
def test_each_paper_names_key_inputs_that_its_main_figure_has(name):
    method = geomkit.method(name)
    assert method.key_inputs and set(method.key_inputs) <= set(method.sketch().inputs)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (["frction"], "key_inputs: .*frction.*friction"),
        (["push", "friction", "push"], "push twice"),
        ("friction", "must be a list of the inputs' names"),
        ({"friction"}, "must be a list"),
        ([1], "must be a list"),
    ],
)
def test_wrong_key_inputs_are_refused(keys, message):
    with pytest.raises(InputError, match=message):
        replace(geomkit.method("brake-shoe"), key_inputs=keys)


def test_the_commands_list_them_first(capsys):
    def printed(*words):
        main(list(words))
        return capsys.readouterr().out

    name, keys = "ball-ramp-brake", ["ramp_angle", "friction", "push"]
    assert json.loads(printed("list", name, "--json"))["methods"][0]["key_inputs"] == keys
    assert list(tomllib.loads(printed("list", name, "--template")))[:4] == [*keys, "arm"]
    table = printed("list", name)
    assert table.index("ramp_angle") < table.index("push") < table.index("ball_circle")
    assert [given["name"] for given in json.loads(printed("report", name, "--json"))["inputs"][:3]] == keys
