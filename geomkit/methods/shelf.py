"""The worked problems of graphical mechanics: scripts that are shipped with the package."""

from pathlib import Path

from geomkit.methods.registry import method_names

SHELF = "mechanics"  # as a target of `geomkit figures`, and as the folder that they are drawn in
_PROBLEMS = (
    "overhanging_beam", "warren_truss", "polonceau_truss", "three_hinged_arch", "four_bar_motion",
    "quick_return", "slider_crank_forces", "ladder", "drum_brake", "mohr_circle",
)  # fmt: skip
_PACKAGE = Path(__file__).parents[1]
# A wheel has its own copy of docs/examples.
_FOLDER = _PACKAGE / "examples" if (_PACKAGE / "examples").is_dir() else _PACKAGE.parent / "docs" / "examples"


def shelved() -> dict[str, Path]:
    """Each script by the name of its figure, in the order of a course. A method may take the name."""
    if SHELF in method_names():
        return {}
    return {f"{SHELF}/{stem.replace('_', '-')}": _FOLDER / f"{stem}.py" for stem in _PROBLEMS}


def languages_of(script: Path) -> dict[str, Path]:
    """The catalogues of a script's own words, if it is one of these."""
    is_shelved = script.resolve().parent == _FOLDER.resolve() and script.stem in _PROBLEMS
    return {path.stem: path for path in sorted(_FOLDER.glob("*.po"))} if is_shelved else {}
