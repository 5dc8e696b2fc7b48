"""The captions and the claim of a JGEX problem. The fields are points, in its construction's letters."""

from geomkit.text.phrase import Phrase

ON_ONE_LOCUS = Phrase("{point} is any point {first}.")
ON_TWO_LOCI = Phrase("{point} is {first} and {second}.")
LOCI = {
    "on_line": Phrase("on the line {a}{b}"),
    "on_opline": Phrase("on {b}{a}, extended beyond {a}"),
    "on_pline": Phrase("on the parallel through {a} to {b}{c}"),
    "on_tline": Phrase("on the perpendicular through {a} to {b}{c}"),
    "on_bline": Phrase("on the perpendicular bisector of {a}{b}"),
    "lc_tangent": Phrase("on the tangent at {a} to the circle about {o}"),
    "angle_bisector": Phrase("on the bisector of ∠{a}{b}{c}"),
    "angle_mirror": Phrase("on the mirror image of {b}{a} in {b}{c}"),
    "on_aline": Phrase("on the line through {a} for which ∠{X}{a}{b} = ∠{c}{d}{e}"),
    "s_angle": Phrase("on the ray from {b} at {n}° to {b}{a}"),
    "on_circle": Phrase("on the circle about {o} through {a}"),
    "eqdistance": Phrase("on the circle about {a} of radius {b}{c}"),
    "on_dia": Phrase("on the circle with the diameter {a}{b}"),
    "on_circum": Phrase("on the circle through {a}, {b} and {c}"),
    "on_aline2": Phrase("on the circle on which ∠{a}{X}{b} = ∠{c}{d}{e}"),
    "eqangle3": Phrase("on the circle on which ∠{a}{X}{b} = ∠{e}{d}{f}"),
}

CAPTIONS = {
    "free": Phrase("{A} is any point."),
    "segment": Phrase("{A}{B} is any segment."),
    "triangle": Phrase("{A}{B}{C} is any triangle."),
    "quadrangle": Phrase("{A}{B}{C}{D} is any quadrilateral."),
    "pentagon": Phrase("{A}{B}{C}{D}{E} is any pentagon."),
    "iso_triangle": Phrase("{A}{B}{C} is a triangle with {A}{B} = {A}{C}."),
    "r_triangle": Phrase("{A}{B}{C} is a triangle with a right angle at {A}."),
    "risos": Phrase("{A}{B}{C} is an isosceles triangle with a right angle at {A}."),
    "ieq_triangle": Phrase("{A}{B}{C} is an equilateral triangle."),
    "triangle12": Phrase("{A}{B}{C} is a triangle with {A}{C} = 2·{A}{B}."),
    "trapezoid": Phrase("{A}{B}{C}{D} is a trapezium with {A}{B} parallel to {D}{C}."),
    "r_trapezoid": Phrase("{A}{B}{C}{D} is a trapezium with right angles at {A} and {D}."),
    "eq_trapezoid": Phrase("{A}{B}{C}{D} is an isosceles trapezium on the base {A}{B}."),
    "eq_quadrangle": Phrase("{A}{B}{C}{D} is a quadrilateral with {A}{D} = {B}{C}."),
    "eqdia_quadrangle": Phrase("{A}{B}{C}{D} is a quadrilateral with equal diagonals."),
    "rectangle": Phrase("{A}{B}{C}{D} is a rectangle."),
    "isquare": Phrase("{A}{B}{C}{D} is a square."),
    "midpoint": Phrase("{X} is the midpoint of {a}{b}."),
    "mirror": Phrase("{X} is the mirror image of {a} through {b}."),
    "reflect": Phrase("{X} is the mirror image of {a} in {b}{c}."),
    "foot": Phrase("{X} is the foot of the perpendicular from {a} to {b}{c}."),
    "shift": Phrase("{X} is {b}, shifted as from {d} to {c}."),
    "parallelogram": Phrase("{a}{b}{c}{X} is a parallelogram."),
    "psquare": Phrase("{X} is {b}, turned anticlockwise about {a} by a right angle."),
    "nsquare": Phrase("{X} is {b}, turned clockwise about {a} by a right angle."),
    "square": Phrase("{a}{b}{X}{Y} is a square."),
    "eq_triangle": Phrase("{X}{b}{c} is an equilateral triangle."),
    "trisegment": Phrase("{X} and {Y} cut {a}{b} in three equal parts."),
    "trisect": Phrase("{b}{X} and {b}{Y} trisect ∠{a}{b}{c}."),
    "circle": Phrase("{X} is the centre of the circle through {a}, {b} and {c}."),
    "circumcenter": Phrase("{X} is the centre of the circle through {a}, {b} and {c}."),
    "orthocenter": Phrase("{X} is the orthocentre of {a}{b}{c}."),
    "incenter": Phrase("{X} is the incentre of {a}{b}{c}."),
    "excenter": Phrase("{X} is the excentre of {a}{b}{c} opposite {a}."),
    "incenter2": Phrase("The incircle of {a}{b}{c}, about {I}, touches at {X}, {Y} and {Z}."),
    "excenter2": Phrase("The excircle opposite {a}, about {I}, touches at {X}, {Y} and {Z}."),
    "centroid": Phrase("The medians {a}{X}, {b}{Y} and {c}{Z} meet at {I}."),
    "ninepoints": Phrase("The circle through the midpoints {X}, {Y} and {Z} is about {I}."),
    "intersection_ll": Phrase("{a}{b} and {c}{d} meet at {X}."),
    "intersection_lp": Phrase("{a}{b} meets the parallel through {c} to {m}{p} at {X}."),
    "intersection_lt": Phrase("{a}{b} meets the perpendicular through {c} to {d}{e} at {X}."),
    "intersection_pp": Phrase("The parallels through {a} to {b}{c} and {d} to {e}{f} meet at {X}."),
    "intersection_tt": Phrase("The perpendiculars from {a} to {b}{c} and {d} to {e}{f} meet at {X}."),
    "intersection_lc": Phrase("{a}{b} meets the circle about {o} through {b} again at {X}."),
    "intersection_cc": Phrase("The circles about {o} and {w} through {a} meet again at {X}."),
    "tangent": Phrase("{a}{X} and {a}{Y} touch the circle about {o} through {b}."),
    "cc_tangent0": Phrase("{X}{Y} touches the circles about {o} and {w}."),
    "cc_tangent": Phrase("{X}{Y} and {Z}{I} touch the circles about {o} and {w}."),
    "eqangle2": Phrase("{X} is a point for which ∠{b}{a}{X} = ∠{X}{c}{b}."),
    "3peq": Phrase("{Z}, on {b}{c}, is midway between {X} on {a}{b} and {Y} on {a}{c}."),
}

TO_PROVE = Phrase("To prove: {goal}.")
COLLINEAR = Phrase("{points} lie on one line")
CONCYCLIC = Phrase("{points} lie on one circle")
EQUAL_LENGTHS = Phrase("{a}{b} = {c}{d}")
PARALLEL = Phrase("{a}{b} is parallel to {c}{d}")
PERPENDICULAR = Phrase("{a}{b} is perpendicular to {c}{d}")
MIDPOINT = Phrase("{a} is the midpoint of {b}{c}")
EQUAL_ANGLES = Phrase("∠({a}{b}, {c}{d}) = ∠({e}{f}, {g}{h})")
EQUAL_RATIOS = Phrase("{a}{b} : {c}{d} = {e}{f} : {g}{h}")
SIMILAR = Phrase("The triangles {a}{b}{c} and {d}{e}{f} are similar")
PROVE_SIMILAR = Phrase("To prove: the triangles {a}{b}{c} and {d}{e}{f} are similar.")
CONGRUENT = Phrase("The triangles {a}{b}{c} and {d}{e}{f} are congruent")
PROVE_CONGRUENT = Phrase("To prove: the triangles {a}{b}{c} and {d}{e}{f} are congruent.")
