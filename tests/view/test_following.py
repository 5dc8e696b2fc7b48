"""What the server makes of each save, and of each value."""

import os
import runpy
import sys
import time

import pytest

from geomkit import export, method
from geomkit.publish.viewing import session
from tests.view.served import SOLVED, WHEEL, eventually, fetch, is_running, scene, starts, title

slow = pytest.mark.slow


def renamed(name):
    return WHEEL.replace("A wheel", name)


def results(answer):
    return [result["name"] for result in scene(answer)["results"]]


def test_two_tabs_follow_an_edit_each_with_its_own_values(script, serve, connect):
    address = serve(script)
    first, second = connect(address), connect(address)
    assert (starts(first.ask(R="6")), starts(second.ask(R="7/2"))) == ({"R": 6}, {"R": 3.5})
    script.write_text(renamed("Edited"))
    for tab, radius in ((first, 6), (second, 3.5)):
        answer = tab.answer()
        assert (title(answer), starts(answer), answer["edition"]) == ("Edited", {"R": radius}, 1)
        assert scene(answer)["claims"][0]["verdict"] == "proved"
    assert list(script.parent.iterdir()) == [script]
    assert script.read_text() == renamed("Edited")


def test_a_syntax_error_has_its_line_and_is_mended(script, serve, connect):
    script.write_text(WHEEL.replace("wheel = s.circle", "wheel = = s.circle"))
    problem = (tab := connect(serve(script))).ask()["problem"]
    assert problem["message"] == "SyntaxError: invalid syntax"
    assert (problem["file"], problem["line"]) == ("wheel.py", 6)
    assert dict(problem["code"])[6].startswith("wheel = = s.circle")
    script.write_text(WHEEL)
    answer = tab.answer()
    assert (title(answer), answer["problem"]) == ("A wheel", None)


@pytest.mark.skipif(sys.platform == "win32", reason="it asks ps")
def test_a_script_that_never_ends_gives_way_to_the_next_save(script, serve, connect):
    pid = script.with_name("pid")
    script.write_text(f"import os\nopen({str(pid)!r}, 'w').write(str(os.getpid()))\nwhile True: pass\n")
    (tab := connect(address := serve(script))).send()
    hung = eventually(lambda: pid.exists() and pid.read_text())
    assert fetch(address)[0] == 200
    script.write_text(WHEEL)
    assert title(tab.answer()) == "A wheel"
    assert eventually(lambda: not is_running(hung))


def test_a_solver_runs_for_any_value(script, serve, connect):
    script.write_text(SOLVED)
    built = scene(connect(serve(script)).ask(volume="343", top="2"))
    assert built["solvers"][0]["start"] == [pytest.approx(7)]
    controls = {each["name"]: (each["remote"], each["fixed"], each["stops"]) for each in built["inputs"]}
    assert controls == {"volume": (True, None, None), "top": (False, None, None)}


@slow
def test_a_value_that_hangs_is_overtaken_by_a_newer_one(script, serve, connect):
    script.write_text(SOLVED.replace("    return", "    while volume == 27: pass\n    return"))
    (tab := connect(serve(script))).ask()
    tab.send(volume="27")
    time.sleep(0.3)
    for volume in ("64", "125"):
        tab.send(volume=volume)
    answer = tab.answer()
    assert (answer["serial"], answer["built"]) == (tab.serial, {"volume": "125"})


@slow
def test_a_script_that_is_merely_slow_is_not_started_afresh(script, serve, connect, monkeypatch):
    monkeypatch.setattr(session, "_PATIENCE", 0.05)
    script.write_text("import time\n" + SOLVED.replace("    return", "    time.sleep(0.7)\n    return"))
    (tab := connect(serve(script))).ask()
    tab.send(volume="27")
    time.sleep(0.3)
    tab.send(volume="64")
    assert tab.answer()["built"] == {"volume": "27"}
    assert tab.answer()["built"] == {"volume": "64"}


@slow
def test_a_save_by_rename_and_a_file_that_vanishes(script, serve, connect):
    (tab := connect(serve(script))).ask()
    (draft := script.with_name("draft")).write_text(renamed("A wheek"))  # of the same size and time
    os.utime(draft, ns=(script.stat().st_atime_ns, script.stat().st_mtime_ns))
    draft.replace(script)
    assert title(tab.answer()) == "A wheek"
    script.unlink()
    time.sleep(0.1)
    script.write_text(renamed("Back"))
    assert title(tab.answer()) == "Back"
    script.unlink()
    assert tab.answer()["problem"]["message"] == f"There is no file {script}."
    script.write_text(WHEEL)
    assert title(tab.answer()) == "A wheel"


@slow
def test_the_modules_and_data_that_a_script_reads_are_followed(script, serve, connect):
    module, data = script.with_name("naming.py"), script.with_name("name.txt")
    script.write_text("from naming import NAME\n" + WHEEL.replace('"A wheel"', "NAME"))
    tab = connect(serve(script))
    assert "No module named 'naming'" in tab.ask()["problem"]["message"]
    module.write_text(f"\nNAME = open({str(data)!r}).read()\n")
    assert tab.answer()["problem"]["file"] == "naming.py"
    for name in ("First", "Second"):
        data.write_text(name)
        assert title(tab.answer()) == name
    assert set(script.parent.iterdir()) == {script, module, data}


@slow
def test_a_file_that_the_script_writes_starts_no_build(script, serve, connect):
    count = str(script.with_name("count"))
    script.with_name("count").write_text("")
    script.write_text(f"{WHEEL}open({count!r}).read()\nopen({count!r}, 'a').write('x')\n")
    (tab := connect(serve(script))).ask()
    time.sleep(1)
    assert tab.ask(R="6")["edition"] == 0
    assert script.with_name("count").read_text() == "x"


@slow
def test_style_and_parameter_files_are_followed(script, serve, connect):
    (params := script.with_name("params.toml")).write_text("R = 6\n")
    (style := script.with_name("style.toml")).write_text('[labels]\nT = "K"\n')
    tab = connect(serve(script, params=params, style=style))
    assert starts(tab.ask()) == {"R": 6}
    params.write_text("R = 7\n")
    assert starts(tab.answer()) == {"R": 7}
    style.write_text('[labels]\nT = "Z"\n')
    drawn = scene(tab.answer())
    assert "Z" in str(next(thing["title"] for thing in drawn["objects"] if thing["name"] == "T"))
    assert drawn["command"] == {
        "words": ["geomkit", "export", str(script), "--style", str(style)],
        "settings": {"R": "7"},
    }
    params.write_text("R = = 7\n")
    assert "params.toml" in tab.answer()["problem"]["message"]


@slow
@pytest.mark.parametrize("suffix", [".json", ".ggb"])
def test_a_saved_sketch_is_followed(script, serve, connect, suffix):
    export(script, saved := script.with_suffix(suffix))
    answer = (tab := connect(serve(saved))).ask()
    assert starts(answer)["R"] == 5
    assert not any("source" in thing for thing in scene(answer)["objects"])
    export(script, saved, inputs={"R": 8})
    assert starts(tab.answer())["R"] == 8


@slow
def test_a_script_may_print_exit_read_or_crash(script, serve, connect, capfd):
    script.write_text(f"import os\nprint('said')\nos.write(1, b'written')\n{WHEEL}")
    tab = connect(serve(script))
    assert title(tab.ask()) == "A wheel"
    assert capfd.readouterr().err == "said\nwritten"
    for code, message in [
        ("raise SystemExit(3)", "SystemExit: 3"),
        ("raise KeyboardInterrupt", "KeyboardInterrupt"),
        ("input()", "EOFError"),
        ("import geomkit; geomkit.view(__file__)", "can't call view"),
        ("s.meet('X', wheel, s.circle(P, radius=1))", "misses the circle"),
    ]:
        script.write_text(WHEEL + code)
        problem = tab.answer()["problem"]
        assert message in problem["message"] and problem["line"] == 13
    child = "if hasattr(os, 'fork') and not os.fork(): time.sleep(100)"
    script.write_text(f"import os, time\n{child}\nos._exit(7)")
    assert tab.answer()["ended"] == 7
    script.write_text(WHEEL)
    assert title(tab.answer()) == "A wheel"


@slow
def test_an_input_that_an_edit_renames_is_left_out(script, serve, connect):
    (tab := connect(serve(script))).ask(R="6")
    script.write_text(WHEEL.replace('param("R"', 'param("radius"'))
    answer = tab.answer()
    assert (starts(answer), answer["built"]) == ({"radius": 5}, {})
    assert [(refused["name"], refused["value"]) for refused in answer["leftOut"]] == [("R", "6")]


@slow
def test_impossible_values_come_with_a_figure_that_works(script, serve, connect):
    answer = connect(serve(script)).ask(R="15")
    assert (starts(answer), answer["built"], answer["blamesValues"]) == ({"R": 5}, {}, True)
    assert answer["problem"]["message"].startswith("Step 2")


@pytest.mark.parametrize(
    "ending",
    [
        "if R > 6:\n    s.result('large', R)",
        pytest.param("s.result('large' if float(R) > 6 else 'small', float(R))", marks=slow),
        pytest.param(
            "try:\n    s.meet('X', wheel, s.circle(P, radius=6), left_of=(O, P))\n    s.result('large', R)\n"
            "except Exception:\n    pass",
            marks=slow,
        ),
    ],
)
def test_a_script_is_run_again_where_it_would_take_another_course(script, serve, connect, ending):
    script.write_text(WHEEL + ending)
    tab = connect(serve(script))
    answer = tab.ask(R="8")
    assert "large" in results(answer)
    assert (starts(answer), scene(answer)["inputs"][0]["home"]["start"]) == ({"R": 8}, 5)
    assert "large" not in results(tab.ask(R="4"))
    sources = {thing["name"]: thing["source"] for thing in scene(answer)["objects"]}
    assert sources["wheel"] == 'wheel.py, line 6\nwheel = s.circle(O, radius=R, name="wheel")'


@slow
@pytest.mark.parametrize("count", ["int(n)", "int(float(n))", "5 if n > 4 else 3"])
def test_an_input_that_only_the_script_reads_has_a_control(script, serve, connect, count):
    script.write_text(f"{WHEEL}n = s.param('n', 3)\nfor i in range({count}):\n    s.point(f'N{{i}}', i, -3)")
    answer = connect(serve(script)).ask(n="5")
    controls = [control["name"] for control in scene(answer)["inputs"] + scene(answer)["settings"]]
    assert controls.count("n") == controls.count("R") == 1
    assert "N4" in [thing["name"] for thing in scene(answer)["objects"]]


@slow
def test_an_input_that_is_declared_for_some_values_only(script, serve, connect):
    script.write_text(f"{WHEEL}if R > 6:\n    s.circle(P, radius=s.param('hub', 2))")
    answer = (tab := connect(serve(script))).ask(R="8", hub="3")
    assert (starts(answer), answer["leftOut"]) == ({"R": 8, "hub": 3}, [])
    assert scene(answer)["inputs"][1]["home"]["start"] == 2
    answer = tab.ask(R="4", hub="3")
    assert (starts(answer), answer["problem"]) == ({"R": 4}, None)


@slow
def test_lines_are_found_when_the_script_changes_its_folder(tmp_path, serve, connect, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "work (1)").mkdir()
    (script := tmp_path / "work (1)" / "wheel.py").write_text(f"import os; os.chdir('work (1)')\n{WHEEL}")
    built = scene((tab := connect(serve("work (1)/wheel.py"))).ask())
    assert built["objects"][2]["source"] == 'wheel.py, line 7\nwheel = s.circle(O, radius=R, name="wheel")'
    script.write_text(f"{WHEEL}s.meet('X', wheel, s.circle(P, radius=1))")
    assert tab.answer()["problem"]["message"].endswith("by 7 mm")


@slow
def test_a_value_reaches_a_sketch_that_the_script_only_loads(script, serve, connect):
    export(script, saved := script.with_suffix(".json"))
    script.write_text(
        f"import geomkit\nsketch = s = geomkit.load({str(saved)!r})\ns.result('x', float(s['R']))"
    )
    assert starts(connect(serve(script)).ask(R="8")) == {"R": 8}


@slow
def test_a_script_that_draws_a_paper_s_figure_takes_values(script, serve, connect):
    script.write_text("import geomkit\nplate = geomkit.method('ball-ramp-brake').figure('fig-01')")
    name, value = next(iter(starts((tab := connect(serve(script))).ask()).items()))
    assert starts(tab.ask(**{name: str(value * 1.01)}))[name] == pytest.approx(value * 1.01)


@slow
def test_a_sketch_and_a_plate_can_be_viewed(script, serve, connect):
    sketch = runpy.run_path(str(script))["sketch"]
    assert starts(connect(serve(sketch, inputs={"R": 4})).ask()) == {"R": 4}
    plate = method("band-brake").figure("fig-03")
    plate.title = "Mine"
    name, value = next(iter(starts((tab := connect(serve(plate))).ask()).items()))
    answer = tab.ask(**{name: str(value * 1.01)})
    assert (title(answer), starts(answer)[name]) == ("Mine", pytest.approx(value * 1.01))


def test_what_is_saved_has_nothing_of_the_server(script):
    for suffix in (".html", ".json"):
        export(script, out := script.with_suffix(suffix))
        for trace in ("wheel.py, line", "WebSocket", "connect-src", "build-status"):
            assert trace not in out.read_text("utf-8")
