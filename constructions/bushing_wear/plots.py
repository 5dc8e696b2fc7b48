"""A designer's plots of the pair. They are ours: the paper has none."""

import math
from functools import partial

import numpy as np

from constructions.bushing_wear.as_printed import VARIANTS
from constructions.bushing_wear.history import History, State, history
from constructions.bushing_wear.life import require_valid
from constructions.bushing_wear.model import final_drop
from constructions.bushing_wear.pair import Pair, pair_inputs
from geomkit import Inputs, Plate, Plot

_ASPECT = 0.52
_plot = partial(Plot, aspect=_ASPECT, x_range=(0, None), y_range=(0, None))
_AGES = ((0, "new"), (0.002, "0.2 % of life"), (0.03, "3 %"), (1, "end of life"))


def design_plots(inputs: Inputs) -> Plate:
    s = inputs.sketch("")
    require_valid(s, final_drop(s))
    life = history(Pair.of(pair_inputs(s), VARIANTS[inputs.as_printed]))
    first, last = life.states[0], life.states[-1]
    s.require(last.revolutions > 0, "the life is 0, so there is no wear to plot: raise wear_limit")
    drops = first.drop + (last.drop - first.drop) * np.geomspace(1e-4, 1, 120)
    states = [life.at_drop(drop) for drop in drops]
    return Plate(
        _totals(life, states),
        _contact(life, states),
        _pressures(life),
        _depths(life),
        _life_against(inputs, "load", ("Load Q", "N"), "Life against load"),
        _life_against(inputs, "diametral_clearance", ("Clearance Δ", "mm"), "Life against clearance"),
        _laws(life.pair),
        _small_wear_error(life),
        columns=2,
    )


def _totals(life: History, states: list[State]) -> Plot:
    title, top = "Drop U12, crescent U1 and shaft wear U2", 1.2 * life.pair.wear_limit
    plot = _plot(title, x=("Revolutions n", "millions"), y=("Wear", "mm"), y_range=(0, top))
    millions = [state.revolutions / 1e6 for state in states]
    plot.curve(millions, [state.drop for state in states], label="U12")
    plot.curve(millions, [state.drop - state.shaft_wear for state in states], label="U1", dash="dashed")
    plot.curve(millions, [state.shaft_wear for state in states], label="U2")
    return plot.line(y=life.pair.wear_limit, label="limit")


def _contact(life: History, states: list[State]) -> Plot:
    highest = max(life.pair.stable_pressure, life.states[0].next.peak)
    plot = Plot("Contact", x="Revolutions n", y=("α_n", "deg"), y2=("p_max", "MPa"), log="x",
                y_range=(0, 90), y2_range=(0, 1.2 * highest), aspect=_ASPECT)  # fmt: skip
    revolutions = [state.revolutions for state in states]
    plot.curve(revolutions, [math.degrees(state.next.angle) for state in states], label="α_n")
    plot.curve(revolutions, [state.next.peak for state in states], label="p_max", axis="y2", dash="dashed")
    return plot.line(y=life.pair.stable_pressure, label="p_g", axis="y2")


def _pressures(life: History) -> Plot:
    plot = _plot("Pressure over the arc", x=("α", "deg"), y=("p", "MPa"), x_range=(0, 90))
    for part, age in _AGES:
        now = life.after(part * life.states[-1].revolutions).next
        angles = np.linspace(0, now.loaded_angle, 80)
        plot.curve(np.degrees([*angles, angles[-1]]), [*now.pressure(angles), 0], label=age)
    return plot


def _depths(life: History) -> Plot:
    plot = _plot("Wear of the bushing", x=("α", "deg"), y=("Depth", "mm"), x_range=(0, 90))
    for part, age in ((0.2, "20 % of life"), (0.6, "60 %"), (1, "end of life")):
        state = life.after(part * life.states[-1].revolutions)
        angles = np.linspace(0, state.next.angle, 60)
        depths = state.drop * np.cos(angles) - state.shaft_wear - life.pair.clearance * (1 - np.cos(angles))
        plot.curve(np.degrees(angles), depths, label=age)
    return plot


def _life_against(inputs: Inputs, name: str, axis: tuple[str, str], title: str) -> Plot:
    def millions(value: float) -> float:
        changed = pair_inputs(inputs.replace(**{name: value}).sketch(""))
        return history(Pair.of(changed, VARIANTS[inputs.as_printed])).states[-1].revolutions / 1e6

    given = float(inputs[name])
    values = given * np.geomspace(0.4, 2.5, 13)
    lives = [millions(value) for value in values]
    plot = _plot(title, x=axis, y=("Life", "million rev"), y_range=(0, 1.15 * max(lives)))
    return plot.curve(values, lives).note(given, millions(given), "this pair")


def _laws(pair: Pair) -> Plot:
    plot = _plot("Wear laws", x=("p", "MPa"), y=("Wear I", "µm/km"), x_range=(0, pair.stable_pressure))
    parts = np.linspace(0, 1, 60)
    for label, idle, rise, power in (
        ("bushing", pair.bush_wear_at_zero, pair.bush_rise, pair.bush_exponent),
        ("shaft", pair.shaft_wear_at_zero, pair.shaft_rise, pair.shaft_exponent),
    ):
        plot.curve(parts * pair.stable_pressure, 1e9 * (idle + rise * parts**power), label=label)
    return plot


def _small_wear_error(life: History) -> Plot:
    pair, ends = life.pair, (life.states[0].drop, life.states[-1].drop)
    states = [life.at_drop(drop) for drop in np.linspace(*ends, 60)]

    def error(state: State) -> float:
        e, r = pair.clearance + state.drop, pair.shaft_radius - state.shaft_wear
        cosine = ((pair.shaft_radius + pair.clearance) ** 2 - e**2 - r**2) / (2 * e * r)
        return math.degrees(math.acos(min(1, cosine)) - state.next.angle)

    plot = _plot("Error of the small-wear angle (16)", x=("U12/r0", "%"), y=("Shortfall of α_n", "deg"))
    return plot.curve([100 * state.drop / pair.shaft_radius for state in states], map(error, states))
