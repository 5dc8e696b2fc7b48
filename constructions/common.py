"""What several papers use: directions on the page, kinds of input, line styles and elastic constants."""

from functools import partial

from geomkit import Input, Real, Sketch, Vector

MM_PER_M = 1000
ACROSS, UP, LEFT, DOWN = Vector(1, 0), Vector(0, 1), Vector(-1, 0), Vector(0, -1)
FROM_TEXT = "Reconstructed from the paper's method and captions: our copy has no images."
OUR_PLOTS = "These plots are ours, not the paper's."

positive = partial(Input, range=(0, None), exclusive=True)
non_negative = partial(Input, range=(0, None))

hidden = partial(Sketch.style, visible=False)
own_step_only = partial(Sketch.style, visible="step")
guide = partial(Sketch.style, role="construction")


def compliance(s: Sketch) -> Real:
    """Of a shaft in its bush: 1/E* = (1 − μ1²)/E1 + (1 − μ2²)/E2."""
    bush: Real = (1 - s["bush_poisson"] ** 2) / s["bush_modulus"]
    shaft: Real = (1 - s["shaft_poisson"] ** 2) / s["shaft_modulus"]
    return bush + shaft


def state_enlargement(s: Sketch, what: str) -> None:
    """Says on the plate and on every sheet that `what` is drawn at the input `exaggeration`."""
    s.mark.remark(f"Dimensions give true values, but {what} are drawn enlarged by k", value=s["exaggeration"])
    s.style(
        s.mark.remark("The moves and the checks give lengths as drawn, with that enlargement in them."),
        visible="steps",
    )


def state(s: Sketch, words: str, value: Real, unit: str = "mm") -> None:
    """Gives a value under the view, on this step's sheets alone."""
    own_step_only(s, s.mark.remark(words, value=value, unit=unit))


def state_enlarged(s: Sketch, symbol: str, true: Real) -> None:
    """Gives a length that is drawn k times its size, both ways."""
    state(s, f"True {symbol}", true)
    state(s, f"Drawn k·{symbol}", s["exaggeration"] * true)
