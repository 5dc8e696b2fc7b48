"""The papers' methods, one package to a paper, written with geomkit's public API."""
