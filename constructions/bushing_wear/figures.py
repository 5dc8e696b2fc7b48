"""The paper's three figures, and our plots."""

import re
from dataclasses import replace

from constructions.bushing_wear import block, styles
from constructions.bushing_wear.construction import construct
from constructions.bushing_wear.inputs import EXAGGERATION
from constructions.common import FROM_TEXT, OUR_PLOTS
from geomkit import Figure, Flowchart, Inputs, Plate, Point, Sketch, View


def _scheme(inputs: Inputs) -> Plate:
    s = construct(inputs)
    caption = (
        "At the end of life, after {life:,.0f} revolutions, with p'_max = {final_pressure:.4g} MPa. "
        "The enlarged circles cross at a wider angle than the true α_n = {final_angle:g}°."
    )
    return Plate(View(s, max_height=158, details=False), caption=_filled(caption, s))


def _block(inputs: Inputs) -> Plate:
    s = block.construct(inputs)
    caption = (
        "One revolution wears too little to see, so a block of {revolutions:,.0f} is drawn. "
        "Before it, the true OO1 is {offset:.4g} mm. "
        "The arc of contact grows by ΔL = {growth:.3g} mm. "
        "The enlarged circles cross at wider angles than the true "
        "α_{{n−1}} = {angle_before:.1f}° and α_n = {angle_after:.1f}°."
    )
    across = s["outside"].radius
    lower_part = Point(-across, 0.04 * across), Point(across, -1.02 * across)
    return Plate(View(s, frame=lower_part, details=False), caption=_filled(caption, s))


def _filled(caption: str, s: Sketch) -> str:
    """The caption with the results that it names, each rounded to four digits."""
    text = caption.format(**{name: float(f"{float(value):.4g}") for name, value in s.results.items()})
    return re.sub(r"(?<=\d),(?=\d)", "\N{NO-BREAK SPACE}", text)  # some languages read 2,301 as 2.301


def _program(_: Inputs) -> Plate:
    chart = Flowchart().box("Start", kind="terminal")
    chart.box("Read r0, Δ, L, Q and both materials", kind="data")
    chart.box("Set U2 = 0")
    chart.box("Find the first U12, from (18) and (19)")
    chart.box("Print n, α_n, U2, U12 and p_max", kind="data", name="print")
    chart.box("U12 at the limit?†", kind="decision", name="limit")
    chart.box("Stop†", kind="terminal", beside="limit", arrow="yes")
    chart.box("Choose the starting factor K", arrow="no")
    chart.box("Find the integrals of (24)", name="integrals")
    chart.box("Find u12 and u2, the right sides of (24)")
    chart.box("Accurate, by (25)?", kind="decision", name="settled")
    chart.box("Choose a block of Δn revolutions", arrow="yes")
    chart.box("Add u2·Δn to U2, and u12·Δn to U12, by (23)")
    chart.box("Find the new α_n from (22)", name="angle")
    chart.arrow("settled", "integrals", "no").arrow("angle", "print")
    return Plate(chart, caption="† The exit at the wear limit is our addition.")


def _plots(inputs: Inputs) -> Plate:
    from constructions.bushing_wear.plots import design_plots

    return design_plots(inputs)


_BLOCK_EXAGGERATION = replace(EXAGGERATION, follows=styles.block_exaggeration, slider=(20, 120))

FIGURES = (
    Figure("fig-01", "Calculation scheme of the shaft and bushing", _scheme, provenance=FROM_TEXT),
    Figure("fig-02", "Wear during one revolution", _block, provenance=FROM_TEXT,
           defaults={"exaggeration": _BLOCK_EXAGGERATION}),
    Figure("fig-03", "Flow chart of the paper's program", _program, uses=(),
           provenance="Reconstructed: the boxes survive in the paper's text, and the arrows are inferred."),
    Figure("design-plots", "Design plots of the shaft and bushing", _plots, provenance=OUR_PLOTS),
)  # fmt: skip
