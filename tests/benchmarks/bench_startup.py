"""The CPU time of whole commands, beside the same commands of an earlier commit, taken in turn.

python -m tests.benchmarks.bench_startup COMMIT
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[2]
COMMANDS = {
    "import geomkit": ["-c", "import geomkit"],
    "geomkit --help": ["-m", "geomkit", "--help"],
    "geomkit run brake-shoe": ["-m", "geomkit", "run", "brake-shoe"],
}
RUNS = 15


def cpu_seconds(arguments, folder):
    """Python imports geomkit and the papers from the folder that it runs in."""
    process = subprocess.Popen([sys.executable, *arguments], cwd=folder, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{' '.join(arguments)} exited {process.returncode} in {folder}")
    return usage.ru_utime + usage.ru_stime


def main(commit):
    with tempfile.TemporaryDirectory() as earlier:
        files = subprocess.check_output(["git", "archive", commit, "geomkit", "constructions"], cwd=ROOT)
        subprocess.run(["tar", "x"], input=files, cwd=earlier, check=True)
        for folder in (ROOT, earlier):
            cpu_seconds(["-m", "compileall", "-q", "geomkit", "constructions"], folder)
        print(f"| command | today | {commit} | ratio |\n| --- | --- | --- | --- |")
        for name, arguments in COMMANDS.items():
            pairs = [[cpu_seconds(arguments, folder) for folder in (ROOT, earlier)] for _ in range(RUNS)]
            today, then = map(statistics.median, zip(*pairs, strict=True))
            print(f"| `{name}` | {today:.2f} s | {then:.2f} s | {today / then:.2f} |")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    main(parser.parse_args().commit)
