from geomkit.formats.registry import page_format, render, suffixes  # noqa: F401  # MOVED

SUFFIXES = suffixes("page")


def check_installed(suffix: str) -> None:
    page_format(suffix).check_installed()
