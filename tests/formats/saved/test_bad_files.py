import codecs
import json
import random
from pathlib import Path

import pytest

from geomkit import GeomkitError, InputError, Sketch, load
from geomkit.formats.saved.notation import evaluate
from tests.formats.geogebra.support import quietly

SAMPLE = Path(__file__).with_name("version-1.json")
POINT = {"make": "point", "name": "A", "with": {"x": "1", "y": "2"}}
LINE = {"calculate": "r", "value": "1"}


def sketch_of(*items, **head):
    return json.dumps({"format": "geomkit sketch", "version": 1, "items": items} | head)


def let(formula, name="a"):
    return {"let": name, "be": formula}


def squarings(first):
    return [*first, *(let(f"a{i} * a{i}", f"a{i + 1}") for i in range(80))]


REFUSALS = {
    "newer": (sketch_of(version=7, more=1), "format version 7, from a newer geomkit"),
    "a reason in version 1": (
        sketch_of({"begin": "Halve AB.", "why": "It is even."}),
        'Item 1: "why" needs format version 2, but the file says 1',
    ),
    "a citation in version 1": (sketch_of({"begin": "", "cites": "(4)"}), '"cites" needs format version 2'),
    "a reason that is no text": (sketch_of({"begin": "", "why": 4}, version=2), '"why" must be text'),
    "a line in version 2": (sketch_of(LINE, version=2), '"calculate" needs format version 3'),
    "a line that is a list": (sketch_of(LINE | {"value": ["1", "2"]}, version=3), "is not a number"),
    "an equation that is a list": (
        sketch_of(LINE | {"solves": ["1", "==", "1"]}, version=3),
        '"solves" must be',
    ),
    "a second residual": (sketch_of(LINE | {"solves": "0", "residual": "0"}, version=3), "a residual only"),
    "a line twice": (sketch_of(LINE, LINE, version=3), "Item 2: There is already a result named 'r'"),
    "a power in version 2": (sketch_of(let("pow(2, pi)"), version=2), "pow needs format version 3"),
    "a solver's input that is text": (
        sketch_of({"numerical": "n", "of": ["1"], "at": ["n/a"], "values": [2], "tolerance": 1e-6}),
        '"at" must have a number',
    ),
    "a tower of powers": (sketch_of(let("pow(9, pow(9, pow(9, 9.01)))"), version=3), "past the limit"),
    "foreign": ('{"name": "a package"}', "not a saved sketch"),
    "a list": ("[1, 2]", "not a saved sketch"),
    "empty": ("", "empty"),
    "cut short": (sketch_of(POINT)[:-9], "cut short"),
    "not JSON": ("{'a': 1}", "not valid JSON"),
    "a field twice": ('{"version": 1, "version": 1}', "given twice"),
    "a misspelt field": (
        sketch_of(POINT | {"stlye": {}}),
        "Item 1: Unknown field 'stlye'. Did you mean 'style'",
    ),
    "an unknown operation": (sketch_of(POINT | {"make": "os.system"}), "Unknown operation 'os.system'"),
    "code": (sketch_of(let("__import__('os').getcwd()")), "In the formula"),
    "a private part": (sketch_of(POINT, let("A.__class__")), "A has no part '__class__'"),
    "a later name": (sketch_of(let("A.x"), POINT), "'A' has not been defined"),
    "a step too early": (sketch_of(POINT | {"step": 1}), "Step 1 has not begun"),
    "a mark short of points": (
        sketch_of(POINT, {"make": "mark", "with": {"kind": {"text": "angle"}, "points": ["A"]}}),
        "can't have 1 point",
    ),
    "a huge number": (sketch_of(let("1e999999999")), "past the limit of 1e±10000"),
    "a huge JSON number": (sketch_of(let(0)).replace("0", "1e999999999"), "past the limit"),
    "a constant that explodes": (sketch_of(*squarings([let("3", "a0")])), "more digits than the limit"),
    "an input that explodes": (
        sketch_of(*squarings([{"parameter": "a0", "value": "3"}]), {"result": "r", "value": "sin(a80)"}),
        "past the limit",
    ),
    "a deep formula": (sketch_of(let("(" * 201 + "1" + ")" * 201)), "nested deeper than the limit of 200"),
    "deep JSON": ("[" * 201 + "]" * 201, "nested deeper"),
    "very deep JSON": ("[" * 100_000, "nested deeper"),
    "too many objects": (sketch_of(*[{}] * 100_001), "more objects than the limit of 100,000"),
}


@pytest.mark.parametrize("case", REFUSALS)
def test_a_bad_file_is_refused_with_its_cause(case, tmp_path):
    text, cause = REFUSALS[case]
    (path := tmp_path / "bad.json").write_text(text)
    with pytest.raises(InputError) as refusal:
        load(path)
    assert cause in str(refusal.value)
    assert str(path) in str(refusal.value)


def test_what_is_no_file_of_ours(tmp_path):
    (tmp_path / "photo.png").write_bytes(b"\x89PNG\r\n")
    with (tmp_path / "large.json").open("wb") as large:
        large.truncate(50_000_001)
    causes = {"photo.png": "neither", "large.json": "50 MB", "absent.json": "no such file", "": "folder"}
    for name, cause in causes.items():
        with pytest.raises(InputError, match=cause):
            load(tmp_path / name)


def test_nesting_up_to_the_limit_is_read():
    assert evaluate("(1 + " * 200 + "1" + ")" * 200, {}) == 201


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_as_a_windows_editor_saves_it(encoding, tmp_path):
    (path := tmp_path / "SKETCH.JSON").write_bytes(
        codecs.encode(sketch_of(POINT, title="φ") + "\r\n", encoding)
    )
    assert load(path).title == "φ"


def mutated(value, chance, pool):
    """One part of a JSON value, replaced, dropped or mistyped."""
    if isinstance(value, dict | list) and value and chance.random() < 0.9:
        copy = value.copy()
        key = chance.choice(list(value)) if isinstance(value, dict) else chance.randrange(len(value))
        copy[key] = mutated(value[key], chance, pool)
        if chance.random() < 0.1:
            del copy[key]
        return copy
    if isinstance(value, str) and chance.random() < 0.4:
        cut = chance.randrange(len(value) + 1)
        return value[:cut] + chance.choice(["", *"()[].,-*/0e '"]) + value[cut + 1 :]
    return chance.choice(pool)


@pytest.mark.parametrize("count", [40, pytest.param(160, marks=pytest.mark.slow)])
def test_a_damaged_item_loads_or_is_refused(count, tmp_path):
    document, chance = json.loads(SAMPLE.read_text("utf-8")), random.Random(count)
    items = document["items"]
    pool = [
        None,
        True,
        0,
        -1,
        7,
        0.5,
        1e300,
        "",
        "0",
        "1/0",
        "A",
        "R",
        "wheel",
        "oval",
        "push",
        "Vector(0, 0)",
    ]
    pool += [[], {}, ["A"], ["A", "A"], [[]], {"text": "x"}, {"math": "{"}, {"shape": "Line", "with": {}}]
    outcomes = set()
    for _ in range(count):
        place = chance.randrange(len(items))
        damaged = [*items[:place], mutated(items[place], chance, pool)]
        (path := tmp_path / "damaged.json").write_text(json.dumps(document | {"items": damaged}))
        try:
            outcomes.add(type(quietly(load, path)))
        except GeomkitError:
            outcomes.add(GeomkitError)
    assert outcomes == {Sketch, GeomkitError}
