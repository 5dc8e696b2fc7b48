"""Random linkages with random loads, masses and friction, beside their Newton–Euler equations."""

import math

import pytest
from mpmath import mp

from geomkit import ConstructionError, Point, mechanics
from geomkit.mechanics import Mass, Pin, Slider
from tests.mechanics.newton_euler import FRAME, Equations
from tests.mechanics.random_linkages import DIGITS, KINDS, random_problem

ROUGHNESS = {"smooth": (0, 0), "rough guides": (0, 0.1), "rough pins": (0.15, 0), "rough": (0.15, 0.1)}
RADIUS = 4


def planar(vector):
    return complex(float(vector.x), float(vector.y))


class Case:
    def __init__(self, seed, has_masses):
        with mp.workdps(DIGITS):
            problem = random_problem(seed)
            self.random, self.kinds = problem.random, problem.kinds
            omega, alpha = self.random.choice([-7, 3, 10]), self.random.choice([0, -20, 35])
            self.s, self.motion = problem.stated(omega, alpha)
            chain = self.motion.chain
            self.bodies = {self.body(link): link for link in chain.links[1:]}

            def rank(body):
                return next((i for i, own in enumerate(self.bodies) if set(own) == set(body)), math.inf)

            self.equations = Equations(problem, omega, alpha, rank)
        self.loads, self.masses = [], []
        own = [body for body in self.equations.bodies if rank(body) < math.inf]
        last = max(own, key=rank)
        for body in own:
            if body is last or self.random.random() < 0.3:
                self.load(body)
            if has_masses and self.random.random() < 0.7:
                self.weigh(body)

    def body(self, link):
        if link.kind == "bar":
            return tuple(joint.name for joint in link.joints)
        return self.block(next(pair for pair in self.motion.chain.slides if pair.link is link).supports[0])

    def block(self, support):
        label = self.s.label_of
        kind = (
            "slider" if isinstance(support, Slider) else "slot " + "".join(sorted(map(label, support.line)))
        )
        return label(support.point), kind

    def named(self, body):
        slides = (support for support in self.motion.chain.supports if not isinstance(support, Pin))
        return next((each for each in slides if self.block(each) == body), None) or [self.s[n] for n in body]

    def somewhere(self, body):
        if self.random.random() < 0.7:
            return self.s[self.random.choice([name for name in body if len(name) == 1])]
        return Point(self.random.randint(-90, 90), self.random.randint(-90, 90))

    def load(self, body):
        point, size = self.somewhere(body), self.random.randint(-500, 500)
        if self.random.random() < 0.25:
            load = self.s.couple(None, point, 30 * size)
            self.equations.add_load(body, planar(point), couple=30 * size)
        else:
            load = self.s.force(None, point, size, (self.random.randint(1, 9), self.random.randint(-9, 9)))
            self.equations.add_load(body, planar(point), planar(load.vector))
        self.loads.append((load, self.named(body)))

    def weigh(self, body):
        centre, mass, inertia = self.somewhere(body), self.random.randint(1, 9), self.random.randint(0, 9000)
        self.masses.append(Mass(self.named(body), mass, centre=centre, inertia=inertia))
        self.equations.add_mass(body, planar(centre), mass, inertia, 9.81)


def check(seed, has_masses, at_pins, at_guides):
    case = Case(seed, has_masses)
    s, steps, claims = case.s, len(case.s.steps), len(case.s.claims)
    expected = case.equations.solve(RADIUS * math.sin(math.atan(at_pins)), at_guides)
    options = {"pin_friction": (at_pins, RADIUS) if at_pins else None, "slider_friction": at_guides or None}
    try:
        forces = mechanics.kinetostatics(
            s, case.motion, case.loads, masses=case.masses, gravity=True, **options
        )
    except ConstructionError as error:
        assert "may lock" in str(error)
        assert len(s.steps) == steps
        assert expected is None, case.kinds
        return
    margin = 1e-9 * max(1, *map(abs, expected.pins.values()))
    assert float(forces.torque) == pytest.approx(expected.torque, abs=100 * margin), case.kinds
    for support, force in zip(case.motion.chain.supports, forces.reactions, strict=True):
        if isinstance(support, Pin):
            wanted = -expected.pins[s.label_of(support.point), FRAME]
        else:
            wanted = expected.guides[case.block(support)]
        assert planar(force.vector) == pytest.approx(wanted, abs=margin), case.kinds
    yokes = {joint.name for pair in case.motion.chain.slides if pair.joints[1:] for joint in pair.joints}
    for (name, body), wanted in expected.pins.items():
        if body != FRAME and name not in yokes:
            found = forces.reaction(s[name], case.named(body))
            assert planar(found.vector) == pytest.approx(wanted, abs=margin), (case.kinds, name, body)
    is_numerical = any(step.tool == "numerical" for step in s.steps)
    assert not (is_numerical and at_pins == at_guides == 0)
    verdicts = {claim.verdict for claim in s.claims[claims:]}
    assert verdicts
    is_deep = at_pins and len(case.kinds) > 2  # each rough pin nests another root, beyond the prover's reach
    assert verdicts <= ({"proved", "agrees"} if is_numerical or is_deep else {"proved"}), case.kinds
    assert not s.warnings


@pytest.mark.parametrize("roughness", ["smooth", "rough"])
@pytest.mark.parametrize("seed", range(len(KINDS)))
def test_each_kind_of_dyad_agrees_with_newton_and_euler(seed, roughness):
    check(seed, seed % 2, *ROUGHNESS[roughness])


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(len(KINDS), 200))
def test_random_linkages_agree_with_newton_and_euler(seed):
    check(seed, seed // 4 % 2, *list(ROUGHNESS.values())[seed % 4])


@pytest.mark.parametrize("seed", [71, 115])
def test_a_balance_is_found_where_the_passes_go_round_in_a_ring(seed):
    check(seed, False, 0.6, 0.6)


def test_two_states_of_balance_are_refused():
    case = Case(359, False)
    with pytest.raises(ConstructionError, match="No single state"):
        mechanics.kinetostatics(case.s, case.motion, case.loads, pin_friction=(0.6, 4), slider_friction=0.6)
