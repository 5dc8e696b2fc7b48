from geomkit import Figure

FIGURES = (Figure("fig-01", "x", lambda i: None),)
