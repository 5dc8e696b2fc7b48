from geomkit.drawing.canvas.texts import amount, sentence, tag_text  # noqa: F401  # MOVED
