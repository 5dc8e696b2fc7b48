from typing import get_type_hints

import pytest

from geomkit import Circle, InputError, Point, Real, Shape, Sketch, on
from geomkit.record.style import Style, StyleOptions


@pytest.fixture
def s():
    s = Sketch()
    R = s.param("R", 5)
    O = s.point("O", 0, 0, fixed=True)
    with s.step("Draw the rim."):
        rim = s.circle(O, radius=R, name="rim")
        P = s.point("P", R, 0)
        s.require(R > 1, "too small")
    s.claim("P is on the rim", on(P, rim))
    s.result("both", [R, 2 * R])
    return s


def names(entries):
    return [entry.name for entry in entries]


def test_the_record_tells_what_each_object_rests_on(s):
    record = s._record
    O, rim, P = record.entries
    assert names(record.entries_of(0)) == ["O"] and names(record.entries_of(1)) == ["rim", "P"]
    assert record.sources(rim) == [O] and list(record.users(O)) == [rim] and not record.users(P)
    assert record.subjects(s.claims[0]) == [P, rim] and not record.is_claimed(O)
    assert list(record.statements_of(1)) == record.claims
    assert record.place(O) < record.place(rim) < record.place(*record.limits)


def test_reading_follows_later_changes(s):
    record, O = s._record, s._record.named["O"]
    before = record.checkpoint()
    assert len(record.users(O)) == 1
    s.segment(s["O"], s["P"], name="spoke")
    assert names(record.users(O)) == ["rim", "spoke"]
    record.undo(before)
    s.ray(s["O"], s["P"], name="ray")
    assert names(record.users(O)) == ["rim", "ray"] and "spoke" not in record.named


def test_a_dissolved_step_leaves_its_objects():
    s = Sketch()
    with s.step("Nothing much."):
        s.result("x", s.point("A", 1, 2).x)
    assert names(s._record.entries_of(1)) == ["A"]
    s._record.dissolve_step()
    assert not s.steps and names(s._record.entries_of(0)) == ["A"] and s._record.results["x"].step == 0


def test_get_gives_an_object_of_the_type_asked_for(s):
    assert s.get("O", Point) is s["O"] and s.get("R", Real) is s["R"]
    assert s.get("rim", Circle) is s.get("rim", Shape) is s["rim"]


@pytest.mark.parametrize(
    ("name", "kind", "message"),
    [
        ("rim", Point, "'rim' is a circle, and not of the type Point"),
        ("O", Real, "'O' is a point"),
        ("R", Point, "'R' is a number"),
        ("both", Real, "'both' is a list of numbers"),
        ("rin", Circle, "Did you mean 'rim'"),
        ("O", "Point", "get takes a name and a type"),
    ],
)
def test_get_names_what_it_found_instead(s, name, kind, message):
    with pytest.raises(InputError, match=message):
        s.get(name, kind)


def test_the_typed_style_options_are_those_of_a_style():
    assert list(get_type_hints(StyleOptions)) == list(get_type_hints(Style))
