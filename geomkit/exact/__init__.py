"""Exact numbers: the expression graph, its signs, its proofs and its evaluators."""

from geomkit.exact.balls import OutOfReachError
from geomkit.exact.functions import (
    atan2,
    branch,
    cbrt,
    cos,
    degrees,
    maximum,
    minimum,
    power,
    radians,
    sign,
    sin,
    sqrt,
    square,
    tan,
    where,
)
from geomkit.exact.graph import Substitution, walk
from geomkit.exact.positivity import require_nonnegative, withdraw_requirement
from geomkit.exact.proof import Scope
from geomkit.exact.real import (
    ONE,
    SIGNS,
    ZERO,
    Comparison,
    Number,
    Owner,
    Real,
    Relation,
    number,
    parameter,
    pi,
    stand_in,
)
from geomkit.exact.relations import note_on_circle
from geomkit.exact.roots import real_roots
from geomkit.exact.rounding import digits, nearest_float, rough_float
from geomkit.exact.signs import (
    Decision,
    Judgement,
    Verdict,
    assume,
    decide,
    judge,
    may_vanish_generically,
    vanishes_generically,
)
from geomkit.exact.solved import Solver, solved

__all__ = [
    "ONE", "SIGNS", "ZERO", "Comparison", "Decision", "Judgement", "Number", "OutOfReachError", "Owner",
    "Real", "Relation", "Scope", "Solver", "Substitution", "Verdict", "assume", "atan2", "branch", "cbrt",
    "cos", "decide", "degrees", "digits", "judge", "maximum", "may_vanish_generically", "minimum",
    "nearest_float", "note_on_circle", "number", "parameter", "pi", "power", "radians", "real_roots",
    "require_nonnegative", "rough_float", "sign", "sin", "solved", "sqrt", "square", "stand_in", "tan",
    "vanishes_generically", "walk", "where", "withdraw_requirement",
]  # fmt: skip
