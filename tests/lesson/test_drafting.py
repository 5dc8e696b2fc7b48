import pytest

from tests.drawing.parts import bracket


@pytest.mark.slow
def test_iso_dimensions_follow_a_slider(read, tmp_path):
    bracket().save(path := tmp_path / "bracket.html", dimensions="iso")
    reader = read(path)

    def shown():
        found = reader.page.locator("#figure .label").evaluate_all("all => all.map((each) => each.ariaLabel)")
        return set(found)

    assert {"120", "R8", "Ø24", "l = 50", "126.9°"} <= shown()
    reader.type(width=135)
    assert {"135", "Ø27", "l = 65"} <= shown()
    assert reader.page.inner_text("body").count("Dimensions in mm") == 1
