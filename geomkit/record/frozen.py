"""Watches for numbers that leave the graph as floats, hashes or text, and so won't follow the inputs."""

import re

from geomkit.record import callers, solvers
from geomkit.record.log import Log
from geomkit.record.wording import in_step
from geomkit.text.sentences import record as sentences

_NUMERAL = re.compile(r"\d+(?:\.\d+)?")
_REFERENCE = re.compile(r"\b(?:figs?\.|figure|table|step)\s+\d+", re.IGNORECASE)


class FrozenNumbers:
    def __init__(self, record: Log) -> None:
        self._record = record
        self.suspected: dict[str, int] = {}  # each warning, which applies once the log is built to this place
        self.numerals: set[str] = set()  # that the user's code has written out
        self.solvers: set[solvers.UserSolver] = set()

    def warnings(self) -> list[str]:
        """What a replay must warn of. A float that nothing was built after is most likely an inspection."""
        last_built = self._record.last_built() if self.suspected else -1
        return [warning for warning, place in self.suspected.items() if place <= last_built]

    def confirm(self, *warnings: str) -> None:
        """Makes these apply whatever is built afterwards."""
        self.suspected |= dict.fromkeys(warnings, 0)

    def _warn_now(self, warning: str) -> None:
        self.confirm(warning)
        self._record.notice(warning)

    def caught_solver(self) -> bool:
        """Warns if it is one of the sketch's own solvers that reads a number: a replay runs the same code."""
        if (solver := solvers.running.get()) is None or solver not in self.solvers:
            return False
        self._warn_now(sentences.READ_BY_SOLVER(solver=solver.called))
        return True

    def note_float(self, step: int) -> None:
        if self.caught_solver():
            return
        if step:
            self._warn_now(in_step(step, sentences.FLOAT_IN_STEP(source=callers.source())))
        elif callers.is_users(callers.CONVERSIONS):
            warning = sentences.FLOAT_OUTSIDE_STEPS(source=callers.source())
            self.suspected.setdefault(warning, self._record.checkpoint())

    def note_hash(self, step: int) -> None:
        """A set or a dict that finds no equal hash compares nothing, so it leaves no guard."""
        if callers.is_users(callers.HASHING):
            warning = in_step(step, sentences.HASHED(source=callers.source()))
            is_choice = step or callers.is_membership_test()  # whose other arm may be the one that builds
            self.suspected.setdefault(warning, 0 if is_choice else self._record.checkpoint())

    def note_text(self, text: str) -> None:
        if callers.is_users(callers.WRITING):
            self.numerals.update(_NUMERAL.findall(text))

    def check_words(self, *texts: object) -> None:
        """A number that was only printed does no harm. One in the sketch's own words goes stale."""
        for text in texts if self.numerals and callers.is_users_wording() else ():
            words = _REFERENCE.sub("", text) if isinstance(text, str) else ""
            if not self.numerals.isdisjoint(_NUMERAL.findall(f"{words} {words.replace(',', '.')}")):
                self.confirm(sentences.QUOTES_NUMBER(words=text))
