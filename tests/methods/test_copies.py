"""A copy of a method's sketch is its own, and can still be built anew."""

import copy
import pickle

import pytest

import geomkit

slow = pytest.mark.slow


def _pickled(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.parametrize(
    "duplicate", [*(pytest.param(each, marks=slow) for each in (copy.copy, copy.deepcopy)), _pickled]
)
@pytest.mark.parametrize(
    ("name", "changes", "result"),
    [
        ("brake-shoe", {"uniform_wear": 10}, "M_forward"),
        pytest.param("band-brake", {"total_wrap": 180}, "torque", marks=slow),
        pytest.param("ball-ramp-brake", {"balls": 9}, "torque_running", marks=slow),
        pytest.param("bushing-wear", {"rpm": 60}, "hours", marks=slow),
        pytest.param("lobed-bearing", {"shaft_angle": 0}, "life", marks=slow),
    ],
)
def test_a_copy_rebuilds(duplicate, name, changes, result):
    method = geomkit.method(name)
    sketch, fresh = method.sketch(), method.sketch(**changes)
    twin = duplicate(sketch)
    moved = duplicate(twin.at(**changes))
    assert moved.steps == fresh.steps
    assert float(moved[result]) == pytest.approx(float(fresh[result]))
    twin.result("mine", 1)
    assert "mine" not in sketch


def test_an_installed_method_is_pickled_as_its_name():
    method = geomkit.method("brake-shoe")
    assert _pickled(method) is method
