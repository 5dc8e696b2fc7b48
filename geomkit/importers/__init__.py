"""Readers of other programs' constructions. They build through `Sketch`, as any user's code does."""
