"""A name in the words lights its object in the picture, and the other way round."""

import pytest

import geomkit
from geomkit import Plate, Sketch, Vector, distance, equal
from tests.lesson.browser import PHONE

pytestmark = pytest.mark.slow

_LINKS = """(selector) => {
  const { objects } = JSON.parse(document.querySelector("#data").textContent).scenes[0];
  return [...document.querySelectorAll(`${selector} [data-objects]`)].map((name) => [
    name.textContent,
    name.getAttribute("data-objects").split(" ").map((at) => objects[at].name ?? objects[at].noun).join(" "),
  ]);
}"""


def links(reader, selector):
    """Each linked name there, with the names or else the nouns of its objects."""
    return [tuple(link) for link in reader.page.evaluate(_LINKS, selector)]


def marked(reader, selector="body"):
    return set(reader.page.locator(f"{selector} .marked").all_text_contents())


def glowing(reader):
    """How many strokes of the figure have the colour of what is pointed at."""
    return reader.page.evaluate("document.querySelector('#figure').outerHTML").count("#f5a400")


def crank():
    s = Sketch()
    r, push = s.param("r", 30, unit="mm"), s.param("P", 50, unit="N")
    s.param("B", 7, unit="mm")
    s.param("w", 4, unit="mm")
    O = s.point("O", 0, 0, fixed=True)
    with s.step(
        "The wheel carries A'1, and OA'1 is r. Push with P, not w.", why="It turns O.", cites="O, (2)"
    ):
        s.circle(O, radius=r, name="wheel")
        A = s.point("A'1", r * 3 / 5, r * 4 / 5)
        s.style(s.segment(O, A), label="r")
        s.style(s.force(None, A, push, Vector(-1, 0)), label="P")
        s.style(s.segment(O, s.point("K(0.4)", 0, -20, fixed=True)), label="w")
        s.calculate("m", distance(O, A) ** 2 * push, about="moment about O", cites="O in (3)")
        s.claim("OA'1 is a radius of the wheel", equal(distance(O, A), r))
    with s.step("Go B to the left, and join OE. See K(0.4), not K(0.3), nor the wheels or Z."):
        E = s.point("E", -s["B"], 0)
        s.style(s.point("E2", 5, -5, fixed=True), label="B")
        s.line(E, s.point("X", 9, 0, fixed=True))
    with s.step("Mark Z."):
        s.point("Z", 9, 9, fixed=True)
    return s


def test_points_runs_labels_and_titles_are_linked(read):
    reader = read(crank(), "#step=1")
    run = ("OA′1", "O A'1 segment")
    assert links(reader, "#sentence") == [
        ("The wheel", "wheel"),
        ("A′1", "A'1"),
        run,
        ("r", "segment"),
        ("P", "force"),
    ]
    assert links(reader, "#reasons") == [("O", "O")]
    assert links(reader, "#claims") == [run, ("the wheel", "wheel")]
    assert {("O", "O"), ("the wheel", "wheel"), ("P", "force")} <= set(links(reader, "#moves"))
    assert links(reader, '[data-name="m"] .remark') == [("O", "O")]
    formula = links(reader, '[data-name="m"] .formula')
    assert {objects for _, objects in formula} == {"O A'1 segment", "force"}


def test_an_inputs_namesake_and_what_is_not_yet_drawn_are_not(read):
    assert links(read(crank(), "#step=2"), "#sentence") == [("OE", "O E line"), ("K(0.4)", "K(0.4)")]


def test_a_calculated_length_stands_for_where_it_is_set_off(read):
    s = Sketch()
    O, a = s.point("O", 0, 0, fixed=True), s.param("a", 10, unit="mm")
    with s.step("Set off l1, and then a."):
        s.lay_off("A", O, Vector(1, 0), s.calculate("l1", 2 * a, unit="mm"))
        s.lay_off("B", O, Vector(0, 1), a)
    assert links(read(s, "#step=1"), "#sentence") == [("l1", "O A")]


def test_a_title_that_may_be_short_for_another_is_linked_only_where_it_is_used(read):
    s = Sketch()
    E, D, D1 = (s.point(name, x, y, fixed=True) for name, x, y in (("E", 0, 9), ("D", 0, 0), ("D1", 3, 0)))
    with s.step("Draw the hanger."), s.styled(label=""):
        hanger = s.segment(E, D, name="hanger")
    with s.step("Swing the hanger."), s.styled(label=""):
        s.segment(E, D1, name="hanger of the worn shoe")
    with s.step("Cross the hanger."):
        s.perpendicular(D, hanger)
    reader = read(s, "#step=1")
    for expected in ([("the hanger", "hanger")], [], [("the hanger", "hanger")]):
        assert links(reader, "#sentence") == expected
        reader.press("ArrowRight")


def test_a_name_belongs_to_its_own_sketch_and_diagram(read):
    first, second = Sketch(), Sketch()
    for s, name in ((first, "one"), (second, "two")):
        with s.step("Mark A."):
            s.style(s.point(name, 0, 0, fixed=True), label="A")
            s.point("B", 10, 5, fixed=True)
    with second.step("Copy it as A."), second.diagram("speeds"):
        second.style(second.point("three", 0, 0, fixed=True), label="A")
    with second.step("Go round A."):
        second.circle(second["two"], radius=3)
    reader = read(Plate(first, second), "#step=1")
    for name in ("one", "two", "three", "two"):
        assert links(reader, "#sentence") == [("A", name)]
        assert {objects for words, objects in links(reader, "#moves") if words == "A"} == {name}
        reader.press("ArrowRight")


def test_renamed_labels_keep_their_objects(read, tmp_path):
    (style := tmp_path / "style.toml").write_text('[labels]\nO = "E"\nE = "O_w"\n')
    crank().save(path := tmp_path / "styled.html", style=style)
    assert links(read(path, "#step=2"), "#sentence")[0] == ("EOw", "O E line")


def test_the_mouse_lights_an_object_from_its_name_and_marks_the_names_of_an_object(read):
    reader = read(crank(), "#step=1")
    assert not glowing(reader) and not marked(reader)
    reader.page.hover("#sentence object-name >> text=The wheel")
    assert glowing(reader) and marked(reader) == {"The wheel", "the wheel"}
    reader.page.hover('[data-name="m"] .formula [data-objects]')
    assert glowing(reader) and "The wheel" not in marked(reader)
    reader.page.mouse.move(*reader.pixel("A'1"))
    assert marked(reader, "#sentence") == {"A′1", "OA′1"} and marked(reader, "#lines")
    reader.page.mouse.move(1, 1)
    assert not glowing(reader) and not marked(reader)


def test_nothing_stays_lit_or_marked_after_its_step(read):
    reader = read(crank(), "#step=1")
    reader.page.hover("#claims object-name >> text=the wheel")
    reader.press("ArrowRight")
    assert not glowing(reader)
    reader.page.mouse.move(1, 1)
    reader.press(".")
    assert marked(reader, "#sentence") == {"OE"}
    reader.press("ArrowLeft")
    assert not marked(reader)


def test_the_keys_mark_names_and_no_name_is_a_tab_stop_or_prints_its_cue(read):
    reader = read(crank(), "#step=1")
    reader.press(".", ".")
    assert marked(reader, "#sentence") == {"The wheel"} and links(reader, "#card") == [("O", "O")]
    names = reader.page.locator("[data-objects]")
    assert set(names.evaluate_all("(all) => all.map((name) => name.tabIndex)")) == {-1}
    looks = (
        "(all) => all.map((e) => getComputedStyle(e)).map((s) => s.backgroundImage + s.textDecorationLine)"
    )
    assert set(names.evaluate_all(looks)) != {"nonenone"}
    reader.page.emulate_media(media="print")
    assert set(names.evaluate_all(looks)) == {"nonenone"}


def test_a_tap_lights_a_name_until_the_next_tap(read):
    reader = read(crank(), "#step=1", reduced_motion="reduce", **PHONE)
    for is_lit in (True, False, True):
        reader.page.tap("#sentence object-name >> text=The wheel")
        assert bool(glowing(reader)) == bool(marked(reader)) == is_lit
    reader.page.tap("#position")
    assert not glowing(reader)


def test_a_papers_names_are_found_in_their_ukrainian_cases(read, tmp_path):
    geomkit.method("brake-shoe").figure("fig-08").save(path := tmp_path / "uk.html", lang="uk")
    names = read(path, "#step=3").page.locator("#sentence object-name").all_text_contents()
    assert {"OC", "K", "K′", "коло тертя"} <= set(names)
