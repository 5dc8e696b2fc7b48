"""Dimensions and marks, judged by their ink as a draughtsman would."""

import cmath
import math
from itertools import combinations, permutations

import pytest
import shapely

from geomkit import InputError, Plate, Point, Sketch, Vector, View
from geomkit.api.artwork import artwork_of
from geomkit.drawing.canvas.ink import paths_in, route, xy
from geomkit.drawing.look import WHITE
from geomkit.drawing.page import Dimension, Lettering
from geomkit.drawing.type.lettering import measure
from geomkit.text.symbols import as_plain
from tests.drawing.measure import labels
from tests.drawing.parts import bracket, shaft

NOTE = "Dimensions in mm"


def page_of(subject, **options):
    return artwork_of(subject if isinstance(subject, Plate) else Plate(subject)).layout(options).plate()


def letterings(groups):
    return [item for group in groups for item in group.items if isinstance(item, Lettering)]


def texts(page):
    return [as_plain(item.text).replace("\xa0", " ") for item in letterings(page.groups)]


def dimensions(page):
    found = (group for group in page.groups if isinstance(group.meaning, Dimension))
    return {as_plain(group.meaning.text).replace("\xa0", " "): group for group in found}


def box_of(lettering):
    width, ascent, descent = measure(lettering.text, lettering.size)
    corners = (-1j * descent, width - 1j * descent, width + 1j * ascent, 1j * ascent)
    return shapely.Polygon([xy(complex(*lettering.at) + cmath.rect(1, lettering.angle) * c) for c in corners])


def ink_of(path):
    lines = shapely.MultiLineString([route(contour) for contour in path.contours])
    return lines.buffer(path.pen.width / 2) if path.pen else lines.convex_hull


def gap_to_lines(lettering, page):
    drawn = paths_in(group for group in page.groups if group.layer != "hatch")
    lines = [ink_of(path) for path in drawn if path.contours and (path.pen or path.fill != WHITE)]
    return shapely.distance(box_of(lettering), lines).min()


@pytest.fixture(scope="module")
def iso_bracket():
    return page_of(bracket(), dimensions="iso")


def test_iso_writes_bare_numbers_and_the_unit_once(iso_bracket):
    linear = {"120", "18", "84", "42", "70", "48", "15", "30", "40", "22", "l = 50"}
    assert set(dimensions(iso_bracket)) == {*linear, "R8", "Ø12", "Ø24", "Ø4", "126.9°"}
    assert texts(iso_bracket).count(NOTE) == 1


def test_iso_text_stands_above_its_line_and_reads_from_below_or_the_right(iso_bracket):
    for text, group in dimensions(iso_bracket).items():
        (label,) = letterings([group])
        assert -math.pi / 2 < label.angle <= math.pi / 2 + 1e-9, text
        if group.meaning.kind != "angular":
            level = cmath.rect(1, -label.angle)
            ends = [(complex(*end) - complex(*label.at)) * level for end in route(group.items[0].contours[0])]
            assert ends[0].imag == pytest.approx(ends[1].imag) and -1.5 < ends[0].imag < -0.5, text


_CLEAR = [(bracket, 170), (bracket, 90), (shaft, 85)]


@pytest.mark.parametrize(
    ("part", "width", "notation"),
    [
        (shaft, 170, "iso"),
        (shaft, 170, "plain"),
        pytest.param(bracket, 85, "iso", marks=pytest.mark.slow),
        *(pytest.param(*case, way, marks=pytest.mark.slow) for case in _CLEAR for way in ("iso", "plain")),
    ],
)
def test_dimension_text_is_clear_of_every_line(part, width, notation):
    page = page_of(part(), dimensions=notation, width=width)
    for text, group in dimensions(page).items():
        (label,) = letterings([group])
        assert gap_to_lines(label, page) > 0.15, text


@pytest.mark.slow
def test_a_value_with_no_clear_place_breaks_only_a_thin_line():
    """Sixteen values, each with its unit, are too many for a column."""
    page = page_of(bracket(), width=85)
    values = letterings(dimensions(page).values())
    heavy = [ink_of(path) for path in paths_in(page.groups) if path.pen and path.pen.width > 0.3]
    assert sum(gap_to_lines(value, page) <= 0.15 for value in values) <= 1
    assert heavy and all(shapely.distance(box_of(value), heavy).min() > 0.15 for value in values)


def test_linear_dimensions_stand_outside_the_part_and_cross_none(iso_bracket):
    linear = [group for group in dimensions(iso_bracket).values() if group.meaning.kind == "linear"]
    outline = max(
        (ink_of(path) for path in paths_in(iso_bracket.groups) if path.pen and path.pen.width > 0.5),
        key=shapely.area,
    )
    part = shapely.Polygon(max(shapely.get_parts(outline), key=shapely.area).exterior)
    for group in linear:
        assert ink_of(group.items[0]).distance(part) > 5
    for one, other in permutations(linear, 2):
        (a, b) = (complex(*end) for end in route(one.items[0].contours[0]))
        inner = shapely.LineString([xy(a + (b - a) * share) for share in (0.03, 0.97)])
        assert not inner.intersects(ink_of(other.items[1]))


def test_an_extension_line_has_a_gap_and_an_overshoot(iso_bracket):
    overall = dimensions(iso_bracket)["120"]
    (_, near), (_, far) = route(overall.items[1].contours[0])
    assert (overall.meaning.points[0][1] - near, overall.meaning.through[1] - far) == pytest.approx(
        (0.9, 1.3)
    )


@pytest.mark.parametrize("lengths", [(120, 18, 60), (18, 120, 60), (60, 18, 120)])
@pytest.mark.parametrize("is_part", [True, False])
def test_short_dimensions_lie_inside_long_ones_in_any_order(lengths, is_part):
    s, O, A = Sketch(), Point(0, 0), Point(120, 0)
    s.polygon(O, A, Point(120, 40), Point(0, 40)) if is_part else s.segment(O, A)
    for length in lengths:
        s.mark.dimension(*(O, Point(length, 0))[:: -1 if length == 60 else 1])
    drawn = dimensions(page_of(s))
    found = [drawn[f"{length} mm"].meaning for length in sorted(lengths)]
    offsets = [meaning.through[1] - meaning.points[0][1] for meaning in found]
    assert offsets == pytest.approx([-7, -14, -21] if is_part else [7, 14, 21])


def test_an_authors_offset_is_kept_and_the_others_go_round_it():
    s, O, A = Sketch(), Point(0, 0), Point(120, 0)
    s.polygon(O, A, Point(120, 40), Point(0, 40))
    s.mark.dimension(O, A)
    s.mark.dimension(O, Point(18, 0), offset=-9)
    found = {text: group.meaning for text, group in dimensions(page_of(s)).items()}
    short, long = (found[text].points[0][1] - found[text].through[1] for text in ("18 mm", "120 mm"))
    assert short == pytest.approx(9) and long >= 13.9


@pytest.mark.slow
def test_the_unit_is_stated_once_for_all_panels_and_any_other_stays_at_its_number():
    first, second = Sketch(), Sketch(unit="m")
    for s in (first, second):
        s.mark.dimension(s.point("A", 0, 0), s.point("B", 30, 0), "a")
    first.mark.dimension(first["B"], Point(30, 20), unit="cm")
    found = texts(page_of(Plate(first, View(first), second), dimensions="iso"))
    assert [found.count(text) for text in (NOTE, "a = 30", "2 cm", "a = 30 m")] == [1, 2, 2, 1]
    assert NOTE not in texts(page_of(first))


def test_a_renamed_dimension_stays_along_its_line():
    s = Sketch()
    s.mark.dimension(s.point("A", 0, 0), s.point("B", 0, 60), "h", name="h")
    (label,) = letterings([dimensions(page_of(Plate(s).label("h", "k"), dimensions="iso"))["k = 60"]])
    assert label.angle == pytest.approx(math.pi / 2)


@pytest.mark.slow
def test_a_sheet_states_the_unit_if_it_has_a_dimension(tmp_path):
    sheets = Plate(bracket()).save_steps(tmp_path, dimensions="iso")
    first, second = ([text for text, _ in labels(sheet.read_bytes())] for sheet in sheets)
    assert (first.count(NOTE), second.count(NOTE)) == (0, 1)
    assert "Ø4" in second and "I" not in second  # a small hole needs no close-up


def test_text_on_hatching_has_a_white_ground():
    s = Sketch()
    s.style(s.polygon(Point(0, 0), Point(90, 0), Point(90, 90), Point(0, 90)), hatch=True)
    s.mark.dimension(Point(20, 20), Point(50, 60), offset=0)
    group = dimensions(page_of(s, dimensions="iso"))["50"]
    (ground,) = (ink_of(path) for path in paths_in([group]) if path.fill == WHITE)
    assert ground.contains(box_of(*letterings([group]))) and not ground.intersects(ink_of(group.items[0]))


def test_concentric_diameters_take_different_slopes_and_an_arcs_has_one_arrow():
    s, O = Sketch(), Point(0, 0)
    s.mark.diameter(s.circle(O, radius=20))
    s.mark.diameter(s.circle(O, radius=30), "d")
    s.mark.diameter(s.arc(O, Point(0, -40), Point(40, 0)))
    for radius in (4, 6):
        s.mark.diameter(s.circle(O, radius=radius))
    found = dimensions(page_of(s))
    assert {text: sum(not path.pen for path in paths_in([group])) for text, group in found.items()} == {
        "Ø40 mm": 2,
        "d = 60 mm": 2,
        "Ø80 mm": 1,
        "Ø8 mm": 2,
        "Ø12 mm": 2,
    }
    ways = [complex(*group.meaning.points[1]) - complex(*group.meaning.points[0]) for group in found.values()]
    assert all(abs(math.sin(cmath.phase(a / b))) > 0.2 for a, b in combinations(ways, 2))
    assert ways[2].real > 0 > ways[2].imag


def test_centre_lines_run_past_a_circle_and_only_where_an_arc_is():
    s = Sketch()
    s.mark.centre(s.circle(Point(0, 0), radius=20))
    s.mark.centre(s.arc(Point(60, 0), Point(70, 0), Point(60, 10)))
    page = page_of(Plate(View(s, scale=1)))
    marks = [paths_in([group]) for group in page.groups if group.layer == "centre"]
    arms = [[math.dist(*route(path.contours[0])) for path in paths] for paths in marks]
    assert arms == [pytest.approx([22] * 4), pytest.approx([12, 12, 2, 2])]


@pytest.mark.parametrize("kind", ["radius", "diameter", "centre"])
def test_a_circles_mark_refuses_anything_else(kind):
    with pytest.raises(InputError, match=f"{kind} takes a circle or arc, not a point"):
        getattr(Sketch().mark, kind)(Point(0, 0))


def test_no_support_or_pin_hides_an_arrowhead():
    s = Sketch()
    for index, way in enumerate([(0, 1), (1, 2), (1, 0), (0, -1), (-1, 1)]):
        s.style(s.force(f"R{index}", at := Point(35 * index, 0), 1, way), push=True)
        s.mark.support(at)
    page = page_of(s)
    bodies = [ink_of(p).convex_hull for p in paths_in(g for g in page.groups if g.layer == "outline")]
    heads = [ink_of(p) for p in paths_in(g for g in page.groups if g.layer == "force") if not p.pen]
    assert len(heads) == 5 and not any(head.intersects(body) for head in heads for body in bodies)


@pytest.mark.slow
@pytest.mark.parametrize("side", [None, "above", "left"])
def test_words_on_a_bar_are_clear_of_it(side):
    s = Sketch()
    for index, way in enumerate([Vector(40, 0), Vector(0, 30), Vector(35, 25), Vector(40, -6)]):
        for start, is_link in ((Point(60 * index, 0), True), (Point(60 * index, 50), False)):
            s.mark.link(start, start + way) if is_link else s.style(
                s.segment(start, start + way), weight="thick"
            )
            words = s.mark.text(start + way / 2, "F", value=535.8, unit="N")
            if side:
                s.style(words, side=side)
    page = page_of(s)
    gaps = [
        gap_to_lines(label, page) for label in letterings(g for g in page.groups if g.layer == "text")[:8]
    ]
    assert len(gaps) == 8 and min(gaps) > 0.5


def test_a_side_of_a_force_polygon_has_no_sign():
    s, O = Sketch(), Point(0, 0)
    W = s.force("W", O, -100, (0, 1))
    T, S = s.force_polygon(W, find={"T": (O, (3, 4)), "S": (O, (1, 0))})
    assert (float(T.size), float(S.size)) == (125, -75)
    assert {"W = 100 N", "T = 125 N", "S = 75 N"} <= set(texts(page_of(s)))


def test_two_numbers_will_do_for_any_direction():
    s, down = Sketch(), Vector(0, -1)
    A = s.point("A", 0, 0)
    assert s.force("P", A, 1, (0, -1)).direction == s.parallel(A, [0, -1]).direction == down
    assert s.perpendicular(A, (-1, 0)).direction == s.ellipse(A, 2, 1, axis=(0, -1)).axis == down
    assert s.lay_off(None, A, (0, -5), 1) == s.translate(None, A, (0, -1)) == A + down
    assert s.mark.support(A, toward=(0, -1)).points[1] == s.mark.load([(A, (0, 1))]).points[0] == A + down
    assert s.mark.radius(s.circle(A, radius=1), toward=(0, -3)).points[1] == A + down
    for wrong in ((A, 1), (0, 1, 2), ("x", "y")):
        with pytest.raises(InputError, match="force: direction must be"):
            s.force(None, A, 1, wrong)


@pytest.mark.parametrize(("axis", "end"), [("y", (80, 0)), ("x", (0, 80))])
def test_a_dimension_of_nothing_is_not_drawn_along_the_other_axis(tmp_path, axis, end):
    s = Sketch()
    s.segment(A := Point(0, 0), B := Point(*end))
    s.save(tmp_path / "without.svg")
    s.mark.dimension(A, B, axis=axis)
    s.save(tmp_path / "with.svg")
    assert labels((tmp_path / "with.svg").read_bytes()) == labels((tmp_path / "without.svg").read_bytes())
