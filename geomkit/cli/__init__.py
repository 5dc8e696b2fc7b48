"""The command line: arguments in, text out."""

from geomkit.cli.main import main

__all__ = ["main"]
