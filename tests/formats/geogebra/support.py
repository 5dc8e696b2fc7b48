"""Small GeoGebra files, and GeoGebra itself where it is installed."""

import os
import re
import shutil
import subprocess
import warnings
import zipfile
from xml.etree import ElementTree
from xml.sax.saxutils import quoteattr

import pytest

import geomkit

needs_geogebra = pytest.mark.skipif(
    not (shutil.which("geogebra") and shutil.which("xvfb-run")),
    reason="needs Debian's geogebra, xvfb and xauth",
)


def element(label, kind, inner=""):
    return f"<element type={quoteattr(kind)} label={quoteattr(label)}>{inner}</element>"


def point(label, x, y, inner=""):
    return element(label, "point", f'{inner}<coords x="{x}" y="{y}" z="1"/>')


def slider(label, value, low, high, kind="numeric"):
    return element(label, kind, f'<value val="{value}"/><slider min="{low}" max="{high}"/>')


def numbered(tag, parts):
    return f"<{tag} {' '.join(f'a{i}={quoteattr(str(each))}' for i, each in enumerate(parts))}/>"


def command(outputs, name, *inputs):
    ends = numbered("input", inputs) + numbered("output", outputs.split(","))
    return f'<command name="{name}">{ends}</command>'


def expression(label, text, kind=None):
    stored = element(label, kind) if kind else ""
    return f"<expression label={quoteattr(label)} exp={quoteattr(text)}/>{stored}"


def macro(name, inputs, outputs, *parts):
    ends = numbered("macroInput", inputs) + numbered("macroOutput", outputs)
    return f'<macro cmdName="{name}">{ends}<construction>{"".join(parts)}</construction></macro>'


def document(*parts):
    return f'<geogebra format="4.0"><construction title="">{"".join(parts)}</construction></geogebra>'


def packed(path, text, macros=""):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("geogebra.xml", text)
        if macros:
            archive.writestr("geogebra_macro.xml", f'<geogebra format="4.0">{macros}</geogebra>')
    return path


def quietly(function, *arguments):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", geomkit.GeomkitWarning)
        return function(*arguments)


def loaded(folder, *parts, macros=""):
    return quietly(geomkit.load, packed(folder / "file.ggb", document(*parts), macros))


def place(point):
    return complex(float(point.x), float(point.y))


def tree(path):
    with zipfile.ZipFile(path) as archive:
        return ElementTree.fromstring(archive.read("geogebra.xml"))


def dumped(path):
    """Each point and number as GeoGebra computes it, to the six decimals of its dump."""
    dump = path.with_suffix(".txt")
    home = f"-Duser.home={path.parent} -Djava.io.tmpdir={path.parent}"
    subprocess.run(
        ["xvfb-run", "-a", "geogebra", f"--regressionFile={dump}", str(path)],
        env=os.environ | {"HOME": str(path.parent), "JAVA_TOOL_OPTIONS": home},
        capture_output=True,
        timeout=120,
        check=False,
    )
    found = {}
    for kind, label, text in re.findall(
        r"^(Point|Number) (\S+) = (.*)$", dump.read_text("utf-8"), re.MULTILINE
    ):
        numbers = text.rpartition("==")[2].replace("?", "nan").split()
        found[label] = complex(*map(float, numbers[: 2 if kind == "Point" else 1]))
    return found


def recomputed(path, **moves):
    """By geomkit's names, with every dependent value erased first, and these free ones changed."""
    root = tree(path)
    defined = {each.get("label") for each in root.iter("expression")}
    defined |= {label for each in root.iter("output") for label in each.attrib.values()}
    names = {}
    for each in root.iter("element"):
        name = names[each.get("label")] = each.get("geomkitName", each.get("label"))
        for part in [*each.findall("coords"), *each.findall("value")]:
            if each.get("label") in defined:
                each.remove(part)
            elif name in moves and part.tag == "value":
                part.set("val", str(moves[name]))
            elif name in moves:
                part.attrib.update(zip("xy", map(str, moves[name]), strict=True))
    erased = packed(path.with_name("erased.ggb"), ElementTree.tostring(root, encoding="utf-8"))
    return {names.get(label, label): value for label, value in dumped(erased).items()}
