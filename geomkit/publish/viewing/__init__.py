"""`geomkit view`: the lesson, served on the loopback address, with Python behind it."""
