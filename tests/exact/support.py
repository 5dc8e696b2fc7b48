"""Parameters and verdicts without a sketch."""

from fractions import Fraction

from flint import fmpq

from geomkit.exact import Comparison, judge, number, parameter
from geomkit.exact.real import Owner


def parameters(**values):
    owner = Owner()
    return [
        parameter(name, fmpq(*Fraction(value).as_integer_ratio()), owner) for name, value in values.items()
    ]


def judged(value):
    return judge(Comparison(number(value), "=="))


def verdict(value):
    return judged(value).verdict


def scope(value):
    """The scope of the proof that the value is zero, or else the verdict."""
    judgement = judged(value)
    return judgement.scope if judgement.verdict == "proved" else judgement.verdict
