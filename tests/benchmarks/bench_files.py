"""How fast, and in how much memory, the worst files within and past the limits are refused.

Each is opened in a process of its own, beside a process that opens a file of one point.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.formats.geogebra.support import command, document, expression, packed, point

_CHILD = """
import re, sys, time, geomkit
try:
    outcome = repr(geomkit.load(sys.argv[1]))
except geomkit.GeomkitError as error:
    outcome = str(error).removeprefix(f"Can't open {sys.argv[1]}. ")
peak = int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1000
print(f"{time.process_time():5.2f} s {peak:4.0f} MB  {outcome[:90]}")
"""
_LOOK = '<show object="true" label="true"/><objColor r="0" g="0" b="0" alpha="0"/><layer val="0"/>'


def _sketch(items):
    return json.dumps({"format": "geomkit sketch", "version": 1, "items": items})


def _saved_points(count):
    return [{"make": "point", "name": f"P{i}", "with": {"x": str(i), "y": "1"}} for i in range(count)]


def _points(count):
    return "".join(point(f"P{i}", i, 1, _LOOK) for i in range(count))


def _midpoints(count):
    return "".join(command(f"M{i}", "Midpoint", "P0", "P1") + point(f"M{i}", 0.5, 1) for i in range(count))


CASES = {
    "one point.json": lambda: _sketch(_saved_points(1)),
    "100,001 objects.json": lambda: _sketch(_saved_points(100_001)),
    "99,999 objects, cut short.json": lambda: _sketch(_saved_points(99_999))[:-9],
    "99,999 objects, then 1e999999999.json": lambda: _sketch(
        [*_saved_points(99_999), {"let": "a", "be": "1e999999999"}]
    ),
    "99,999 objects, then a deep formula.json": lambda: _sketch(
        [*_saved_points(99_999), {"let": "a", "be": "(" * 300 + "1" + ")" * 300}]
    ),
    "49 MB of empty lists.json": lambda: "[" + "[]," * 16_000_000 + "[]]",
    "a million lists.json": lambda: "[" + "[]," * 1_200_000 + "[]]",
    "two million numbers.json": lambda: "[" + "1.5," * 2_400_000 + "1]",
    "one point.ggb": lambda: document(_points(1)),
    "400 MB unpacked.ggb": lambda: b" " * 400_000_000,
    "100,001 objects.ggb": lambda: document(_points(100_001)),
    "99,999 objects, cut short.ggb": lambda: document(_points(99_999))[:-9],
    "99,999 objects, then 1e999999999.ggb": lambda: document(_points(99_999), point("Q", "1e999999999", 0)),
    "99,990 commands, then a deep expression.ggb": lambda: document(
        _points(2), _midpoints(99_990), expression("a", "(" * 300 + "1" + ")" * 300)
    ),
    "a million tags, then deep XML.ggb": lambda: document("<a b='1'/>" * 990_000, "<a>" * 300, "</a>" * 300),
    "a million tags, foreign.ggb": lambda: "<svg>" + "<a b='1'/>" * 990_000 + "</svg>",
    "millions of attributes.ggb": lambda: "<a " + " ".join(f"a{i}=''" for i in range(2_900_000)) + "/>",
}


def main():
    with tempfile.TemporaryDirectory() as folder:
        for name, text in CASES.items():
            path = Path(folder, name)
            packed(path, text()) if path.suffix == ".ggb" else path.write_text(text())
            print(f"{name:46}", end="", flush=True)
            subprocess.run([sys.executable, "-W", "ignore", "-c", _CHILD, str(path)], check=True)


if __name__ == "__main__":
    main()
