"""Walking along the pieces of a contour."""

import math

from geomkit.drawing.page import Bow, Contour, Run, Xy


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
