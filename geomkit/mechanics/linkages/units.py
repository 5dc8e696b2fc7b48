"""The drive's ω and α in radians and seconds, whatever unit they were declared in."""

from numbers import Number as PlainNumber

from geomkit import InputError, Real, Sketch, number, pi
from geomkit.text.unit_algebra import decades, powers_of
from geomkit.text.units import conversion

TURNING = {"omega": "rad/s", "alpha": "rad/s²"}


def in_radians(s: Sketch, what: str, given: object) -> Real:
    """`what` is "omega" or "alpha"."""
    wanted = TURNING[what]
    if isinstance(given, bool) or not isinstance(given, Real | PlainNumber):
        raise InputError(f"{what} must be a number in {wanted}, or a parameter, not {given!r}.")
    unit = s.unit_of(value := number(given))
    if not unit:
        _refuse_hidden_unit(s, what, value)
    if not unit or _is(unit, wanted) or powers_of(unit) == powers_of(wanted.replace("rad", "1")):
        return value
    if decades(powers_of(unit), powers_of(wanted)) is None:
        units = "rad/s, rpm, rev/s or deg/s" if what == "omega" else "rad/s², rev/s² or deg/s²"
        raise InputError(f"{what} is in {unit}. Give it in {units}.")
    half_turn = 1 / (2 * conversion(unit, wanted.replace("rad", "rev")))  # so that a sheet shows nπ/30
    return value * pi / half_turn


def _is(unit: str, wanted: str) -> bool:
    return decades(powers_of(unit), powers_of(wanted)) == 0


def _refuse_hidden_unit(s: Sketch, what: str, value: Real) -> None:
    """In n/10, with n in rpm, the constant may be a gear's ratio or the conversion. Only π settles it."""
    wanted = TURNING[what]
    units = {name: s.unit_of(s[name]) for name in s.inputs}
    others = {
        name: unit
        for name, unit in units.items()
        if decades(powers_of(unit), powers_of(wanted)) not in (0, None)
    }
    if not others:
        return
    form = value.sympy(symbolic=True)
    words = {str(atom) for part in (form if isinstance(form, list) else [form]) for atom in part.atoms()}
    if "pi" not in words and (name := next((name for name in others if name in words), None)):
        raise InputError(
            f"{what} is made from {name}, which is in {others[name]}, and its own unit can't be told. "
            f'State it first, as in {what}=s.calculate("w", …, unit="{others[name]}") or unit="{wanted}".'
        )
