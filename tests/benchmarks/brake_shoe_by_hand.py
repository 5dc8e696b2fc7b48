"""Every result of the brake shoe, written straight in NumPy: no record, and no check of any kind."""

import numpy as np

from constructions.brake_shoe.pressure import Balance, coefficients, lift_off, reaction


def cross(a, b):
    return a.real * b.imag - a.imag * b.real


def left_crossing(first, first_radius, second, second_radius):
    between = second - first
    span = between.real**2 + between.imag**2
    along = (span + first_radius**2 - second_radius**2) / (2 * span)
    return first + between * (along + 1j * np.sqrt(np.abs(first_radius**2 / span - along**2)))


def pressure(R, middle, low, high, drag, E, about_pin, D, about_hinge):
    axis = np.conj(middle) / R
    E, D = E * axis, D * axis
    held = Balance(R, drag, E.real, E.imag, about_pin, D.real, D.imag, about_hinge)
    a, b = coefficients(held, low, high, np)
    ends = []
    for end, other in ((low, high), (high, low)):
        lifts = np.asarray(a * np.cos(end) + b * np.sin(end) < 0)
        if lifts.any():
            end = np.array(np.broadcast_to(end, lifts.shape))
            given = {"bearing": other, "lifted": end, **held._asdict()}
            end[lifts] = lift_off(**{name: x[lifts] if np.ndim(x) else x for name, x in given.items()})
        ends.append(end)
    a, b = coefficients(held, *ends, np)
    x, y, about_centre = reaction(held, a, b, *ends, np)
    bottom, top = (np.maximum(a * np.cos(end) + b * np.sin(end), 0) for end in (low, high))
    normal = (x + 1j * y) / (1 + 1j * drag) * np.exp(-0.5j * (ends[0] + ends[1]))
    return {
        "continuum_F": np.hypot(x, y),
        "continuum_M": (R * y - about_centre) / 1000,
        "continuum_along": normal.real,
        "continuum_across": normal.imag,
        "contact_angle": np.degrees(ends[1] - ends[0]),
        "pressure_top": top,
        "pressure_bottom": bottom,
    }


def results(v):
    """`v` holds a float or an array for each input."""
    R, mu, w, L, length = (
        v[name] for name in ("wheel_radius", "friction", "uniform_wear", "thickness", "hanger_length")
    )
    half, outward = np.radians(v["wrap_angle"]) / 2, np.exp(-1j * np.radians(v["drop_angle"]))
    half_turn, P, G = np.exp(1j * half), -v["push"], -1j * v["weight"]
    C, D = R * outward, (R + L + v["holder_depth"]) * outward
    A, B, S = C / half_turn, C * half_turn, D - outward * v["weight_offset"]
    E = D - outward * np.exp(-1j * np.radians(v["hanger_angle"])) * length
    chord, lower, upper = np.abs(B - A), A + outward * w, B + outward * w
    found = {
        "friction_radius": R * mu / np.sqrt(1 + mu**2),
        "friction_offset": mu * R,
        "friction_angle": np.degrees(np.arctan(mu)),
        "contact_radius": R * np.sin(np.arctan(mu)),
        **{f"r({each})": each * R / np.sqrt(1 + each**2) for each in (0.05, 0.2, 0.4)},
        "hanger_cross_force": 1000 * v["hinge_moment"] / length,
    }

    def moments(D, S, sense):
        return cross(D - E, P) + cross(S - E, G), cross(S - D, G) + sense * 1000 * v["hinge_moment"]

    def force(C, D, phi, sense, mu):
        K = C * (mu * (mu - 1j * sense) / (1 + mu**2))
        along = (phi - K) / np.abs(phi - K)
        return cross(D - E, P + G) / cross(along, D - E), cross(C - K, along), along

    def seated(wear):
        centre = left_crossing(lower, R, left_crossing(upper, wear, lower, chord), R)
        hinge = left_crossing(E, length, 0j, np.abs(D - centre))
        turn = hinge / (D - centre)
        return hinge, (lower - centre) * turn * half_turn, (S - centre) * turn

    deeper = np.minimum(2 * v["wedge_wear"], L - w)
    positions = {"": seated(v["wedge_wear"]), "_0": (D, C, S), "_2": seated(deeper)}
    for state, (hinge, middle, seat) in positions.items():
        arms = {"h_x": (E - hinge).imag, "h_e": (E - seat).real, "h_s": (hinge - seat).real}
        found |= {name + state: arm for name, arm in arms.items()}
        for direction, sense in (("forward", -1), ("reverse", 1)):
            about_pin, about_hinge = moments(hinge, seat, sense)
            t = about_pin / (about_pin - about_hinge)
            phi, name = E + t * (hinge - E), direction + state
            F, arm, along = force(middle, hinge, phi, sense, mu)
            T = cross(P + G, along) / cross(hinge - E, along) * length
            found |= {f"F_{name}": F, f"T_{name}": T, f"arm_{name}": arm, f"M_{name}": F * arm / 1000}
            found |= {f"l1_{name}": t * length, f"q_{name}": -about_pin / about_hinge}
            if state:
                found[f"gamma_{name}"] = np.degrees(np.angle((E - hinge) / along))
                continue
            a, b = cross(along, E - phi), cross(hinge - phi, along)
            across = found["F_across"] = cross(P + G, hinge - E) / length
            lines = {"t": t, "l2": (1 - t) * length, "a": a, "b": b}
            lines |= {"F_pin": -about_pin / a, "F_hinge": about_hinge / b}
            lines |= pressure(R, middle, -half, half, sense * mu, E, about_pin, hinge, about_hinge)
            found |= {f"{kind}_{name}": each for kind, each in lines.items()}
            for printed in (0.05, 0.2, 0.4):
                F, arm, _ = force(middle, hinge, phi, sense, printed)
                total = found[f"delta_M({printed})"] = found.get(f"delta_M({printed})", 0) + F * arm / 1000
                found[f"k_sum({printed})"] = 1000 * total / across
                F, arm, along = force(C, hinge, phi, sense, printed)
                moment = F * (arm + cross(middle - C, along))
                found |= {f"M_{name}({printed})": moment / 1000, f"k_{name}({printed})": moment / across}
        found[f"delta_M{state}"] = found[f"M_forward{state}"] + found[f"M_reverse{state}"]

    found["resultant_offset"] = R * (4 * np.sin(half) / (2 * half + np.sin(2 * half)) - 1)
    found["symmetric_shift"] = mu * found["resultant_offset"]
    top = left_crossing(B, v["rub_depth"], A, chord)
    rubbing = left_crossing(D, np.minimum(np.abs(D) + v["clearance"], R + np.abs(top - D)), top, R)
    wrap = np.angle(left_crossing(rubbing, R, 0j, R) / A)
    found["effective_wrap"] = np.degrees(wrap)
    for direction, sense in (("forward", -1), ("reverse", 1)):
        about_pin, about_hinge = moments(D, S, sense)
        load = pressure(R, C, -half, wrap - half, sense * mu, E, about_pin, D, about_hinge)
        found |= {f"dual_{end}_{direction}": load[end] for end in ("pressure_top", "pressure_bottom")}
    return found
