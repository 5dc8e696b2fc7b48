"""The paper's two figures, and our plots."""

from constructions.common import FROM_TEXT, OUR_PLOTS
from constructions.lobed_bearing import crest
from constructions.lobed_bearing.construction import PRESSURE, ROOM, construct
from constructions.lobed_bearing.inputs import INPUTS
from geomkit import Figure, Inputs, Plate, Sketch, View

_DRAWN = (
    "shaft_radius", "radial_clearance", "line_load", "shaft_lobes", "shaft_out_of_round", "bore_lobes",
    "bore_out_of_round", "bore_angle", "bush_modulus", "bush_poisson", "shaft_modulus", "shaft_poisson",
)  # fmt: skip


def _plate(s: Sketch, *beside: View) -> Plate:
    def listed(name: str, unit: str) -> str:
        return " and ".join(f"{float(value):.4g}{unit}".replace("-", "−") for value in s[name])

    caption = (
        f"The shaft (2) rests in the bush (1) on one area, with γ = {listed('contact_half_angles', '°')}."
    )
    if len(s["contact_angles"]) == 2:
        caption = (
            f"The shaft (2) rests in the bush (1) on two areas, at θ = {listed('contact_angles', '°')}. "
            f"N1 and N2 are {listed('contact_forces', '')} N/mm, "
            f"and γ1 and γ2 are {listed('contact_half_angles', '°')}."
        )
    room = View(s, diagram=ROOM, max_height=54, details=False)
    pressure = View(s, diagram=PRESSURE, max_height=40, scale_bar=False)
    section = View(s, title="The shaft in its bush", max_height=132, details=False)
    return Plate(section, room, *beside, pressure, caption=caption)


def _at_shaft_angle(inputs: Inputs) -> Plate:
    return _plate(construct(inputs, "Bearing with out-of-round contours"))


def _on_a_crest(inputs: Inputs) -> Plate:
    s, turning = crest.construct(inputs), crest.turning(inputs)
    return _plate(s, View(turning, diagram=crest.TURNING, max_height=58, scale_bar=False))


def _plots(inputs: Inputs) -> Plate:
    from constructions.lobed_bearing.plots import design_plots

    return design_plots(inputs)


FIGURES = (
    Figure("fig-01", "Bearing with out-of-round contours", _at_shaft_angle,
           uses=(*_DRAWN, "shaft_angle"), provenance=FROM_TEXT),
    Figure("fig-02", "Contact with a crest of the shaft on the load line", _on_a_crest,
           uses=_DRAWN, provenance=FROM_TEXT),
    Figure("design-plots", "Design plots of the out-of-round bearing", _plots,
           uses=[given.name for given in INPUTS if given.name not in ("rpm", "shaft_angle")],
           provenance=OUR_PLOTS),
)  # fmt: skip
