"""What `linkage` can't solve is refused with its cause, and the sketch stays as it was."""

import pytest

from geomkit import ConstructionError, InputError, Sketch, Vector, mechanics
from geomkit.mechanics import Pin, Roller, Slider, Slot
from geomkit.record.record import record_of

PLACES = {
    "O": (0, 0), "A": (0, 30), "B": (80, 50), "Q": (70, 0), "C": (100, 70), "D": (120, 20), "R": (150, 0),
    "E": (160, 70), "F": (40, 0), "G": (0, 60), "H": (50, 30),
}  # fmt: skip


@pytest.fixture
def s():
    s = Sketch()
    for name, place in PLACES.items():
        s.point(name, *place)
    return s


def state(s, links, supports, drive="OA", omega=10):
    """A support is a pin's letter, a slider's with - or |, or a slot's with those of its line."""

    def support(word):
        if word[1:] in ("-", "|"):
            return Slider(s[word[0]], (1, 0) if word[1] == "-" else (0, 1))
        return Slot(s[word[0]], (s[word[1]], s[word[2]])) if word[1:] else Pin(s[word])

    bodies = [[s[name] for name in link] for link in links.split()]
    return mechanics.linkage(s, bodies, map(support, supports.split()), [s[name] for name in drive], omega)


@pytest.mark.parametrize(
    ("links", "supports", "cause"),
    [
        (
            "OA AB BD DQ",
            "O Q",
            "more than one degree.*the link AB, the link BD and the link DQ can still move",
        ),
        ("OA AB BQ BC", "O Q", "more than one degree.*still, the link BC can still move"),
        ("OA CD", "O", "more than one degree.*the link CD can"),
        ("OA AQ", "O Q", "over-constrained: the link AQ is held by the pin at A and the pin at Q"),
        ("OA AB BQ BR", "O Q R", "over-constrained: the link BR"),
        (
            "OA AB BQ",
            "O Q B-",
            "over-constrained: the block at B is held by the pin at B and the slider at B",
        ),
        ("OA AQ QO", "O Q", "over-constrained: the link AQ"),
        ("OA", "O A-", "over-constrained: the block at A"),
        ("OA", "O A", "locked: the drive OA is pinned at both O and A"),
        ("OA AB BCD CR DQ", "O Q R", "doesn't come apart into dyads: the link AB, the link BCD, .* triad"),
        ("OA AB BQ", "Q", "drive OA isn't pinned"),
        ("OA AB BE", "O E", "dead point: .B and .B lie in one line.*another position"),
        ("OA AG", "O G-", "dead point: AG is square to the guide at G"),
        ("OA", "O GOA G|", "dead point: the two guides that hold G are parallel"),
        ("OA QC", "O Q AQC", "A is off the line of its slot. It misses by 76.16"),
    ],
)
def test_a_linkage_that_cannot_be_solved(s, links, supports, cause):
    before = len(record_of(s).log)
    with pytest.raises(ConstructionError, match=cause):
        state(s, links, supports)
    assert len(record_of(s).log) == before


@pytest.mark.parametrize(
    ("links", "supports", "drive", "cause"),
    [
        ("OA AB BQ", "O Q", "OB", "drive must be two points of one of the links"),
        ("OA AB BQ", "O Q", "OO", "drive must be two points"),
        ("OA AB BQ", "O Q", "", "drive must be two points"),
        ("", "", "OA", "drive must be two points"),
        ("OA AB BQ B", "O Q", "OA", "link B has one point, but no Slider or Slot"),
        ("OA ABA", "O B-", "OA", "two points in one place"),
        ("OA AB ABC", "O B-", "OA", "AB and ABC share two points"),
        ("OA AB", "O B- R", "OA", "pin at R holds nothing"),
        ("OA QB", "O Q AQC", "OA", "two points of one link"),
        ("OAG", "O GOA", "OA", "G can't slide along the link OAG"),
    ],
)
def test_a_linkage_that_is_stated_wrongly(s, links, supports, drive, cause):
    with pytest.raises(InputError, match=cause):
        state(s, links, supports, drive)
    assert not s.steps


def test_wrong_kinds_of_argument(s):
    O, A = crank = s["O"], s["A"]
    for arguments, cause in [
        ((crank, [Pin(O)], crank, 1), "A link is two points or more"),
        (("OA", [Pin(O)], crank, 1), "links must be a list"),
        (([crank], Pin(O), crank, 1), "must be a list"),
        (([crank], [Pin(O), Roller(A)], crank, 1), "Pin, Slider, Slot"),
        (([crank], [Pin(O), Slider(A, (0, 0))], crank, 1), "has no direction"),
        (([crank], [Pin(O)], O, 1), "drive must be two points"),
        (([crank], [Pin(O)], crank, "60 rpm"), "omega must be a number"),
        (([crank], [Pin(O)], crank, 1, None), "alpha must be a number"),
    ]:
        with pytest.raises(InputError, match=cause):
            mechanics.linkage(s, *arguments)
    assert not s.steps


def test_what_belongs_to_another_sketch(s):
    O, A, F = s["O"], s["A"], s["F"]
    other = Sketch()
    w, P = other.param("w", 1), other.point("P", 40, 0)
    for end, guide, rates in [
        (P, (1, 0), (1, 0)),
        (F, (w, 0), (1, 0)),
        (F, (O, P), (1, 0)),
        (F, (1, 0), (1, w)),
    ]:
        with pytest.raises(InputError, match="another sketch"):
            mechanics.linkage(s, [(O, A), (A, end)], [Pin(O), Slider(end, guide)], (O, A), *rates)
    assert not s.steps


def test_a_slider_off_its_guide(s):
    O, A, F = s["O"], s["A"], s["F"]
    with pytest.raises(ConstructionError, match=r"slider at F is off its guide\. It misses by 30"):
        mechanics.linkage(s, [(O, A), (A, F)], [Pin(O), Slider(F, (A, s["H"]))], (O, A), 1)
    mechanics.linkage(s, [(O, A), (A, F)], [Pin(O), Slider(F, (O, s["Q"]))], (O, A), 1)
    with pytest.raises(ConstructionError, match="slider at F is off its guide"):
        s.at(F=(40, 0.001))


def test_a_dead_point_on_a_replay(s):
    state(s, "OA AF", "O F-")
    with pytest.raises(ConstructionError, match="dead point: AF is square to the guide at F"):
        s.at(F=(0, -10))
    status = s.sweep(**{"F.x": [-1, 0, 1], "F.y": -10})["status"]
    assert status[0] == status[2] == "ok" and "dead point: AF is square" in status[1]


def test_a_parallelogram_is_dead_where_it_folds():
    s = Sketch()
    O, Q = s.point("O", 0, 0), s.point("Q", 80, 0)
    A = s.polar("A", O, 30, s.param("theta", 40, unit="deg"))
    s.point("B", A + (Q - O))
    state(s, "OA AB QB", "O Q")
    table = s.sweep(theta=range(0, 360, 45))
    assert ["dead point" in status for status in table["status"]] == [True, False, False, False] * 2
    assert table["linkage.omega_QB"][table["status"] == "ok"] == pytest.approx(10)


def test_a_yokes_guides_must_stay_parallel(s):
    O, A, G, F, Q = (s[name] for name in "OAGFQ")
    D, tilt = s.point("K", 0, -20), s.param("tilt", 0)
    supports = [Pin(O), Slot(A, (G, D)), Slider(F, (1, 0)), Slider(Q, Vector(1, tilt))]
    mechanics.linkage(s, [(O, A), (G, D, F, Q)], supports, (O, A), 1)
    with pytest.raises(ConstructionError, match="guides at F and Q are no longer parallel"):
        s.at(tilt=0.1)


def test_the_accessors_name_what_there_is(s):
    motion = state(s, "OA AB BQ", "O Q")
    with pytest.raises(InputError, match="C isn't a point of this linkage, which has O, A, B and Q"):
        motion.velocity(s["C"])
    with pytest.raises(
        InputError, match=r"O and B aren't two points of one link\. The links are OA, AB and BQ"
    ):
        motion.omega(s["O"], s["B"])
    with pytest.raises(InputError, match="Expected a point"):
        motion.acceleration("B")
