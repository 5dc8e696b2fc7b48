"""Misprints, approximations and our readings are kept apart, and only a misprint is called wrong."""

import json
import re
from dataclasses import replace

import pytest

from geomkit import Erratum, InputError
from geomkit.cli import main
from tests.methods.test_figure_presets import BAR

BLAME = re.compile("misprint|correct|wrong|error|errat|left in", re.IGNORECASE)
OURS = {"misprint": "corrected", "approximation": "without the approximation", "reading": "as we read it"}


def install(monkeypatch, *kinds):
    errata = [replace(BAR.errata[0], id=f"eq-{at}", kind=kind) for at, kind in enumerate(kinds, 1)]
    for module in ("targets", "verification"):
        monkeypatch.setattr(f"geomkit.methods.{module}.method", lambda name: replace(BAR, errata=errata))


def test_verify_lists_and_counts_them_kind_by_kind(monkeypatch, capsys):
    install(monkeypatch, "reading", "misprint", "approximation", "reading")
    assert main(["verify", "bar"]) == 0
    text = capsys.readouterr().out
    assert re.search("(?s)Misprints.*eq-2.*Approximations.*eq-3.*Our readings.*eq-1.*eq-4", text)
    assert not BLAME.search(text[text.index("Approximations") : text.index("Where we depart")])
    assert re.search(r"bar +1 +1 +2\n", text)
    main(["verify", "bar", "--json"])
    errata = json.loads(capsys.readouterr().out)["errata"]
    assert [(each["kind"], each["correct"]) for each in errata[:2]] == [
        ("reading", "rise"),
        ("misprint", "rise"),
    ]


@pytest.mark.parametrize("kind", OURS)
def test_what_follows_the_print_is_worded_for_its_kind(monkeypatch, capsys, tmp_path, kind):
    install(monkeypatch, kind)
    monkeypatch.chdir(tmp_path)
    followed = ["bar", "--as-printed", "eq-1"]
    assert main(["run", *followed]) == 0
    assert main(["export", *followed, "--out", "both.svg"]) == 0
    assert main(["sweep", *followed, "--vary", "rise=1,2", "--out", "rows.csv", "--plot", "plot.svg"]) == 0
    both, plot = (
        " ".join(re.findall('aria-label="([^"]*)"', (tmp_path / name).read_text("utf-8")))
        for name in ("both.svg", "plot.svg")
    )
    table = capsys.readouterr().out
    assert OURS[kind] in table
    assert OURS[kind] in both
    for text in (table, both, plot):
        assert bool(BLAME.search(text)) == (kind == "misprint")


def test_an_unknown_kind_is_refused():
    with pytest.raises(InputError, match="misprint"):
        Erratum("a", place="", printed="", correct="", kind="misprnt")
