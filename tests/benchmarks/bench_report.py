"""The brake shoe's PDF report beside its step sheets.

Each runs as a command of its own, in turn. Each figure is the least processor time of its runs.
"""

import resource
import subprocess
import sys
import tempfile
from pathlib import Path

_RUNS = 3
_SHEETS = """
import sys
from pathlib import Path
from geomkit.api.output import step_files
from geomkit.methods.targets import Target
for name, svg in step_files(Target.of("brake-shoe").artwork.layout({}).sheets(), ".svg").items():
    Path(sys.argv[1], name).write_bytes(svg)
"""


def seconds(*arguments):
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    subprocess.run([sys.executable, *map(str, arguments)], check=True, capture_output=True)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def main():
    with tempfile.TemporaryDirectory() as folder:
        commands = {
            "the SVG sheets alone": ("-c", _SHEETS, folder),
            "geomkit steps, with the lesson": (
                "-m",
                "geomkit",
                "steps",
                "brake-shoe",
                "--out",
                Path(folder, "s"),
            ),
            "geomkit report, as PDF": (
                "-m",
                "geomkit",
                "report",
                "brake-shoe",
                "--out",
                Path(folder, "r.pdf"),
            ),
        }
        runs = [[seconds(*command) for command in commands.values()] for _ in range(_RUNS)]
    sheets, _, report = least = [min(times) for times in zip(*runs, strict=True)]
    for name, time in zip(commands, least, strict=True):
        print(f"{name:32}{time:6.2f} s")
    print(f"The report takes {report / sheets:.2f} times as long as the sheets alone.")


if __name__ == "__main__":
    main()
