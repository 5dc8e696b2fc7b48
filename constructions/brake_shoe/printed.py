"""What the paper printed: its one number."""

from collections.abc import Iterator

from constructions.brake_shoe.equations import symmetric_shift
from geomkit import Cell, Inputs


def cells(inputs: Inputs) -> Iterator[Cell]:
    _, shift = symmetric_shift(inputs.sketch("The printed Δ"))
    yield Cell(
        table="text", row="Δ", column="mm", printed="2.4", recomputed=float(shift), tolerance=0.05,
        note="The wrap angle of 45° was inferred from this number.", calibrated=True,
    )  # fmt: skip
