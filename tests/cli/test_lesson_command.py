"""The command that a lesson offers for copying draws the same figure."""

import json
import re

from geomkit.cli.main import main

PROBLEMS = """midline
a b c = triangle a b c; m = midpoint m a b; n = midpoint n a c ? para m n b c
halves
a b = segment a b; m = midpoint m a b ? cong m a m b
"""
CHORD = """from geomkit import Sketch
sketch = s = Sketch("A chord")
s.segment(s.point("A", 0, 0), s.point("B", 40, 10))
"""


def test_it_names_the_problem_of_a_jgex_file(tmp_path):
    file, lesson, plate = (tmp_path / name for name in ("problems.txt", "lesson.html", "plate.svg"))
    file.write_text(PROBLEMS)
    assert main(["export", str(file), "--problem", "halves", "--out", str(lesson)]) == 0
    _, *words = json.loads(re.search(r'"words":(\["geomkit".*?\])', lesson.read_text(encoding="utf-8"))[1])
    assert main([*words, "--out", str(plate)]) == 0
    assert "halves" in plate.read_text(encoding="utf-8")


def test_it_has_the_drawing_options(tmp_path):
    lesson, copied, direct = (tmp_path / name for name in ("lesson.html", "copied.svg", "direct.svg"))
    (style := tmp_path / "style.toml").write_text('[labels]\nA = "Z"\n')
    (file := tmp_path / "chord.py").write_text(CHORD)
    options = ["--lang", "uk", "--digits", "3", "--mono", "--width", "120mm", "--style", str(style)]
    options += ["--dimensions", "iso", "--lettering", "3"]
    assert main(["export", str(file), *options, "--out", str(lesson)]) == 0
    _, *words = json.loads(re.search(r'"words":(\["geomkit".*?\])', lesson.read_text(encoding="utf-8"))[1])
    assert main([*words, "--out", str(copied)]) == 0
    assert main(["export", str(file), *options, "--out", str(direct)]) == 0
    assert copied.read_bytes() == direct.read_bytes()
    assert sorted(words[2:]) == sorted(options)
