import pytest

from tests.drawing.measure import problems


@pytest.fixture
def draw(tmp_path):
    def saved(subject, **options):
        subject.save(tmp_path / "plate.svg", **options)
        svg = (tmp_path / "plate.svg").read_text("utf-8")
        assert problems(svg) == []
        return svg

    return saved
