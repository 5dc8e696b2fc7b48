"""Problems in the JGEX format: a figure, given by its constructions, and a goal to prove about it."""
