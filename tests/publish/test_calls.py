"""The publishing functions, as a notebook calls them."""

import inspect
import json
import math
import pickle
from dataclasses import replace
from pathlib import Path

import pypdf
import pytest

import geomkit
from geomkit import (
    ConstructionError,
    GeomkitWarning,
    InputError,
    Plate,
    SaveOptions,
    UnknownNameError,
    export,
    installed_methods,
    load,
    prove,
    run,
    verify,
    write_figures,
    write_steps,
    write_worksheet,
)
from geomkit.cli.parsing import parser_for
from geomkit.methods import targets
from tests.cli.drawing_support import TANGENT, contents, script
from tests.cli.drawing_support import geomkit as command
from tests.cli.test_figures import method


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def tangent(more=""):
    exec(TANGENT + more, variables := {})
    return variables["s"]


@pytest.mark.parametrize(
    ("function", "words"),
    [
        ("write_figures", "figures"),
        ("write_steps", "steps t"),
        ("export", "export t --out o"),
        ("write_worksheet", "worksheet t --out o"),
        ("write_sweep", "sweep t --out o --vary a=1"),
        ("write_report", "report t --out o"),
        ("verify", "verify"),
        ("run", "run t"),
        ("prove", "prove f"),
    ],
)
def test_every_option_of_a_command_is_a_keyword(function, words):
    options = set(vars(parser_for(words.split()).parse_args(words.split()))) - {"run", "json"}
    keywords = {*inspect.signature(getattr(geomkit, function)).parameters, *SaveOptions.__annotations__}
    assert {"inputs" if option == "set" else option for option in options} <= keywords


@pytest.mark.parametrize(
    ("function", "name", "out"),
    [
        (write_figures, "figures", ""),
        (write_steps, "steps", ""),
        (export, "export", "a.svg"),
        (write_worksheet, "worksheet", "a.pdf"),
        (geomkit.write_report, "report", "a.html"),
    ],
)
def test_a_call_writes_what_its_command_does_and_prints_nothing(tmp_path, capfd, function, name, out):
    file = script(tmp_path)
    written = function(file, Path("call", out), inputs={"R": "4 cm"}, mono=True)
    assert capfd.readouterr() == ("", "")
    assert command(name, file, "--out", Path("command", out), "--set", "R=4 cm", "--mono") == 0
    assert written.summary.replace("call", "command") in capfd.readouterr().err
    assert contents(Path("call")) == contents(Path("command"))
    assert set(written.files) == {Path("call", name) for name in contents(Path("call"))}
    assert written.path == Path("call", out or "index.html")
    assert not written.refuted and not written.warnings
    assert pickle.loads(pickle.dumps(written)) == written


def test_a_sketch_or_plate_takes_inputs_and_is_left_as_it_was():
    sketch = tangent()
    plate = Plate(sketch, caption="Mine").hide("M")
    Path("p.toml").write_text("R = 60")
    for target in (sketch, plate):
        export(target, "a.json", params="p.toml")
        assert load("a.json").results["PT"] == 80
    assert plate.sketches == (sketch,) and sketch.inputs["R"] == 30
    export(plate, "call.svg", inputs={"R": 60})
    Plate(sketch.at(R=60), caption="Mine").hide("M").save("saved.svg")
    assert Path("call.svg").read_bytes() == Path("saved.svg").read_bytes()


def test_objects_are_named_by_their_titles_and_a_method_need_not_be_installed():
    told = []
    mixed = [tangent(), Plate(tangent(), title="../Mine, too"), method("apex", "one")]
    written = write_figures(iter(mixed), format=["tikz"], progress=lambda *state: told.append(state))
    names = ["apex/fig-03", "tangent-from-a-point", "mine-too", "apex/fig-01"]
    assert [state[:2] for state in told] == [(done, 4) for done in range(5)]
    assert {name for *_, name in told} == {"", *names}
    assert {Path("figures", f"{name}.tikz") for name in names} <= set(written.files)
    with pytest.raises(InputError, match="Give it another title"):
        write_figures([tangent(), tangent()])


def test_what_is_wrong_with_a_construction_is_returned():
    sketch = tangent('s.claim("T is far", T.x > 50)\ns.warn_if(R > 1, "R is large")')
    written = export(sketch, "a.svg")
    assert written.refuted == {"tangent-from-a-point": ("T is far",)}
    assert written.warnings == sketch.warnings != ()
    assert written.summary == f"Wrote a.svg\nwarning: {sketch.warnings[0]}\nrefuted: T is far"


def test_a_failure_is_drawn_and_then_raised():
    with pytest.raises(ConstructionError, match="drawn in steps"):
        write_steps(tangent(), inputs={"R": 130})
    assert Path("steps/step-02.svg").exists()
    with pytest.raises(ConstructionError, match="1 of 2 figures") as caught:
        write_figures(method("apex", "one"), inputs={"reach": 15})
    assert Path("figures/apex/fig-01.svg").exists()
    assert caught.value.__notes__[0].startswith("Wrote 1 figure")


def test_a_figure_whose_own_arithmetic_fails_does_not_stop_the_rest():
    paper = method("apex", "one")
    failing = geomkit.Figure("fig-04", "A root", lambda inputs: math.sqrt(-inputs["one"]))
    with pytest.raises(ConstructionError, match=r"1 of 3 figures.*\napex/fig-04: .*ValueError"):
        write_figures(replace(paper, figures=[failing, *paper.figures]))
    assert {each.name for each in Path("figures/apex").glob("*.svg")} == {"fig-01.svg", "fig-03.svg"}


def test_variants_are_counted_as_they_are_set():
    told = []
    written = write_worksheet(tangent(), "w.pdf", paper="a4", variants=2, progress=lambda *s: told.append(s))
    assert told == [(0, 2, ""), (1, 2, "variant 1"), (2, 2, "variant 2")]
    assert len(pypdf.PdfReader(written.path).pages) == 5


def test_no_call_overwrites_what_it_reads():
    tangent().save("mine.json")
    Path("p.json").write_text('{"R": 40}')
    before = contents(Path())
    for out in before:
        with pytest.raises(InputError, match="which is an input"):
            export("mine.json", out, params="p.json")
    assert contents(Path()) == before


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda s: export(3, "a.svg"), "A target is"),
        (lambda s: export(s, None), "Expected the path"),
        (lambda s: export(s, "a.json", widht=80), "Did you mean 'width'"),
        (lambda s: export(s, "a.svg", inputs=["R=3"]), "names and values"),
        (lambda s: export(s, "a.svg", inputs={"r": 3}), "Did you mean 'R'"),
        (lambda s: export(s, "a.svg", preset="big"), "apply to a method"),
        (lambda s: export(s, "a.svg", problem="1"), "applies to a JGEX file"),
        (lambda s: write_steps(s, format=["svg", "jpg"]), "takes one or more"),
        (lambda s: write_figures([]), "is empty"),
        (lambda s: write_figures(s, width="wide"), "a length such as"),
        (lambda s: write_figures(s, inputs={"r": 3}), "Did you mean 'R'"),
        (lambda s: write_figures(s, progress=True), "takes a function"),
        (lambda s: run("brake-shoe", preset=["classroom"]), "takes a name"),
        (lambda s: prove(s), "Expected the path"),
        (lambda s: prove("problems.txt", seed="1"), "whole number"),
        (lambda s: write_worksheet(s, "w.pdf", paper="A5"), "A4 or A3"),
        (lambda s: write_worksheet(s, "w.pdf", scale=2), "a ratio"),
        (lambda s: write_worksheet(s, "w.pdf", variants="3"), "from 1 to 200"),
        (lambda s: write_worksheet(s, "w.pdf", width=80), "as wide as its paper"),
        (lambda s: verify(s), "one or more methods"),
    ],
)
def test_bad_arguments_are_refused_and_nothing_is_written(call, message):
    with pytest.raises(InputError, match=message):
        call(tangent())
    assert not list(Path().iterdir())


def test_run_and_prove_return_what_their_commands_print(tmp_path, capsys):
    Path("p.toml").write_text("R = 60")
    Path("j.txt").write_text("false\na b c = triangle a b c ? cong a b a c\nbroken\na = nothing a")
    file = script(tmp_path)
    assert command("run", file, "--params", "p.toml", "--json") == 0
    printed = json.loads(capsys.readouterr().out)
    assert printed == run(file, params="p.toml") == run(tangent(), inputs={"R": 60})
    assert command("prove", "j.txt", "--seed", "3", "--json") == 2
    assert json.loads(capsys.readouterr().out) == prove("j.txt", seed=3) != prove("j.txt")


def test_the_installed_methods_are_those_that_are_listed(capsys):
    assert command("list", "--json") == 0
    listed = json.loads(capsys.readouterr().out)["methods"]
    assert [paper.name for paper in installed_methods()] == [paper["name"] for paper in listed]


def test_verify_takes_names_or_methods():
    found = verify(["brake-shoe", method("apex", "one")])
    assert [paper["name"] for paper in found["methods"]] == ["brake-shoe", "apex"]
    assert found["summary"]["cells"] and not found["summary"]["undocumented"]
    with pytest.raises(UnknownNameError, match="brake-shoe"):
        verify("brake-sho")


def test_a_method_that_does_not_load_is_a_warning(monkeypatch, capsys):
    monkeypatch.setattr(targets, "method_names", lambda: ["absent"])
    with pytest.warns(GeomkitWarning, match="absent"):
        assert verify()["methods"] == []
    assert command("verify") == 0
    assert capsys.readouterr().err.startswith("warning: Unknown method 'absent'")
