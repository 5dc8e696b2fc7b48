"""Immutable shapes, the operations that make them, their intersections, and conditions on them."""
