"""A band-shoe brake with equally loaded linings, after D. Zhuravlov and others (2025)."""

from pathlib import Path

from constructions.band_brake.as_printed import ERRATA
from constructions.band_brake.construction import construct
from constructions.band_brake.figures import FIGURES, MISSING
from constructions.band_brake.inputs import INPUTS, PRESETS
from constructions.band_brake.printed import cells
from geomkit import Method

METHOD = Method(
    "band-brake",
    title="Band-shoe brake with equally loaded linings",
    source="D. Zhuravlov, M. Kindrachuk, V. Vasylyshyn, Ye. Andrejchikov, O. Burava and O. Vasylyshyn, "
    "Dynamics of friction couples of a band-shoe brake, Problems of Friction and Wear 3 (108) (2025)",
    about="A band presses a row of linings on a drum, and its tension grows toward the tight end. Given the "
    "friction and the last pitch, find the pitches that load the linings equally, the tensions, the braking "
    "torque and the time of a stop.",
    inputs=INPUTS,
    construct=construct,
    figures=FIGURES,
    main_figure="fig-03",
    key_inputs=("friction", "last_pitch", "slack_tension"),
    key_results=("wrap", "torque", "tension_ratio", "stop_time"),
    presets=PRESETS,
    styles={"paper": Path(__file__).with_name("paper.toml")},
    languages={"uk": Path(__file__).with_name("uk.po")},
    missing=MISSING,
    errata=ERRATA,
    printed=cells,
    about_printed="Tables 5 and 6 follow a recipe that we inferred from them, and that the paper doesn't "
    "state: ten pitches add up to 270°, the graded rows have our smooth layout, and with w = w0·√c_n, "
    "τ_m = λ + π/(2·w) and T_max = 1 + λ/w. These two and N_max use the printed w0, except that we read "
    "0.51 in Table 5 as 0.501, and 23.3 in Table 6 as 2.33.",
    exercise_results=("wrap", "drawn_tight_tension", "drawn_last_load", "torque"),
)
