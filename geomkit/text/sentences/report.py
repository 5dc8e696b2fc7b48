"""The words of a report."""

from geomkit.text.phrase import Phrase

UNTITLED = Phrase("A worked solution")
SENTENCE = Phrase("{words}.")
NO_NUMBER = Phrase("–")

# Its sections
PROBLEM = Phrase("The problem")
SOLUTION = Phrase("The solution")
ONLY_ASSUMED = Phrase("What is only assumed")
WARNINGS = Phrase("Warnings")
RESULTS = Phrase("Results")
KEY_RESULTS = Phrase("Key results")
OTHER_RESULTS = Phrase("Other results")
SENSITIVITY = Phrase("Sensitivity")
PRINTED_VALUES = Phrase("The printed values beside ours")
DEPARTURES = Phrase("Where we depart from the print")
REPRODUCING = Phrase("To reproduce this report")
FROM_STEP = Phrase("{title}, from step {number}")

# The heads of its columns
SYMBOL_COLUMN = Phrase("symbol")
NAME_COLUMN = Phrase("name")
MEANING_COLUMN = Phrase("meaning")
FROM_COLUMN = Phrase("from")
CHECK_COLUMN = Phrase("check")
ASSUMES_COLUMN = Phrase("the method assumes")
MISS_COLUMN = Phrase("off by")
MOST_COLUMN = Phrase("moves most with")
SECOND_COLUMN = Phrase("then with")
THIRD_COLUMN = Phrase("and then with")
INPUT_COLUMN = Phrase("input")
PLACE_COLUMN = Phrase("place")
PRINTED_COLUMN = Phrase("printed")
RECOMPUTED_COLUMN = Phrase("recomputed")
OUR_FORMULA_COLUMN = Phrase("by our formula")
OUTCOME_COLUMN = Phrase("outcome")
CORRECT_COLUMN = Phrase("correct")
OURS_COLUMN = Phrase("ours", context="column")
WE_READ_COLUMN = Phrase("we read")

# The problem
TO_FIND = Phrase("From the inputs below, the method finds:")
TO_DECIDE = Phrase("The question is whether this holds:", "The question is whether these hold:")
RESULT_COUNT = Phrase("The solution leads to {count} result.", "The solution leads to {count} results.")
EQUALS = Phrase("{name} =\N{NO-BREAK SPACE}{value}")
WITH_MEANING = Phrase("{value}, {meaning}")
FOLLOWS_THE_PRINT = Phrase("{followed} The paper has, at {place}: {printed}.")
CHECK_COUNT = Phrase("The solution has {count} check: {tally}.", "The solution has {count} checks: {tally}.")
PROVED = Phrase("{count} is proved", "{count} are proved")
AGREEING = Phrase("{count} agrees numerically", "{count} agree numerically")
REFUTED = Phrase("{count} is refuted", "{count} are refuted")
LEFT_OUT = Phrase("{count} is left out", "{count} are left out")
RESTATED = Phrase("{count} holds by construction", "{count} hold by construction")
SEE_WARNINGS = Phrase(
    "There is {count} warning, after the solution.", "There are {count} warnings, after the solution."
)

# Where an input comes from
GIVEN = Phrase("given")
GIVEN_IN = Phrase("given in {name}")
FROM_PRESET = Phrase("preset {name}")
FOR_THE_FIGURE = Phrase("chosen for this figure")
FROM_THE_PAPER = Phrase("the paper")
INFERRED = Phrase("inferred")
ASSUMED = Phrase("assumed")
OPTION = Phrase("default option")
FOLLOWS = Phrase("the other inputs")
ASSUMED_TO_FOLLOW = Phrase("assumed, from other inputs")
FROM_THE_SKETCH = Phrase("the sketch")
ABOUT_ASSUMED = Phrase("An assumed value is ours, and not the paper's.")
ABOUT_INFERRED = Phrase("An inferred value is not printed as such, but is worked out from what is.")
UNUSED = Phrase("Not used in this construction: {inputs}.")
UNSET = Phrase("Not set: {inputs}.")

# The solution
HOW_LINES_READ = Phrase(
    "Each line reads symbol = formula = numbers = result. Its numbers have as many digits as a calculator "
    "needs to give the result as printed, so they may have more than in an earlier line. "
    "An angle with ° is in degrees, and any other in radians."
)
BEFORE_STEP = Phrase("Before step {number}")
AFTER_STEP = Phrase("After step {number}")
IN_THE_SOLUTION = Phrase(
    "The solution works out {count} more result. The command geomkit run lists them all by name.",
    "The solution works out {count} more results. The command geomkit run lists them all by name.",
)
ALL_IN_THE_SOLUTION = Phrase(
    "The solution above works out every result. The command geomkit run lists them all by name."
)

# Sensitivity
OF_THE_ASSUMED = Phrase("Of the inputs that are only assumed:")
DEPENDS_MOST = Phrase("{result} depends most on {inputs}.")
HARDLY_DEPENDS = Phrase("{result} moves by less than {share}% with any of them.")
WITH_SHARE = Phrase("{input} ({share}%)")
HOW_TO_READ = Phrase(
    "Each number is the change of a result, in percent, when one input grows by 1%. It is half the "
    "difference between the results at 101% and at 99% of the input. A plus means that the result grows "
    "in size."
)
ASSUMED_ARE_MARKED = Phrase("An asterisk marks an assumed input.")
TWO_NUMBERS = Phrase(
    "Where the two sides differ much, as at a peak or a corner, a cell has both: from 100% to 101%, and "
    "then from 99% to 100%."
)
ZERO_RESULTS = Phrase(
    "A result that is 0 has no percentage, so its change is in its own unit. Less than 10⁻⁹ is given as 0."
)
UNDEFINED_CHANGES = Phrase("A dash means that the result doesn't exist on either side.")
SOME_ONE_SIDED = Phrase("Where a result exists on one side only, the difference is taken on that side.")
MARKED = Phrase("{input}\N{NO-BREAK SPACE}*")
INPUT_AND_CHANGE = Phrase("{input} ({change})")
MEMBER = Phrase("{name} ({number})")
BOTH_SIDES = Phrase("{more} / {less}")
NOTHING_MOVES = Phrase("No result moves for a change of 1% in any input that can be varied.")
ONLY_THE_STRONGEST = Phrase("Each of the other results is given with the inputs that move it most.")
EACH_WITH_THE_STRONGEST = Phrase("Each result is given with the inputs that move it most.")
ALL_IN_THE_DATA = Phrase("The report's data, which --json prints, has every result against every input.")
STILL_RESULTS = Phrase(
    "One result shows no change for the inputs that are varied: {results}.",
    "These results show no change for the inputs that are varied: {results}.",
)
NO_EFFECT = Phrase(
    "One input moves none of the results shown: {inputs}.",
    "These inputs move none of the results shown: {inputs}.",
)
ZERO_INPUTS = Phrase(
    "An input that is 0 doesn't change by 1% of itself, so this is not varied: {inputs}.",
    "An input that is 0 doesn't change by 1% of itself, so these are not varied: {inputs}.",
)
DISCRETE_INPUTS = Phrase(
    "A count or a choice can't change by 1%, so this is not varied: {inputs}.",
    "A count or a choice can't change by 1%, so these are not varied: {inputs}.",
)
FIXED_INPUTS = Phrase(
    "The figure fixes {inputs}, so it is not varied.", "The figure fixes {inputs}, so they are not varied."
)
OTHER_SKETCHES = Phrase("the figure is then made of other sketches")
ONLY_MORE = Phrase("For {input}, the difference is from 100% to 101%, since 99% fails: {reason}.")
ONLY_LESS = Phrase("For {input}, the difference is from 99% to 100%, since 101% fails: {reason}.")
NEITHER_WAY = Phrase("For {input} there is no difference, since both 99% and 101% fail: {reason}.")

# The printed values
NOTHING_PRINTED = Phrase("The paper prints no number that can be recomputed.")
AT_THE_PAPERS_INPUTS = Phrase(
    "These are recomputed at the inputs of the paper's own examples, with the method's defaults for those "
    "that it doesn't state. They don't follow the inputs of this report."
)
CELL_COUNT = Phrase("Of the {number} printed numbers, {tally}.")
SOME_AGREE = Phrase("{count} agrees as an independent check", "{count} agree as independent checks")
SOME_CALIBRATED = Phrase(
    "{count} agrees but was used to infer an input", "{count} agree but were used to infer inputs"
)
SOME_ECHO = Phrase("{count} only repeats an input", "{count} only repeat inputs")
SOME_MISPRINTS = Phrase("{count} is a misprint", "{count} are misprints")
SOME_UNEXPLAINED = Phrase("{count} is unexplained", "{count} are unexplained")
ONLY_DIFFERENCES = Phrase("The table has those that differ, and geomkit verify lists them all.")
VERIFY_LISTS_THEM = Phrase("The command geomkit verify lists them all.")
TWO_FORMULAS = Phrase("Where our formula differs from the paper's, the recomputed value follows the paper's.")
AGREES = Phrase("agrees")
CALIBRATED = Phrase("agrees, but was used to infer an input")
ECHO = Phrase("agrees, but only repeats an input")
MISPRINT = Phrase("misprint")
UNEXPLAINED = Phrase("unexplained")
TABLE = Phrase("Table {number}")
WITH_NOTE = Phrase("{outcome} (note {number})")
NUMBERED_NOTE = Phrase("Note {number}. {note}")

# The errata
ABOUT_ERRATA = Phrase(
    "Those with a name in square brackets can be followed as printed, to see what they change: add "
    "--as-printed and the name to the command below. They come first, with their evidence. The command "
    "geomkit verify gives the evidence for the others. What they say of results is for the method's "
    "default inputs, unless they name others."
)
NONE_RUNNABLE = Phrase("The command geomkit verify gives the evidence for each.")
MISPRINTS = Phrase("Misprints, which the paper's own text shows")
APPROXIMATIONS = Phrase("Approximations that the paper chooses, and we do without")
READINGS = Phrase("Our readings, where the text allows more than one")
WITH_ID = Phrase("{place} [{id}]")
FOLLOWED_HERE = Phrase("{place} [{id}], which this report follows as printed")
WITH_EVIDENCE = Phrase("{reading}. {evidence}")

# The end
MADE_BY_COMMAND = Phrase("It was computed and written by geomkit {version}. This command writes it again:")
MADE_IN_PYTHON = Phrase(
    "It was computed and written by geomkit {version}, from an object that a Python program gave to "
    "write_report. Run that program to write it again."
)

# In the gallery
REPORT_LINK = Phrase("The worked solution")
