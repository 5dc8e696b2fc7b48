"""GeoGebra's .ggb files, in and out, as live constructions."""
