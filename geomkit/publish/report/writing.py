"""The public functions of the report."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Unpack

from geomkit.api.options import SaveOptions, StrPath, files_in
from geomkit.api.wording import worded
from geomkit.drawing.layout.plate import Layout
from geomkit.formats.files import check_writable, checked_path, protecting, write_atomically
from geomkit.formats.registry import document_format
from geomkit.methods.targets import Target, TargetLike
from geomkit.publish.options import check_options
from geomkit.publish.report.contents import Contents
from geomkit.publish.report.data import data_of
from geomkit.publish.report.pages import document_of
from geomkit.publish.report.solution import Solution, artwork_for
from geomkit.publish.written import Written, one_file
from geomkit.text.markup import Link


def write_report(
    target: TargetLike,
    out: StrPath,
    *,
    inputs: Mapping[str, object] | None = None,
    preset: str | None = None,
    params: StrPath | None = None,
    problem: str | None = None,
    as_printed: str | None = None,
    **options: Unpack[SaveOptions],
) -> Written:
    """Writes the worked solution as .pdf, .html, .tex or .docx, as `geomkit report` does.

    It has the inputs, each step with its picture, its lines and its checks, the results, and how far each
    moves for a 1% change in each input. A method's report also sets the paper's print beside our work.
    The target and the keywords are as in `export`. If the construction fails, nothing is written.

    >>> from geomkit import Sketch, write_report
    >>> s = Sketch("A wheel")
    >>> d = s.calculate("d", 2 * s.param("R", 30, unit="mm"), unit="mm", about="diameter")
    >>> write_report(s, "wheel.html", inputs={"R": "4 cm"}).summary
    'Wrote wheel.html'
    """
    chosen, path = Target.of(target, inputs, preset, params, problem, as_printed), checked_path(out)
    writer = document_format(path)
    with protecting([*chosen.sources, *files_in(options)]):
        check_writable(path)
        writer.check_installed()
        with _contents(chosen, options) as contents:
            write_atomically(path, writer.contents(document_of(contents, path.suffix.lower())))
    return one_file(path, f"Wrote {path}", chosen.text, [part.sketch for part in contents.solution.parts])


def report(
    target: TargetLike,
    *,
    inputs: Mapping[str, object] | None = None,
    preset: str | None = None,
    params: StrPath | None = None,
    problem: str | None = None,
    as_printed: str | None = None,
    **options: Unpack[SaveOptions],
) -> dict[str, Any]:
    """The worked solution as plain data: what `geomkit report --json` prints.

    It has the "inputs", the "steps" with their "moves", "lines" and "claims", the "results" and their
    "sensitivity". A line's "formula" is in the notation of a saved sketch, over the keys of its "values".
    The target and the keywords are as in `export`.

    >>> from geomkit import Sketch, report
    >>> s = Sketch("A wheel")
    >>> d = s.calculate("d", 2 * s.param("R", 30, unit="mm"), unit="mm", about="diameter")
    >>> line = report(s)["steps"][0]["lines"][0]
    >>> line["formula"], line["values"], line["value"]
    ('2 * R', {'R': 30.0}, 60.0)
    """
    with _contents(Target.of(target, inputs, preset, params, problem, as_printed), options) as contents:
        return data_of(contents)


def web_report(target: Target, options: SaveOptions, layout: Layout, way_back: Link) -> bytes:
    """The HTML file of a gallery, for a target whose artwork has been laid out with these options."""
    from geomkit.formats.documents.html import to_html

    return to_html(document_of(Contents(Solution.of(target, options, layout), options), ".html"), [way_back])


@contextmanager
def _contents(target: Target, options: SaveOptions) -> Iterator[Contents]:
    check_options(options, [target.method])
    with worded(artwork_for(target), options):
        yield Contents(Solution.of(target, options), options)
