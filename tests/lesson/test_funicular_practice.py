"""The funicular polygons of the worked problems, as a student rules them."""

import runpy
from pathlib import Path

import pytest

from tests.lesson.student import Diligent

EXAMPLES = Path(__file__).parents[2] / "docs/examples"


@pytest.mark.slow
@pytest.mark.parametrize("name", ["three_hinged_arch", "overhanging_beam"])
def test_a_student_can_do_the_construction_in_the_practice(read, tmp_path, name):
    sketch = runpy.run_path(str(EXAMPLES / f"{name}.py"))["sketch"]
    sketch.save(path := tmp_path / "lesson.html")
    student = Diligent(read(path, "#practice=on"), path, sketch.results)
    student.do_all()
    assert student.totals() == [len(student.order), 0, 0, 0, 0] and len(student.order) > 20
