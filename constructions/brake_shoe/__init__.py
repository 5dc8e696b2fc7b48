"""A hanging brake shoe with dual wedge wear, after V. Ravlyuk (2018)."""

from pathlib import Path

from constructions.brake_shoe.as_printed import ERRATA
from constructions.brake_shoe.construction import construct
from constructions.brake_shoe.exercise import exercise
from constructions.brake_shoe.figures import FIGURES
from constructions.brake_shoe.forecast.command import COMMAND as FORECAST
from constructions.brake_shoe.forecast.inputs import FORECAST_INPUTS
from constructions.brake_shoe.inputs import CLASSROOM, INPUTS, SCHEMATIC, WORKSHEET
from constructions.brake_shoe.printed import cells
from geomkit import Method

METHOD: Method = Method(
    "brake-shoe",
    title="Hanging brake shoe with dual wedge wear",
    source="V. Ravlyuk, Evaluation of factors of development dual friction wear of brake pads, "
    "Transport Systems and Technologies 31 (2018)",
    about="A wagon's brake shoe hangs on a link, and wears into a wedge that is thinnest at the top. Given "
    "its sizes, loads and wear, find where the wheel's reaction crosses the face in each direction of "
    "running, and the excess moment that deepens the wedge.",
    inputs=(*INPUTS, *FORECAST_INPUTS),
    construct=construct,
    figures=FIGURES,
    main_figure="fig-08",
    presets={"classroom": CLASSROOM, "schematic": SCHEMATIC, "worksheet": WORKSHEET},
    styles={"paper": Path(__file__).with_name("paper.toml")},
    languages={"uk": Path(__file__).with_name("uk.po")},
    commands=(FORECAST,),
    key_inputs=("friction", "wedge_wear", "push"),
    key_results=("M_forward", "M_reverse", "delta_M", "F_forward"),
    errata=ERRATA,
    printed=lambda: cells(METHOD.values()),
    exercise=exercise,
    exercise_results=("F_forward", "M_forward", "M_reverse", "delta_M", "delta_M_2"),
)
