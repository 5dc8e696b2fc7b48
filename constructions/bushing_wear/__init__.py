"""Wear of a shaft and its bushing, revolution by revolution."""

from pathlib import Path

from constructions.bushing_wear.as_printed import ERRATA
from constructions.bushing_wear.construction import construct
from constructions.bushing_wear.figures import FIGURES
from constructions.bushing_wear.inputs import INPUTS
from geomkit import Method

METHOD = Method(
    "bushing-wear",
    title="Wear of a shaft and its bushing",
    source="Mathematical modelling of the wear process of a shaft–bushing friction unit "
    "(in Ukrainian; our copy gives no authors, journal or year)",
    about="A shaft turns in a fixed bushing under a steady load, and each wears at a rate that depends on "
    "the pressure. Given their sizes and wear laws, find the pressure, the arc of contact, the shaft's wear, "
    "and the revolutions until the shaft has sunk by a set limit.",
    inputs=INPUTS,
    construct=construct,
    figures=FIGURES,
    main_figure="fig-01",
    styles={"paper": Path(__file__).with_name("paper.toml")},
    languages={"uk": Path(__file__).with_name("uk.po")},
    key_inputs=("load", "diametral_clearance", "wear_limit"),
    key_results=("life", "final_angle", "initial_pressure", "shaft_wear"),
    errata=ERRATA,
    exercise_results=("initial_drop", "estimated_life", "crescent_depth", "final_angle"),
)
