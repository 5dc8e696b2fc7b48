"""Runs one of our own Typst programs. Whatever a user wrote reaches it as data, and never as code.

This file is also run as a script, so it imports nothing of geomkit.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

import typst

_PROCESS = os.getpid()


def typeset(program: str, data: str, pictures: bytes, fonts: Sequence[str]) -> bytes:
    """The PDF that the program of this name makes. It sees only the fonts in these folders.

    It finds the data, which are JSON, in `sys.inputs.data`, and the pictures in the file pictures.pdf.
    """
    with tempfile.TemporaryDirectory(prefix="geomkit-") as folder:  # Typst takes bytes only from files
        for source in (Path(__file__).parent / "programs").glob("*.typ"):
            Path(folder, source.name).write_bytes(source.read_bytes())
        Path(folder, "pictures.pdf").write_bytes(pictures)
        if os.getpid() == _PROCESS:
            return _compiled(folder, program, data, fonts)
        # A fork has lost Typst's threads, and would wait for them for ever.
        return subprocess.check_output(
            [sys.executable, "-P", __file__],
            input=json.dumps([folder, program, data, fonts]).encode(),
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        )


def _compiled(folder: str, program: str, data: str, fonts: Sequence[str]) -> bytes:
    pdf = typst.compile(
        Path(folder, f"{program}.typ"),
        root=Path(folder),
        font_paths=typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[*fonts]),
        sys_inputs={"data": data},
        pdf_tags=False,
    )
    _forget()
    return pdf


def _forget() -> None:
    """Typst keeps what it has laid out for ten more runs, and has no call that frees it."""
    no_fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False)
    for _ in range(11):  # empty runs
        typst.compile(b"", font_paths=no_fonts, format="svg")


if __name__ == "__main__":
    sys.stdout.buffer.write(_compiled(*json.load(sys.stdin)))
