"""A proof's allowance of work. It is counted, not timed, so that verdicts repeat on every machine."""

UNCOUNTED = 10**12  # for work that must never cost a proof its budget


class OutOfBudget(Exception):
    """The work allowed for one attempt at a proof is spent."""


class Budget:
    """Units of work. One is meant to be about a microsecond."""

    __slots__ = ("left",)

    def __init__(self, units: int) -> None:
        self.left = units

    def spend(self, units: int) -> None:
        self.left -= units
        if self.left < 0:
            raise OutOfBudget
