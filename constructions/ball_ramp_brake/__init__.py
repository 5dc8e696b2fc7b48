"""A self-energising disc brake with balls on ramps, after N. Dovbnia and others."""

from pathlib import Path

from constructions.ball_ramp_brake.as_printed import ERRATA
from constructions.ball_ramp_brake.construction import construct
from constructions.ball_ramp_brake.figures import FIGURES
from constructions.ball_ramp_brake.inputs import INPUTS
from constructions.ball_ramp_brake.printed import cells
from geomkit import Method

METHOD: Method = Method(
    "ball-ramp-brake",
    title="Ball-ramp self-energising disc brake",
    source="N. P. Dovbnia, L. M. Bondarenko, D. V. Bobir and R. A. Korenjuk, "
    "Update supplemented by calculations brake with gain (journal and year unknown)",
    about="Cylinders turn one disc against another, and balls on ramps spread the two against a housing. "
    "Given the sizes and the cylinders' force, find the clamp force and the braking torque, parked and "
    "running, with the balls' rolling resistance.",
    inputs=INPUTS,
    construct=construct,
    figures=FIGURES,
    main_figure="fig-01",
    key_inputs=("ramp_angle", "friction", "push"),
    key_results=("torque_parked", "torque_running", "gain", "contact_stress_running"),
    styles={"paper": Path(__file__).with_name("paper.toml")},
    languages={"uk": Path(__file__).with_name("uk.po")},
    errata=ERRATA,
    printed=lambda: cells(METHOD.values()),
    about_printed="The paper's arithmetic takes tan 30° as 0.577, which we infer from its tables. "
    "Our formula takes the angle itself.",
    exercise_results=("drawn_thrust", "drawn_clamp", "torque_parked", "torque_running"),
)
