"""A number's value at the present parameters: its balls, floats and digits."""
