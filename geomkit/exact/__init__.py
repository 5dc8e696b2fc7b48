"""Exact numbers: the expression graph, its signs, its proofs and its evaluators."""

from geomkit.exact.evaluate.balls import (
    FIRST_PRECISION,
    OutOfReachError,
    enclose,
    magnitude,
    refinements,
    working_precision,
)
from geomkit.exact.evaluate.roots import MAX_DEGREE, enclose_root, real_roots
from geomkit.exact.evaluate.rounding import digits, floor, nearest_float, rough_float
from geomkit.exact.evaluate.solved import POLISHED_BITS, Solver, solved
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
from geomkit.exact.graph import Freezing, Substitution, fold, restored, walk
from geomkit.exact.present import live_parts
from geomkit.exact.prove.positivity import require_nonnegative, withdraw_requirement
from geomkit.exact.prove.proof import Scope
from geomkit.exact.prove.relations import note_on_circle
from geomkit.exact.reading import (
    arguments,
    check_exists,
    existence_condition,
    is_constant,
    is_fraction,
    kind,
    owner,
    payload,
    rests_on_solver,
    serial,
)
from geomkit.exact.real import (
    ARITHMETIC,
    MAX_EXPONENT,
    ONE,
    SIGNS,
    ZERO,
    Comparison,
    Number,
    Op,
    Owner,
    Real,
    Relation,
    is_settable,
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
    "ARITHMETIC", "FIRST_PRECISION", "MAX_DEGREE", "MAX_EXPONENT", "ONE", "POLISHED_BITS", "SIGNS", "ZERO",
    "Comparison", "Decision", "Freezing", "Judgement", "Number", "Op", "OutOfReachError", "Owner", "Real",
    "Relation", "Scope", "Solver", "Substitution", "Verdict", "arguments", "assume", "atan2", "branch",
    "cbrt", "check_exists", "cos", "decide", "degrees", "digits", "enclose", "enclose_root",
    "existence_condition", "floor", "fold", "is_constant", "is_fraction", "is_settable", "judge", "kind",
    "live_parts", "magnitude", "maximum", "may_vanish_generically", "minimum", "nearest_float",
    "note_on_circle", "number", "owner", "parameter", "payload", "pi", "power", "radians", "real_roots",
    "refinements", "require_nonnegative", "restored", "rests_on_solver", "rough_float", "serial", "sign",
    "sin", "solved", "sqrt", "square", "stand_in", "tan", "vanishes_generically", "walk", "where",
    "withdraw_requirement", "working_precision",
]  # fmt: skip
