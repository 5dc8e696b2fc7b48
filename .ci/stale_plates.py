"""Fails if the SVGs committed under figures/ aren't those in the given folder, freshly drawn."""

import re
import sys
from pathlib import Path

COMMITTED = Path("figures")
KEPT = ("*/*.svg", "brake-shoe/fig-08*/step-*.svg")
NUMBER = re.compile(r"-?(?:\d+\.?\d*|\.\d+)")
ROUNDING = 0.011  # mm: processors may round the last digit of a coordinate differently


def drawing(path):
    """The file without its paths' numbers and its seal, and those numbers."""
    text = re.sub(r"<!-- geomkit \w+ -->", "", path.read_text("utf-8"))
    data = " ".join(re.findall(r' d="([^"]*)"', text))
    return re.sub(r' d="[^"]*"', "", text), [float(each) for each in NUMBER.findall(data)]


def is_current(committed, fresh):
    if not (committed.exists() and fresh.exists()):
        return False
    (old_text, old), (new_text, new) = drawing(committed), drawing(fresh)
    if old_text != new_text or len(old) != len(new):
        return False
    return all(abs(a - b) <= ROUNDING for a, b in zip(old, new, strict=True))


fresh = Path(sys.argv[1])
names = {path.relative_to(root) for root in (COMMITTED, fresh) for kept in KEPT for path in root.glob(kept)}
stale = sorted(str(name) for name in names if not is_current(COMMITTED / name, fresh / name))
if stale:
    sys.exit(f"Stale: {', '.join(stale)}.\nRun `geomkit figures`, look at them, and commit them.")
print(f"{len(names)} drawings are current.")
