"""What is said of inputs: their ranges, the caption of a method's figure, and the plot of a sweep."""

from geomkit.text.phrase import Phrase

# The last number of a range comes with its unit.
BETWEEN = Phrase("from {low} to {high}")
STRICTLY_BETWEEN = Phrase("above {low} and below {high}")
AT_LEAST = Phrase("at least {low}")
ABOVE = Phrase("above {low}")
AT_MOST = Phrase("at most {high}")
BELOW = Phrase("below {high}")
OUT_OF_RANGE = Phrase("{name} must be {range}, not {value}.")
TRUE = Phrase("true")
FALSE = Phrase("false")

NUMBERED_FIGURE = Phrase("Fig. {number}. {caption}")
FIGURE_VARIANT = Phrase("{number}, {variant}")
RECONSTRUCTED = Phrase("Reconstructed from the paper's method.")
GIVEN = Phrase("Given: {values}.")
CHOSEN = Phrase("Chosen for this figure: {values}.")
ASSUMED = Phrase("Assumed: {values}.")
INFERRED = Phrase("Inferred: {values}.")
FROM_THE_PAPER = Phrase("From the paper: {values}.")
INPUTS_ELSEWHERE = Phrase("Some inputs are assumed. The figure's report lists them all.")

UNTITLED_SWEEP = Phrase("Sweep")
ONE_VARIED = Phrase("{title}: {first} varied")
TWO_VARIED = Phrase("{title}: {first} and {second} varied")
RESULT = Phrase("result")
RESULT_IN_UNIT = Phrase("{name} ({unit})")
CURVE_FOR = Phrase("{name}: {value}")
OTHERS_ARE_DEFAULTS = Phrase("The other inputs are the method's defaults, of which some are assumed.")
OTHERS_ARE_PRESET = Phrase("The other inputs are the preset {preset}, of which some are assumed.")
BLANKS = Phrase("Where it is blank, the construction is impossible or the result is undefined.")
