"""The paper's three figures, and our plots."""

from constructions.bushing_wear.block import construct_block
from constructions.bushing_wear.crescent import construct
from constructions.bushing_wear.program import flowchart
from geomkit import Figure, Inputs, Plate, Point, View


def _scheme(inputs: Inputs) -> Plate:
    return Plate(View(construct(inputs), max_height=150, details=False))


def _block(inputs: Inputs) -> Plate:
    s = construct_block(inputs)
    reach = s["outside"].radius
    lower_part = Point(-reach, 0.12 * reach), Point(reach, -reach)
    return Plate(View(s, frame=lower_part, details=False))


def _program(_: Inputs) -> Plate:
    return Plate(flowchart(), caption="† The exit at the wear limit is our addition.")


def _plots(inputs: Inputs) -> Plate:
    from constructions.bushing_wear.plots import design_plots

    return design_plots(inputs)


_FROM_TEXT = "Reconstructed from the paper's method and captions: our copy has no images."

FIGURES = (
    Figure("fig-01", "Calculation scheme of the shaft and bushing", _scheme, provenance=_FROM_TEXT),
    Figure("fig-02", "Wear during one revolution", _block, provenance=_FROM_TEXT),
    Figure("fig-03", "Flow chart of the paper's program", _program, uses=(),
           provenance="Reconstructed: the boxes survive in the paper's text, and the arrows are inferred."),
    Figure("design-plots", "Design plots of the shaft and bushing", _plots,
           provenance="These plots are ours, not the paper's."),
)  # fmt: skip
