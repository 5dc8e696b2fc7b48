"""The HTTP server. It answers only its own pages, and has no route to any file."""

import asyncio
import json
import secrets
import socket
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from tornado.httpserver import HTTPServer
from tornado.web import Application, Finish, RequestHandler
from tornado.websocket import WebSocketClosedError, WebSocketHandler

from geomkit.lesson.nodes import Json
from geomkit.publish.viewing.session import Request, Session
from geomkit.publish.viewing.site import Site
from geomkit.publish.viewing.workers import Workers

MOST_PAGES = 12  # each has a process
_LONGEST_REQUEST = 100_000  # bytes
_HEADERS = {
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Content-Security-Policy": "frame-ancestors 'none'",
}


@dataclass
class Server:
    """The token is the first folder of each address. A cookie would reach every other port of this host."""

    site: Site
    listener: socket.socket
    token: str = field(default_factory=lambda: secrets.token_urlsafe(24))
    workers: Workers = field(default_factory=Workers)
    pages: set["_Socket"] = field(default_factory=set)

    def __post_init__(self) -> None:
        address, port = self.listener.getsockname()
        self.host = address if port == 80 else f"{address}:{port}"
        self.address = f"http://{self.host}/{self.token}/"

    async def run(self, stopped: asyncio.Event) -> None:
        routes: list[Any] = [
            (r"/[^/]*/(.*)socket", _Socket, {"server": self}),
            (r"/[^/]*/(.*)preview\.svg", _Preview, {"server": self}),
            (r"(?:/[^/]*/)?(.*)", _Page, {"server": self}),
        ]
        application = Application(
            routes, log_function=lambda handler: None, websocket_max_message_size=_LONGEST_REQUEST
        )
        http = HTTPServer(application, max_body_size=_LONGEST_REQUEST)
        http.add_socket(self.listener)
        try:
            self.workers.prepare()
            await stopped.wait()
        finally:
            http.stop()
            for page in list(self.pages):
                page.close()
                page.on_close()
            await http.close_all_connections()
            await self.workers.close()


class _Guarded(RequestHandler):
    """The Host header is checked against a site whose name is made to lead to this machine."""

    def initialize(self, server: Server) -> None:
        self.server = server

    def set_default_headers(self) -> None:
        self.clear_header("Server")
        for name, value in _HEADERS.items():
            self.set_header(name, value)

    def prepare(self) -> None:
        server, headers = self.server, self.request.headers
        token = self.request.path.removeprefix("/").partition("/")[0]
        is_own = headers.get("Host") == server.host and headers.get("Origin") in (
            None,
            f"http://{server.host}",
        )
        if not (is_own and secrets.compare_digest(token.encode(), server.token.encode())):
            self.refuse(403, "Open the address that geomkit view printed.")
        if self.path_args[0] not in server.site.figures and (
            self.path_args[0] or not isinstance(self, _Page)
        ):
            self.refuse(404, "There is no such page.")

    def refuse(self, status: int, reason: str) -> None:
        self.set_status(status)
        self.set_header("Content-Type", "text/plain; charset=utf-8")
        raise Finish(reason)


class _Page(_Guarded):
    def get(self, folder: str) -> None:
        site = self.server.site
        self.write(site.page(folder, f"ws://{self.server.host}") if folder in site.figures else site.index)


class _Preview(_Guarded):
    async def get(self, folder: str) -> None:
        if not self.server.site.index:
            self.refuse(404, "There is no such page.")
        self.set_header("Content-Type", "image/svg+xml")
        with suppress(asyncio.CancelledError):  # the server is stopping
            self.write(await self.server.site.preview(folder, self.server.workers))


class _Socket(_Guarded, WebSocketHandler):
    _session: Session | None = None

    def open(self, *folder: str, **_: str) -> None:
        if len(self.server.pages) >= MOST_PAGES:
            self._send({"limit": MOST_PAGES})
            self.close()
            return
        self.set_nodelay(True)
        self.server.pages.add(self)
        self._session = Session(self.server.site.figures[folder[0]].subject, self.server.workers, self._send)

    def on_message(self, message: str | bytes) -> None:
        if (request := _read(message)) is None:
            self.close(1003, "A request has a serial, a preset, and values as text.")
        elif self._session:
            self._session.ask(request)

    def on_close(self) -> None:
        self.server.pages.discard(self)
        if self._session:
            self._session.close()
            self._session = None

    def _send(self, message: Json) -> None:
        with suppress(WebSocketClosedError):
            sent = self.write_message(json.dumps(message, separators=(",", ":")))
            sent.add_done_callback(lambda done: done.cancelled() or done.exception())  # the page may be gone


def _read(message: str | bytes) -> Request | None:
    """Names and values are only ever looked up and read as `--set` reads them."""
    with suppress(ValueError, RecursionError):
        match json.loads(message):
            case {"serial": int(serial), "preset": str() | None as preset, "values": dict(values), **others}:
                if not others and all(isinstance(value, str) for value in values.values()):
                    return Request(serial, preset, values)
    return None
