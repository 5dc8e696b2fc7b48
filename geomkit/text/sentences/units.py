"""Warnings about units. Each is a fact and its remedy or outcome, both clauses, within WARNING."""

from geomkit.text.phrase import Phrase

WARNING = Phrase("{fact}. A unit only labels a number, so {remedy}.")

NO_UNIT = Phrase("no unit")
UNIT_FROM_INPUT = Phrase("{unit} (from {name})")

# What a number is used or stated as
COORDINATE = Phrase("a coordinate")
RADIUS = Phrase("a radius")
DISTANCE = Phrase("a distance")
SHIFT = Phrase("a shift")
SEMI_AXIS = Phrase("a semi-axis")
ANGLE = Phrase("an angle")
INPUT = Phrase("the input {name}")
RESULT = Phrase("the result {name}")
MISS = Phrase("the miss of “{approximation}”")
MARKS_VALUE = Phrase("a mark's value ({kind})")
LOAD_IN_UNIT = Phrase("{load} in {unit}")

# Facts
USED_AS = Phrase("a number in {own} is used as {role} in {unit}")
STATED_AS = Phrase("a number in {own} is stated in {unit}, as {role}")
ADDED = Phrase("a number in {first} is added to or compared with one in {second}")
NOT_CONVERTIBLE = Phrase("a number in {own} can't be converted to {unit}")
MARK_IN_OTHER_UNIT = Phrase("a mark's value ({kind}) is in {own}, not {unit}")
POLYGON_ADDS = Phrase("the force polygon adds {loads}")
LOAD_IN_OTHER_UNIT = Phrase("the load {load} is in {own}, not {unit}")
LOAD_UNCLEAR = Phrase("the unit of the load {load} can't be told")
LOAD_FROM_INPUT_UNCLEAR = Phrase(
    "the unit of the load {load}, which comes from {name} in {unit}, can't be told"
)

# Remedies and outcomes
MULTIPLY = Phrase("multiply it by {factor}")
DIVIDE = Phrase("divide it by {factor}")
PASS_THROUGH = Phrase("pass it through {function}()")
MULTIPLY_FIRST = Phrase("multiply the first by {factor}")
DIVIDE_FIRST = Phrase("divide the first by {factor}")
PASS_FIRST_THROUGH = Phrase("pass the first through {function}()")
GIVE_OWN_UNIT = Phrase("give the one that it is in")
WRITTEN_IN = Phrase("it is written in {unit}")
POLYGON_IN = Phrase("the polygon is in {unit}")
POLYGON_WRONG = Phrase(
    "their sum and the forces found are wrong, and are written with no unit. Convert the loads"
)
CONVERT_LOAD = Phrase("the polygon is written with none. Convert the load to {unit}")
GIVE_POLYGON_UNIT = Phrase("the polygon is written with none. Give it unit=")
