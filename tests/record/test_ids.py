import copy
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

from geomkit import Sketch, Vector, load, sqrt
from tests.formats.every_operation import MOVES, every_operation
from tests.formats.geogebra.support import quietly


def ids(sketch):
    record = sketch._record
    return [record.id_of(entry) for entry in record.entries]


def crossing(height=3, *, with_more=False):
    """At a height of 5 the line touches the circle, and the point takes another formula."""
    s = Sketch()
    h, R = s.param("h", height), s.param("R", 5)
    O = s.point("O", 0, 0)
    if with_more:
        s.circle(O, radius=2 * R)
        s.point(None, h + R, sqrt(R))
        s.midpoint("M", O, s.point("N", 1, 1))
    level = s.parallel(s.point(None, 0, h), Vector(1, 0))
    P = s.meet(None, s.circle(O, radius=R), level, index=0)
    s.segment(O, s.point(None, P + Vector(R + h, 0)))
    return s


def saved(sketch, folder):
    sketch.save(folder / "sketch.json")
    return quietly(load, folder / "sketch.json")


@pytest.fixture(scope="module")
def sample():
    return every_operation()


def test_an_id_is_the_name_or_says_how_the_object_was_made():
    s = crossing()
    assert [text.partition("#")[0] for text in ids(s)] == [
        "O", "point", "parallel", "circle", "meet", "point", "segment",
    ]  # fmt: skip
    assert len(set(ids(s))) == len(s._record.entries)


def test_twins_are_counted_and_no_name_is_shadowed():
    s = Sketch()
    A, B = s.point("A", 0, 0), s.point("B", 1, 0)
    s.line(A, B), s.line(A, B), s.line(B, A)
    first, second, third = ids(s)[2:]
    assert second == f"{first}.2" and not third.startswith(first)
    s.point(first, 2, 2)
    assert len(set(ids(s))) == 6


def test_ids_do_not_shift_when_objects_are_inserted():
    plain, longer = ids(crossing()), ids(crossing(with_more=True))
    assert [text for text in longer if text in plain] == plain


@pytest.mark.parametrize(("then", "now"), [(3, 4), (3, 5), (5, 3)])
def test_ids_outlast_replays_that_take_other_formulas(then, now):
    s = crossing(then)
    moved = s.at(h=now)
    assert ids(moved) == ids(moved.at(R=6)) == ids(pickle.loads(pickle.dumps(moved))) == ids(s)


@pytest.mark.parametrize(
    "again",
    [
        lambda s, folder: quietly(lambda: s.at(**MOVES)),
        lambda s, folder: copy.copy(s),
        lambda s, folder: copy.deepcopy(s),
        lambda s, folder: pickle.loads(pickle.dumps(s)),
        saved,
    ],
    ids=["replay", "copy", "deepcopy", "pickle", "saved"],
)
def test_ids_of_every_operation_last(sample, again, tmp_path):
    assert ids(again(sample, tmp_path)) == ids(sample)
    assert len(set(ids(sample))) == len(ids(sample))


def test_ids_are_the_same_in_another_process():
    code = "from tests.record.test_ids import crossing, ids; print(*ids(crossing()))"
    root = Path(__file__).parents[2]
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True, cwd=root)
    assert done.stdout.split() == ids(crossing())
