"""What views, panels and step sheets say, on paper and in a lesson."""

from geomkit.text.phrase import Phrase

# In a view
GAP = Phrase("gap")

# Around a view
ENLARGED = Phrase("{times}:1")
REDUCED = Phrase("1:{times}")
PER_MILLIMETRE = Phrase("1 mm = {amount}")
SCALE_BAR = Phrase("{length} ({scale})")
DIMENSIONS_IN = Phrase("Dimensions in {unit}")
DETAIL_HEADING = Phrase("{numeral} ({scale})")
TITLED_DETAIL_HEADING = Phrase("{numeral} ({scale}) {title}")
LABELS_LEFT_OUT = Phrase("Labels left out for lack of room: {count}. Use a greater width.")

# In a lesson
UNTITLED = Phrase("Construction")
DETAIL = Phrase("Detail {numeral}")
TITLED_DETAIL = Phrase("Detail {numeral}: {title}")

# A step's sheet. A construction that fails has no known count of steps.
STEP = Phrase("Step {number}. {caption}")
STEP_OF = Phrase("Step {number}/{count}. {caption}")
MOVE_OF = Phrase("Step {number}, move {move}/{moves}. {caption}")
NUMBERED_MOVE = Phrase("({number})")
LOCATOR = Phrase("The whole")
NOTE = Phrase("{heading}: {note}")
ASSUMPTION = Phrase("{assumption} (off by {miss}).")

# The headings of its notes
AIM = Phrase("This step")
MOVES = Phrase("Moves")
BY_CONSTRUCTION = Phrase("By construction")
WHY = Phrase("Why")
SOURCE = Phrase("Source")
FAILS = Phrase("Fails")
GIVEN = Phrase("Given")
FORMULA = Phrase("Formula")
ASSUMED = Phrase("Assumed")
WARNING = Phrase("Warning")
RESULT = Phrase("Result")
