import pytest

from tests.formats.lesson.browser import Reader, find_chromium, launch


@pytest.fixture(scope="module")
def browser():
    if not find_chromium():
        pytest.skip("the lesson's tests need Chromium: put it on PATH, or name it in GEOMKIT_CHROMIUM")
    api = pytest.importorskip("playwright.sync_api", reason="the lesson's tests need playwright")
    with api.sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def read(browser, tmp_path):
    """Opens a file, or the lesson of a sketch or plate. A console error or a request fails the test."""
    readers = []

    def opened(subject, fragment="", **device):
        path = subject
        if hasattr(subject, "save"):
            subject.save(path := tmp_path / f"lesson-{len(readers)}.html")
        readers.append(Reader(browser, path, fragment, **({"reduced_motion": "reduce"} | device)))
        return readers[-1]

    yield opened
    for reader in readers:
        reader.page.close()
    assert [fault for reader in readers for fault in reader.faults] == []
