"""The sweep command: its grid of inputs, its table and its plot."""
