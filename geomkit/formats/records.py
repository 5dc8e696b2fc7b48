from geomkit.formats.registry import suffixes  # MOVED

SUFFIXES = suffixes("record")
