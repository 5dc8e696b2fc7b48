"""Finding a clear place for each label."""
