"""The graph evaluated with NumPy: on many rows of inputs at once, or for many small changes at once."""

from geomkit.exact.arrays.batch import Batch, evaluate
from geomkit.exact.arrays.exact_rows import ExactRows
from geomkit.exact.arrays.program import Program, reach_of
from geomkit.exact.arrays.shaken import Floats, Mask
from geomkit.exact.arrays.slopes import slopes

__all__ = ["Batch", "ExactRows", "Floats", "Mask", "Program", "evaluate", "reach_of", "slopes"]
