"""A user's file, and the command line as a function."""

from geomkit.cli import main

TANGENT = """
from geomkit import Sketch, distance, tangent

sketch = s = Sketch("Tangent from a point")
R = s.param("R", 30, unit="mm")
O, P = s.point("O", 0, 0), s.point("P", 100, 0)
wheel = s.circle(O, radius=R)
with s.step("Draw the circle on OP as diameter"):
    M = s.midpoint("M", O, P)
    thales = s.circle(M, through=O)
with s.step("It cuts the wheel at the point of contact"):
    T = s.meet("T", wheel, thales, left_of=(O, P))
    s.claim("PT touches the wheel", tangent(s.line(P, T), wheel))
    s.result("PT", distance(P, T), unit="mm")
"""


def script(folder, source=TANGENT, name="tangent"):
    (folder / f"{name}.py").write_text(source, "utf-8")
    return folder / f"{name}.py"


def geomkit(*arguments):
    return main([str(each) for each in arguments])


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
