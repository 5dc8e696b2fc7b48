"""Forces, the friction circle and the force polygon, written with a sketch's operations."""
