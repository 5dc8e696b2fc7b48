import pytest

from tests.lesson.browser import Reader, find_chromium, launch

pytest.register_assert_rewrite("tests.lesson.agreement")


@pytest.fixture(scope="module")
def browser():
    if not find_chromium():
        pytest.skip("the lesson's tests need Chromium: put it on PATH, or name it in GEOMKIT_CHROMIUM")
    api = pytest.importorskip("playwright.sync_api", reason="the lesson's tests need playwright")
    with api.sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture(scope="module")
def desk(browser):
    """Most tests share one window, since opening one costs more than a test does."""
    return Reader(browser, reduced_motion="reduce")


@pytest.fixture
def read(browser, desk, tmp_path):
    """Opens a file, or the lesson of a sketch or plate. A console error or a request fails the test."""
    readers = []

    def opened(subject, fragment="", **device):
        path = subject
        if hasattr(subject, "save"):
            subject.save(path := tmp_path / "lesson.html")
        readers.append(Reader(browser, **device) if device else desk)
        return readers[-1].open(path, fragment)

    yield opened
    desk.page.emulate_media(media="screen")
    desk.page.mouse.move(0, 0)
    desk.page.evaluate("() => location.protocol === 'file:' && localStorage.clear()")
    for reader in set(readers) - {desk}:
        reader.page.close()
    assert [fault for reader in readers for fault in reader.faults] == []
