"""The words that `geomkit view` adds to the lesson's page."""

from geomkit.text.phrase import Phrase

BUILDING = Phrase("Building…")
STILL_BUILDING = Phrase("Still building. Saving the file or changing an input starts it again.")
BUILD_FAILED = Phrase("This can't be built.")
VALUES_FAILED = Phrase("This can't be built for these values.")
PLACE_IN_FILE = Phrase("{file}, line {line}")
LAST_GOOD_FIGURE = Phrase("The figure is the last one that worked.")
SERVER_GONE = Phrase("geomkit view has stopped. This page no longer follows the file.")
NOT_BUILT_YET = Phrase("not built for these values")
SHAPE_INPUTS = Phrase("These build the figure anew.")
NOT_SET = Phrase("not set")
VALUES_LEFT_OUT = Phrase("Some values no longer apply.")
PROCESS_ENDED = Phrase("The process that was building it ended, with the status {status}.")
TOO_MANY_PAGES = Phrase("Too many pages are open: the limit is {limit}. Close one, and load this one again.")
