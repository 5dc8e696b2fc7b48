"""The primitives that every drawing ends in: millimetres on the page, x right and y up from its corner."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from geomkit.text.spans import Text

Xy: TypeAlias = tuple[float, float]
Box: TypeAlias = tuple[float, float, float, float]  # left, bottom, right, top


@dataclass(frozen=True, slots=True)
class Run:
    """Straight pieces through these points."""

    points: tuple[Xy, ...]


@dataclass(frozen=True, slots=True)
class Bow:
    """A circular arc from the angle `start`, anticlockwise if `sweep` is positive. 2π is a whole circle."""

    centre: Xy
    radius: float
    start: float
    sweep: float


@dataclass(frozen=True, slots=True)
class Contour:
    """Pieces drawn without lifting the pen. A straight line bridges any gap between two of them."""

    pieces: tuple[Run | Bow, ...]
    closed: bool = False


@dataclass(frozen=True, slots=True)
class Pen:
    colour: str  # "#rrggbb"
    width: float
    dashes: tuple[float, ...] = ()


@dataclass(frozen=True, slots=True)
class Path:
    """Stroked and filled contours. The fill follows the even-odd rule."""

    contours: tuple[Contour, ...]
    pen: Pen | None = None
    fill: str | None = None


@dataclass(frozen=True, slots=True)
class Lettering:
    """One line of text. `at` is the left end of its baseline, and `size` the height of its capitals."""

    text: Text
    at: Xy
    size: float
    colour: str = "#000000"
    angle: float = 0.0  # radians, anticlockwise about `at`
    accents: tuple[tuple[int, str], ...] = ()  # spans by index that a format may set in another colour


@dataclass(frozen=True, slots=True)
class Dot:
    """The meaning of a group that marks a point."""

    at: Xy


@dataclass(frozen=True, slots=True)
class Hatch:
    """The meaning of a group whose lines hatch this region."""

    boundary: tuple[Contour, ...]
    angle: float
    spacing: float


@dataclass(frozen=True, slots=True)
class Dimension:
    """The meaning of a group that is a dimension, whose line passes `through` a point.

    `points` are the two measured points (linear), the centre and a point of the circle (radial), two opposite
    points of the circle (diameter), or the vertex and a point of each arm, anticlockwise (angular).
    """

    kind: Literal["linear", "radial", "diameter", "angular"]
    points: tuple[Xy, ...]
    through: Xy
    text: Text = ()
    value: float | None = None  # the true one, which is not what the points span in an exaggerated drawing
    figure: str = ""  # the value as the text has it, without a sign or unit
    slope: float = 0.0  # of a linear one's line, in radians
    leader: tuple[Xy, ...] = ()  # the line out to its text, if that stands apart
    unit_left_out: str = ""  # for the plate to state once


Layer: TypeAlias = Literal[
    "outline", "construction", "centre", "hidden", "hatch", "force", "dimension", "point", "text", "frame"
]


@dataclass(frozen=True, slots=True)
class Group:
    """One object as drawn. A format with an entity for the `meaning` writes that in place of the items."""

    items: tuple[Path | Lettering, ...]
    layer: Layer = "construction"
    name: str | None = None
    step: int = 0
    meaning: Dot | Hatch | Dimension | None = None


@dataclass(frozen=True, slots=True)
class Placement:
    """Where a view puts the model on the page: page = origin + scale × model."""

    origin: Xy = (0.0, 0.0)
    scale: float = 1.0
    unit: str = "mm"  # the model's

    def __call__(self, model: Xy) -> Xy:
        return (self.origin[0] + self.scale * model[0], self.origin[1] + self.scale * model[1])


@dataclass(frozen=True, slots=True)
class Finish:
    """An author's choices that only a file's writer can carry out. Each format takes those that it can."""

    has_live_text: bool = False
    dpi: int | None = None
    is_grey: bool = False


@dataclass(frozen=True, slots=True)
class Page:
    """Groups in painting order, on white. `model` is the placement of the first main view."""

    width: float
    height: float
    groups: tuple[Group, ...]
    title: str = ""
    description: str = ""
    model: Placement = Placement()
    finish: Finish = Finish()
    caption_height: float = 0.0  # what a plate's caption adds at its foot


def stroke(pen: Pen | None, *routes: Sequence[Xy], closed: bool = False, fill: str | None = None) -> Path:
    """Straight lines through the points of each route."""
    return Path(tuple(Contour((Run(tuple(route)),), closed) for route in routes), pen, fill)


def shifted(group: Group, dx: float, dy: float) -> Group:
    """The group, moved on the page."""

    def point(at: Xy) -> Xy:
        return (at[0] + dx, at[1] + dy)

    def piece(old: Run | Bow) -> Run | Bow:
        if isinstance(old, Run):
            return Run(tuple(map(point, old.points)))
        return Bow(point(old.centre), old.radius, old.start, old.sweep)

    def contours(several: tuple[Contour, ...]) -> tuple[Contour, ...]:
        return tuple(Contour(tuple(map(piece, old.pieces)), old.closed) for old in several)

    def item(old: Path | Lettering) -> Path | Lettering:
        if isinstance(old, Path):
            return Path(contours(old.contours), old.pen, old.fill)
        return replace(old, at=point(old.at))

    meaning = group.meaning
    if isinstance(meaning, Dot):
        meaning = Dot(point(meaning.at))
    elif isinstance(meaning, Hatch):
        meaning = replace(meaning, boundary=contours(meaning.boundary))
    elif isinstance(meaning, Dimension):
        points, leader = (tuple(map(point, several)) for several in (meaning.points, meaning.leader))
        meaning = replace(meaning, points=points, through=point(meaning.through), leader=leader)
    return replace(group, items=tuple(map(item, group.items)), meaning=meaning)


def without_caption(page: Page) -> Page:
    """The drawing alone, for a web page that sets the caption itself."""
    cut = page.caption_height
    kept = (
        shifted(group, 0, -cut)
        for group in page.groups
        if not any(isinstance(item, Lettering) and item.at[1] < cut for item in group.items)
    )
    model = replace(page.model, origin=(page.model.origin[0], page.model.origin[1] - cut))
    return replace(page, height=page.height - cut, groups=tuple(kept), model=model, caption_height=0.0)


def along(bow: Bow, share: float) -> Xy:
    """The point at this share of the way, from 0 to 1."""
    angle = bow.start + share * bow.sweep
    return (bow.centre[0] + bow.radius * math.cos(angle), bow.centre[1] + bow.radius * math.sin(angle))


def ends(piece: Run | Bow) -> tuple[Xy, Xy]:
    """Where the piece starts and where it stops."""
    if isinstance(piece, Bow):
        return along(piece, 0), along(piece, 1)
    return piece.points[0], piece.points[-1]


def bridged(contour: Contour) -> list[Run | Bow]:
    """The contour's pieces, with the lines that join and close them spelled out."""
    pieces = [piece for piece in contour.pieces if isinstance(piece, Bow) or piece.points]
    whole: list[Run | Bow] = []
    for index, piece in enumerate(pieces):
        if isinstance(piece, Bow) or len(piece.points) > 1:
            whole.append(piece)
        if contour.closed or index + 1 < len(pieces):
            gap = (ends(piece)[1], ends(pieces[(index + 1) % len(pieces)])[0])
            if math.dist(*gap) > 1e-6:
                whole.append(Run(gap))
    return whole
