"""Cumulative wear of a plain bearing whose shaft and bush are out of round."""

from pathlib import Path

from constructions.lobed_bearing.as_printed import ERRATA
from constructions.lobed_bearing.construction import construct
from constructions.lobed_bearing.figures import FIGURES
from constructions.lobed_bearing.inputs import INPUTS, PRESETS
from geomkit import Method

METHOD = Method(
    "lobed-bearing",
    title="Plain bearing with an out-of-round shaft and bush",
    source="A paper of M. Chernets's school in Lublin, on the cumulative wear of a sliding bearing "
    "(in Ukrainian; our copy gives no title, authors or year)",
    about="A shaft turns in a bush under a steady load, and either may be slightly oval or lobed. Given "
    "their contours and materials, find where they touch and at what pressure, and the revolutions until the "
    "bush has worn to a set limit.",
    inputs=INPUTS,
    presets=PRESETS,
    styles={"paper": Path(__file__).with_name("paper.toml")},
    languages={"uk": Path(__file__).with_name("uk.po")},
    construct=construct,
    figures=FIGURES,
    main_figure="fig-01",
    key_inputs=("shaft_out_of_round", "bore_out_of_round", "line_load"),
    key_results=("life", "shaft_wear", "final_pressure"),
    errata=ERRATA,
    exercise_results=("force1", "conformity1", "half_angle1", "peak_pressure1"),
)
