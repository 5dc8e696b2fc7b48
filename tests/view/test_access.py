"""The server answers only its own page, and stops cleanly."""

import json
import signal
import socket
import subprocess
import sys
import webbrowser
from contextlib import closing
from urllib.parse import urlsplit

import pytest
from tornado.httpclient import HTTPClientError

from geomkit import InputError, view
from geomkit.cli import main
from geomkit.publish.viewing.server import MOST_PAGES
from tests.view.served import WHEEL, Tab, command, eventually, fetch, is_running, starts


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("served")
    (folder / "wheel.py").write_text(WHEEL)
    (folder / "notes.txt").write_text("private")
    return folder


@pytest.fixture(scope="module")
def address(folder):
    with view(folder / "wheel.py", browser=False, wait=False) as viewer:
        yield viewer.address


def test_the_page_may_reach_its_own_server_and_nothing_else(address):
    status, page, headers = fetch(address)
    assert status == 200
    assert f"default-src 'none'; connect-src ws://{urlsplit(address).netloc};" in page
    assert headers["Referrer-Policy"] == "same-origin"
    assert headers["Content-Security-Policy"] == "frame-ancestors 'none'"


@pytest.mark.parametrize(
    "path", ["/", "/socket", "/wheel.py", "/{short}/", "/{token}x/", "/x/{token}/", "/%C3%A9/"]
)
def test_a_request_without_the_token_is_refused(address, path):
    token = urlsplit(address).path.strip("/")
    status, body, _ = fetch(address, path.format(token=token, short=token[:-1]))
    assert (status, body) == (403, "Open the address that geomkit view printed.")


@pytest.mark.parametrize(
    "header",
    [
        {"Host": "other.invalid"},
        {"Host": "other.invalid:{port}"},
        {"Host": "127.0.0.1.other.invalid:{port}"},
        {"Host": "127.0.0.1"},
        {"Origin": "http://other.invalid"},
        {"Origin": "http://127.0.0.1"},
        {"Origin": "null"},
    ],
)
def test_another_host_or_origin_is_refused_even_with_the_token(address, header):
    header = {name: value.format(port=urlsplit(address).port) for name, value in header.items()}
    assert fetch(address, **header)[0] == 403
    with pytest.raises(HTTPClientError, match="403"):
        Tab(address, **header)


def test_a_socket_without_the_token_is_refused(address):
    with pytest.raises(HTTPClientError, match="403"):
        Tab(f"http://{urlsplit(address).netloc}/wrong/")


@pytest.mark.parametrize(
    "name", ["wheel.py", "notes.txt", "../notes.txt", "%2e%2e/notes.txt", "preview.svg", "{}"]
)
def test_no_file_is_served(address, folder, name):
    status, body, _ = fetch(address, urlsplit(address).path + name.format(folder / "notes.txt"))
    assert (status, body) == (404, "There is no such page.")


@pytest.mark.parametrize("method", ["POST", "PUT", "DELETE"])
def test_nothing_can_be_written(address, method):
    assert fetch(address, method=method)[0] == 405


def test_values_are_data(address, folder, connect):
    tab, mark = connect(address), folder / "mark"
    code = f"__import__('pathlib').Path({str(mark)!r}).touch()"
    for values in (
        {"R": code},
        {"R": f"5 {code}"},
        {code: "1"},
        {"params": str(folder / "notes.txt")},
        {"R": "99"},
    ):
        answer = tab.ask(**values)
        assert [(refused["name"], refused["value"]) for refused in answer["leftOut"]] == list(values.items())
        assert starts(answer) == {"R": 5}
    assert answer["leftOut"][0]["reason"] == "R must be from 1 to 20 mm, not 99."
    assert starts(tab.ask(preset="../notes.txt", R="1 cm")) == {"R": 10}
    assert not mark.exists()


@pytest.mark.parametrize(
    "message",
    [
        "print(1)",
        "[" * 50_000,
        json.dumps({"serial": 1, "preset": None, "values": {"R": [1]}}),
        json.dumps({"serial": 1, "preset": None, "values": {}, "target": "other.py"}),
    ],
    ids=range(4),
)
def test_a_message_of_another_form_closes_the_socket(address, connect, message):
    (tab := connect(address)).write(message)
    assert tab.answer() is None


def test_the_number_of_pages_is_limited(script, serve, connect):
    address = serve(script)
    tabs = [connect(address) for _ in range(MOST_PAGES + 1)]
    assert tabs[-1].answer() == {"limit": MOST_PAGES}


def test_a_busy_port_is_refused_and_a_free_one_is_taken(script, capsys, serve):
    with closing(socket.create_server(("127.0.0.1", 0))) as busy:
        port = busy.getsockname()[1]
        assert main(["view", str(script), "--port", str(port), "--no-browser"]) == 2
    assert capsys.readouterr() == (
        "",
        f"geomkit: Port {port} is in use. Give another, or leave it out for any free one.\n",
    )
    assert serve(script, port=port).startswith(f"http://127.0.0.1:{port}/")


@pytest.mark.parametrize(
    ("target", "options", "message"),
    [
        ("absent.py", {}, "There is no file absent.py"),
        ("brake-shoe/fig-99", {}, "Unknown figure 'fig-99'"),
        ("brake-shoe", {"inputs": {"fiction": 1}}, "Did you mean 'friction'"),
        ("brake-shoe", {"lang": "xx"}, "no catalogue for the language 'xx'"),
        ("brake-shoe", {"port": 70000}, "from 0 to 65535"),
        (None, {"preset": "absent"}, "Unknown preset 'absent'"),
    ],
)
def test_what_no_save_could_mend_is_refused_at_once(serve, target, options, message):
    with pytest.raises(InputError, match=message):
        serve(target, **options)


def test_the_call_prints_its_address_opens_it_and_closes(script, capsys, monkeypatch):
    monkeypatch.setattr(webbrowser, "open", (opened := []).append)
    with view(script, wait=False) as viewer:
        assert capsys.readouterr().out == f"{viewer.address}\n"
        assert eventually(lambda: opened) == [viewer.address]
    viewer.close()
    with pytest.raises(ConnectionRefusedError):
        fetch(viewer.address)


@pytest.mark.skipif(sys.platform == "win32", reason="it sends POSIX signals")
@pytest.mark.parametrize(
    ("name", "status"),
    [
        ("SIGINT", 130),
        *(pytest.param(*case, marks=pytest.mark.slow) for case in [("SIGTERM", 143), ("SIGKILL", -9)]),
    ],
)
def test_stopping_leaves_no_process(script, name, status, closer, connect):
    pids = script.with_name("pids")
    script.write_text(
        "import os, subprocess, sys, time\n"
        "child = subprocess.Popen([sys.executable, '-c', 'import time; time.sleep(100)'])\n"
        f"open({str(pids)!r}, 'w').write(f'{{os.getpid()}} {{child.pid}}')\n"
        "time.sleep(100)\n"
    )
    # A shell makes its background jobs ignore Ctrl-C.
    server = command(script, stderr=subprocess.PIPE, preexec_fn=lambda: signal.signal(2, signal.SIG_DFL))
    closer.callback(server.kill)
    (tab := connect(server.stdout.readline().strip())).send()
    started = eventually(lambda: pids.exists() and pids.read_text().split())
    server.send_signal(getattr(signal, name))
    # Every worker, the spare one too, holds the server's standard error open.
    assert server.communicate(timeout=60) == ("", "geomkit: interrupted\n" if status > 0 else "")
    assert server.returncode == status
    assert eventually(lambda: not any(map(is_running, started)))
    assert tab.answer() is None
