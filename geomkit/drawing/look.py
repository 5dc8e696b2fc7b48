"""Line weights, dashes and colours, shared by plates and plots. None of them scales with the model."""

from dataclasses import dataclass

from geomkit.drawing.page import Finish, Pen
from geomkit.errors import InputError
from geomkit.text.numbers import significant

WEIGHTS = {"thin": 0.18, "medium": 0.35, "thick": 0.6}  # mm
DASHES: dict[str, tuple[float, ...]] = {
    "solid": (),
    "dashed": (2.0, 1.0),
    "chain": (6.0, 1.0, 0.3, 1.0),
    "dotted": (0.2, 0.8),
    "phantom": (5.0, 0.9, 0.3, 0.9, 0.3, 0.9),
}
# Okabe and Ito's palette, which colour-blind readers can tell apart.
COLOURS = {
    "black": "#000000",
    "grey": "#707070",
    "blue": "#0072b2",
    "red": "#d55e00",
    "green": "#009e73",
    "purple": "#cc79a7",
    "orange": "#e69f00",
}
BLACK, WHITE, FADED = "#000000", "#ffffff", "#a0a0a0"
ACCENT, CHECKING = "red", "blue"  # on a sheet: what is new, and what a check compares
THIN = Pen(BLACK, WEIGHTS["thin"])

DIMENSION_NOTATIONS, TEXT_FORMS = ("plain", "iso"), ("outlines", "live")

USUAL_WIDTH, _PAGE_HEIGHT = 170.0, 230.0


@dataclass(frozen=True, slots=True)
class Look:
    """An author's choices for a whole plate. Sizes are in millimetres."""

    width: float = USUAL_WIDTH
    lettering: float = 2.5  # the height of capitals
    mono: bool = False
    bare: bool = False
    height: float | None = None  # the most that the plate may take
    dimensions: str = "plain"
    text: str = "outlines"
    dpi: int | None = None

    def __post_init__(self) -> None:
        width, lettering = self.width, self.lettering
        for name, size, least, most in (("width", width, 50, 2000), ("lettering", lettering, 1, 20)):
            if not least <= size <= most:
                raise InputError(f"The {name} must be {least} to {most} mm, not {significant(size)}.")
        if width < (need := 16 * lettering):
            given, needed = significant(lettering), significant(need)
            raise InputError(f"Lettering of {given} mm needs a width of {needed} mm.")
        if self.height is not None and not 10 <= self.height <= 5000:
            raise InputError(f"The height must be 10 to 5000 mm, not {significant(self.height)}.")
        for name, choices in (("dimensions", DIMENSION_NOTATIONS), ("text", TEXT_FORMS)):
            if (chosen := getattr(self, name)) not in choices:
                raise InputError(f"{name} must be {' or '.join(choices)}, not {chosen!r}.")
        if self.dpi is not None and (type(self.dpi) is not int or not 30 <= self.dpi <= 2400):
            raise InputError(f"dpi must be a whole number from 30 to 2400, not {self.dpi!r}.")

    @property
    def narrowing(self) -> float:
        """The factor by which a narrow plate shrinks a size that was chosen for the usual width."""
        return max(0.7, min(1.0, self.width / USUAL_WIDTH))

    @property
    def page_height(self) -> float:
        """What a plate aims at if it is given no height. A wider plate is for a larger page."""
        return _PAGE_HEIGHT * max(1.0, self.width / USUAL_WIDTH)

    @property
    def finish(self) -> Finish:
        return Finish(self.text == "live", self.dpi, self.mono)

    def ink(self, colour: str) -> str:
        """A palette colour as "#rrggbb". In black and white, every colour but grey is black."""
        return BLACK if self.mono and colour != "grey" else COLOURS[colour]


def tint(colour: str, strength: float = 0.16) -> str:
    return "#" + "".join(f"{round(255 - strength * (255 - part)):02x}" for part in bytes.fromhex(colour[1:]))
