"""A sketch for other inputs: by a replay where that will do, or else by the code that built it."""

from collections.abc import Mapping
from typing import TypeVar, cast

from geomkit.record.record import Recorded
from geomkit.record.replay import ChoiceChangedError, Replay
from geomkit.record.units import trust_units, warn_of_mixed_units

Varied = TypeVar("Varied", bound=Recorded)


def varied(sketch: Varied, inputs: Mapping[str, object]) -> Varied:
    """`Sketch.at`."""
    old = sketch._record
    if old.builder and not all(name in old.parameters or f"{name}.x" in old.parameters for name in inputs):
        return cast(Varied, old.builder(old, inputs))
    warn_of_mixed_units(old)
    try:
        new = Replay(old, inputs, rebuilds=old.builder is not None).run()
    except ChoiceChangedError:
        if old.builder is None:
            raise
        return cast(Varied, old.builder(old, inputs))
    trust_units(new, old)
    replayed = type(sketch)()
    replayed._record, new.builder = new, old.builder
    return replayed


def replay_in_place(sketch: Recorded, inputs: Mapping[str, object]) -> None:
    """Gives the sketch itself other values, for a builder that has just made it."""
    old = sketch._record
    sketch._record = Replay(old, inputs).run()
    sketch._record.builder = old.builder
