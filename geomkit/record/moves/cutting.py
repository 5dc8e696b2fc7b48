"""Cuts what a step draws into moves: its strokes, each with the points that it finds, and its pictures."""

from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from geomkit.geometry.shapes import Circle, Point, Segment, Straight
from geomkit.geometry.traits import Calculation, Pencil, Trait
from geomkit.record.facts import key_of
from geomkit.record.items import Entry
from geomkit.record.marks import Mark, traits_of
from geomkit.record.moves.live import UntellableError
from geomkit.record.moves.naming import Namer
from geomkit.record.moves.notation import Notation
from geomkit.record.moves.strokes import Cut, Move, name_of, stroke_of
from geomkit.text.lists import listed_texts
from geomkit.text.sentences import moves as say
from geomkit.text.sentences.record import THE_OBJECT
from geomkit.text.spans import Text, phrased, plain

_FEW = 2  # strokes between unnamed points are told one by one up to this many, and more are a picture
_MOST_TITLES = 6


def moves_of(notation: Notation, step: int) -> list[Move]:
    """Those of a step, or with 0 of what was made outside any step. A step that only calculates has none."""
    moves: list[Move] = []
    pieces: list[Entry] = []  # of a picture, with the notes among them
    struck: dict[Hashable, Move] = {}
    for entry in filter(notation.shows, notation.record.entries_of(step)):
        namer = Namer(notation, entry)
        is_arc = isinstance(entry.value, Circle) and entry.style.extent == "marks"
        if is_arc and key_of(entry.value) in struck:  # the same arc, drawn on to another point
            struck[key_of(entry.value)].made.append(entry)
        elif _is_note(namer):
            (pieces if pieces or not moves else moves[-1].made).append(entry)
        elif not pieces and moves and _is_found_by(moves[-1], namer):
            moves[-1].made.append(entry)
        elif move := stroke_of(namer) or (
            stroke_of(replace(namer, loose=True)) if _is_needed(namer) else None
        ):
            moves += _drawn_in(notation, pieces)
            move.made[:0] = [] if moves else pieces  # only notes, which came before any stroke
            moves.append(move)
            pieces = []
            if is_arc:
                struck[key_of(entry.value)] = move
        else:
            pieces.append(entry)
    return [*moves, *_drawn_in(notation, pieces)]


def _is_note(namer: Namer) -> bool:
    """Whether it takes no stroke of its own: a dimension, a dot with no label, or a retraced line."""
    entry = namer.now
    if isinstance(entry.value, Mark):
        return not traits_of(entry.value).is_part
    if isinstance(entry.value, Segment) and entry.cases:  # in a look that follows a sign
        return namer.notation.segments.get((entry.diagram, key_of(entry.value)), entry) is not entry
    return isinstance(entry.value, Point) and not namer.notation.label(entry)


def _is_needed(namer: Namer) -> bool:
    """Whether later moves may have to name it."""
    users = namer.notation.record.users(namer.now)
    return isinstance(namer.now.value, Point) or any(user.operation.has(Trait.ON_CURVE) for user in users)


def _is_found_by(move: Move, namer: Namer) -> bool:
    """Whether it is where the move's stroke cuts an earlier curve. If so, the move now says that."""
    entry = namer.now
    if not move.stroke or not entry.operation.has(Trait.CROSSING):
        return False
    curves = [entry.arguments["a"], entry.arguments["b"]]
    others = [curve for curve in curves if not _is_along(curve, move.stroke.value)]
    with suppress(UntellableError):
        if len(others) == 1:
            is_its_guide = any(others[0] is given for given in move.stroke.arguments.values())
            is_just_named = is_its_guide and isinstance(others[0], Straight)
            curve = plain(say.THAT_LINE()) if is_just_named else namer(others[0])
            move.cuts.append(Cut(others[0], curve, name_of(namer)))
            return True
    return False


def _is_along(curve: object, stroke: object) -> bool:
    if isinstance(curve, Straight) and isinstance(stroke, Straight):
        return {id(curve.start), id(curve.end)} == {id(stroke.start), id(stroke.end)}
    return curve is stroke


def _drawn_in(notation: Notation, pieces: Sequence[Entry]) -> Iterator[Move]:
    """The picture of a part is one move. A stroke or two are told as such, by where they lie."""
    namers = [
        namer for namer in (Namer(notation, piece, loose=True) for piece in pieces) if not _is_note(namer)
    ]
    if not namers:
        return
    if (
        len(namers) <= _FEW
        and all(map(_is_nearly_named, namers))
        and all(moves := list(map(stroke_of, namers)))
    ):
        *first, last = filter(None, moves)
        last.made = [piece for piece in pieces if all(piece is not move.stroke for move in first)]
        yield from (*first, last)
        return
    titles = [title for namer in namers if (title := _title_of_piece(namer))]
    things = list(dict.fromkeys(titles))[:_MOST_TITLES]
    if len(things) == _MOST_TITLES or not any(namer.title(namer.now) for namer in namers):
        outlines = sum(not isinstance(namer.now.value, Mark) for namer in namers)
        things += [phrased(say.OUTLINES, count=outlines)] if outlines else []
    is_plotted = all(isinstance(namer.now.operation.instrument, Calculation) for namer in namers)
    tool = Calculation.name if is_plotted else Pencil.name
    yield Move(tool, phrased(say.DRAWN_IN, things=listed_texts(things)), list(pieces))


def _is_nearly_named(namer: Namer) -> bool:
    points = [value for value in namer.now.arguments.values() if isinstance(value, Point)]
    named = 0
    for point in points:
        with suppress(UntellableError):
            named += bool(replace(namer, loose=False).point(point))
    return len(points) - named <= 1


def _title_of_piece(namer: Namer) -> Text:
    shape = namer.now.value
    if (title := namer.title(namer.now)) or not isinstance(shape, Mark):
        return title
    part = traits_of(shape).title()
    with suppress(UntellableError):
        if shape.points[1:]:
            return phrased(say.PART_BETWEEN, part=part, span=namer.span(*shape.points))
    with suppress(UntellableError):
        return phrased(say.PART_AT, part=part, point=namer.label(shape.points[0]))
    return phrased(THE_OBJECT, noun=part)
