"""Numbers, units, symbols and sentences: the only place that words or formats anything."""
