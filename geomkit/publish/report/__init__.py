"""The worked solution: a construction as a calculation that a referee can check by hand."""
