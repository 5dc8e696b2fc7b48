"""An installed Firefox, behind the few calls of Playwright's page that a `Student` makes.

Playwright drives only its own builds of Firefox, so this uses Mozilla's Marionette.
"""

import shutil
import socket
import subprocess
from contextlib import contextmanager
from types import SimpleNamespace

_QUIET = {
    "ui.prefersReducedMotion": 1,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
}


def find_firefox():
    return shutil.which("firefox-esr") or shutil.which("firefox")


@contextmanager
def firefox_reader(profile, address):
    from marionette_driver.marionette import Marionette

    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    profile.mkdir()
    settings = _QUIET | {"marionette.port": port}
    lines = (f'user_pref("{name}", {str(value).lower()});\n' for name, value in settings.items())
    (profile / "user.js").write_text("".join(lines))
    command = [find_firefox(), "--headless", "--marionette", "--offline", "--no-remote", "--profile", profile]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            driver = Marionette("127.0.0.1", port=port)
            driver.raise_for_port(timeout=120)
            driver.start_session()
            driver.set_window_rect(width=1366, height=860)
            driver.navigate(address)
            driver.timeout.implicit = 60
            driver.find_element("css selector", "#aim")
            yield SimpleNamespace(page=_Page(driver))
        finally:
            process.terminate()


class _Page:
    def __init__(self, driver):
        self._driver = driver
        self.mouse = self.keyboard = self

    def evaluate(self, function, argument=None):
        return self._driver.execute_script(f"return ({function})(arguments[0])", [argument], sandbox=None)

    def _moved(self, x, y):
        pointer = self._driver.actions.sequence("pointer", "mouse", {"pointerType": "mouse"})
        return pointer.pointer_move(round(x), round(y), duration=0)

    def move(self, x, y):
        self._moved(x, y).perform()

    def click(self, x, y):
        self._moved(x, y).click().perform()

    def type(self, text):
        self._driver.actions.sequence("key", "keyboard").send_keys(text).perform()

    def press(self, chord):
        from marionette_driver.keys import Keys

        keys = [getattr(Keys, key.upper().replace("ARROW", "ARROW_"), key) for key in chord.split("+")]
        sequence = self._driver.actions.sequence("key", "keyboard")
        for key in keys:
            sequence.key_down(key)
        for key in reversed(keys):
            sequence.key_up(key)
        sequence.perform()
