"""Whatever a release offered is still there, and still takes the same calls. Never regenerate a pin."""

import json
from pathlib import Path

import pytest

from tests.released.surface import parameters, surface

POSITIONAL = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")
# Correcting a wrong result is no break.
CORRECTED = {"Sketch.force_polygon changed the default of unit"}  # "N" lettered a load of 20 kN as 20 N


def breaks(old, new):
    """How a call that the old parameters accepted could fail, or mean something else, with the new ones."""
    now = {name: (place, kind, default) for place, (name, kind, default) in enumerate(new)}
    matched = set()
    for place, (name, kind, default) in enumerate(old):
        if kind.startswith("VAR_"):
            if not any(k == kind and (kind == "VAR_KEYWORD" or p == place) for p, k, _ in now.values()):
                yield f"no longer takes *{name}"
            continue
        if kind == "POSITIONAL_ONLY" and place < len(new):
            name = new[place][0]
        if name not in now:
            yield f"lost {name}"
            continue
        matched.add(name)
        new_place, new_kind, new_default = now[name]
        if new_kind not in (kind, "POSITIONAL_OR_KEYWORD") or (kind in POSITIONAL and new_place != place):
            yield f"moved {name}"
        if default not in (None, new_default):
            yield f"changed the default of {name}"
    for name, (_, kind, default) in now.items():
        if name not in matched and default is None and not kind.startswith("VAR_"):
            yield f"now requires {name}"


@pytest.mark.parametrize("pin", sorted(Path(__file__).parent.glob("release-*.json")), ids=lambda p: p.stem)
def test_a_release_is_still_served(pin):
    today, faults = surface(), []
    for name, old in json.loads(pin.read_text(encoding="utf-8")).items():
        if name not in today or (old is None) != (today[name] is None):
            faults.append(f"{name} is gone")
        elif old is not None:
            faults += [f"{name} {fault}" for fault in breaks(old, today[name])]
    assert set(faults) <= CORRECTED


@pytest.mark.parametrize(
    ("new", "faults"),
    [
        (lambda a, b=1, d=0, *, c=2, e=3, **options: 0, []),
        (lambda a, b=1, *, c=2: 0, ["no longer takes *options"]),
        (lambda a, *, b=1, c=2, **options: 0, ["moved b"]),
        (lambda a, b=1, *, c=3, **options: 0, ["changed the default of c"]),
        (lambda x, b=1, *, c=2, **options: 0, ["lost a", "now requires x"]),
    ],
)
def test_each_kind_of_break_is_seen(new, faults):
    assert list(breaks(parameters(lambda a, b=1, *, c=2, **options: 0), parameters(new))) == faults
