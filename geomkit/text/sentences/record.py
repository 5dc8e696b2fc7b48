"""What a record says: of its objects, its failures and its warnings, and the steps of a force polygon.

One that begins with a small letter is a clause, which follows "Step 3: " within a step.
"""

from geomkit.text.phrase import Phrase

IN_STEP = Phrase("Step {step}: {clause}")
SOURCE = Phrase("{file}, line {line}")

# Failures
A_VALUE = Phrase("a value")
CLAIMS_SUBJECT = Phrase("the claim's subject")
UNDEFINED = Phrase("{name} is undefined")
UNDEFINED_BECAUSE = Phrase("{name} is undefined: {cause}")
CLAIM_UNDEFINED = Phrase("the claim “{claim}” is undefined: {cause}")
SAVED_AS_LEFT_OUT = Phrase("It was saved as left out")
CLAIM_LEFT_OUT = Phrase("{reason}. The claim “{claim}” is left out.")

# Numbers that won't follow the inputs
FLOAT_IN_STEP = Phrase(
    "a number was turned into a float ({source}), so it won't follow when an input changes."
)
FLOAT_OUTSIDE_STEPS = Phrase(
    "A number was turned into a float ({source}), so whatever was made from that won't follow the inputs."
)
HASHED = Phrase(
    "a number was hashed for a set or a dict ({source}), so what was found there won't follow the inputs."
)
READ_BY_SOLVER = Phrase(
    "The {solver} reads a number of the sketch that it wasn't given, so it won't follow that number."
)
QUOTES_NUMBER = Phrase("“{words}” seems to quote a number, which won't follow the inputs.")
NOT_TRIED_AGAIN = Phrase(
    "A step failed ({source}) and the code went on without it. It may not fail for these values, but it "
    "isn't tried again."
)
READ_PLAINLY = Phrase("The method read {name} as a plain number, so whatever it made from that won't follow.")

# Choices that go another way for other values
COMPARISON = Phrase("the comparison in {source}")
COMPARISON_CHANGES = Phrase("the comparison in {source} comes out the other way")
COMPARISON_CHANGED = Phrase("the comparison in {source} comes out the other way for these values")
CHOICE_CHANGED = Phrase(
    "the comparison in {source} comes out the other way for these values, and Python's choice can't be "
    "replayed. Use where(), or build the sketch anew"
)
INSPECTION_CHANGED = Phrase(
    "The comparison in {source} comes out the other way for these values. Nothing was built after it."
)
SPECIAL_POSITION = Phrase("{name} comes from a special position, which the proof for all values leaves aside")
POINT_ON_THE_WAY = Phrase("a point on the way")
LOCUS_PAST_COMPARISON = Phrase(
    "the locus keeps to the present formula, though for some {parameter} the comparison in {source} comes "
    "out the other way."
)
LOCUS_PAST_POSITION = Phrase(
    "the locus keeps to the present formula, though for some {parameter} {name} leaves the special position "
    "that it was made for."
)

# Objects
THE_OBJECT = Phrase("the {noun}")
NAMED_OBJECT = Phrase("the {noun} {name}")
OBJECT_AT = Phrase("the {noun} ({coordinates})")
WITH_RADIUS = Phrase("{circle} (radius {radius})")
UNDEFINED_NUMBER = Phrase("undefined")

# Verdicts
PROVED_FOR_ALL = Phrase("proved for all values")
PROVED_FOR_THESE = Phrase("proved for these values")
AGREES_TO_DIGITS = Phrase("agrees to {digits} digits")
AGREES_WITHIN = Phrase("agrees within {tolerance}")
REFUTED = Phrase("refuted")
REFUTED_BY = Phrase("refuted, by {miss}")
LEFT_OUT = Phrase("left out")

# Numerical solvers
SOLVER = Phrase("numerical solver")
NAMED_SOLVER = Phrase("numerical solver {name}")
NO_VALUE = Phrase("the {solver} finds no value ({cause})")
NO_REAL_VALUE = Phrase("the {solver} finds no real value")
SOLVER_NOT_SAVED = Phrase(
    "it needs a numerical solver for these inputs, and a saved sketch holds no solver. "
    "Give them to the method or the Python file that it was saved from"
)

# A force polygon
A_FORCE = Phrase("a force")
FORCE_POLYGON = Phrase("Force polygon")
LAY_OFF_FORCES = Phrase("Lay off {forces} tip to tail, to the force scale.")
WHY_LAY_OFF = Phrase("Forces add as vectors, so the way from the first tail to the last tip is their sum.")
WHY_PARALLELS = Phrase("Forces in balance make a closed polygon, and each side is parallel to its force.")
WHY_MEASURE = Phrase("Only one pair of sizes closes the polygon, and all its sides are to one scale.")
RULE_PARALLELS = Phrase(
    "Rule a parallel to {first} through the last tip, and one to {second} through the start."
)
MEASURE_FORCES = Phrase("The parallels meet at the last corner. Measure {first} and {second}.")
POLYGON_CLOSES = Phrase("The polygon closes: {sum} = 0")
MATCH_ALGEBRA = Phrase("{first} and {second} match the algebra")
CANNOT_CLOSE = Phrase("the lines of {first} and {second} are parallel, so the force polygon can't close")
MOMENTS_UNBALANCED = Phrase(
    "the moments of {forces} don't balance. About the point where {last} acts they sum to {moment} "
    "anticlockwise, so these forces alone aren't in equilibrium."
)
