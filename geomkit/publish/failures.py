"""Drawing a construction that fails, up to its failure."""

from geomkit.api.plate import Plate
from geomkit.api.sketch import sketch_of
from geomkit.methods.targets import Target
from geomkit.record.items import Entry
from geomkit.record.record import StepFailedError


def failed_plate(target: Target, error: StepFailedError) -> Plate | None:
    """None if it failed before there was anything to draw."""
    record = error.record
    if record is None or error.failure is None or not any(each.style.visible for each in record.all(Entry)):
        return None
    plate = Plate(sketch_of(record), caption=str(error)[:1000])
    plate._composition.failure = error.failure
    if method := target.method:
        plate._name, plate._styles = f"{method.name}/{target.figure or method.main_figure}", method.styles
    return plate
