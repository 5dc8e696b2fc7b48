"""The words of a move, beyond its operation's own note, and of the two values that a check compares."""

from geomkit.text.phrase import Phrase

# What is made, where it has no title
A_LINE = Phrase("a line")
A_SEGMENT = Phrase("a line", context="segment")
A_RAY = Phrase("a line", context="ray")
A_CIRCLE = Phrase("a circle")
AN_ARC = Phrase("an arc")
A_POINT = Phrase("a point")
A_FORCE = Phrase("a force")
A_COUPLE = Phrase("a couple")
A_POLYGON = Phrase("a polygon")
A_CURVE = Phrase("a curve")
CONICS = {
    "ellipse": Phrase("an ellipse"),
    "hyperbola": Phrase("a hyperbola"),
    "parabola": Phrase("a parabola"),
}
PART_AT = Phrase("the {part} at {point}")
PART_BETWEEN = Phrase("the {part} {span}")
ITS_COPY = Phrase("its copy")
WITH_LEGEND = Phrase("{thing} ({legend})")

# What is drawn already
TIP = Phrase("the tip of {force}")
TAIL = Phrase("the tail of {force}")
PARALLELS_CROSSING = Phrase("where the two parallels cross")
NUMBERED = Phrase("{noun} {number}", context="one of a set")
THAT_LINE = Phrase("that line")
RAY_THROUGH = Phrase("the ray from {centre} through {point}")
CONTACT = Phrase("the point of contact of {line}")
CENTRE = Phrase("the centre of {circle}")
THE_ARC = Phrase("the arc of radius {radius} about {centre}")
THE_VERTICAL = Phrase("the vertical through {point}")
THE_HORIZONTAL = Phrase("the horizontal through {point}")
THE_CIRCLE = Phrase("the circle of radius {radius} about {centre}")
PLACED = Phrase("the point {way} from {origin}")
DESCRIBED_VALUE = Phrase("{value} ({name})")
NAMED_VALUE = Phrase("{name} = {value}")

# Which way
TOWARD = Phrase("toward {point}")
AWAY_FROM = Phrase("directly away from {point}")
AS_FROM = Phrase("parallel to {span}, as from {first} to {second}")
ALONG = Phrase("along {span}, as from {first} to {second}")
ALONG_LINE = Phrase("along {line}, {way}")
BESIDE_LINE = Phrase("parallel to {line}, {way}")
SQUARE_TO = Phrase("square to {span}")
RIGHT = Phrase("to the right")
UP = Phrase("upward")
LEFT = Phrase("to the left")
DOWN = Phrase("downward")
HORIZONTALLY = Phrase("horizontally")
VERTICALLY = Phrase("vertically")
INCLINED = Phrase("at {angle} anticlockwise from the horizontal")
DISTANCE_ALONG = Phrase("{distance} {heading}")
BOTH_WAYS = Phrase("{across} and {up}")
CLOCKWISE = Phrase("{angle} clockwise")
ANTICLOCKWISE = Phrase("{angle} anticlockwise")

# Whole moves
CUTS = Phrase("It cuts {curve} at {points}.")
MARKED = Phrase("Mark {name}, at {place}.")
REACH = Phrase("{length} from {point}", context="a distance")  # so that no caption is taken for it
PLOTTED = Phrase("From {origin}, go {way}, and mark {name}.")
DROPPED = Phrase("Drop a perpendicular from {source} to {line}: its length is {length}.")
DRAWN_IN = Phrase("Draw in {things}, as shown.")
OUTLINES = Phrase("the outline", "the outlines")
THEN = Phrase("{earlier} {next}")
MORE_MOVES = Phrase("There is {count} more move.", "There are {count} more moves.")

# A line of a calculation
SOLVES = Phrase("It solves {equation}.")
SOLVES_WITHIN = Phrase("It solves {equation}, with a residual of {residual}.")
MEASURED = Phrase("measured")
SOLVED = Phrase("found numerically")
LIKEWISE = Phrase("Likewise")
SOLVED_EXACTLY = Phrase("solved exactly")
NOT_EXACT = Phrase("not an exact solution")

# The two values of a check
COMPARED = Phrase("{first} {relation} {second}")
CHECKED = Phrase("{claim} [{values}]")
COORDINATES = Phrase("({coordinates})")
FROM_CENTRE = Phrase("distance from the centre {value}")
BETWEEN_CENTRES = Phrase("distance between the centres {value}")
RADIUS = Phrase("radius {value}")
RADII_ADDED = Phrase("sum of the radii {value}")
RADII_SUBTRACTED = Phrase("difference of the radii {value}")
OFF_CURVE = Phrase("distance from it {value}")
GREATEST_MISS = Phrase("greatest miss {value}")
ANGLE = Phrase("angle {value}")
VALUE = Phrase("{value}")
