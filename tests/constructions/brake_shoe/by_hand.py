"""The method in plain floats and trigonometry, sharing no code with the construction."""

import cmath
import math
import random

DEFAULTS = {
    "wheel_radius": 475, "wrap_angle": 45, "drop_angle": 10, "thickness": 65, "holder_depth": 50,
    "hanger_length": 300, "hanger_angle": 90, "friction": 0.2, "push": 17000, "weight": 150,
    "weight_offset": 40, "hinge_moment": 10, "uniform_wear": 0, "wedge_wear": 20,
    "fixed_unique_point": False,
}  # fmt: skip


def cross(a, b):
    return (a.conjugate() * b).imag


def solve(**changes):
    given = DEFAULTS | changes
    R, length, friction = given["wheel_radius"], given["hanger_length"], given["friction"]
    wrap, drop, beta = (math.radians(given[f"{name}_angle"]) for name in ("wrap", "drop", "hanger"))
    out = cmath.rect(1, -drop)
    D = out * (R + given["thickness"] + given["holder_depth"])
    E, S = D - out * cmath.rect(length, -beta), D - out * given["weight_offset"]
    A, shift = out * cmath.rect(R, -wrap / 2), out * given["uniform_wear"]
    tilt = 2 * math.asin(given["wedge_wear"] / (4 * R * math.sin(wrap / 2)))
    centre = A + shift - A * cmath.rect(1, -tilt)
    reach = abs(D - centre)
    swing = math.acos((reach**2 + abs(E) ** 2 - length**2) / (2 * reach * abs(E)))
    hinge = cmath.rect(reach, cmath.phase(E) - swing)
    turn = hinge / (D - centre)
    A1, S1 = (A + shift - centre) * turn, (S - centre) * turn
    C1 = A1 * cmath.rect(1, wrap / 2)
    P, G = -given["push"] + 0j, -1j * given["weight"]
    points, results = {"O'1": centre, "D1": hinge, "A1": A1, "C1": C1}, {}
    results |= {"h_x": (E - hinge).imag, "h_e": (E - S1).real, "h_s": (hinge - S1).real}
    for name, sense in (("forward", -1), ("reverse", 1)):
        psi = math.atan(friction)
        K = (out * R if given["fixed_unique_point"] else C1) * cmath.rect(
            math.sin(psi), -sense * (math.pi / 2 - psi)
        )
        on_pin = cross(hinge - E, P) + cross(S1 - E, G)
        on_hinge = cross(S1 - hinge, G) + sense * 1000 * given["hinge_moment"]
        phi = E + (hinge - E) * on_pin / (on_pin - on_hinge)
        way = phi - K
        way, up = way / abs(way), (E - hinge) / length
        F, T = cross(up, P + G) / cross(way, up), cross(way, P + G) / cross(up, way)
        arm = cross(C1 - K, way)
        results |= {f"F_{name}": F, f"T_{name}": T, f"arm_{name}": arm, f"M_{name}": F * arm / 1000}
        ahead = (K.conjugate() * way).real
        points[f"H_{name}"] = K + way * (math.sqrt(ahead**2 + R**2 - abs(K) ** 2) - ahead)
        points["phi1" if sense < 0 else "phi'1"] = phi
    return points, results


def solve_new_shoe(**changes):
    """The new shoe is a worn one with no wear, under other names."""
    points, results = solve(**changes | {"uniform_wear": 0, "wedge_wear": 0})
    names = {"phi0": "phi1", "phi'0": "phi'1", "H0_forward": "H_forward", "H0_reverse": "H_reverse"}
    loads = {f"{name}_0": value for name, value in results.items() if not name.startswith("h_")}
    return {name: points[worn] for name, worn in names.items()}, loads


def seeded(seed):
    """A brake that works."""
    pick = random.Random(seed).uniform
    thickness = round(pick(45, 75))
    even = round(pick(0, thickness / 3)) * (seed % 2)
    return {
        "wheel_radius": round(pick(380, 560)), "wrap_angle": round(pick(40, 70)),
        "drop_angle": round(pick(0, 20)), "thickness": thickness, "holder_depth": round(pick(30, 60)),
        "hanger_length": round(pick(220, 400)), "hanger_angle": round(pick(80, 100)),
        "friction": round(pick(0.05, 0.4), 2), "push": round(pick(8000, 30000)),
        "weight": round(pick(80, 300)), "hinge_moment": round(pick(0, 20)), "uniform_wear": even,
        "wedge_wear": round(pick(0, thickness - even), 1),
    }  # fmt: skip
