"""Geomkit's own commands. Only the module of the one that is run gets loaded, so their help stands here."""

# For each, the function that adds its arguments and its `run` to a parser, and its line of help.
COMMANDS = {
    "export": ("writing:export", "one file, in the format of its suffix"),
    "figures": ("writing:figures", "figures, their steps and a gallery"),
    "list": ("list:configure", "the methods and their figures, or one method's inputs"),
    "prove": ("prove:configure", "a verdict for each problem in a JGEX file"),
    "report": ("report:configure", "the worked solution, to check by hand"),
    "run": ("run:configure", "points, results and claims"),
    "steps": ("writing:steps", "a sheet for each step, and the lesson"),
    "sweep": ("writing:sweep", "the results for many values of the inputs"),
    "verify": (
        "verify:configure",
        "every printed number against its recomputed value, and where we depart from the print",
    ),
    "view": ("view:configure", "the live lesson, which follows your file as you save it"),
    "worksheet": ("writing:worksheet", "an exercise and its key, at true scale"),
}
