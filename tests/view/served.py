"""Starts `geomkit view` on 127.0.0.1, and talks to it as its page does."""

import asyncio
import json
import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

from tornado.httpclient import HTTPRequest
from tornado.websocket import websocket_connect

ROOT = Path(__file__).parents[2]
PATIENCE = 60  # seconds, for a machine that is busy with other tests

WHEEL = """\
from geomkit import Sketch, distance, tangent

sketch = s = Sketch("A wheel")
R = s.param("R", 5, unit="mm", range=(1, 20))
O, P = s.point("O", 0, 0, fixed=True), s.point("P", 13, 0, fixed=True)
wheel = s.circle(O, radius=R, name="wheel")
with s.step("Draw the circle on OP as diameter"):
    thales = s.circle(s.midpoint("M", O, P), through=O)
with s.step("It cuts the wheel at the point of contact"):
    T = s.meet("T", wheel, thales, left_of=(O, P))
    s.claim("PT touches the wheel", tangent(s.line(P, T), wheel))
s.result("PT", distance(P, T), unit="mm")
"""

SOLVED = """\
from geomkit import Sketch

def cube_root(volume):
    return volume ** (1 / 3)

sketch = s = Sketch("A cube")
volume, top = s.param("volume", 8, range=(1, 1000)), s.param("top", 1, range=(1, 9))
side = s.numerical(cube_root, volume)
s.polygon(s.point("A", 0, 0, fixed=True), s.point("B", side, 0), s.point("C", side, top))
s.result("side", side)
"""


def command(*arguments, **options):
    paths = os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")]))
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    return subprocess.Popen(
        [sys.executable, "-P", "-m", "geomkit", "view", "--no-browser", *map(str, arguments)],
        env=environment | {"PYTHONPATH": paths},
        stdout=subprocess.PIPE,
        text=True,
        **options,
    )


def fetch(address, path=None, method="GET", **headers):
    """The status, the body and the headers. `path` is sent as it is."""
    parts = urlsplit(address)
    assert parts.hostname == "127.0.0.1"
    connection = HTTPConnection(parts.hostname, parts.port, timeout=PATIENCE)
    try:
        connection.request(method, parts.path if path is None else path, headers=headers)
        response = connection.getresponse()
        return response.status, response.read().decode(), response.headers
    finally:
        connection.close()


def eventually(condition):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True, check=False)
    return bool(state.stdout.strip()) and not state.stdout.strip().startswith("Z")


class Tab:
    """A page's socket. Its loop has a thread of its own, since Playwright may hold the main one's."""

    def __init__(self, address, **headers):
        assert address.startswith("http://127.0.0.1:")
        self._thread, self._loop, self.serial = ThreadPoolExecutor(1), asyncio.new_event_loop(), 0
        request = HTTPRequest(f"ws{address.removeprefix('http')}socket", headers=headers)
        self._socket = None
        try:
            self._socket = self._run(lambda: websocket_connect(request))
        except BaseException:
            self.close()
            raise

    def _run(self, start):
        async def run():
            return await asyncio.wait_for(start(), PATIENCE)

        return self._thread.submit(self._loop.run_until_complete, run()).result()

    def write(self, text):
        self._run(lambda: self._socket.write_message(text))

    def send(self, preset=None, **values):
        self.serial += 1
        self.write(json.dumps({"serial": self.serial, "preset": preset, "values": values}))

    def answer(self):
        """The next one, or None if the server closes the socket."""
        while message := self._run(self._socket.read_message):
            if "busy" not in (answer := json.loads(message)):
                return answer
        return None

    def ask(self, preset=None, **values):
        self.send(preset, **values)
        return self.answer()

    def close(self):
        async def close():
            if self._socket:
                self._socket.close()
                self._socket.stream.close()
            await asyncio.sleep(0)

        self._run(close)
        self._loop.close()
        self._thread.shutdown()


def scene(answer):
    assert answer["data"], answer["problem"]
    return answer["data"]["scenes"][0]


def title(answer):
    def plain(parts):
        return "".join(part if isinstance(part, str) else plain(part["parts"]) for part in parts)

    return plain(scene(answer)["title"])


def starts(answer):
    return {control["name"]: control["start"] for control in scene(answer)["inputs"]}
