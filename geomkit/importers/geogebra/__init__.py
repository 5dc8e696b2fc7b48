"""A GeoGebra file, rebuilt as a live construction."""
