"""Exact proofs that a number is zero."""
