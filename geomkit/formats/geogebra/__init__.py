"""GeoGebra's .ggb files: what one says, and how a record is written as one."""
