"""The method's inputs, and where each default comes from."""

from constructions.common import non_negative, positive
from geomkit import Input

INPUTS = (
    Input("linings", 7, symbol="n", about="number of linings", standing="printed", range=(2, 40), whole=True),
    non_negative("friction", 0.2, symbol="f", about="coefficient of friction", standing="printed",
                 slider=(0, 0.42)),
    Input("spacing", "paired", about="how the pitches are graded; paired and smooth both give equal loads",
          standing="option", choices=("paired", "smooth", "uniform")),
    Input("last_pitch", 20, unit="deg", symbol="β_n", about="pitch of the chord at the tight end",
          standing="printed", range=(0, 180), exclusive=True, slider=(8, 32)),
    Input("entry_pitch", 0, unit="deg", symbol="β0", about="twice the slack end's angle to the tangent",
          standing="printed", range=(0, 180), slider=(0, 60)),
    Input("total_wrap", None, unit="deg", symbol="α", standing="option", range=(0, 360), exclusive=True,
          about="angle from the first lining to the last; if set, the last pitch is solved for"),
    positive("drum_radius", 500, unit="mm", symbol="R", about="radius of the drum"),
    positive("slack_tension", 1000, unit="N", symbol="T0", about="tension of the slack end"),
    positive("stiffness_ratio", 5, symbol="λ", about="C·R/T₀, where C is the stiffness of the tight end",
             standing="printed"),
    positive("frequency_ratio", 1.5, symbol="w0", about="√(C·R²/J)/ω₀, for inertia J and initial speed ω₀",
             standing="printed"),
    positive("lining_length", None, unit="mm", about="a lining's length along the rim; unless set, R/5",
             follows=lambda s: s["drum_radius"] / 5),
    positive("lining_width", None, unit="mm", about="a lining's width across the rim; unless set, 2R/5",
             follows=lambda s: s["drum_radius"] * 2 / 5),
    positive("pressure_limit", 1, unit="MPa", about="mean lining pressure above which to warn"),
    Input("friction_drift", 0.2, about="share by which the friction may fall or rise in service",
          range=(0, 1)),
    positive("required_torque", None, unit="N·m", about="if set, the slack tension that gives it is found",
             standing="option"),
)  # fmt: skip

PRESETS = {"wrap-270": {"linings": 10, "friction": 0.3, "spacing": "smooth", "total_wrap": 270}}
