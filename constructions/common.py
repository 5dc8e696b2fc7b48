"""What several papers use: directions on the page, kinds of input, line styles and elastic constants."""

from functools import partial

from geomkit import Input, Real, Sketch, Vector, atan2, sqrt

MM_PER_M = 1000
ACROSS, UP, LEFT, DOWN = Vector(1, 0), Vector(0, 1), Vector(-1, 0), Vector(0, -1)
FROM_TEXT = "Reconstructed from the paper's method and captions: our copy has no images."
OUR_PLOTS = "These plots are ours, not the paper's."

positive = partial(Input, range=(0, None), exclusive=True)
non_negative = partial(Input, range=(0, None))

hidden = partial(Sketch.style, visible=False)
own_step_only = partial(Sketch.style, visible="step")
guide = partial(Sketch.style, role="construction")


def arccos(x: Real) -> Real:
    return atan2(sqrt(1 - x**2), x)


def arcsin(x: Real) -> Real:
    return atan2(x, sqrt(1 - x**2))


def combined_modulus(s: Sketch) -> Real:
    """E* of a shaft in its bush: 1/E* = (1 − μ1²)/E1 + (1 − μ2²)/E2."""
    E1, E2 = s.get("bush_modulus", Real), s.get("shaft_modulus", Real)
    mu1, mu2 = s.get("bush_poisson", Real), s.get("shaft_poisson", Real)
    return E1 * E2 / ((1 - mu1**2) * E2 + (1 - mu2**2) * E1)


def state_enlargement(s: Sketch, what: str) -> None:
    """Says on the plate and on every sheet that `what` is drawn at the input `exaggeration`."""
    s.mark.remark(f"Dimensions give true values, but {what} are drawn enlarged by k", value=s["exaggeration"])
    drawn = "The moves and the checks give lengths as drawn, enlarged. The calculation has true values."
    s.style(s.mark.remark(drawn), visible="steps")


def state(s: Sketch, words: str, value: Real, unit: str = "mm") -> None:
    """Gives a value under the view, on this step's sheets alone."""
    own_step_only(s, s.mark.remark(words, value=value, unit=unit))
