"""The way to sympy and back. Importing this package loads sympy."""

from geomkit.exact.symbolic.closed_forms import as_latex, closed_form, displayed, for_sympy
from geomkit.exact.symbolic.reading import from_sympy

__all__ = ["as_latex", "closed_form", "displayed", "for_sympy", "from_sympy"]
