"""The paper's two figures, and our plots."""

from constructions.lobed_bearing.construction import Construction
from constructions.lobed_bearing.turning import turning
from geomkit import Figure, Inputs, Plate, View

_DRAWN = (
    "shaft_radius", "radial_clearance", "line_load", "shaft_lobes", "shaft_out_of_round", "bore_lobes",
    "bore_out_of_round", "bore_angle", "bush_modulus", "bush_poisson", "shaft_modulus", "shaft_poisson",
)  # fmt: skip
_FROM_TEXT = "Reconstructed from the paper's method and captions: our copy has no images."


def _resting(method: Construction) -> str:
    return (
        f"The shaft (2) rests in the bush (1) on {'two areas' if len(method.normals) == 2 else 'one area'}."
    )


def _at_shaft_angle(inputs: Inputs) -> Plate:
    method = Construction(inputs, "Bearing with out-of-round contours")
    method.wear_out()
    return Plate(method.s, caption=_resting(method))


def _on_a_crest(inputs: Inputs) -> Plate:
    method = Construction(inputs.replace(shaft_angle=0), "Contact on a crest")
    method.compare_curvatures()
    return Plate(View(method.s), View(turning(inputs)), caption=_resting(method), columns=1)


def _plots(inputs: Inputs) -> Plate:
    from constructions.lobed_bearing.plots import design_plots

    return design_plots(inputs)


FIGURES = (
    Figure("fig-01", "Bearing with out-of-round contours", _at_shaft_angle,
           uses=(*_DRAWN, "shaft_angle"), provenance=_FROM_TEXT),
    Figure("fig-02", "Contact with a crest of the shaft on the load line", _on_a_crest,
           uses=_DRAWN, provenance=_FROM_TEXT),
    Figure("design-plots", "Design plots of the out-of-round bearing", _plots,
           provenance="These plots are ours, not the paper's."),
)  # fmt: skip
