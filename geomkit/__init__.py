"""Exact geometric constructions, checked and drawn step by step."""
