"""Graphic statics and kinematics: state a problem, and get its construction as ordinary steps."""

from geomkit.mechanics.beams import Beam, beam
from geomkit.mechanics.bodies import reactions
from geomkit.mechanics.forces.analysis import LinkageForces, kinetostatics
from geomkit.mechanics.forces.inertia import Mass
from geomkit.mechanics.linkages.motion import Motion, linkage
from geomkit.mechanics.stresses import Stresses, mohr
from geomkit.mechanics.supports import Clamp, Pin, Roller, Slider, Slot, Spread
from geomkit.mechanics.trusses.solving import Truss, truss

__all__ = [
    "Beam",
    "Clamp",
    "LinkageForces",
    "Mass",
    "Motion",
    "Pin",
    "Roller",
    "Slider",
    "Slot",
    "Spread",
    "Stresses",
    "Truss",
    "beam",
    "kinetostatics",
    "linkage",
    "mohr",
    "reactions",
    "truss",
]
