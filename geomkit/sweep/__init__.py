"""A construction for many sets of inputs, and the pool of workers that shares them out."""
