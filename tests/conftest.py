"""Fixtures: a built site, a server for it on this machine, and a browser."""

import gc
import os
from contextlib import ExitStack
from functools import partial
from http.server import ThreadingHTTPServer
from threading import Thread

import pytest
from filelock import FileLock
from hypothesis import settings

from lishu import LishuError
from lishu.site.pdf import chromium, find_chromium
from lishu.site.server import HOST
from support import command, reference, sample
from support.abridging import AbridgingHandler
from support.switches import SWITCHES

DESKTOP = {"width": 1280, "height": 720}

# The same draws on every run, and no timed tests.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# The tests and their almanacs are many lasting objects, which the collector would search again and again.
gc.set_threshold(100_000)

# The slowest files go first, so that the processes finish together. The first builds the sample site, which
# fills the cache for later builds, and the second can start without it.
FIRST_FILES = (
    "test_browser.py", "test_print.py", "test_finding_and_citing.py", "test_webkit.py", "test_install.py",
    "test_links.py", "test_readers.py", "test_accessibility.py", "test_serve.py", "test_commands.py",
)  # fmt: skip


def pytest_collection_modifyitems(items):
    places = {name: place for place, name in enumerate(FIRST_FILES)}
    items.sort(key=lambda item: places.get(item.path.name, len(places)))


@pytest.fixture(autouse=True)
def the_interpreters_bytes_are_left_alone():
    """A string that reaches `Fraction` through a variable would show here: see `core.exact.exact`."""
    yield
    assert bytes([0])[0] == 0


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The folder of the sample site, built once for all the test processes. Do not change it."""
    shared = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        shared = shared.parent
    out = shared / "served" / sample.SUB_PATH
    with FileLock(shared / "site.lock"):
        if not out.exists():
            done = command.run("build", *sample.ALMANACS, "--out", out, "--site-url", sample.SITE_URL)
            assert done.returncode == 0, done.stderr
    return out


@pytest.fixture(scope="session")
def served(site):
    """The address of the sample site, under a sub-path, with a closing slash."""
    with ThreadingHTTPServer((HOST, 0), partial(AbridgingHandler, directory=site.parent)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://{HOST}:{server.server_address[1]}/{sample.SUB_PATH}/"
        server.shutdown()


@pytest.fixture(scope="session")
def has_chromium():
    try:
        find_chromium()
    except LishuError as error:
        reference.missing(str(error))


@pytest.fixture(scope="session")
def browser(has_chromium):
    with chromium(*SWITCHES) as launched:
        yield launched


@pytest.fixture(scope="session")
def tab(browser):
    """A tab that the tests use in turn: a new one spends longer on its fonts and styles than on a page."""
    with browser.new_context() as window:
        yield window.new_page()


@pytest.fixture
def open_page(browser, tab, served):
    """Open a path of the sample site in the shared tab, in place of whatever it showed.

    A `first_visit`, or one without JavaScript, has a window of its own with nothing cached. Ask for that
    where it matters that the fonts arrive late, as it does to a page that must stay at its anchor.
    The test fails if a script fails, a file is missing, or anything is asked of another host.
    """
    faults = []

    def note_foreign(request):
        if not request.url.startswith(served):
            faults.append(f"asked for {request.url}")

    def note_missing(response):
        if response.status >= 400:
            faults.append(f"{response.status} for {response.url}")

    def note_error(error):
        faults.append(str(error))

    def open_at(
        path,
        *,
        first_visit=False,
        java_script_enabled=True,
        viewport=DESKTOP,
        color_scheme="light",
        permissions=(),
    ):
        if first_visit or not java_script_enabled:
            page = closing.enter_context(
                browser.new_context(java_script_enabled=java_script_enabled)
            ).new_page()
        else:
            page = tab
            closing.callback(tab.context.clear_permissions)
            closing.callback(tab.goto, "about:blank")
        for event, note in {
            "request": note_foreign,
            "response": note_missing,
            "pageerror": note_error,
        }.items():
            page.on(event, note)
            closing.callback(page.remove_listener, event, note)
        page.set_viewport_size(viewport)
        page.emulate_media(media="null", color_scheme=color_scheme)
        if permissions:
            page.context.grant_permissions(permissions)
        page.goto(served + path)
        return page

    with ExitStack() as closing:
        yield open_at
    assert faults == []
