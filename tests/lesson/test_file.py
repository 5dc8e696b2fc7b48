"""What can be told from the file alone, with no browser."""

from html.parser import HTMLParser

import pytest

import geomkit
from geomkit import InputError, Plate, Sketch
from geomkit.lesson.inputs import slider
from tests.lesson.sketches import kepler, tangent_from_a_point
from tests.lesson.student import stored_data


class Parsed(HTMLParser):
    def __init__(self, subject, path, **options):
        super().__init__()
        self.tags, self.texts = [], []
        subject.save(path, **options)
        self.feed(path.read_text(encoding="utf-8"))
        self.scenes = stored_data(path)["scenes"]

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_data(self, data):
        self.texts.append(data)


def test_the_same_sketch_gives_the_same_bytes(tmp_path):
    for name in ("a.html", "b.HTML"):
        tangent_from_a_point().save(tmp_path / name)
    assert (tmp_path / "a.html").read_bytes() == (tmp_path / "b.HTML").read_bytes()


def test_a_caption_adds_no_element(tmp_path):
    text = "</script></title><script>x</script><!--<b>"
    plain, marked = (
        Parsed(Plate(tangent_from_a_point(), title=each, caption=each), tmp_path / "a.html")
        for each in ("", text)
    )
    assert marked.tags == plain.tags
    assert text in marked.texts


@pytest.mark.parametrize(
    ("value", "options", "expected"),
    [
        (5, {"range": (1, 12)}, (1, 12, 0.1)),
        (0.2, {"range": (0, None), "slider": (0, 0.5)}, (0, 0.5, 0.005)),
        (0.9, {"slider": (0, 0.5)}, (0, 0.9, 0.005)),
        (45, {"range": (0, 180), "exclusive": True}, (1, 179, 1)),
        (300, {"range": (0, None), "exclusive": True}, (150, 600, 2)),
        (-30, {"unit": "deg"}, (-180, 180, 2)),
        (0, {}, (-2, 2, 0.02)),
        (3, {"range": (3, 3)}, (3, 3, 1)),
    ],
)
def test_a_slider_holds_the_value_and_keeps_within_the_range(value, options, expected):
    s = Sketch()
    s.param("a", value, **options)
    assert slider(s._record.parameters["a"]) == expected


def test_an_input_that_differs_between_panels_is_fixed(tmp_path):
    s = tangent_from_a_point()
    (scene,) = Parsed(Plate(s, s.at(R=7)), tmp_path / "a.html").scenes
    assert [(each["name"], each["value"]) for each in scene["fixed"]] == [("R", "5\xa0mm, 7\xa0mm")]
    assert [each["name"] for each in scene["inputs"]] == ["O.x", "O.y", "P.x", "P.y"]


def test_hidden_objects_and_steps_stay_out(tmp_path):
    (scene,) = Parsed(Plate(tangent_from_a_point()).hide("M").hide_step(2), tmp_path / "a.html").scenes
    assert [each["number"] for each in scene["steps"]] == [1, 3]
    assert [each["name"] for each in scene["objects"]] == ["O", "P", "wheel", "thales", "t"]


def test_a_notebook_frame_needs_a_height():
    with pytest.raises(InputError, match="height"):
        tangent_from_a_point().lesson(height='1" onload="x')


@pytest.mark.slow
def test_fig_8_with_its_presets_stays_small(tmp_path):
    parsed = Parsed(geomkit.method("brake-shoe").figure("fig-08", friction=0.3), tmp_path / "a.html")
    assert [each["name"] for each in parsed.scenes] == [
        "as given",
        "default",
        "classroom",
        "schematic",
        "worksheet",
    ]
    assert parsed.scenes[0]["command"]["settings"] == {"friction": "0.3"}
    assert (tmp_path / "a.html").stat().st_size < 250_000 * len(parsed.scenes)


@pytest.mark.parametrize(("formula", "note"), [("2 + 2", "2 + 2. "), ("Add them. ", "Add them. ")])
def test_a_formula_ends_in_one_full_stop(tmp_path, formula, note):
    s = Sketch()
    with s.step("Add", formula=formula):
        s.point("A", 4, 0)
    (scene,) = Parsed(s, tmp_path / "a.html").scenes
    assert "".join(scene["steps"][0]["note"]) == note


def test_a_fixed_input_that_follows_a_slider_states_no_number(tmp_path):
    s = Sketch()
    a, c = s.param("a", 4), s.param("c", 2)
    s.point("P", c, s.param("b", a * c))
    (scene,) = Parsed(Plate(s, s.at(a=5), s.at(b=1)), tmp_path / "a.html").scenes
    assert [each["value"] for each in scene["fixed"]] == ["4, 5", "computed from other inputs, 1"]


def test_a_slider_for_two_sketches_keeps_within_both_ranges(tmp_path):
    pair = Sketch(), Sketch()
    for s, ends in zip(pair, ((2, 10), (1, 6)), strict=True):
        s.point("P", s.param("x", 5, range=ends), 0)
    (control,) = Parsed(Plate(*pair), tmp_path / "a.html").scenes[0]["inputs"]
    assert (control["slider"][:2], control["rangeWords"]) == ([2, 6], "from 2 to 6")


def test_an_input_of_a_solver_that_was_not_saved_is_fixed(tmp_path):
    kepler().save(tmp_path / "a.json")
    (scene,) = Parsed(geomkit.load(tmp_path / "a.json"), tmp_path / "a.html").scenes
    assert [each["name"] for each in scene["inputs"] if each["fixed"]] == ["e", "mean"]
