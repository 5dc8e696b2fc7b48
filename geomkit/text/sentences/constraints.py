"""The claims, captions and warnings of a construction that is found from constraints."""

from geomkit.text.phrase import Phrase

# Objects and lengths
THE_NAME = Phrase("the {name}")
LINE = Phrase("the line {name}")
SEGMENT = Phrase("the segment {name}")
CIRCLE = Phrase("the circle {name}")
ARC = Phrase("the arc {name}")
TRIAL = Phrase("the trial {name}")
LINE_OF = Phrase("the line of {piece}")
CIRCLE_OF = Phrase("the whole circle of {piece}")
CIRCLE_ABOUT = Phrase("the circle about {centre}")
CIRCLE_THROUGH = Phrase("the circle about {centre} through {point}")
GIVEN_POINT = Phrase("the given point")
GIVEN_ANGLE = Phrase("the given angle")
GIVEN_LENGTH = Phrase("the given length")
LENGTH = Phrase("the length {span}")
HALF = Phrase("half of {length}")
TWICE = Phrase("twice {length}")
RADIUS_OF = Phrase("the radius of {circle}")
DISTANCE_BETWEEN = Phrase("the distance from {point} to {line}")
DISTANCE_SET_BY = Phrase("the distance that {point} sets")
TRIAL_DISTANCE = Phrase("its trial distance")
CALCULATED_LENGTH = Phrase("the calculated length")
SUM_OF_ANGLES = Phrase("the sum of the angles between")
SOLUTION = Phrase("the solution of the constraints")
NUMERICAL_SOLUTION = Phrase("the numerical solution of the remaining constraints")
SOLVED_POINT = Phrase("a point of {solution}")

# Claims
FIXED = Phrase("{point} is fixed")
COINCIDES = Phrase("{first} coincides with {second}")
ON_LINE = Phrase("{point} is on {line}")
ON_CIRCLE = Phrase("{point} is on {circle}")
ON_ONE_ARC = Phrase("{start} and {end} are on one arc about {centre}")
IS_HORIZONTAL = Phrase("{line} is horizontal")
IS_VERTICAL = Phrase("{line} is vertical")
IS_PARALLEL = Phrase("{first} is parallel to {second}")
IS_PERPENDICULAR = Phrase("{first} is perpendicular to {second}")
TOUCHES = Phrase("{first} touches {second}")
SAME_RADIUS = Phrase("{first} has the radius of {second}")
IS_MIDPOINT = Phrase("{point} is the midpoint of {span}")
SYMMETRIC_IN_POINT = Phrase("{first} and {second} are symmetric about {point}")
SYMMETRIC_IN_LINE = Phrase("{first} and {second} are symmetric about {mirror}")
LEFT_OF = Phrase("{second} is {value} left of {first}")
RIGHT_OF = Phrase("{second} is {value} right of {first}")
BELOW = Phrase("{second} is {value} below {first}")
ABOVE = Phrase("{second} is {value} above {first}")
FROM_LINE = Phrase("{point} is {value} from {line}")
HAS_RADIUS = Phrase("{circle} has the radius {value}")
ANGLE_BETWEEN = Phrase("the angle from {first} to {second} = {value}")
ROUNDED = Phrase("{claim} (shown to {count} digit)", "{claim} (shown to {count} digits)")

# Loci
THE_HORIZONTAL = Phrase("the horizontal")
THE_VERTICAL = Phrase("the vertical")
NORMAL_OF = Phrase("the normal of {line}")
HORIZONTAL_THROUGH = Phrase("the horizontal through {point}")
HORIZONTAL_BESIDE = Phrase("the horizontal at {distance} from {point}")
VERTICAL_THROUGH = Phrase("the vertical through {point}")
VERTICAL_BESIDE = Phrase("the vertical at {distance} from {point}")
PARALLEL_THROUGH = Phrase("the parallel to {line} through {point}")
PARALLEL_BESIDE = Phrase("the parallel to {line} at {distance} from {point}")
PERPENDICULAR_THROUGH = Phrase("the perpendicular to {line} through {point}")
PERPENDICULAR_BESIDE = Phrase("the perpendicular to {line} at {distance} from {point}")
SLANTED_THROUGH = Phrase("the line through {point} at {angle} to {line}")
SLANTED_BESIDE = Phrase("the line at {distance} from {point} at {angle} to {line}")
PARALLEL_AT = Phrase("the parallel to {line} at {distance}")
PARALLEL_MIDWAY = Phrase("the parallel midway between {first} and {second}")
LINE_THROUGH = Phrase("the line through {first} and {second}")
TANGENT_FROM = Phrase("the tangent from {first} to the circle about {second}")
COMMON_TANGENT = Phrase("the common tangent of the circles about {first} and {second}")
PERPENDICULAR_BISECTOR = Phrase("the perpendicular bisector of {first} and {second}")
ANGLE_BISECTOR = Phrase("the bisector of the angle between {first} and {second}")
ARC_OF_RADIUS = Phrase("the arc about {centre} of radius {radius}")
ARC_WITH = Phrase("the arc about {centre} with {radius}")
CIRCLE_ON_DIAMETER = Phrase("the circle whose diameter joins {first} and {second}")
CIRCLE_OF_ANGLE = Phrase("the circle on which {first} and {second} are seen at {angle}")
ANY_HORIZONTAL = Phrase("a horizontal chosen at will")
ANY_VERTICAL = Phrase("a vertical chosen at will")
SHIFTED = Phrase("{locus} (shifted as {source} to {target})")

# A caption that starts "From A" needn't say that its line is through A.
WITHOUT_POINT = {
    HORIZONTAL_THROUGH: THE_HORIZONTAL,
    VERTICAL_THROUGH: THE_VERTICAL,
    PARALLEL_THROUGH: Phrase("the parallel to {line}"),
    PERPENDICULAR_THROUGH: Phrase("the perpendicular to {line}"),
    SLANTED_THROUGH: Phrase("the line at {angle} to {line}"),
}

# Captions
START = Phrase("Start from what is already drawn.")
MARK_FIXED = Phrase("Mark the fixed point {points}.", "Mark the fixed points {points}.")
RULE = Phrase("Rule {line}, as {locus}.")
BISECT = Phrase("Bisect the span from {first} to {second}, at {point}.")
MIRROR = Phrase("Mirror {source} in {mirror}, to get {point}.")
LAY_OFF = Phrase("From {start}, lay off {distance} along {line}, to {point}.")
MEET = Phrase("Find {point} where {first} meets {second}.")
DROP = Phrase("Drop the perpendicular from {source} to {line}, at {point}.")
CALCULATE = Phrase("Calculate how far {point} must be from {three}.")
CHOOSE_ON = Phrase("Choose {point} anywhere on {locus}.")
CHOOSE_POINT = Phrase("Choose {point} anywhere.")
CHOOSE_RADIUS = Phrase("Choose any radius for {circle}.")
SOLVE_NUMERICALLY = Phrase("Solve for {unknowns} numerically: no ruler-and-compass order was found.")
TRY_POSITION = Phrase("Take a trial position {point}.")
TRY_POSITION_AT = Phrase("Take a trial position {point}, {distance} away from {pivot}.")
TRY_SPAN = Phrase("Take a trial span {span}, of any length.")
FIND_SHIFTED = Phrase("Find {point} as {known}, shifted as {source} to {target}.")
SCALE_TRIAL = Phrase("Scale the trial figure until {tried} is {true}, to get the length {span}.")
SLIDE_TRIAL = Phrase("Slide the trial figure until {source} is at {target}, to get {points}.")
TURN_TRIAL = Phrase("Turn the trial figure about {pivot} until {source} is at {target}, to get {points}.")
CARRY = Phrase("Carry the figure from {source} to {target}, to get {points}.")

# Why the construction stops, or warns, at other values
BAD_DISTANCE = Phrase("A distance can't be {value}, as it is in “{constraint}”")
BAD_RADIUS = Phrase("A radius can't be {value}, as it is in “{constraint}”")
ARM_BACKWARD = Phrase("an arm of the angle would point backward, against “{constraint}”")
TURNS_BACK = Phrase("{line} has no length left, and would turn back on itself at {circle}")
BEYOND_ENDS = Phrase("“{constraint}” holds only beyond the ends of {piece}, on {whole}.")
NO_LONGER_HOLDS = Phrase("“{constraint}” held for the values that it was solved at, and doesn't for these.")
SPECIAL_POSITION = Phrase(
    "“{constraint}” was constructed for a special position, which these values leave. "
    "Solve the constraints anew"
)
PAST_DEAD_POINT = Phrase("the constraints can't be met without passing a dead point")
AT_DEAD_POINT = Phrase("the constraints are at a dead point, where they don't fix the figure")

# The report
FULLY_CONSTRAINED = Phrase("Fully constrained.")
FREEDOM = Phrase(
    "{count} degree of freedom: {names} can still change.",
    "{count} degrees of freedom: {names} can still change.",
)
FOUND_NUMERICALLY = Phrase("Found numerically: {names}.")
FOLLOWS = Phrase("Redundant: “{constraint}” follows from {others}.")
HOLDS_ALREADY = Phrase("Redundant: “{constraint}” holds already.")

# Why a step is right
WHY_SYMMETRIC = Phrase("{first} and {second} must be symmetric about {mirror}.")
WHY_LAID_OFF = Phrase("{point} must lie on that line, at that distance from {start}.")
WHY_MET = Phrase("{point} must lie on both, so it is a point that they share.")
WHY_DROPPED = Phrase("{point} must lie on that line, and on the perpendicular to it through {source}.")
WHY_FREE_ON = Phrase("The constraints leave {point} free to move along it.")
WHY_FREE = Phrase("The constraints leave {point} free to move in any direction.")
WHY_FREE_RADIUS = Phrase("The constraints leave this radius free.")
WHY_ANYWHERE = Phrase("The constraints fix this part's shape and directions, wherever it stands.")
WHY_ANY_WAY = Phrase("The constraints fix this part's shape, whichever way it is turned about {pivot}.")
WHY_ANY_SIZE = Phrase("The constraints fix this part's shape, whatever its size.")
WHY_SCALED = Phrase("Scaling a figure changes all its lengths in one ratio.")
WHY_SLID = Phrase("Sliding a figure keeps all its lengths and directions.")
WHY_CARRIED = Phrase("Moving a figure rigidly keeps all its lengths and angles.")
