"""The velocities and accelerations of a linkage, by their polygons."""
