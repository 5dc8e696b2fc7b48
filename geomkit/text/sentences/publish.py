"""The words of the gallery, of a failed construction's page, of comparisons and of worksheets."""

from geomkit.text.phrase import Phrase

# The gallery
FIGURES = Phrase("Figures")
FIGURE_COUNT = Phrase("{count} figure", "{count} figures")
STEP_COUNT = Phrase("{count} step", "{count} steps")
FIGURES_DRAWN = Phrase(
    "{count} figure, computed and drawn by geomkit.", "{count} figures, computed and drawn by geomkit."
)
YOUR_OWN = Phrase("Your own")
NOT_DRAWN = Phrase("{name} is not drawn")
FIGURE_NOT_DRAWN = Phrase("Fig. {number} is not drawn")
EARLIER_DRAWING = Phrase("This is an earlier drawing. The last run failed. {error}")
STEPS_TO_FAILURE = Phrase("Steps up to the failure")
REFUTED = Phrase("Refuted: {claim}")
CONTENTS = Phrase("Contents")
FIGURE_LABEL = Phrase("Fig. {number}")
AS_PRINTED_LABEL = Phrase("{figure}, as printed: {erratum}")
OPEN_LESSON = Phrase("{figure}: open the lesson")

# Links between the gallery and a figure's pages
GALLERY_LINK = Phrase("All figures")
LESSON_LINK = Phrase("Live lesson")
SHEETS_LINK = Phrase("Step by step")
STEP_LINK = Phrase("Step {number}")
STEP_IN_LESSON = Phrase("Try step {number} in the lesson")

# The page of a construction that failed, if it has no title
FAILED_TITLE = Phrase("A construction that failed")
FAILED_HEADING = Phrase("The construction")

# The heads of columns in tables
RESULT_COLUMN = Phrase("result")
FIND_COLUMN = Phrase("find")
POINT_COLUMN = Phrase("point")
VALUE_COLUMN = Phrase("value")
TOLERANCE_COLUMN = Phrase("tolerance")
UNIT_COLUMN = Phrase("unit")
BLAME_COLUMN = Phrase("most from")
VARIANT_COLUMN = Phrase("variant")
NO_VALUE = Phrase("none")

# A worksheet's pages. A style file can reword EXERCISE, KEY and SCALE, so these are fields of the others.
EXERCISE = Phrase("Exercise")
KEY = Phrase("Key")
SCALE = Phrase("Scale")
VARIANT_SHEET = Phrase("{sheet}, variant {number}")
AT_SCALE = Phrase("{scale} {ratio}")
TITLED_AT_SCALE = Phrase("{title}. {scale} {ratio}")
STUDENT_NAME = Phrase("Name: {blank}")
LAY_IT_OVER = Phrase("Lay it over the drawing, cross on cross.")
CHECK_BAR = Phrase("{length} mm, if printed at actual size on {paper}")
PAGE_FOOT = Phrase("{sheet}, page {number} of {total}")
START = Phrase("start")

# A worksheet's answers
YOUR_ANSWERS = Phrase("Your answers")
DRAWING_ALONE = Phrase("There is no number to find: the drawing is your answer.")
MEASURE_IT = Phrase("measured on your drawing")
ANSWERS = Phrase("Answers")
POINTS = Phrase("Points")
INPUTS = Phrase("Inputs")
TABLE_OF_ANSWERS = Phrase("Table of answers")
ALL_VARIANTS = Phrase("{title}: all variants, seed {seed}")
ORIGIN = Phrase("With x to the right and y up, {point} is at ({coordinates}).")
TOLERANCES = Phrase(
    "Accept an answer that is within its tolerance. If each stroke and each reading of the ruler is off by "
    "about {error} mm, 19 drawings in 20 are. The step named adds most to the error."
)
NO_BOUND = Phrase("no bound")
BLAMED_STEP = Phrase("step {step} ({share})")
TOUCHING_STEP = Phrase("step {step}, where curves only touch")
CALCULATED = Phrase("calculated, not drawn")
REASONS = Phrase("Why each step is right")
CITED = Phrase("[{source}]")
CHECKS = Phrase("Checks")
STEP_COLUMN = Phrase("step")
CLAIM_COLUMN = Phrase("claim")
COMPARED_COLUMN = Phrase("values")
VERDICT_COLUMN = Phrase("verdict")
BY_CONSTRUCTION = Phrase("by construction")
SHRUNK_TO_FIT = Phrase("Reduced to fit the page, so only a scale bar in this picture is true.")
WORKING = Phrase("Calculation")

# Paged documents and slides
CONTINUED = Phrase("(continued)")
SCALED_TO_SLIDE = Phrase(
    "The picture is fitted to the slide, so its scale bars are true and its ratios aren't."
)
SHELF_HEADING = Phrase("Worked problems in graphical mechanics")
SHELF_SOURCE = Phrase("Our own examples, with assumed data. Each is one short file in docs/examples.")
