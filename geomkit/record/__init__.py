"""The record of a construction: parameters, named objects, steps, claims and marks."""
