"""What the paper printed: its one number."""

from collections.abc import Iterator

from constructions.brake_shoe.pressure import symmetric_shift
from geomkit import Cell, Inputs, radians


def cells(inputs: Inputs) -> Iterator[Cell]:
    shift = symmetric_shift(inputs["wheel_radius"], radians(inputs["wrap_angle"]), inputs["friction"])
    yield Cell(
        table="text", row="Δ", column="mm", printed="2.4", recomputed=float(shift), tolerance=0.05,
        note="The wrap angle of 45° was inferred from this number.", calibrated=True,
    )  # fmt: skip
