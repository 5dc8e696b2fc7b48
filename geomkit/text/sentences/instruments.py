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
ALL_OURS = Phrase("These values are ours, chosen for the exercise. They are not the paper's.")
OTHERS_ARE_OURS = Phrase("From the paper: {inputs}. The other values are ours, chosen for the exercise.")
STEPS = Phrase("Steps")
PRINTED = Phrase("This is printed for you.")
SIDES_IN_TURN = Phrase("{title}: from the start, tip to tail, {forces}.")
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
