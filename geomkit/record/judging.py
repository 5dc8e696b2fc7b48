"""Reaches the verdicts of a record's claims."""

from dataclasses import replace

from geomkit import exact
from geomkit.errors import ConstructionError, UndefinedError
from geomkit.exact import Judgement, OutOfReachError
from geomkit.geometry.conditions import Condition
from geomkit.geometry.criteria import Tests
from geomkit.record.facts import Facts
from geomkit.record.items import Claim
from geomkit.record.log import Log
from geomkit.record.wording import in_step, outcome
from geomkit.text.phrase import ENGLISH, translating
from geomkit.text.sentences import record as sentences


class Judge:
    """Takes claims in order: a proof may use earlier ones, and verdicts must not depend on who asks first."""

    def __init__(self, record: Log) -> None:
        self._record = record
        self.reached = 0  # the number of claims that it has been through
        self._facts = Facts()
        self._arithmetic = exact.Arithmetic()

    def undo(self) -> None:
        """Keeps to what the record still holds."""
        self.reached, self._facts = min(self.reached, len(self._record.claims)), Facts()

    def is_plainly_true(self, claim: Claim) -> bool:
        """Whether it is an equation that plain arithmetic settles. This teaches the other proofs nothing."""
        tests = claim._tests
        return bool(tests and not tests.assumed) and all(
            test.relation == "==" and self._arithmetic.is_zero(test.value)
            for test in (tests.comparisons if tests else ())
        )

    def is_restated(self, condition: Condition) -> bool:
        self._facts.catch_up(self._record)
        return self._facts.restated_by(condition)

    @translating(ENGLISH)  # a verdict may first be asked for by a drawing, and its warnings are recorded
    def __call__(self, last: Claim) -> None:
        claims = self._record.claims
        while last._tests and last._judgement is None:
            claim = last if self.reached == len(claims) else claims[self.reached]
            self.reached = min(self.reached + 1, len(claims))
            try:
                if claim._tests:
                    claim._judgement = _weakest(claim._tests)
                    if claim._judgement.verdict == "agrees" and self.is_plainly_true(claim):
                        claim._judgement = Judgement("proved")
            except OutOfReachError as error:
                self.leave_out(claim, in_step(claim.step, str(error)))
            except UndefinedError as error:
                if claim is last:
                    reason = sentences.CLAIM_UNDEFINED(claim=claim.text, cause=error)
                    raise ConstructionError(in_step(claim.step, reason)) from None

    def in_words(self, claim: Claim) -> str:
        """Its verdict, or why it can have none."""
        try:
            return outcome(claim)
        except ConstructionError as error:
            return str(error)

    def leave_out(self, claim: Claim, reason: str) -> None:
        claim._tests = None
        self._record.notice(sentences.CLAIM_LEFT_OUT(reason=reason, claim=claim.text))


def _weakest(tests: Tests) -> Judgement:
    judgements: list[Judgement] = []
    for comparison in tests.comparisons:
        widest = not tests.is_chosen and all(judgement.scope == "generic" for judgement in judgements)
        judgements.append(exact.judge(comparison, widest=widest, assumed=tests.assumed))
        if judgements[-1].verdict == "refuted":
            return judgements[-1]
    weakest = min(
        judgements,
        key=lambda j: (j.verdict == "proved", j.scope == "generic", -(j.tolerance or 0), j.digits or 0),
    )
    return replace(weakest, scope="these values") if tests.is_chosen else weakest
