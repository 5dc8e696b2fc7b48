"""The paper's figures, in its order."""

import math

from constructions.band_brake import load_diagrams, model, unrolled_band
from constructions.band_brake.construction import FORCES, PITCHES, construct
from geomkit import Figure, Input, Inputs, Plate, Plot, View

_FRICTIONS = {0.1: ("blue", "solid"), 0.3: ("green", "dashed"), 0.5: ("red", "chain")}
_SAMPLES = 80
# The paper's counts are even. Fewer linings than the method's own lock later, so its inputs all work here.
_EVEN_COUNT = Input("linings", 6, symbol="n", about="number of linings", range=(2, 40), whole=True)


def _graded_spacing(inputs: Inputs) -> str:
    """The spacing to show beside constant pitch, also when the input asks for constant pitch."""
    return "smooth" if inputs["spacing"] == "smooth" else "paired"


def _band(inputs: Inputs) -> Plate:
    spacing, n = _graded_spacing(inputs), inputs["linings"]
    s = unrolled_band.construct(inputs, n, spacing)
    return Plate(
        View(s, title="Constant pitch", details=False),
        View(s, diagram=unrolled_band.GRADED, details=False),
        columns=1,
        caption="The band is unrolled flat: 1 is the band, and 2 a lining. Both layouts have the same wrap.",
    )


def _scheme(inputs: Inputs) -> Plate:
    s = construct(inputs)
    share = 0.65 if float(s["wrap"]) < 205 else 0.56  # past half a turn, the force diagram widens
    views = [
        View(s, title="Drum, linings and band", details=False, share=share),
        View(s, diagram=FORCES, details=False, share=1 - share, max_height=100),
    ]
    if inputs["spacing"] != "uniform":
        views.insert(0, View(s, diagram=PITCHES, details=False, scale_bar=False, share=1))
    return Plate(
        *views,
        caption="The model takes each lining as a point P on the rim, and the arrows at the drum are "
        "not to scale. The other diagrams are ours.",
    )


def _pitch_plots(inputs: Inputs) -> Plate:
    n, spacing = inputs["linings"], inputs["spacing"]
    plots = [
        Plot(x=(f"Last pitch β{n}", "deg"), y=(f"Pitch β{j}", "deg"), x_range=(0, None), y_range=(0, None))
        for j in range(1, min(n, 4) + 1)
    ]
    for number, (friction, (colour, dash)) in enumerate(_FRICTIONS.items(), 1):
        limit, locks = _widest_last_pitch(friction, n, spacing)
        lasts = [limit * (i / _SAMPLES) for i in range(1, _SAMPLES + 1)]
        layouts = [model.cotangents(1 / math.tan(last / 2), friction, n, spacing) for last in lasts]
        across = [0, *map(math.degrees, lasts)]
        for j, plot in enumerate(plots):
            up = [0, *(2 * math.degrees(math.atan2(1, u[j])) for u in layouts)]
            plot.curve(across, up, label=str(number), colour=colour, dash=dash)
            plot.points(across[-1:], up[-1:], colour=colour, marker="cross" if locks else "circle")
    return Plate(
        *plots,
        columns=2,
        caption="Curves 1, 2 and 3 are for f = 0.1, 0.3 and 0.5. Each ends where the wrap reaches 360° "
        "(circle) or the brake self-locks (cross). Which pitches the paper plots is assumed.",
    )


def _widest_last_pitch(friction: float, n: int, spacing: str) -> tuple[float, bool]:
    """The last pitch at the first limit, and whether that limit is self-locking."""
    share = model.last_pitch_share(math.tau, friction, weights=[1] * (n - 1) + [0], spacing=spacing)
    if math.isnan(share):
        return 2 * math.atan2(1, friction * float(model.locking_ratio(n, spacing))), True
    return share * math.tau / (n - 1), False


def _loads(inputs: Inputs) -> Plate:
    s = load_diagrams.construct(inputs, _graded_spacing(inputs))
    return Plate(
        View(s, title="Constant pitch", details=False, scale_bar=False),
        View(s, diagram=load_diagrams.GRADED, details=False, scale_bar=False),
        columns=2,
        caption="The loads are at the peak of a stop, in multiples of T0, with the slack end on the left. "
        "Both ends leave at the last pitch. Setting the two layouts side by side is our choice."
        + ("" if "total_wrap" in s else " The band turns through 270°, which we infer from Tables 5 and 6."),
    )


FIGURES = (
    Figure(
        "fig-01",
        "The band with linings at constant and at graded pitch",
        _band,
        defaults={"linings": _EVEN_COUNT},
    ),
    Figure("fig-03", "Calculation scheme of the band-shoe brake", _scheme),
    Figure("fig-04", "Equal-load pitches against the last pitch", _pitch_plots, uses=("linings", "spacing")),
    Figure(
        "fig-05",
        "Band tension and lining load around the rim",
        _loads,
        uses=("linings", "friction", "stiffness_ratio", "frequency_ratio", "total_wrap"),
        provenance="Reconstructed from the paper's method. Its caption has 5.08 for a barely legible symbol, "
        "which we read as λ.",
        defaults={"linings": 10, "friction": 0.3, "spacing": "smooth", "stiffness_ratio": 5.08},
    ),
)
MISSING = {
    "fig-02": "It shows contact pressures in a full-size brake, for which the paper gives no data or formula."
}
