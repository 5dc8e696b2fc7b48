"""The same moves in GeoGebra and in an imported sketch."""

import json
import math
import subprocess
from pathlib import Path
from xml.etree import ElementTree

JARS = "/usr/share/java/js.jar:/usr/share/geogebra/geogebra.jar"


def dragged(folder, figures):
    """For each figure, GeoGebra's XML after its `lines` are typed, and then after each of its `moves`."""
    job, answer = folder / "job.json", folder / "answer.json"
    job.write_text(json.dumps(figures))
    home = [f"-Duser.home={folder}", f"-Djava.io.tmpdir={folder}"]
    java = ["timeout", "400", "java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", *home, "-cp", JARS]
    rhino = ["org.mozilla.javascript.tools.shell.Main", Path(__file__).with_suffix(".js")]
    subprocess.run(["xvfb-run", "-a", *java, *rhino, job, answer], capture_output=True, check=True)
    return json.loads(answer.read_text("utf-8"))


def values(xml):
    """Each point, as a complex number, and each number. One that is undefined is NaN."""
    found = {}
    for each in ElementTree.fromstring(xml.encode()).iterfind("construction/element"):
        if each.get("type") == "point":
            x, y, z = (float(each.find("coords").get(axis)) for axis in "xyz")
            found[each.get("label")] = complex(x / z, y / z) if z else math.nan
        elif each.get("type") in ("numeric", "angle"):
            found[each.get("label")] = float(each.find("value").get("val"))
    return found
