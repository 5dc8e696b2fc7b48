"""One module to a subcommand. Each has a `COMMAND`."""
