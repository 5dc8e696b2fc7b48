"""One module to a command, with the functions `configure(parser)` and `run(options)`.

Only the module of the command that is run gets loaded, so the lines of help stand here.
"""

HELP = {
    "export": "one file, in the format of its suffix",
    "figures": "figures, their steps and a gallery",
    "list": "the methods and their figures, or one method's inputs",
    "prove": "a verdict for each problem in a JGEX file",
    "run": "points, results and claims",
    "steps": "a sheet for each step, and the lesson",
    "sweep": "the results for many values of the inputs",
    "verify": "every printed number against its recomputed value, and the misprinted formulas",
    "worksheet": "an exercise and its key, at true scale",
}
