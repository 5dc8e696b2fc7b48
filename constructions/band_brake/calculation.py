"""The paper's equations as lines of the worked solution, in the order that the steps of Fig. 3 take them.

One lining is worked in full. Equal loads or equal pitches then lead to the tight end in one line, so only the
pitches take a line each. Claims tie these numbers to those of `Band`, whose algebraic form the proofs need.
"""

from constructions.band_brake import model
from constructions.band_brake.as_printed import CORRECT, Variant
from constructions.band_brake.band import Band
from constructions.common import MM_PER_M
from geomkit import (
    Real,
    Sketch,
    Vector,
    atan2,
    cos,
    degrees,
    maximum,
    minimum,
    number,
    pi,
    sin,
    sqrt,
    tan,
    where,
)


class Calculation:
    """Each method adds lines to the open step. β, z, T and N hold what is worked so far, by its index."""

    def __init__(self, s: Sketch, band: Band, variant: Variant = CORRECT) -> None:
        self.s, self.band, self.variant = s, band, variant
        self.n, self.f = band.n, band.f
        self.beta = {0: s["entry_pitch"]} | dict.fromkeys(band.beta, band.beta[band.n])  # until graded
        self.z: dict[int, Real] = {}
        self.T = {0: band.T[0]}
        self.N: dict[int, Real] = {}

    def _chord(self, j: int) -> Vector:
        return Vector.polar(1, self.beta[j] / 2)

    # The pitches

    def friction_angle(self) -> None:
        self.s.calculate("friction_angle", degrees(atan2(self.f, 1)), symbol="ρ", unit="deg",
                         about="friction angle", cites="ours, from (3)")  # fmt: skip

    def last_pitch(self) -> None:
        s, n, band = self.s, self.n, self.band
        beta_n = degrees(self.beta[n])
        if not band.is_graded:
            cites = "ours" if "total_wrap" in s else "as for Tables 3 and 4"
            s.calculate(f"pitch_{n}", beta_n, symbol="β", unit="deg", about="the common pitch", cites=cites)
            return
        if "total_wrap" in s:
            s.calculate(f"pitch_{n}", beta_n, symbol=f"β{n}", unit="deg", about="last pitch", cites="ours",
                        solves=f"{sum_of_pitches(n - 1)} = α, in degrees",
                        residual=degrees(band.wrap - s["total_wrap"]))  # fmt: skip
        else:
            s.calculate(f"pitch_{n}", beta_n, symbol=f"β{n}", unit="deg", about="last pitch",
                        cites="given, as in (4)")  # fmt: skip
        self._slope(n, tan(self.beta[n] / 2), "before (9)")

    def start(self) -> None:
        """zₙ₋₁, which the spacing chooses."""
        n = self.n
        self.z[n - 1] = self.z[n]
        if self.band.spacing == "smooth":
            self._slope(n - 1, 1 / (1 / self.z[n] - 2 * self.f), "ours, for the smooth start")

    def recurrence(self) -> None:
        """Equation (10) in full. Exchanged as printed, it has no closed form, so it is then repeated."""
        n, f, z, is_exchanged = self.n, self.f, self.z, self.variant.is_printed("(10)")
        for j in range(n - 2, 0, -1) if is_exchanged else [n - 2]:
            a, b = (j + 2, j + 1) if is_exchanged else (j + 1, j + 2)
            same = f", with z{n - 1} = z{n}" if z[n - 1] is z[n] else ""
            m = self.s.calculate(f"factor_m_{a}", (1 - f * z[a]) / (1 + f * z[a]), symbol=f"m{a}",
                                 about="first factor" + same * (a == n - 1), cites="(10)")  # fmt: skip
            p = self.s.calculate(f"factor_p_{b}", (1 - f * z[b]) / z[b], symbol=f"p{b}",
                                 about="second factor" + same * (b == n - 1), cites="(10)")  # fmt: skip
            cites = self.variant.citing("(10)", "with the indices of m and p exchanged, as (9) needs")
            self._slope(j, 1 / (m * p - f), cites)

    def _slope(self, j: int, z: Real, cites: str) -> None:
        about = f"tangent of half the pitch β{j}"
        self.z[j] = self.s.calculate(f"slope_{j}", z, symbol=f"z{j}", about=about, cites=cites)

    def pitches(self) -> None:
        s, n, z = self.s, self.n, self.z
        for j in range(n - 1, 0, -1):
            cites = "after (11)" if j in z else "(11), in our closed form"
            if j not in z:
                if "last_cotangent" not in s.results:
                    s.calculate("last_cotangent", 1 / z[n], symbol="u", cites="ours",
                                about=_CLOSED_FORMS[self.band.spacing])  # fmt: skip
                z[j] = 1 / model.cotangents(1 / z[n], self.f, n, self.band.spacing)[j - 1]
            if z[j] is not z[n]:
                self.beta[j] = 2 * atan2(z[j], 1)
                s.calculate(f"pitch_{j}", degrees(self.beta[j]), symbol=f"β{j}", unit="deg",
                            about=f"pitch of run {j}", cites=cites)  # fmt: skip

    def wrap(self) -> Real:
        """α, in radians."""
        n, spacing = self.n, self.band.spacing
        alpha = sum((self.beta[j] for j in range(1, n)), number(0))
        if spacing == "uniform":
            alpha = (n - 1) * self.beta[n]
        self.s.calculate("wrap", degrees(alpha), symbol="α", unit="deg", about="wrap of the linings",
                         cites="before Table 1" + self._paired(n - 1))  # fmt: skip
        return alpha

    def _paired(self, *runs: int) -> str:
        """Says why βₙ stands in a formula where βₙ₋₁ is expected."""
        n = self.n
        return f", with β{n - 1} = β{n}" if self.band.spacing == "paired" and n - 1 in runs else ""

    # The forces

    def _tension(self, i: int, T: Real, cites: str, more: str = "") -> None:
        about = ("tension of the tight end" if i == self.n else f"tension of run {i}") + more
        self.T[i] = self.s.calculate(f"tension_{i}", T, symbol=f"T{i}", unit="N", about=about, cites=cites)

    def next_tension(self, i: int) -> None:
        f, before = self.f, self.T[i - 1]
        if self.variant.is_printed("(13)"):
            z = tan(self.beta[i] / 2)
            self._tension(i, before * (1 + f * z) / (1 - f * z), "(13), as printed, with no mass")
        else:
            T = model.next_tension(before, self._chord(i - 1), self._chord(i), f)
            self._tension(i, T, "(4)", self._paired(i - 1, i))

    def load(self, i: int) -> Real:
        [N] = self.variant.normal_loads([self._chord(i - 1), self._chord(i)], [self.T[i - 1], self.T[i]])
        is_shared = i == 2 < self.n and not self.variant.breaks_pattern
        return self._load(i, N, ", and by (7) on each later one" * is_shared + self._paired(i - 1, i))

    def _load(self, i: int, N: Real, more: str) -> Real:
        cites = self.variant.citing("(2)", "with the plus sign that (12) has")
        self.N[i] = self.s.calculate(f"normal_load_{i}", N, symbol=f"N{i}", unit="N",
                                     about=f"normal load on lining {i}{more}", cites=cites)  # fmt: skip
        return N

    def tight_tension(self) -> Real:
        s, n, T = self.s, self.n, self.T
        if self.variant.breaks_pattern:
            for i in range(2, n + 1):
                self.next_tension(i)
        elif not self.band.is_graded:
            A = self._ratio("A", "tension ratio across every lining but the first")
            self._tension(n, T[1] * A ** (n - 1), "(5), started from T1, since β0 need not be β")
        else:
            A = self._ratio("A1", "tension ratio across lining 2" + self._paired(1, 2))
            self._tension(2, A * T[1], "(6)")
            if n > 2:
                c_1, c_2, c_n = (self._chord(j).x for j in (1, 2, n))
                F = s.calculate("friction_force_2", T[2] * c_2 - T[1] * c_1, symbol="F2", unit="N",
                                about="friction on lining 2, and by (7) on each later one" + self._paired(2),
                                cites="(1)")  # fmt: skip
                self._tension(n, (T[1] * c_1 + (n - 1) * F) / c_n, f"ours: (1) summed over linings 2 to {n}")
        s.calculate("tension_ratio", T[n] / T[0], symbol="γ", about="tension ratio", cites="before Table 1")
        return T[n]

    def _ratio(self, symbol: str, about: str) -> Real:
        A = model.next_tension(number(1), self._chord(1), self._chord(2), self.f)
        return self.s.calculate("lining_ratio", A, symbol=symbol, about=about, cites="(6)")

    def other_loads(self) -> int:
        """Works enough loads to know the last, and returns the lining whose load that equals."""
        n, T = self.n, self.T[self.n]
        if self.band.is_graded or self.variant.breaks_pattern:
            for i in range(2, n + 1) if self.variant.breaks_pattern else [2]:
                self.load(i)
        else:
            N = (T + T / self.s["lining_ratio"]) * sin(self.beta[n] / 2)
            self._load(n, N, f", with T{n - 1} = T{n}/A")
        return max(self.N)

    def torque(self) -> Real:
        n, T = self.n, self.T
        M = self.s["drum_radius"] * (T[n] * self._chord(n).x - T[0] * self._chord(0).x) / MM_PER_M
        return self.s.calculate("torque", M, symbol="M", unit="N·m", about="braking torque",
                                cites="(1) summed, as in (15)")  # fmt: skip

    # The stop, with times in units of 1/ω₀

    def stretch(self) -> None:
        s, stop, T = self.s, self.band.stop, self.T
        s.calculate("start_time", self.variant.start_time(stop), symbol="τ0",
                    about="time at which the linings start to slide",
                    cites=self.variant.citing("t0 after (15)", "in our reading of λ"))  # fmt: skip
        s.calculate("frequency", stop.w, symbol="χ", about="angular frequency of the drum on the spring",
                    cites="(16), divided by ω0")  # fmt: skip
        free = s.calculate("free_peak_tension", T[0] * stop.free_peak, symbol="T_s", unit="N",
                           about="tension at which the spring alone would stop the drum",
                           cites="(16) at its crest, with T = C·R·φ")  # fmt: skip
        s.calculate("peak_tension", minimum(free, T[self.n]), symbol="T_max", unit="N",
                    about="peak tension of the stop", cites="the two cases after (16)")  # fmt: skip

    def stop_time(self) -> None:
        s, stop, variant = self.s, self.band.stop, self.variant
        drag = s["tension_ratio"] * stop.c_n - cos(self.beta[0] / 2)
        if variant.is_printed("(13)"):  # its tensions don't balance, so the two sums of the friction differ
            drag = self.f * sum(self.N.values()) / self.T[0]
        # Without friction it is plainly zero, in floats too, and the drum never stops.
        drag = s.calculate("slip_torque", where(self.f > 0, drag, 0), symbol="μ",
                           about="torque in full slip, as a share of T0·R",
                           cites="the bracket of (17), with its sign changed")  # fmt: skip
        reach = drag * stop.w / (stop.stiffness * stop.c_n)
        sine = s.calculate("stretch_share", minimum(1, reach), symbol="σ",
                           about="sine of the phase at which the stretch ends: 1 if the drum stops first",
                           cites=f"(16), solved for T = T{self.n}")  # fmt: skip
        speed = sqrt(1 - sine**2)
        stretched = s.calculate("stretch_time", s["start_time"] + atan2(sine, speed) / stop.w, symbol="τ1",
                                about="time at which the stretch ends", cites="(16)")  # fmt: skip
        s.calculate("slip_speed", speed, symbol="ω1", about="the drum's speed then, as a share of ω0",
                    cites="after (17)")  # fmt: skip
        sliding = stop.stiffness * speed / (stop.w_0**2 * drag)
        cites = variant.citing(
            "(18)", "with its numerator restored, and the sign that makes the time positive"
        )
        s.calculate("stop_time", stretched - sliding if variant.is_printed("(18)") else stretched + sliding,
                    symbol="τ_m", about="stop time", cites=cites)  # fmt: skip

    # Beyond the paper

    def margins(self) -> None:
        s, n, band = self.s, self.n, self.band
        pressure = maximum(*self.N.values()) / (s["lining_length"] * s["lining_width"])
        s.calculate("lining_pressure", pressure, symbol="q", unit="MPa",
                    about="mean pressure on the most loaded lining", cites="ours")  # fmt: skip
        locking = s.calculate("locking_friction", 1 / tan(self.beta[1] / 2), symbol="f_lock",
                              about="cot(β1/2), the friction at which this band locks" + self._paired(1),
                              cites="ours: the divisor of (4) is then 0")  # fmt: skip
        margin = pi / 2 - self.beta[1] / 2 - atan2(self.f, 1)
        s.calculate("locking_margin", degrees(margin), symbol="ε", unit="deg",
                    about="angle left before it locks", cites="ours")  # fmt: skip
        limit = 1 / self.z[n] / model.locking_ratio(n, band.spacing) if band.is_graded else locking
        s.calculate("design_friction_limit", limit, symbol="f_max", cites="ours",
                    about=f"greatest friction for which {n} linings can have this last pitch")  # fmt: skip

    def equal_load_entry_pitch(self) -> None:
        u_0 = model.earlier_cotangent(self.s["locking_friction"], 1 / tan(self.beta[2] / 2), self.f)
        self.s.calculate("equal_load_entry_pitch", degrees(pi - 2 * atan2(u_0, 1)), symbol="β_eq", unit="deg",
                         about="the β0 that would load lining 1 like the rest",
                         cites="ours: (11) taken one run further")  # fmt: skip
        self.s.warn_if(u_0 <= 0, "No entry pitch below 180° gives lining 1 the same load as the rest.")


_CLOSED_FORMS = {
    "paired": "start of the closed form: every two runs back, (11) lowers 1/z by 4·f·u/(u ± f)",
    "smooth": "start of the closed form: every run back, (11) lowers 1/z by 2·f",
}


def sum_of_pitches(count: int, prime: str = "") -> str:
    terms = [f"β{prime}{j}" for j in range(1, count + 1)]
    return " + ".join(terms if count < 4 else [terms[0], "…", terms[-1]])
