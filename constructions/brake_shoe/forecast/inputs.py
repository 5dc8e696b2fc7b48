"""What the forecast needs beyond the brake's own inputs."""

from geomkit import Input

NOT_VALIDATED = "The wear model has not been validated on field data."

FORECAST_INPUTS = (
    Input("braking_rate", 0.2, unit="μm/km", range=(0, None), exclusive=True,
          about="Fig. 7: wear by braking at the middle of a new shoe, in mm per 1000 km; a forecast fits it"),
    Input("rub_rate", 0.3, unit="μm/km", range=(0, None),
          about="Fig. 7: wear of the top by the running rub, in mm per 1000 km; a forecast fits it"),
    Input("forward_share", 0.5, range=(0, 1), about="Fig. 7 and forecast: share of braking done forward"),
    Input("thickness_limit", 10, unit="mm", range=(0, None),
          about="Fig. 7 and forecast: thickness at which a shoe must be changed"),
)  # fmt: skip

MODEL_INPUTS = (
    "wheel_radius", "wrap_angle", "drop_angle", "thickness", "holder_depth", "hanger_length", "hanger_angle",
    "friction", "push", "weight", "weight_offset", "hinge_moment", "clearance", "forward_share",
    "thickness_limit",
)  # fmt: skip
