"""What a step's sheet says of the instruments, and what a worksheet tells the student."""

from geomkit.text.phrase import Phrase

BEYOND_RULER_AND_COMPASS = Phrase("Not by ruler and compass alone: it takes {tools}.")
TOOLS = {
    "protractor": Phrase("a protractor"),
    "calculation": Phrase("a calculation"),
    "conic": Phrase("a conic"),
    "curve": Phrase("a computed curve"),
    "numerical": Phrase("a numerical solution"),
}

GIVEN = Phrase("Given")
INPUT = Phrase("input")
VALUE = Phrase("value")
MEANING = Phrase("meaning")
STEPS = Phrase("Steps")
PRINTED = Phrase("This is printed for you.")
CALCULATED = Phrase("For {subject}: {argument} = {formula}")
# The operations' arguments that are words. Any other, such as x, is written as it is.
ARGUMENTS = (
    Phrase("angle", context="argument"),
    Phrase("distance", context="argument"),
    Phrase("radius", context="argument"),
    Phrase("ratio", context="argument"),
    Phrase("size", context="argument"),
    Phrase("moment", context="argument"),
    Phrase("friction", context="argument"),
    Phrase("side", context="argument"),
    Phrase("first_side", context="argument"),
    Phrase("second_side", context="argument"),
)
