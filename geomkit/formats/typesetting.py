"""Runs one of our own Typst programs. Whatever a user wrote reaches it as data, and never as code.

This file is also run as a script, so it imports nothing of geomkit.
"""

import json
import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

import typst

_PROCESS = os.getpid()


def typeset(program: str, data: object, fonts: Sequence[str] = ()) -> bytes:
    """The PDF. The program finds the data in `sys.inputs.data`, and sees only the fonts in these folders."""
    if os.getpid() != _PROCESS:
        # A fork has lost Typst's threads, and would wait for them for ever.
        return subprocess.check_output(
            [sys.executable, "-P", __file__],
            input=json.dumps([program, data, fonts]).encode(),
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        )
    pdf = typst.compile(  # type: ignore[type-var]  # its stub wants the program and the root of one type
        program.encode(),
        root=Path(__file__).parent,
        font_paths=typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[*fonts]),
        sys_inputs={"data": json.dumps(data)},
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
    sys.stdout.buffer.write(typeset(*json.load(sys.stdin)))
