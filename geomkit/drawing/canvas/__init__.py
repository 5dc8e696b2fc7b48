"""What anything is drawn with: the record in floats, a window onto it, and strokes of ink."""
