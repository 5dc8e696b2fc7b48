import random
import zipfile

import pytest

from geomkit import GeomkitError, InputError, Sketch, load
from geomkit.importers.geogebra.commands import COMMANDS
from tests.formats.geogebra.support import (
    command,
    document,
    expression,
    loaded,
    macro,
    packed,
    point,
    quietly,
    slider,
)
from tests.importers.geogebra.test_import import every_command

A = point("A", 1, 2)
ENTITY = '<!DOCTYPE geogebra [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>'
REFUSALS = {
    "an entity": (ENTITY + document(A), "entities"),
    "an entity in UTF-16": ((ENTITY + document(A)).encode("utf-16"), "entities"),
    "cut short": (document(A)[:-20], "cut short"),
    "foreign": ("<svg/>", "not GeoGebra's"),
    "no construction": ("<geogebra/>", "no construction"),
    "too large": (b" " * 50_000_001, "50 MB"),
    "too many objects": (document("<element/>" * 100_001), "more objects than the limit of 100,000"),
    "deep XML": (document("<a>" * 200 + "</a>" * 200), "nested deeper than the limit of 200"),
    "a deep expression": (document(expression("a", "(" * 201 + "1" + ")" * 201)), "nested deeper"),
    "deep signs": (document(expression("a", "-" * 5000 + "1")), "nested deeper"),
    "a huge coordinate": (document(point("A", "1e999999999", 0)), "past the limit of 1e±10000"),
    "a huge number": (document(command("c", "Circle", "A", "1E999999999")), "past the limit"),
    "a huge slider": (document(slider("a", 1, 0, "1e999999999")), "past the limit"),
    "a huge power": (document(expression("a", "9^9^9^9")), "more digits"),
    "a value that explodes": (
        document(slider("a0", 3, 0, 5), *(expression(f"a{i + 1}", f"a{i}^9") for i in range(30))),
        "past the limit",
    ),
    "a word for a number": (document(point("A", "one", 0)), "'one' is not a number"),
    "a long sequence": (
        document(expression("l", "Sequence[Sequence[i, i, 1, 999], j, 1, 999]")),
        "more objects",
    ),
    "a huge polygon": (document(A, command("p", "Polygon", "A", "(0, 0)", 10**9)), "more corners"),
    "a function of itself": (
        document(expression("f", "f(x)", "function"), expression("a", "f(1)")),
        "nested",
    ),
}


@pytest.mark.parametrize("case", REFUSALS)
def test_a_bad_file_is_refused_with_its_cause(case, tmp_path):
    text, cause = REFUSALS[case]
    with pytest.raises(InputError, match=cause):
        load(packed(tmp_path / "bad.ggb", text))


def test_macros_that_multiply_are_refused(tmp_path):
    twice = [(command("B", f"M{i}", "A"), command("C", f"M{i}", "B")) for i in range(40)]
    macros = "".join(macro(f"M{i + 1}", "A", "C", A, *body) for i, body in enumerate(twice))
    with pytest.raises(InputError, match="more objects"):
        loaded(tmp_path, A, command("B", "M40", "A"), macros=macros)


def test_a_macro_cannot_call_itself(tmp_path):
    s = loaded(tmp_path, A, command("B", "M", "A"), macros=macro("M", "A", "B", A, command("B", "M", "A")))
    assert s.warnings == ("B is skipped: in its macro, M is not supported.",)


def test_what_is_no_geogebra_archive(tmp_path):
    whole = packed(tmp_path / "whole.ggb", document(A)).read_bytes()
    with zipfile.ZipFile(tmp_path / "other.zip", "w") as other:
        other.writestr("word/document.xml", "<a/>")
    foreign = (tmp_path / "other.zip").read_bytes()
    for data, cause in ((whole[:-30], "cut short"), (b"<html>", "zip archive"), (foreign, "no geogebra.xml")):
        (tmp_path / "bad.ggb").write_bytes(data)
        with pytest.raises(InputError, match=cause):
            load(tmp_path / "bad.ggb")


def test_nesting_up_to_the_limit_is_read(tmp_path):
    s = loaded(tmp_path, slider("r", 1, 0, 2), expression("a", "abs(1 + " * 199 + "r" + ")" * 199))
    assert s["a"] == 200


def test_text_that_looks_like_a_huge_number_is_only_text(tmp_path):
    caption = point("B", 0, 0, '<caption val="1e999999999"/><!-- <a><a> -->')
    s = loaded(
        tmp_path,
        point("A1e999999", 1, 1),
        caption,
        command("M", "Midpoint", "A1e999999", "B"),
        expression("t", '"1e999999999"', "text"),
    )
    assert (s["M"].x, s.warnings) == (0.5, ())


def test_text_is_never_run(tmp_path):
    s = loaded(tmp_path, expression("a", f"__import__('pathlib').Path('{tmp_path}/ran').touch()"))
    assert "a is skipped" in s.warnings[0]
    assert not (tmp_path / "ran").exists()


def outcome(path):
    try:
        return type(quietly(load, path))
    except GeomkitError:
        return GeomkitError


def test_a_damaged_archive_loads_or_is_refused(tmp_path):
    whole, chance, outcomes = (
        packed(tmp_path / "whole.ggb", document(A)).read_bytes(),
        random.Random(1),
        set(),
    )
    for _ in range(600):
        data = bytearray(whole)
        for _ in range(chance.randint(1, 3)):
            data[chance.randrange(len(data))] = chance.choice([0, 255, chance.randrange(256)])
        (tmp_path / "damaged.ggb").write_bytes(data)
        outcomes.add(outcome(tmp_path / "damaged.ggb"))
    assert outcomes == {Sketch, GeomkitError}


def random_expression(chance, names, depth):
    if depth == 0 or chance.random() < 0.2:
        return chance.choice(names)
    parts = [
        random_expression(chance, names, depth - 1)
        for _ in range(chance.choice([0, 1, 1, 2, 2, 2, 3, 3, 4, 5]))
    ]
    if chance.random() < 0.7:
        return f"{chance.choice([*COMMANDS, 'If', 'Sequence', 'f', 'r'])}[{', '.join(parts)}]"
    opener, closer = chance.choice(["()", "()", "{}", "(]", "  "])
    return opener + chance.choice([*"+-*/^ ,;=<≟≠∧∨∈⊗°²¬", ", "]).join(parts) + closer


@pytest.mark.parametrize("count", [3, pytest.param(20, marks=pytest.mark.slow)])
def test_random_expressions_are_built_or_skipped(count, tmp_path):
    chance, given = random.Random(count), [*every_command()[:18], expression("f", "x²", "function")]
    names = [
        *"AABBCCDDr0012fxy",
        "ab",
        "k",
        "m",
        "seg",
        "u",
        "tri",
        "ell",
        "hyp",
        "par",
        "arc",
        "true",
        '"a"',
        "-1",
    ]
    for _ in range(count):
        s = loaded(
            tmp_path,
            *given,
            *(
                expression(f"o{i}", random_expression(chance, names, chance.randint(1, 2)))
                for i in range(900)
            ),
        )
        listed = " ".join(s.warnings)
        assert sum(f"o{i} is skipped" in listed for i in range(900)) in range(100, 890)
