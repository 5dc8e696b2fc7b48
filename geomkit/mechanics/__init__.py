"""Graphic statics and kinematics: state a problem, and get its construction as ordinary steps."""

from geomkit.mechanics.linkages.motion import Motion, linkage
from geomkit.mechanics.stresses import Stresses, mohr
from geomkit.mechanics.supports import Clamp, Pin, Roller, Slider, Slot, Spread

__all__ = ["Clamp", "Motion", "Pin", "Roller", "Slider", "Slot", "Spread", "Stresses", "linkage", "mohr"]
