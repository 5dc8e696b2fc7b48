import ezdxf
import pytest

from geomkit import Sketch


@pytest.mark.parametrize(("unit", "code"), [("mm", 4), ("m", 6), ("in", 1), ("N", 0), ("", 0)])
def test_a_dxf_declares_the_unit_of_its_coordinates(unit, code, tmp_path):
    s = Sketch(unit=unit)
    s.segment(s.point("A", 0, 0), s.point("B", 3, 0))
    s.save(tmp_path / "s.dxf")
    document = ezdxf.readfile(tmp_path / "s.dxf")
    assert document.units == code
    assert [each.dxf.location.x for each in document.modelspace().query("POINT")] == [0, 3]
