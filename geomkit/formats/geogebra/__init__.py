"""A record, written as a live GeoGebra file. Reading one is the work of `importers.geogebra`."""
