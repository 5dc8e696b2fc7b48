"""Problems and definitions that others wrote. They are not part of the project."""

from fractions import Fraction
from pathlib import Path
from random import Random

import pytest

from geomkit import ConstructionError, Vector
from geomkit.api.sketch import sketch_of
from geomkit.importers.jgex.building import build
from geomkit.importers.jgex.constructions import CONSTRUCTIONS, UNSUPPORTED
from geomkit.importers.jgex.goals import GOALS
from geomkit.importers.jgex.syntax import Problem, problems

CORPUS = Path(__file__).parents[4] / "shared" / "corpora" / "jgex"

pytestmark = pytest.mark.skipif(not CORPUS.is_dir(), reason="the JGEX corpus is not beside the project")


def corpus():
    return [each for file in sorted(CORPUS.glob("*_ag_*.txt")) for each in problems(file.read_bytes())]


def definitions():
    """Each construction's call, and the statements that its points must satisfy."""
    blocks = (CORPUS / "defs.txt").read_text().replace("\r", "").split("\n")
    heads = [i for i, line in enumerate(blocks) if "=" in line]
    for i in heads:
        call = next(blocks[j] for j in (i - 2, i - 1) if blocks[j].strip() and ":" not in blocks[j])
        facts = [fact.split(":")[-1].split() for fact in blocks[i + 1].replace(";", ",").split(",")]
        yield call.split(), blocks[i].split("=")[0].split(), [each for each in facts if each]


def test_every_construction_is_known():
    assert {call[0] for call, _, _ in definitions()} == CONSTRUCTIONS.keys() | UNSUPPORTED


def test_every_construction_meets_its_definition():
    checked = 0
    for (name, *words), old, facts in definitions():
        if name in UNSUPPORTED or name == "s_angle":
            continue
        figure = "".join(f"{each} = free {each}; " for each in old)
        figure += f"{' '.join(each for each in words if each not in old)} = {name} {' '.join(words)}"
        s = sketch_of(build(Problem(name, 1, figure)))
        for kind, *names in facts:
            if kind == "rconst":
                kind, names = "eqratio", [*names[:4], "a", "m", "a", "b"]
                s.midpoint("M", s["A"], s["B"])
            claim = s.claim(f"{name}: {kind} {names}", GOALS[kind].condition(*(s[n.upper()] for n in names)))
            assert claim.verdict == "proved", claim.text
            checked += 1
    assert checked > 150


@pytest.mark.parametrize("share", [pytest.param(1, marks=pytest.mark.slow), 12])
def test_goals_are_proved_and_refuted_once_a_point_is_moved(share):
    verdicts = []
    for problem in corpus()[::share]:
        s = sketch_of(build(problem))
        verdicts.append(s.claims[0].verdict)
        goal = problem.parsed()[1]
        points = {name: s[name[0].upper() + name[1:]] for name in goal.arguments}
        moved = goal.arguments[-1]
        points[moved] += Vector(Fraction(314, 271), Fraction(-577, 693)) * Fraction(1, 10**30)
        spoiled = s.claim("spoiled", GOALS[goal.name].condition(*map(points.get, goal.arguments)))
        assert spoiled.verdict == "refuted", problem.name
    assert set(verdicts) <= {"proved", "agrees"}
    assert verdicts.count("agrees") <= 1


@pytest.mark.slow
def test_a_generic_proof_holds_at_other_positions():
    random, replays = Random(0), 0
    for problem in corpus():
        s = sketch_of(build(problem))
        for _ in range(3 * (s.claims[0].scope == "generic")):
            try:
                moved = s.at(**{name: Fraction(random.randint(-900, 900), 17) for name in s.inputs})
            except ConstructionError:
                continue
            assert [each.verdict for each in moved.claims] in (["proved"], []), problem.name
            replays += 1
    assert replays > 100
