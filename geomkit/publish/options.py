"""Checking the drawing options of a publishing function, before any work starts."""

from collections.abc import Sequence

from geomkit.api.languages import catalogue_for
from geomkit.api.options import SaveOptions, look_of
from geomkit.api.styles import read_style
from geomkit.errors import InputError, UnknownNameError
from geomkit.formats.files import checked_path
from geomkit.methods.method import Method
from geomkit.methods.targets import installed_methods
from geomkit.text.numbers import showing_digits


def check_options(options: SaveOptions, methods: Sequence[Method | None]) -> None:
    """Refuses a style's section for a figure that no method has: a plate can't tell that from another's."""
    own = [method for method in methods if method]
    if own:  # a user's sketch may have come from a method, and so have its languages
        catalogue_for(options.get("lang"), [method.languages for method in own])
    with showing_digits(options.get("digits")):
        look_of(options)
    shipped = {name: path for method in own for name, path in method.styles.items()}
    if not (style := options.get("style")) or str(style) in shipped:
        return
    sections = [section for section in read_style(checked_path(style), shipped) if section.figure]
    everything = [*installed_methods(), *own] if sections else []
    plates = [f"{method.name}/{figure.name}" for method in everything for figure in method.figures]
    for section in sections:
        if not any(map(section.covers, plates)):
            known = dict.fromkeys(part for name in plates for part in (*name.split("/"), name))
            unknown = UnknownNameError.among("figure", section.figure, known)
            raise InputError(f"Style {section.source}: {unknown}")
