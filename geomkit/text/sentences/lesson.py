"""Every word of the lesson page.

The page's shell names a phrase as $NAME, and its script as says.NAME. See `lesson/document.py`.
"""

from geomkit.text.phrase import Phrase

# Buttons, with their tips
SAVE = Phrase("Save SVG")
SAVE_TIP = Phrase("Save this view as SVG")
COPY_COMMAND = Phrase("Copy command")
COPY_COMMAND_TIP = Phrase("Copy the command that reproduces these values exactly")
COPY_LINK = Phrase("Copy link")
COPY_LINK_TIP = Phrase("Copy a link to this step and these values")
PRINT = Phrase("Print")
PRINT_TIP = Phrase("Print a record of the calculation")
PRESENT = Phrase("Present")
PRESENT_TIP = Phrase("Fill the screen, for a projector (F)")
ZOOM_OUT = Phrase("Zoom out")
ZOOM_OUT_TIP = Phrase("Zoom out (−)")
ZOOM_IN = Phrase("Zoom in")
ZOOM_IN_TIP = Phrase("Zoom in (+)")
FIT = Phrase("Fit")
FIT_TIP = Phrase("Fit the figure (0)")
BACK = Phrase("Previous step")
BACK_TIP = Phrase("Previous step (←)")
PLAY = Phrase("Play")
PLAY_TIP = Phrase("Play (space)")
NEXT = Phrase("Next step")
NEXT_TIP = Phrase("Next step (→)")
RESET = Phrase("Reset")
RESET_TIP = Phrase("Back to the starting values")
CLOSE = Phrase("Close")
CLOSE_MESSAGE = Phrase("Close this message")
COPIED = Phrase("Copied")
COPY_THIS = Phrase("Copy this")

# Parts of the page
NEEDS_SCRIPT = Phrase("This lesson needs JavaScript. It uses no network.")
VIEW_IN_FRONT = Phrase("View in front")
ZOOM = Phrase("Zoom")
PANEL = Phrase("Panel")
STEPS = Phrase("Steps")
STEP_LIST = Phrase("Step list")
THIS_STEP = Phrase("This step")
ABOUT = Phrase("About this figure")
INPUTS = Phrase("Inputs")
RESULTS = Phrase("Results")
INPUTS_AND_RESULTS = Phrase("Inputs and results")
PRESET = Phrase("Preset")
FIXED_INPUTS = Phrase("Fixed in this lesson")
COORDINATES = Phrase("Coordinates of the points")

# Help
HELP = Phrase("Keys and gestures")
HELP_TIP = Phrase("Keys and gestures (?)")
HOME_KEY = Phrase("Home")
END_KEY = Phrase("End")
SPACE_KEY = Phrase("Space")
SHIFT_KEY = Phrase("Shift")
SHIFT_AND_ARROWS = Phrase("{shift} and arrows")
HELP_STEPS = Phrase("Previous and next step; a presenter's remote works too")
HELP_ENDS = Phrase("First step, finished figure")
HELP_PLAY = Phrase("Play and pause")
HELP_ZOOM = Phrase("Zoom and fit; or the wheel, or a pinch")
HELP_PAN = Phrase("Pan; or drag the paper")
HELP_POINT = Phrase("Point at each object in turn. Green is what it was built from")
HELP_PRESENT = Phrase("Fill the screen")
HELP_COLOURS = Phrase(
    "Ringed points can be dragged. A slider is red where the construction is impossible, "
    "and amber where the page can't follow it."
)

# Views
MAIN_VIEW = Phrase("Main view")
AUTO_VIEW = Phrase("Auto")
AUTO_VIEW_TIP = Phrase("Show the views that each step needs")
DETAIL_VIEWS = Phrase("Detail")
MORE_VIEWS = Phrase("More views")
FIGURE_KEY = Phrase("Key to the figure")
STALE_CHART = Phrase("drawn for the starting values")

# Steps
STEP = Phrase("Step {number}")
STEP_OF = Phrase("Step {number} of {total}")
FINISHED = Phrase("The finished figure")
INVITATION = Phrase("Press play to watch it being built, or point at any part of it.")

# The card of the object that is pointed at
MADE_IN_STEP = Phrase("step {number}")
GIVEN_OBJECT = Phrase("given")
FREE_POINT = Phrase("A free point: drag it.")
SIZE_AND_DIRECTION = Phrase("size {size}, direction {direction}")
LENGTH = Phrase("length {length}")
DIRECTION = Phrase("direction {direction}")
RADIUS = Phrase("radius {radius}")
AREA = Phrase("area {area}")
FOCAL_LENGTH = Phrase("focal length {length}")
SEMI_AXES = Phrase("semi-axes {first} and {second}")
MOMENT = Phrase("moment {moment}")

# Inputs
DEFAULT_VALUES = Phrase("default")
GIVEN_VALUES = Phrase("as given")
NO_INPUTS = Phrase("This figure has no input that the page can vary.")
PRECOMPUTED = Phrase("Inputs marked * need a solver. Their states are precomputed, so one moves at a time.")
NOT_A_NUMBER = Phrase("Type a number, such as 0.25 or 1/4.")
MUST_BE = Phrase("Must be {range}.")
ONLY_STOPS = Phrase("Precomputed only for {values}.")

# Why an input is fixed
OWN_VALUE = Phrase("The figure sets its own value.")
COMPUTED = Phrase("computed from other inputs")
BUILT_ANEW = Phrase("Another value builds the construction anew.")
NO_STATES = Phrase("Another value needs a numerical solver, and no state for it is precomputed here.")
CODE_ONLY = Phrase(
    "The code that made this sketch chose its course for this very value. Run it again for another."
)
NO_ROOM = Phrase("Its range leaves no other value for a slider.")
HOW_TO_SET = Phrase("To change one, set it as here: {command}")

# Failures. The words before {reason} are set in bold.
STEP_IMPOSSIBLE = Phrase("Step {number} is impossible: {reason}")
IMPOSSIBLE = Phrase("Impossible: {reason}")
STEP_UNFOLLOWED = Phrase("This page can't follow step {number}: {reason}.")
UNFOLLOWED = Phrase("This page can't follow here: {reason}.")
RUN_AGAIN = Phrase("Run the code that made it again, with these values.")
HOW_TO_BUILD = Phrase("This builds it anew: {command}")

# Reasons for a failure
OTHER_COURSE = Phrase("the construction takes another course at these values")
OTHER_FORMULAS = Phrase("these values call for other formulas")
OTHER_FORMULA = Phrase("{name} needs another formula at these values")
OTHER_FORMULA_UNNAMED = Phrase("the {noun} needs another formula at these values")
UNDEFINED = Phrase("{name} is undefined")
UNDEFINED_UNNAMED = Phrase("the {noun} is undefined")
UNDEFINED_CHOICE = Phrase("a number that decides its course is undefined")

# Warnings
NOT_TRIED_AGAIN = Phrase(
    "A step failed when this sketch was made, and the code went on without it. It may not fail for these "
    "values, but it isn't tried again."
)
MAY_GO_ON = Phrase(
    "The code that made this sketch ends with a comparison that comes out the other way here. "
    "Whatever it would then add is missing."
)
PARTLY_DRAWN = Phrase(
    "Part of the figure needs the solver here, and is left out. The copied command draws it all."
)
PARTLY_CHECKED = Phrase(
    "A condition of the construction needs the solver here. The copied command checks it."
)
PARTLY_FROZEN = Phrase(
    "Part of this construction was made from a plain number, and doesn't follow the inputs."
)

# How a claim stands at the reader's values, and how many stand so
NOT_REACHED = Phrase("not reached")
NEEDS_SOLVER = Phrase("needs the solver")
DOES_NOT_APPLY = Phrase("doesn't apply here")
UNCHECKABLE = Phrase("can't be checked here")
ASSUMED = Phrase("assumed; off by {miss}")
NUMERICAL = Phrase("numerical; off by {miss}")
HOLDS = Phrase("holds in floats")
FAILS = Phrase("fails in floats, by {miss}")
TALLY = Phrase("Claims:")
COUNT_PROVED = Phrase("{count} proved", "{count} proved")
COUNT_AGREEING = Phrase("{count} agrees numerically", "{count} agree numerically")
COUNT_HOLDING = Phrase("{count} holds in floats", "{count} hold in floats")
COUNT_FAILING = Phrase("{count} fails", "{count} fail")
COUNT_UNCHECKED = Phrase("{count} not checked", "{count} not checked")

# A link that can't be followed
LINK_REFUSED = Phrase("Part of the link was not followed.")
NO_SUCH_PRESET = Phrase("There is no preset “{preset}”. This lesson has: {names}.")
NO_SUCH_STEP = Phrase("There is no step {number}.")
LEFT_OUT = Phrase("{name} = {value} is left out. {reason}")
NO_SUCH_INPUT = Phrase("This lesson has no such input.")
NO_SUCH_FIELD = Phrase("A link has only step, preset and set.NAME.")
NOT_TOGETHER = Phrase("It isn't precomputed together with {name}.")

# The saved picture and the printed record
STEP_CAPTION = Phrase("Step {number}. {caption}")
IN_FLOATS = Phrase("Computed in floats. For exact values: {command}")
RECORD = Phrase("Calculation record, geomkit {version}. Numbers are computed in floats.")
CHECKED_IN_FLOATS = Phrase("The inputs were changed on the page, so the claims were checked in floats only.")
JUDGED_EXACTLY = Phrase("The claims were judged exactly when this file was written.")
CLAIMS = Phrase("Claims")
TO_REPRODUCE = Phrase("To reproduce exactly")

# A step's moves, and the claims that only restate them
MOVES = Phrase("Moves")
SHOW_MOVES = Phrase("Show its {count} move", "Show its {count} moves")
BY_CONSTRUCTION = Phrase("by construction")
COUNT_BY_CONSTRUCTION = Phrase("{count} by construction", "{count} by construction")
COMPARED = Phrase("{first} {relation} {second}")

# The lines of the calculation
CALCULATION = Phrase("Calculation")
MORE_RESULTS = Phrase("{count} more result", "{count} more results")
RESIDUAL = Phrase("Its residual is {residual}.")
RESIDUAL_LOST = Phrase("Its residual is too small for this page's floats to show.")
NO_VALUE = Phrase("undefined at these values")
FORMULA_SUPERSEDED = Phrase("Another formula gives it at these values.")
TERMS_CANCEL = Phrase("Its terms cancel, as far as floats can tell.")
NUMBERS_BEYOND_FLOATS = Phrase(
    "Its numbers need more digits than floats have. Save a lesson at these values to see them."
)
RESULT_BEYOND_FLOATS = Phrase("Floats can't give its digits here. Save a lesson at these values to see them.")
