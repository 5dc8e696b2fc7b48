"""The live lesson: one HTML file that carries a plate's expression graph, and evaluates it in floats."""
