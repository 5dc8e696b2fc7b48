from geomkit.lesson.sketch_data import SketchData as Story  # noqa: F401  # MOVED
