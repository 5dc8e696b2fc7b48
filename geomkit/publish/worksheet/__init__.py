"""An exercise at true scale, with its key."""
