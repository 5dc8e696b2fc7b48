"""Exact numbers: the expression graph, its signs, its proofs and its evaluators."""

from geomkit.exact.evaluate.balls import OutOfReachError
from geomkit.exact.evaluate.roots import enclose_root, real_roots
from geomkit.exact.evaluate.rounding import digits, floor, nearest_float, rough_float
from geomkit.exact.evaluate.solved import Solver, solved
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
from geomkit.exact.prove.positivity import require_nonnegative, withdraw_requirement
from geomkit.exact.prove.proof import Scope
from geomkit.exact.prove.relations import note_on_circle
from geomkit.exact.reading import arguments, is_constant, is_fraction, kind, owner, payload, serial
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

__all__ = [
    "ONE", "SIGNS", "ZERO", "Comparison", "Decision", "Judgement", "Number", "OutOfReachError", "Owner",
    "Real", "Relation", "Scope", "Solver", "Substitution", "Verdict", "arguments", "assume", "atan2",
    "branch", "cbrt", "cos", "decide", "degrees", "digits", "enclose_root", "floor",
    "is_constant", "is_fraction", "judge", "kind",
    "maximum", "may_vanish_generically", "minimum", "nearest_float", "note_on_circle", "number", "owner",
    "parameter", "payload", "pi", "power", "radians", "real_roots", "require_nonnegative", "rough_float",
    "serial", "sign", "sin", "solved", "sqrt", "square", "stand_in", "tan", "vanishes_generically", "walk",
    "where", "withdraw_requirement",
]  # fmt: skip
