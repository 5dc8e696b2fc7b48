import os
import stat
import subprocess
import sys
from pathlib import Path

import pytest

from geomkit.drawing.page import Page
from geomkit.errors import GeomkitError
from geomkit.formats.files import write_atomically
from geomkit.formats.registry import render


@pytest.mark.parametrize(
    ("suffix", "start"),
    [(".svg", b"<?xml"), ("PDF", b"%PDF"), ("png", b"\x89PNG"), (".tex", b"% "), (".dxf", b"  0\nSECTION")],
)
def test_the_suffix_picks_the_format(suffix, start):
    assert render(Page(10, 10, ()), suffix).startswith(start)


def test_an_unknown_suffix_is_told_the_known_ones():
    with pytest.raises(GeomkitError, match=r"'\.jpg'.*\.svg, \.pdf"):
        render(Page(10, 10, ()), ".jpg")


@pytest.mark.slow
def test_every_format_has_the_same_bytes_in_every_process():
    script = (
        "from hashlib import sha256; import tests.formats.samples as s\n"
        "from geomkit.formats.registry import render, suffixes\n"
        "for suffix in suffixes('page'): print(suffix, sha256(render(s.sample(), suffix)).hexdigest())"
    )
    root = Path(__file__).parents[2]
    outputs = {
        subprocess.check_output(
            [sys.executable, "-c", script], cwd=root, env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed in "123"
    }
    assert len(outputs) == 1


def test_a_file_gets_its_folders_and_ordinary_permissions(tmp_path):
    write_atomically(tmp_path / "a" / "b" / "new", b"1")
    (tmp_path / "ordinary").write_bytes(b"1")
    assert (tmp_path / "a" / "b" / "new").stat().st_mode == (tmp_path / "ordinary").stat().st_mode


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX links and modes")
def test_rewriting_keeps_a_link_and_the_mode(tmp_path):
    file, link = tmp_path / "file", tmp_path / "link"
    file.touch(0o600)
    link.symlink_to(file)
    write_atomically(link, b"new")
    assert (link.is_symlink(), file.read_bytes(), stat.S_IMODE(file.stat().st_mode)) == (True, b"new", 0o600)


def test_a_failed_write_leaves_the_earlier_file_and_nothing_else(tmp_path):
    def half_written():
        yield b"half"
        raise OSError(28, "No space left on device")

    write_atomically(tmp_path / "plate", b"old")
    with pytest.raises(GeomkitError, match="plate: no space left"):
        write_atomically(tmp_path / "plate", half_written())
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old"]


def test_a_file_or_folder_in_the_way_is_named(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(GeomkitError, match="is a folder"):
        write_atomically(tmp_path, b"")
    with pytest.raises(GeomkitError, match="file is a file, not a folder"):
        write_atomically(tmp_path / "file" / "plate.svg", b"")
