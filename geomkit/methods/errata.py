"""The words for each kind of erratum, so that every output keeps the kinds apart in the same way."""

from typing import NamedTuple

from geomkit.methods.printed import Erratum, Kind
from geomkit.text.phrase import Phrase
from geomkit.text.sentences import errata as says


class Wording(NamedTuple):
    followed: Phrase  # in the caption of a figure that follows the print
    unused: Phrase  # or of one that it has no bearing on
    compared: Phrase  # the title of the two figures side by side
    heading: Phrase  # over ours
    column: Phrase  # over our results
    lead: Phrase  # before our formula


_WORDINGS: dict[Kind, Wording] = {
    "misprint": Wording(
        says.MISPRINT_FOLLOWED,
        says.MISPRINT_UNUSED,
        says.MISPRINT_COMPARED,
        says.CORRECTED,
        says.CORRECTED_COLUMN,
        says.CORRECT,
    ),
    "approximation": Wording(
        says.APPROXIMATION_FOLLOWED,
        says.APPROXIMATION_UNUSED,
        says.APPROXIMATION_COMPARED,
        says.UNAPPROXIMATED,
        says.UNAPPROXIMATED_COLUMN,
        says.WITHOUT_IT,
    ),
    "reading": Wording(
        says.READING_FOLLOWED,
        says.READING_UNUSED,
        says.READING_COMPARED,
        says.AS_WE_READ_IT,
        says.AS_WE_READ_IT_COLUMN,
        says.OUR_READING,
    ),
}


def wording_of(erratum: Erratum) -> Wording:
    return _WORDINGS[erratum.kind]
