"""Values that take the place of those written in a script, so that it can be run again for other inputs."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from types import MappingProxyType

_values: ContextVar[Mapping[str, object]] = ContextVar("overrides", default=MappingProxyType({}))


def overrides() -> Mapping[str, object]:
    return _values.get()


@contextmanager
def overriding(values: Mapping[str, object]) -> Iterator[None]:
    """They apply to the parameters that the user's code declares within the block, and to methods' inputs."""
    before = _values.set(values)
    try:
        yield
    finally:
        _values.reset(before)
