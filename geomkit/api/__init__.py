"""The public Sketch and Plate: a thin face over the layers below."""
