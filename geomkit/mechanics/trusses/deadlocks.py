"""Finds one more bar where no joint has only two unknowns: by a section, by false position, or by algebra."""

from geomkit import Real, equal, number
from geomkit.mechanics.present import present_place
from geomkit.mechanics.trusses.diagram import Diagram
from geomkit.mechanics.trusses.equations import Trials
from geomkit.mechanics.trusses.frame import Frame, Member
from geomkit.mechanics.trusses.sections import Section, best_section
from geomkit.mechanics.trusses.spaces import Spaces
from geomkit.mechanics.trusses.tensions import Tensions
from geomkit.text.lists import listed
from geomkit.text.phrase import Phrase

_SECTION = Phrase("Take a section through {bars}, to find {force}.")
_WHY_SECTION = Phrase(
    "No joint is left with only two unknown bars. The other unknown bars that the section cuts meet at "
    "{pole}, so the moments about {pole} of the forces on the part with {joint} give {force} "
    "(Ritter's method)."
)
_WHY_FAR_POLE = Phrase("{reason} If they are parallel, the forces square to them are added up instead.")
_SECTION_LINE = Phrase("section")
_MOMENT = Phrase("moment of the known forces on that part, anticlockwise positive")
_ARM = Phrase("arm of {bar}, positive if a tension turns that part anticlockwise")
_BY_SECTION = Phrase("by the section")
_NO_ARM = Phrase("the bar {bar} has come into line with {pole}, so the section can't find its force")
_TRY = Phrase("Try a false value for {force}, and go on from joint to joint as far as {joint}.")
_WHY_FIRST_TRY = Phrase(
    "No joint is left with only two unknown bars, and no section finds one. So the force is found by false "
    "position: with a wrong value, the polygon of {joint} fails to close."
)
_WHY_SECOND_TRY = Phrase("A second value shows how the gap at {joint} changes with the force.")
_TRIED = Phrase("the value tried")
_GAP = Phrase("the gap at {joint}, square to {line}")
_CORRECT = Phrase("Find the true {force} from the two trials, and lay it off.")
_WHY_CORRECT = Phrase("The gap changes in proportion to the force, and the true force leaves none.")
_SAME_BY_ALGEBRA = Phrase("The equations of the joints give the same {force}")
_CALCULATE = Phrase("Calculate {forces}.")
_WHY_CALCULATE = Phrase(
    "No joint, section or single trial finds a further bar. These forces are solved together from the "
    "equations of the joints, and not drawn."
)


def break_deadlock(frame: Frame, spaces: Spaces, diagram: Diagram, tensions: Tensions) -> None:
    """Adds the steps, and the tensions that they find."""
    if section := best_section(frame, diagram.forces):
        _by_section(frame, diagram, tensions, section)
    elif len((trials := Trials(frame, diagram.forces)).tried) == 1:
        _by_false_position(frame, spaces, diagram, tensions, trials)
    else:
        _by_calculation(diagram, tensions, trials)


def _by_section(frame: Frame, diagram: Diagram, tensions: Tensions, section: Section) -> None:
    board, s, bar, pole = diagram.board, diagram.s, section.bar, section.pole
    name = frame.names[pole] if isinstance(pole, int) else board.free_letter("S", "T", "U")
    joint = next(joint for joint in bar.joints if joint in section.side)
    caption = _SECTION(bars=listed(cut.name for cut in section.cut(frame)), force=bar.symbol)
    why = _WHY_SECTION(pole=name, joint=frame.names[joint], force=bar.symbol)
    with s.step(caption, why=why if isinstance(pole, int) else _WHY_FAR_POLE(reason=why), tool="calculation"):
        _draw_section(frame, diagram, section, name)
        moment, turning = section.known_moment(frame, diagram.forces), section.moment(frame, bar, bar.ways[0])
        s.require(turning != 0, _NO_ARM(bar=bar.name, pole=name))
        arm = turning / bar.ways[0].length
        if isinstance(pole, int):
            board.calculate(f"M_{{{name}}}", moment, board.moment_unit(diagram.unit), _MOMENT())
            board.measure(f"h_{{{name}}}", arm, board.length_unit, _ARM(bar=bar.name))
        _lay_off(diagram, tensions, bar, -moment / turning, -moment / arm, _BY_SECTION())


def _draw_section(frame: Frame, diagram: Diagram, section: Section, name: str) -> None:
    """With the arm of the bar that it finds, or else the way to its pole."""
    s, pole = diagram.s, section.pole
    with s.styled(dash="chain", weight="thin", colour="black", legend=_SECTION_LINE()):
        for start, end in section.strokes(frame):
            s.segment(start, end)
    with s.styled(visible="step", dash="dashed"):
        if isinstance(pole, int):
            foot = s.foot(None, frame.points[pole], diagram.bars[section.bar])
            with s.styled(label=f"h_{{{name}}}"):
                s.segment(frame.points[pole], foot)
        else:
            s.mark.pointer(pole.start, pole.way, name, divisor=pole.weight)


def _by_false_position(
    frame: Frame, spaces: Spaces, diagram: Diagram, tensions: Tensions, trials: Trials
) -> None:
    """The two values tried are zero, and one about as large as the forces that are known."""
    board, s, (bar,) = diagram.board, diagram.s, trials.tried
    last, way = trials.checks[trials.solution.used[0]]
    route = trials.route[: trials.route.index(last)] if last in trials.route else trials.route
    size = float(f"{max(abs(present_place(force)) for force in diagram.forces.values()) or 1:.0e}")
    length, name, gaps = bar.ways[0].length, frame.names[last], []
    bars = (member.name for member in frame.at[last] if any(way is own for own in member.ways))
    line = next(bars, "x" if present_place(way).real else "y")
    for prime, tried, why in (("'", 0, _WHY_FIRST_TRY), ("''", size, _WHY_SECOND_TRY)):
        with s.step(_TRY(force=bar.symbol, joint=name), why=why(joint=name)):
            board.calculate(f"N{prime}", number(tried), diagram.unit, _TRIED())
            (trial := diagram.trial(prime)).learn(bar, tried / length if tried else number(0))
            trial.spread()
            for joint in route:
                trial.close(joint, frame.names[joint], spaces.ring(joint))
                trial.spread()
            gap = way.cross(trial.resultant(last, spaces.ring(last))) / way.length
            gaps.append(board.measure(f"e{prime}", gap, diagram.unit, _GAP(joint=name, line=line)))
    with s.step(_CORRECT(force=bar.symbol), why=_WHY_CORRECT(), tool="calculation"):
        trials.solution.require(s)
        tension, (multiple,) = size * gaps[0] / (gaps[0] - gaps[1]), trials.solution.values
        s.claim(_SAME_BY_ALGEBRA(force=bar.symbol), equal(tension, multiple * length))
        _lay_off(diagram, tensions, bar, multiple, tension)


def _by_calculation(diagram: Diagram, tensions: Tensions, trials: Trials) -> None:
    caption = _CALCULATE(forces=listed(bar.symbol for bar in trials.tried))
    with diagram.s.step(caption, why=_WHY_CALCULATE(), tool="calculation"):
        trials.solution.require(diagram.s)
        for bar, value in zip(trials.tried, trials.solution.values, strict=True):
            _lay_off(diagram, tensions, bar, value, value * bar.ways[0].length)


def _lay_off(
    diagram: Diagram, tensions: Tensions, bar: Member, multiple: Real, tension: Real, about: str = ""
) -> None:
    tensions.add(bar, diagram.board.calculate(bar.symbol, tension, diagram.unit, about))
    diagram.learn(bar, multiple)
    diagram.spread()
