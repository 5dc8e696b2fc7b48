"""A hanging brake shoe with dual wedge wear, after V. Ravlyuk (2018)."""

from pathlib import Path

from constructions.brake_shoe.as_printed import ERRATA
from constructions.brake_shoe.construction import construct
from constructions.brake_shoe.figures import FIGURES
from constructions.brake_shoe.forecast.command import COMMAND as FORECAST
from constructions.brake_shoe.forecast.inputs import FORECAST_INPUTS
from constructions.brake_shoe.inputs import CLASSROOM, INPUTS, SCHEMATIC
from constructions.brake_shoe.printed import cells
from geomkit import Method

METHOD: Method = Method(
    "brake-shoe",
    title="Hanging brake shoe with dual wedge wear",
    source="V. Ravlyuk, Evaluation of factors of development dual friction wear of brake pads, "
    "Transport Systems and Technologies 31 (2018)",
    inputs=(*INPUTS, *FORECAST_INPUTS),
    construct=construct,
    figures=FIGURES,
    main_figure="fig-08",
    presets={"classroom": CLASSROOM, "schematic": SCHEMATIC},
    styles={"paper": Path(__file__).with_name("paper.toml")},
    commands=(FORECAST,),
    key_results=("M_forward", "M_reverse", "delta_M", "F_forward"),
    errata=ERRATA,
    printed=lambda: cells(METHOD.values()),
)
