from contextlib import ExitStack, closing

import pytest

from geomkit import view
from tests.lesson.conftest import browser  # noqa: F401
from tests.view.served import WHEEL, Tab


@pytest.fixture
def closer():
    with ExitStack() as stack:
        yield stack


@pytest.fixture
def script(tmp_path):
    (path := tmp_path / "wheel.py").write_text(WHEEL)
    return path


@pytest.fixture
def serve(closer):
    def address(target=None, **options):
        return closer.enter_context(view(target, browser=False, wait=False, **options)).address

    return address


@pytest.fixture
def connect(closer):
    return lambda address: closer.enter_context(closing(Tab(address)))
