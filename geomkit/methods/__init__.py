"""What a paper's method is, and how one is found, run and checked."""
