import math
from collections import Counter

import pytest

import geomkit
from geomkit.api.artwork import artwork_of

BAND = geomkit.method("band-brake")


@pytest.fixture(scope="module")
def cells():
    return list(BAND.printed())


def test_349_of_the_382_table_cells_agree(cells):
    agreeing = Counter(cell.table for cell in cells if cell.status == "agrees")
    assert agreeing == {"1": 21, "2": 30, "3": 29, "4": 21, "5": 135, "6": 113, "text": 1}
    assert sum(cell.table != "text" for cell in cells) == 382
    assert sum(cell.echo for cell in cells) == 106
    assert all(cell.status == cell.documented for cell in cells)
    assert all(cell.note for cell in cells if cell.status != "agrees")


@pytest.mark.parametrize(
    ("place", "value"),
    [
        (("1", "f=0.4", "gamma"), 7.31249),
        (("3", "f=0.1", "beta"), 21.9602),
        (("5", "k=4 graded", "beta1"), 51.1103),
        (("5", "k=10 uniform", "Nmax"), 4.63574),
        (("6", "k=8 uniform", "w0"), 2.33445),
        (("6", "k=10 uniform", "tau_m"), 6.02113),
        (("text", "last pitch 20", "limit f"), 0.46937),
    ],
)
def test_recomputed_values(cells, place, value):
    [cell] = [cell for cell in cells if (cell.table, cell.row, cell.column) == place]
    assert cell.recomputed == pytest.approx(value, rel=1e-5)


def test_each_stop_time_is_corrected_by_its_start(cells):
    assert {round(cell.recomputed - cell.corrected, 9) for cell in cells if cell.column == "tau_m"} == {4.8}


def test_equation_11_as_printed_gives_another_first_pitch_and_unequal_loads():
    sketch = BAND.sketch(friction=0.1, as_printed="eq-11")
    assert float(sketch["pitches"][0]) == pytest.approx(29.7, abs=0.05)
    assert any(claim.text == "N2 = N3" and claim.verdict == "refuted" for claim in sketch.claims)


def test_equation_2_as_printed_loses_most_of_the_load():
    sketch = BAND.sketch(as_printed="eq-2")
    T6, T7 = map(float, sketch["tensions"][-2:])
    assert float(sketch["normal_loads"][-1]) == pytest.approx((T7 - T6) * math.sin(math.radians(10)))
    assert "refuted" in {claim.verdict for claim in sketch.claims}


def test_equation_13_as_printed_is_right_only_for_equal_pitches():
    even = {"spacing": "uniform", "entry_pitch": 20}
    for inputs, same in ((even, True), ({}, False)):
        printed, right = (
            BAND.sketch(as_printed=erratum, **inputs)["tension_ratio"] for erratum in ("eq-13", None)
        )
        assert (float(printed) == pytest.approx(float(right))) == same


def test_the_misprinted_times():
    def time(erratum):
        return float(BAND.sketch(entry_pitch=20, as_printed=erratum)["stop_time"])

    assert time("start-time") - time(None) == pytest.approx(4.8)
    assert time("eq-18") < 0 < time(None)


def test_figure_5_has_the_papers_own_inputs_unless_others_are_given():
    plate = BAND.figure("fig-05")
    results = plate.sketches[0].results
    found = {name: [*map(float, values)] for name, values in results.items() if isinstance(values, tuple)}
    for kind in ("uniform", "graded"):
        assert float(results[f"first_tension_{kind}"]) == pytest.approx(found[f"tensions_{kind}"][1])
        assert float(results[f"first_load_{kind}"]) == pytest.approx(found[f"normal_loads_{kind}"][0])
    assert found["normal_loads_graded"][1:] == pytest.approx([1.1373] * 9, abs=5e-5)
    assert found["normal_loads_uniform"][::9] == pytest.approx([0.503, 1.844], abs=5e-4)
    assert (found["tensions_uniform"][-1], found["tensions_graded"][-1]) == pytest.approx(
        (4.2333, 4.3097), abs=5e-5
    )
    assert "n = 10, f = 0.3" in plate.caption.partition("From the paper")[2]
    held = BAND.figure("fig-05", frequency_ratio=6.4, stiffness_ratio=5).sketches[0]["tensions_uniform"]
    assert [*map(float, held[5:])] == pytest.approx([1.79227] * 6, abs=1e-5)


def test_figure_4_ends_each_curve_at_its_first_limit():
    plot = artwork_of(BAND.figure("fig-04")).composition.panels[0]
    ends = [(series.xs[0], series.marker) for series in plot._data.series if series.kind == "points"]
    assert [(round(x, 2), marker) for x, marker in ends] == [
        (45.53, "circle"),
        (28.43, "circle"),
        (18.8, "cross"),
    ]


def test_figure_2_is_refused_with_the_reason():
    with pytest.raises(geomkit.InputError, match="no data"):
        BAND.figure("fig-02")
