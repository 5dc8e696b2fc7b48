"""What the server has to show: one lesson, or the gallery with a lesson for each figure."""

import asyncio
import pickle
from collections.abc import Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from gettext import NullTranslations
from importlib.metadata import version
from pathlib import Path
from textwrap import wrap
from urllib.parse import quote

from geomkit.api.languages import catalogue_for
from geomkit.errors import GeomkitError, InputError
from geomkit.lesson.document import document
from geomkit.methods.method import find_figure
from geomkit.methods.targets import Target, installed_methods
from geomkit.publish.exhibits import in_language_of, undrawn_exhibits
from geomkit.publish.gallery import Exhibit, gallery
from geomkit.publish.jobs import figure_jobs
from geomkit.publish.options import check_options
from geomkit.publish.pages import text
from geomkit.publish.viewing.files import Watch
from geomkit.publish.viewing.subject import Subject
from geomkit.publish.viewing.workers import EndedError, Worker, Workers
from geomkit.text.markup import Link
from geomkit.text.phrase import ENGLISH, translating
from geomkit.text.sentences.publish import GALLERY_LINK
from geomkit.text.sentences.viewing import PROCESS_ENDED

_ROOM = 643, 480  # pixels that the gallery keeps for a picture until it is drawn


class Site:
    """Its `figures` are by the folder of their address. A lone lesson's is the empty one."""

    def __init__(self, figures: dict[str, "ServedFigure"], index: bytes = b"") -> None:
        self.figures, self.index = figures, index
        self._previews: dict[str, str] = {}
        self._painter: Worker | None = None
        self._turn = asyncio.Lock()

    @classmethod
    def of(cls, subject: Subject) -> "Site":
        """Refuses what no save of the target could mend. The target itself is only ever run by a worker."""
        target = subject.target()
        check_options(subject.options, [target.method])
        if target.method:
            find_figure(target.method, target.figure or target.method.main_figure)
            _ = target.values
        elif target.preset or target.as_printed:
            raise InputError(f"--preset and --as-printed apply to a method, and {target.text} is not one.")
        return cls({"": ServedFigure(subject, target)})

    @classmethod
    def of_every_method(cls, subject: Subject) -> "Site":
        """Nothing is drawn until the browser asks for it. The subject's own target is ignored."""
        if not (methods := installed_methods()):
            raise InputError("No method is installed. Name a file to view.")
        jobs = figure_jobs(
            [replace(subject, given=method).target() for method in methods], subject.options, ()
        )
        figures, exhibits = {}, list[Exhibit]()
        for job in jobs:
            target = job.target
            own = Subject(
                target.text, job.options, target.inputs, target.preset, as_printed=target.as_printed
            )
            figures[f"{job.name}/"] = ServedFigure(own, target)
            with in_language_of(job, jobs):
                exhibits += undrawn_exhibits(job, _ROOM)
        with in_language_of(jobs[0], jobs):
            return cls(figures, gallery(exhibits))

    def page(self, folder: str, socket: str) -> bytes:
        """The lesson's page with no scene in it. It asks the `socket` for that."""
        figure = self.figures[folder]
        with figure.in_its_language():
            back = "../" * folder.count("/") + f"#{quote(folder.rstrip('/'))}"
            links = [Link(GALLERY_LINK(), back)] if self.index else []
            return document(figure.name, {"version": version("geomkit-sketch")}, links, server=socket)

    async def preview(self, folder: str, workers: Workers) -> str:
        """One at a time, in the order asked. A figure that can't be drawn gives the reason as its picture."""
        async with self._turn:
            if folder not in self._previews:
                self._painter = self._painter or await workers.take()
                try:
                    answer = await self._painter.ask(self.figures[folder].subject, None, Watch())
                except EndedError as ended:
                    workers.discard(self._painter)
                    self._painter = None
                    return _as_picture(wrap(PROCESS_ENDED(status=ended.args[0]), 80))
                self._previews[folder] = answer.get("svg") or _as_picture(
                    wrap(answer["problem"]["message"], 80)
                )
        return self._previews[folder]


class ServedFigure:
    def __init__(self, subject: Subject, target: Target) -> None:
        self.name = target.text if target.method else Path(target.text).name
        self._lang = subject.options.get("lang")
        self._offers = [target.method.languages] if target.method else []
        try:
            self.subject = pickle.dumps(subject)
        except (pickle.PicklingError, AttributeError, TypeError) as error:
            raise InputError(
                f"{target.text} can't be sent to another process, so view its file. {error}"
            ) from None

    def in_its_language(self) -> AbstractContextManager[None]:
        """The worker tells what is wrong with a catalogue."""
        catalogue: NullTranslations = ENGLISH
        with suppress(GeomkitError):
            catalogue = catalogue_for(self._lang, self._offers)
        return translating(catalogue)


def _as_picture(lines: Sequence[str]) -> str:
    rows = "".join(f'<text x="8" y="{20 * at}">{text(line)}</text>' for at, line in enumerate(lines, 1))
    size = f'width="{_ROOM[0]}" height="{20 * len(lines) + 10}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="14">{rows}</svg>'
    )
