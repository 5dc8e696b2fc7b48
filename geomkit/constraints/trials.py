"""Rigid parts that can't be started in place. Each is built on trial, then turned, slid or scaled."""

from contextlib import suppress
from functools import partial

from geomkit.constraints import find_points
from geomkit.constraints.frame import Frame
from geomkit.constraints.locus import Locus
from geomkit.constraints.network import Apart, Length, Size
from geomkit.constraints.plan import GUIDE, HIDDEN, STROKE
from geomkit.constraints.rough import listed, rounded, side
from geomkit.errors import ConstructionError
from geomkit.exact import rough_float
from geomkit.geometry import circles, motions, points
from geomkit.geometry.shapes import Point, Round, Straight, Vector
from geomkit.text.sentences import constraints as sentences


class Trials:
    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self._tried: set[tuple[int, int]] = set()  # a pivot, and a point that has been turned about it
        self._lengths = 0
        self._turned: list[tuple[Frame, int]] = []

    def advance(self) -> bool:
        """Gives the frame what trial figures show. Returns whether that settled anything."""
        frame = self.frame
        if len(frame.lengths) != self._lengths:
            self._tried, self._lengths = set(), len(frame.lengths)
        for attempt in (self._turn_all, self._offer_lines, self._slide_all, self._scale_all):
            before = len(frame.points) + len(frame.lengths)
            attempt()
            find_points.propagate(frame)
            if len(frame.points) + len(frame.lengths) > before:
                return True
        return False

    def _turn_all(self) -> None:
        frame = self.frame
        for point in frame.unplaced():
            for fact in frame.net.aparts[point]:
                pivot, length = fact.other(point), frame.length(fact.amount)
                if pivot in frame.points and length and (pivot, point) not in self._tried:
                    self._turn(pivot, point, length)

    def _turn(self, pivot: int, first: int, length: Length) -> None:
        """Whatever is rigid with the span from a placed point keeps its distance from that point."""
        frame, net, plan = self.frame, self.frame.net, self.frame.plan
        trial = self._about(pivot, first, length)
        self._tried.update((pivot, point) for point in trial.points)
        trial = self._on_original(trial) or trial
        direct = {fact.other(pivot) for fact in net.aparts[pivot] if frame.length(fact.amount)}
        for point, shape in trial.points.items():
            if point not in frame.points and point not in direct:
                span = trial.points[pivot], shape
                arc = plan.make(circles.transfer, STROKE, centre=frame.points[pivot], a=span[0], b=shape)
                radius = trial.words(pivot) + trial.words(point)
                words = sentences.ARC_OF_RADIUS(centre=net.words(pivot), radius=radius)
                then = partial(self._carry, trial, pivot)
                frame.trial_loci[point].append(Locus(arc, words, net.hint(pivot), then=then))
                frame.wake([point])
        self._turned.append((trial, pivot))

    def _offer_lines(self) -> None:
        """So do its lines. They come second, since a point brings the whole part along."""
        frame = self.frame
        while self._turned:
            trial, pivot = self._turned.pop()
            for line, locus in trial.lines.items():
                if line not in frame.lines and all(fact.line != line for fact in frame.net.offsets[pivot]):
                    offset, after = locus.leftward(trial.points[pivot]), (locus.shape, trial.points[pivot])
                    sense = side(rough_float(offset))
                    length = Length(offset * sense, sentences.TRIAL_DISTANCE(), sense, after=after)
                    frame.trial_offsets[line].append((pivot, length))
                    frame.wake([line])

    def _about(self, pivot: int, first: int, length: Length) -> Frame:
        net, plan, centre = self.frame.net, self.frame.plan, self.frame.points[pivot]
        trial, toward = Frame(net, plan, self.frame), net.hint(first) - net.hint(pivot) or 1
        trial.borrow(pivot, centre)
        direction = Vector(*rounded(toward, abs(toward), 2))
        start = plan.make(
            points.lay_off, HIDDEN, length.after, start=centre, direction=direction, distance=length.value
        )
        place = {"distance": length.words, "pivot": net.words(pivot)}
        caption = sentences.TRY_POSITION_AT(point=trial.words(first), **place)
        trial.found(first, start, caption, sentences.WHY_ANY_WAY(pivot=net.words(pivot)))
        _run(trial)
        return trial

    def _on_original(self, rigid: Frame) -> Frame | None:
        """Where the part copies a figure that is already drawn, that figure is its trial position."""
        frame, net = self.frame, self.frame.net
        loose = [point for point in rigid.points if point not in frame.points]
        for fact in (fact for point in loose for fact in net.aparts[point]):
            length = frame.length(fact.amount)
            if length and length.span and all(end in loose for end in fact.pair):
                for span in (length.span, length.span[::-1]):
                    trial = Frame(net, frame.plan, frame)
                    for point, shape in zip(fact.pair, span, strict=True):
                        trial.borrow(point, shape)
                    _run(trial)
                    if len(trial.borrowed) > 2 and trial.points.keys() >= rigid.points.keys():
                        return trial
                break
        return None

    def _slide_all(self) -> None:
        covered: set[int] = set()
        for point in self.frame.unplaced():
            if point not in covered:
                covered.update(self._slide(point))

    def _slide(self, first: int) -> list[int]:
        """A part whose directions are known can only slide, so each locus of its points is one of `first`."""
        frame, net, plan = self.frame, self.frame.net, self.frame.plan
        trial = Frame(net, plan, frame)
        trial.slides = True
        x, y = rounded(net.hint(first), net.extent)
        start = plan.make(points.point, x=x, y=y)
        trial.found(first, start, sentences.TRY_POSITION(point=trial.words(first)), sentences.WHY_ANYWHERE())
        _run(trial)
        for point, shape in list(trial.points.items())[1:]:
            by, shift = start - shape, {"source": trial.words(point), "target": trial.words(first)}
            if point in frame.points:
                found = plan.make(motions.translate, HIDDEN, (start, shape), shape=frame.points[point], by=by)
                assert isinstance(found, Point)
                caption = sentences.FIND_SHIFTED(point=net.words(first), known=net.words(point), **shift)
                frame.found(first, found, caption, sentences.WHY_SLID())
                self._carry(trial, None, first)
                break
            for locus in find_points.loci_of(frame, point, indirect=False):
                if (key := (first, "slid", id(locus))) not in frame.made:
                    style = STROKE if isinstance(locus.shape, Round) else GUIDE
                    moved = plan.make(motions.translate, style, (start, shape), shape=locus.shape, by=by)
                    assert isinstance(moved, Straight | Round)
                    origin = locus.origin + net.hint(first) - net.hint(point)
                    words = sentences.SHIFTED(locus=locus.words, **shift)
                    then = partial(self._carry, trial, None)
                    frame.made[key] = slid = Locus(moved, words, origin, locus.run, then=then)
                    frame.trial_loci[first].append(slid)
                    frame.wake([first])
        return list(trial.points)

    def _scale_all(self) -> None:
        frame = self.frame
        covered = set(frame.lengths)
        for size, users in list(frame.net.users.items()):
            span = next((f for f in users if isinstance(f, Apart) and f.amount == ((1, size),)), None)
            if span and size not in covered:
                covered.update(self._scale(span, size))

    def _scale(self, span: Apart, size: Size) -> list[Size]:
        """A part whose shape is known is built at any size. One known length in it then gives this one."""
        frame, net, plan = self.frame, self.frame.net, self.frame.plan
        trial, ends = Frame(net, plan, frame), [rounded(net.hint(end), net.extent) for end in span.pair]
        trial.lengths = {}
        shapes = [plan.make(points.point, x=x, y=y) for x, y in ends]
        caption = sentences.TRY_SPAN(span="".join(map(trial.words, span.pair)))
        trial.step(caption, *shapes, why=sentences.WHY_ANY_SIZE())
        for point, shape in zip(span.pair, shapes, strict=True):
            trial.place(point, shape)
        _run(trial)
        for other, tried in trial.lengths.items():
            if other in frame.lengths and rough_float(tried.value) > 1e-9 * net.extent:
                true, words = frame.lengths[other], net.words(span.pair)
                caption = sentences.SCALE_TRIAL(tried=tried.words, true=true.words, span=words)
                after = (*shapes, *tried.after, *true.after)
                frame.step(caption, tool="calculation", why=sentences.WHY_SCALED()).after.extend(after)
                value = trial.lengths[size].value * true.value / tried.value
                frame.settle(size, Length(value, sentences.LENGTH(span=words), after=after))
                break
        return list(trial.lengths)

    def _carry(self, trial: Frame, pivot: int | None, placed: int) -> None:
        """Brings the rest of a trial figure along with the point that has just been placed."""
        frame = self.frame
        rest = [point for point in trial.points if point not in frame.points]
        if not rest:
            return
        source, target = trial.points[placed], frame.points[placed]
        was, now = trial.words(placed), frame.words(placed)
        if pivot is None:
            wording, operation = sentences.SLIDE_TRIAL, motions.translate
            motion: dict[str, object] = {"by": target - source}
        else:
            wording, operation = sentences.TURN_TRIAL, motions.move
            motion = {"source": (trial.points[pivot], source), "target": (frame.points[pivot], target)}
            if trial.points[pivot] is not frame.points[pivot]:
                wording, was, now = sentences.CARRY, trial.words(pivot) + was, frame.words(pivot) + now
        frame.plan.moves[-1].after += [trial.points[point] for point in rest]  # finish the trial figure first
        about, names = "" if pivot is None else frame.words(pivot), listed(map(frame.words, sorted(rest)))
        why = sentences.WHY_SLID() if pivot is None else sentences.WHY_CARRIED()
        move = frame.step(wording(pivot=about, source=was, target=now, points=names), why=why)
        for point in sorted(rest):
            shape = frame.plan.make(operation, HIDDEN, (source, target), shape=trial.points[point], **motion)
            assert isinstance(shape, Point)
            move.shapes.append(shape)
            frame.place(point, shape)


def _run(trial: Frame) -> None:
    """What fails here would fail in place too, and is reported from there."""
    with suppress(ConstructionError):
        find_points.propagate(trial)
