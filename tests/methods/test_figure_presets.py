"""A figure that always uses one preset of its method."""

import csv
import re
from dataclasses import replace

import pytest

import geomkit
from geomkit import Erratum, Figure, Input, InputError, Method, Plate
from geomkit.methods.listing import description
from geomkit.methods.targets import Target
from geomkit.publish.gallery import Exhibit, gallery, listed_in


def construct(inputs):
    s = inputs.sketch("A bar")
    with s.step("Draw the bar."):
        s.segment(s.point("A", 0, 0), s.point("B", s["run"], s["rise"]))
    s.result("sum", s["run"] + s["rise"] * (2 if inputs.as_printed else 1), unit="mm")
    return s


def draw(inputs):
    return Plate(construct(inputs))


BAR = Method(
    "bar",
    title="A bar",
    source="",
    inputs=[Input("run", 90, unit="mm", standing="printed"), Input("rise", 1, unit="mm", standing="printed")],
    construct=construct,
    figures=[
        Figure("fig-01", "First.", draw),
        Figure("fig-02", "True.", draw),
        Figure("fig-02-schematic", "Clear.", draw, preset="steep"),
    ],
    main_figure="fig-02",
    presets={"steep": {"run": 50, "rise": 30}, "classroom": {"run": 70}},
    errata=[Erratum("twice", place="(1)", printed="2 rise", correct="rise", runnable=True)],
)
SCHEMATIC = "bar/fig-02-schematic"


@pytest.fixture
def installed(monkeypatch):
    monkeypatch.setattr("geomkit.methods.targets.method", lambda name: BAR)
    monkeypatch.setattr("geomkit.publish.figures.render_all", in_this_process)


def in_this_process(jobs, progress, picklable):
    return geomkit.publish.rendering.render_all(jobs, progress, picklable=False)


def test_its_caption_tells_the_presets_values_from_given_and_printed_ones():
    plate = BAR.figure("fig-02-schematic", rise=20)
    assert plate.title == "Fig. 2, schematic. Clear."
    assert re.search(r"Given: rise = 20\smm\. Chosen for this figure: run = 50\smm\.$", plate.caption)
    assert float(plate.sketches[0]["sum"]) == 70


def test_a_default_that_the_preset_leaves_is_not_the_papers_either():
    caption = replace(BAR, presets={"steep": {"rise": 30}}).figure("fig-02-schematic").caption
    assert re.search(r"Chosen for this figure: run = 90\smm, rise = 30\smm\.$", caption)


def test_another_preset_is_refused(installed):
    assert float(BAR.figure("fig-02-schematic", preset="steep").sketches[0]["sum"]) == 80
    with pytest.raises(InputError, match="always uses the preset steep, so it can't take classroom"):
        BAR.figure("fig-02-schematic", preset="classroom")
    with pytest.raises(InputError, match="always uses the preset steep"):
        geomkit.run(SCHEMATIC, preset="classroom")


def test_what_is_given_to_the_whole_method_does_not_reach_it(tmp_path):
    geomkit.write_figures(BAR, tmp_path, inputs={"rise": 7}, preset="classroom")
    listed = listed_in(tmp_path / "index.html")
    assert [exhibit.name for exhibit in listed] == [SCHEMATIC, "bar/fig-02", "bar/fig-01"]
    assert "Given" not in listed[0].caption
    assert re.search(r"Given: run = 70\smm, rise = 7\smm", listed[1].caption)
    lesson = (tmp_path / SCHEMATIC / "index.html").read_text("utf-8")
    assert "classroom" not in lesson
    assert f'"{SCHEMATIC}"' in lesson


@pytest.mark.parametrize("targets", [["bar", SCHEMATIC], [SCHEMATIC, "bar"]])
def test_a_figure_that_is_named_takes_the_inputs(installed, tmp_path, targets):
    geomkit.write_figures(targets, tmp_path, inputs={"rise": 7})
    assert "Given: rise = 7" in listed_in(tmp_path / "index.html")[0].caption


def test_run_sweep_and_errata_start_from_it(installed, tmp_path):
    document = geomkit.run(SCHEMATIC, inputs={"rise": 10}, as_printed="twice")
    assert (document["results"], document["corrected_results"]) == ({"sum": 70}, {"sum": 60})
    assert float(Target.of(SCHEMATIC).with_figure("fig-02").sketch["sum"]) == 80  # a comparison's table
    geomkit.write_sweep(SCHEMATIC, tmp_path / "rows.csv", vary={"rise": [1, 2]})
    rows = list(csv.reader((tmp_path / "rows.csv").read_text("utf-8-sig").splitlines()))
    assert [row[1] for row in rows[1:]] == ["51", "52"]


def test_a_worksheet_does_not_put_the_classroom_preset_in_its_place(installed, tmp_path):
    assert geomkit.write_worksheet(SCHEMATIC, tmp_path / "bar.pdf").path.exists()


def test_the_list_names_it():
    assert description(BAR)["figure_presets"] == {"fig-02-schematic": "steep"}


def test_its_method_leads_the_gallery():
    exhibits = [Exhibit("a/fig-01", "", ""), Exhibit("b/fig-01-clear", "", "", leads=True)]
    page = gallery(exhibits).decode()
    assert page.index('id="b/fig-01-clear"') < page.index('id="a/fig-01"')


def test_a_wrong_declaration_is_refused():
    with pytest.raises(InputError, match="main figure"):
        replace(BAR, main_figure="fig-02-schematic")
    with pytest.raises(InputError, match=r"bar/fig-02-schematic: .*steep"):
        replace(BAR, presets={})
