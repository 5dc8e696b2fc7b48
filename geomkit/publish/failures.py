"""Drawing a construction that fails, up to its failure."""

from geomkit.api.artwork import Artwork
from geomkit.api.sketch import sketch_of
from geomkit.methods.targets import Target
from geomkit.record.record import StepFailedError


def as_far_as_it_goes(target: Target) -> tuple[Artwork, str]:
    """The target's artwork, and the error that cut it short, if any. Raises if there is nothing to show."""
    try:
        return target.artwork, ""
    except StepFailedError as error:
        if error.record is None or error.failure is None or not error.record.visible_entries:
            raise
        partial = Artwork.of(sketch_of(error.record))
        partial.composition.caption, partial.composition.failure = str(error)[:1000], error.failure
        if method := target.method:
            partial.name, partial.styles = (
                f"{method.name}/{target.figure or method.main_figure}",
                method.styles,
            )
        return partial, str(error)
