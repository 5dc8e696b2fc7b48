import json
import math
from dataclasses import replace

import pytest

import geomkit
from geomkit import Cell, InputError
from geomkit.cli import main
from geomkit.methods import verification


def cell(**changes):
    usual = {"table": "1", "row": "a", "column": "b", "printed": "2.4", "recomputed": 2.43, "tolerance": 0.05}
    return Cell(**usual | changes)


@pytest.fixture
def verify_cells(monkeypatch, capsys):
    def run(*cells):
        paper = replace(geomkit.method("ball-ramp-brake"), printed=lambda: cells)
        monkeypatch.setattr(verification, "method", lambda name: paper)
        status = main(["verify", "paper", "--json"])
        output = capsys.readouterr()
        return status, json.loads(output.out), output.err

    return run


def test_every_method_has_its_documented_outcomes(capsys):
    assert main(["verify", "--json"]) == 0
    document = json.loads(capsys.readouterr().out)
    by_name = {each["name"]: each for each in document["methods"]}
    assert (by_name["band-brake"]["tables"]["agrees"], by_name["band-brake"]["tables"]["cells"]) == (349, 382)
    assert by_name["brake-shoe"]["text"]["calibrated"] == 1
    assert {"method", "table", "row", "column", "printed", "recomputed", "status", "note"} <= set(
        document["cells"][0]
    )
    summary = document["summary"]
    assert summary["agrees"] == summary["independent"] + summary["calibrated"] + summary["echo"]
    assert summary["cells"] == summary["agrees"] + summary["misprint"] + summary["unexplained"]


def test_the_text_shows_both_values_and_the_errata(capsys):
    assert main(["verify", "ball-ramp-brake", "ball-ramp-brake"]) == 0
    lines = capsys.readouterr().out.splitlines()
    [line] = [each for each in lines if "2432.6" in each]
    assert line.split()[5:9] == ["2432.6", "2432.56", "591.979", "agrees"]
    assert any("--as-printed eq-14" in each for each in lines)


@pytest.mark.parametrize(
    ("changes", "outcome", "status"),
    [
        ({}, "agrees", 0),
        ({"recomputed": 2.45}, "agrees", 0),
        ({"printed": "−2.4", "recomputed": -2.4}, "agrees", 0),
        ({"recomputed": 2.46}, "unexplained", 1),
        ({"recomputed": math.nan}, "unexplained", 1),
        ({"recomputed": 4.2, "documented": "misprint"}, "misprint", 0),
        ({"recomputed": 4.2, "documented": "unexplained"}, "unexplained", 0),
        ({"documented": "misprint"}, "agrees", 1),
    ],
)
def test_it_fails_only_on_an_outcome_that_is_not_documented(verify_cells, changes, outcome, status):
    found, document, errors = verify_cells(cell(**changes))
    assert (document["cells"][0]["status"], found, "Table 1, a, b" in errors) == (
        outcome,
        status,
        bool(status),
    )


def test_calibrated_numbers_and_echoes_are_counted_apart(verify_cells):
    _, document, _ = verify_cells(cell(), cell(calibrated=True), cell(echo=True), cell(echo=True))
    assert [document["summary"][key] for key in ("independent", "calibrated", "echo")] == [1, 1, 2]


def test_an_unknown_method_is_refused(capsys):
    assert main(["verify", "band-break"]) == 2
    assert "band-brake" in capsys.readouterr().err


@pytest.mark.parametrize(
    "changes",
    [{"printed": "2,4"}, {"printed": 2.4}, {"printed": "nan"}, {"tolerance": -1}, {"documented": "typo"}],
)
def test_a_malformed_cell_is_refused(changes):
    with pytest.raises(InputError):
        cell(**changes)
