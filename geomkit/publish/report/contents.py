"""All that a report says, before it is put as data or as pages."""

import warnings
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from geomkit.api.options import SaveOptions
from geomkit.errors import GeomkitError, GeomkitWarning
from geomkit.methods.printed import Cell, Erratum
from geomkit.methods.report import report
from geomkit.publish.report.inputs import Given, givens_of
from geomkit.publish.report.sensitivity import Sensitivity, sensitivity_of
from geomkit.publish.report.solution import Part, Solution
from geomkit.record.items import Result
from geomkit.record.record import record_of
from geomkit.text.phrase import ENGLISH, translating


@dataclass(eq=False)
class Contents:
    solution: Solution
    options: SaveOptions

    @cached_property
    def givens(self) -> list[Given]:
        return givens_of(self.solution)

    @cached_property
    @translating(ENGLISH)  # its reasons are recorded words, which the pages translate
    def sensitivities(self) -> dict[Part, Sensitivity]:
        return {part: sensitivity_of(self.solution, part, self.givens) for part in self.solution.parts}

    @cached_property
    @translating(ENGLISH)
    def cells(self) -> list[Cell]:
        method = self.solution.target.method
        return list(method.printed()) if method else []

    @property
    def errata(self) -> list[Erratum]:
        method = self.solution.target.method
        return list(method.errata) if method else []

    @cached_property
    def our_results(self) -> dict[str, Result] | None:
        """For a report that follows the print: the results without that erratum, if they can be had."""
        if self.solution.target.erratum:
            with suppress(GeomkitError), warnings.catch_warnings(action="ignore", category=GeomkitWarning):
                return record_of(self.solution.target.corrected().sketch).results
        return None

    @cached_property
    @translating(ENGLISH)
    def warnings(self) -> list[str]:
        """Those of `geomkit run`, which also says why a number doesn't exist."""
        found = (text for part in self.solution.parts for text in report(part.sketch)["warnings"])
        return list(dict.fromkeys(found))
