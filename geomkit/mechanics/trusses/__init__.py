"""Plane trusses, by Bow's notation and the Maxwell–Cremona diagram."""
