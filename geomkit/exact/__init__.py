"""Exact numbers: the expression graph, its signs, its proofs and its evaluators.

Other packages import from here, or from `arrays`, which loads NumPy.
"""

from geomkit.exact import real
from geomkit.exact.accessors import (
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
from geomkit.exact.evaluate.balls import FIRST_PRECISION, OutOfReachError, enclose, refinements
from geomkit.exact.evaluate.precision import magnitude, working_precision
from geomkit.exact.evaluate.roots import MAX_DEGREE, isolation, real_roots
from geomkit.exact.evaluate.rounding import digits, floor, nearest_float, rough_float
from geomkit.exact.evaluate.solved import POLISHED_BITS, Solver, solved
from geomkit.exact.functions import (
    apply,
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
from geomkit.exact.graph import Freezing, Substitution, fold, live_parts, restored, walk
from geomkit.exact.kinds import ARITHMETIC, KINDS
from geomkit.exact.parameters import is_settable, parameter, stand_in
from geomkit.exact.prove.arithmetic import Arithmetic
from geomkit.exact.prove.knowledge import note_on_circle
from geomkit.exact.prove.positivity import require_nonnegative, withdraw_requirement
from geomkit.exact.prove.proof import Scope
from geomkit.exact.real import (
    MAX_EXPONENT,
    ONE,
    ZERO,
    Comparison,
    Number,
    Owner,
    Real,
    number,
    pi,
    truth_in_words,
)
from geomkit.exact.relations import SIGNS, Relation
from geomkit.exact.signs import (
    Judgement,
    Verdict,
    assume,
    decide,
    judge,
    may_vanish_generically,
    vanishes_generically,
)

__all__ = [
    "ARITHMETIC",
    "FIRST_PRECISION",
    "KINDS",
    "MAX_DEGREE",
    "MAX_EXPONENT",
    "ONE",
    "POLISHED_BITS",
    "SIGNS",
    "ZERO",
    "Arithmetic",
    "Comparison",
    "Freezing",
    "Judgement",
    "Number",
    "OutOfReachError",
    "Owner",
    "Real",
    "Relation",
    "Scope",
    "Solver",
    "Substitution",
    "Verdict",
    "apply",
    "arguments",
    "assume",
    "atan2",
    "branch",
    "cbrt",
    "check_exists",
    "cos",
    "decide",
    "degrees",
    "digits",
    "enclose",
    "existence_condition",
    "fold",
    "is_constant",
    "is_fraction",
    "is_settable",
    "isolation",
    "judge",
    "kind",
    "live_parts",
    "magnitude",
    "maximum",
    "may_vanish_generically",
    "minimum",
    "nearest_float",
    "note_on_circle",
    "number",
    "owner",
    "parameter",
    "payload",
    "pi",
    "power",
    "radians",
    "real_roots",
    "refinements",
    "require_nonnegative",
    "restored",
    "rests_on_solver",
    "rough_float",
    "serial",
    "sign",
    "sin",
    "solved",
    "sqrt",
    "square",
    "stand_in",
    "tan",
    "truth_in_words",
    "vanishes_generically",
    "walk",
    "where",
    "withdraw_requirement",
    "working_precision",
]  # fmt: skip


def _load_symbolic() -> real.Symbolic:
    from geomkit.exact import symbolic

    return symbolic


real.evaluators.decide = decide
real.evaluators.nearest_float = nearest_float
real.evaluators.floor = floor
real.evaluators.digits = digits
real.evaluators.power = power
real.evaluators.symbolic = _load_symbolic
