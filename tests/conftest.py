"""Fixtures: a built site, a server for it on this machine, and a browser."""

import os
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

# The same draws on every run, and no timed tests.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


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


@pytest.fixture(scope="module")
def browser(has_chromium):
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def window(browser):
    """Return the module's one context with these options, since a window costs far more than a tab."""
    opened = {}

    def with_options(**options):
        if repr(options) not in opened:
            opened[repr(options)] = browser.new_context(**options)
        return opened[repr(options)]

    return with_options


@pytest.fixture
def open_page(window, served):
    """Open a path of the sample site, with Playwright's options for a context.

    The test fails if a script fails, a file is missing, or anything is asked of another host.
    """
    pages, faults = [], []

    def refuse(route):
        faults.append(f"asked for {route.request.url}")
        route.abort()

    def note_missing(response):
        if response.status >= 400:
            faults.append(f"{response.status} for {response.url}")

    def open_at(path, *, viewport=None, color_scheme=None, **options):
        page = window(**options).new_page()
        pages.append(page)
        if viewport:
            page.set_viewport_size(viewport)
        if color_scheme:
            page.emulate_media(color_scheme=color_scheme)
        page.route(lambda url: not url.startswith(served), refuse)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("response", note_missing)
        page.goto(served + path)
        return page

    yield open_at
    for page in pages:
        page.close()
    assert faults == []
