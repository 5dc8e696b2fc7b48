"""The captions, claims and warnings of a sketch that is rebuilt from a GeoGebra file."""

from geomkit.text.phrase import Phrase

CHECK = Phrase("Check that {claim}.")
TAKE = Phrase("Take {name} on {path}.")
MARK = Phrase("Mark {name}, {definition}.")
DRAW = Phrase("Draw {name}, {definition}.")
CONSTRUCT = Phrase("Construct {name} = {code}.")
THE_PATH = Phrase("the {noun}")
ABOUT_PLACE = Phrase("where {name} is on its path")
ABOUT_CHECK_BOX = Phrase("a check box: 0 or 1")
NOUNS = {
    "Real": Phrase("number"), "Arrow": Phrase("vector"), "Truth": Phrase("boolean"), "list": Phrase("list"),
    "str": Phrase("text"), "Angle": Phrase("angle"), "Polyline": Phrase("polyline"),
    "Sector": Phrase("sector"), "Function": Phrase("function"),
}  # fmt: skip

# Claims and their parts, by the command and the number of its arguments.
STATEMENTS = {
    ("AreCollinear", 3): Phrase("{a}, {b} and {c} are collinear"),
    ("AreConcyclic", 4): Phrase("{a}, {b}, {c} and {d} lie on one circle or line"),
    ("AreParallel", 2): Phrase("{a} is parallel to {b}"),
    ("ArePerpendicular", 2): Phrase("{a} is perpendicular to {b}"),
    ("AreCongruent", 2): Phrase("{a} is congruent to {b}"),
    ("AreEqual", 2): Phrase("{a} = {b}"),
    ("IsTangent", 2): Phrase("{a} touches {b}"),
    ("∈", 2): Phrase("{a} lies on {b}"),
    ("Line", 2): Phrase("{a}{b}"),
    ("Segment", 2): Phrase("{a}{b}"),
    ("LineBisector", 2): Phrase("the perpendicular bisector of {a} and {b}"),
    ("Angle", 2): Phrase("the angle from {a} to {b}"),
    ("Angle", 3): Phrase("the angle {a}{b}{c}"),
}
# Where it matters what kind of object a part is: "AB = CD" would speak of lengths.
IN_FULL = {
    ("Line", 2): Phrase("the line {a}{b}"),
    ("Segment", 2): Phrase("the segment {a}{b}"),
    ("Angle", 3): Phrase("the anticlockwise angle {a}{b}{c}"),
}
SAME = Phrase("{a} coincides with {b}")
CONCURRENT = Phrase("{a}, {b} and {c} pass through one point or are parallel")
CONCURRENT_EXTENDED = Phrase("{a}, {b} and {c}, extended, pass through one point or are parallel")
TOUCH_EXTENDED = Phrase("{a} and {b}, extended, touch")
WITHIN = Phrase("{a} lies in {b} or on its edge")

SKIPPED = Phrase("{name} is skipped: {reason}.")
SECOND_DEFINITION = Phrase("The second definition of {name} is skipped.")
SCRIPT = Phrase("The script of {name} is skipped: scripts are never run.")
GLOBAL_SCRIPT = Phrase("The file's global JavaScript is skipped: scripts are never run.")
MORE_SKIPPED = Phrase("{number} more objects are skipped.")
DIFFERS = Phrase(
    "{name} is rebuilt from its definition, and differs from what the file stored "
    "by {share} of the figure's size."
)
DIFFERS_IN_TRUTH = Phrase(
    "{name} is rebuilt from its definition, and differs from what the file stored, which is {stored}."
)

# The reasons of SKIPPED.
UNDEFINED = Phrase("it is undefined in the file")
UNDEFINED_HERE = Phrase("it is undefined for the values in the file")
NONEXISTENT = Phrase("it doesn't exist for the values in the file")
NO_VALUE = Phrase("the file doesn't give its value")
OUT_OF_RANGE = Phrase("its numbers are out of range")
DEPENDS = Phrase("it depends on {name}")
UNKNOWN_NAME = Phrase("it uses {name}, which is unknown")
UNKNOWN_TYPE = Phrase("objects of the type {type} are not supported")
UNKNOWN_COMMAND = Phrase("{command} is not supported")
NO_SUCH_FORM = Phrase("{command}({kinds}) is not supported")
UNREADABLE = Phrase("the expression {text} is not supported")
BAD_BRACKETS = Phrase("it has empty or overfull brackets")
SOLID = Phrase("3D is not supported")
CAS = Phrase("the CAS view is not supported")
LATEX = Phrase("text in LaTeX is not supported")
COMPUTED_TEXT = Phrase("text that is computed is not supported")
GRAPH = Phrase("the graph of a function is not drawn")
SEVERAL_VARIABLES = Phrase("a function of several variables is not supported")
THREE_SIDES = Phrase("an equation has only two sides")
HIGH_DEGREE = Phrase("only an equation of degree one or two in x and y is supported")
NOT_A_LINE = Phrase("its equation is not that of a line")
LONG_SEQUENCE = Phrase("a sequence of more than {most} terms is not supported")
NO_CONDITION = Phrase("If takes a condition first")
MACRO_ARGUMENTS = Phrase("its macro takes {number} arguments")
IN_MACRO = Phrase("in its macro, {reason}")
NOTHING_MADE = Phrase("nothing is made")
NOT_A_NUMBER = Phrase("this use of a {noun} is not supported")
NO_ARITHMETIC = Phrase("a {first} {operator} a {second} is not supported")
VARYING_POWER = Phrase("a negative number's power must have a constant fraction as its exponent")
NOT_COMPARABLE = Phrase("comparing one {noun} with another is not supported")
NO_ELEMENT = Phrase("its list has no element {place}")
NO_VERTEX = Phrase("there is no vertex {place}")
NO_TRIANGLE_CENTRE = Phrase("the triangle centre {place} is not supported")
BAD_WEIGHTS = Phrase("Barycenter takes as many weights as points")
SHORT_POLYLINE = Phrase("a polyline takes two points or more")
DEGENERATE_CONIC = Phrase("a conic that is a point or a pair of lines is not supported")
NO_DIRECTRIX = Phrase("only a parabola's directrix is supported")
OPEN_PARABOLA = Phrase("a parabola has no area")
OPEN_HYPERBOLA = Phrase("a hyperbola has no area")
NO_PATH_PARAMETER = Phrase("a path parameter is not supported on this kind of path")
NO_PLACE_IN_REGION = Phrase("the file doesn't say where it is in its region")
NO_MOVER = Phrase("a locus needs a slider, or a point that slides on a path")

# A warning for inputs at which the two programs may part, and its reasons.
MAY_DIFFER = Phrase("{name} may differ from GeoGebra's for these inputs: {reason}.")
SLIDES = Phrase(
    "GeoGebra places it on its path by rules that depend on its version, or on how the path was moved"
)
RENUMBERED = Phrase("GeoGebra may number the common points in another order")
TANGENTS_RENUMBERED = Phrase("GeoGebra may number the common tangents in another order")
OTHER_NEAREST = Phrase("another common point is now the nearest")
REVERSED = Phrase("GeoGebra may reverse a line that it is made from")
OTHER_LENGTH = Phrase("GeoGebra may give it another length")
OTHER_START = Phrase("GeoGebra may count its angles from another direction")
AXIS_TURNED = Phrase("GeoGebra may turn the conic's axis round")
NOT_IN_LINE = Phrase("GeoGebra needs its points in line")
DRIFTS = Phrase("GeoGebra keeps it in its region by rules of its own")
OLD_SPAN = Phrase("it covers the span that its slider had in the file")
SHOWN_OTHERWISE = Phrase("the condition for showing it has changed")
NO_LONGER_RIGHT = Phrase("it is marked with a square, but is no longer a right angle")

# The title of the panel for GeoGebra's second Graphics view
SECOND_VIEW = Phrase("Graphics 2")

# The refusal of a replay, and what it is that would change.
CHANGED = Phrase("these inputs change {what}, on which the GeoGebra construction was rebuilt")
COUNT = Phrase("a count, an index or a rounded value")
ROUNDED = Phrase("a rounded value")
OUTCOME = Phrase("the outcome of an If")
KIND_OF_CONIC = Phrase("the kind of a conic")
SHARED_POINT = Phrase("whether two curves share a point")
PARALLELISM = Phrase("whether two lines are parallel")
KIND_OF_INVERSE = Phrase("whether an inverse is a line or a circle")
