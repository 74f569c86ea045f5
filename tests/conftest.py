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

# Each window would load the pop-ups of its address bar, which cost more than most pages do.
# The switch replaces Playwright's own, so the rest repeat those that use the network or delay a page.
UNUSED_FEATURES = (
    "WebUIOmniboxPopup", "WebUIOmniboxAimPopup",
    "AimEnabled", "DestroyProfileOnBrowserClose", "DialMediaRouteProvider", "GlobalMediaControls",
    "HttpsFirstBalancedModeAutoEnable", "HttpsUpgrades", "LensOverlay", "MediaRouter",
    "NetworkTimeServiceQuerying", "OptimizationHints", "PaintHolding", "PreconnectToSearch", "Translate",
)  # fmt: skip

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
    with chromium(f"--disable-features={','.join(UNUSED_FEATURES)}") as launched:
        yield launched


@pytest.fixture
def open_page(browser, served):
    """Open a path of the sample site, with Playwright's options for a context.

    The test fails if a script fails, a file is missing, or anything is asked of another host.
    """
    contexts, faults = [], []

    def refuse(route):
        faults.append(f"asked for {route.request.url}")
        route.abort()

    def note_missing(response):
        if response.status >= 400:
            faults.append(f"{response.status} for {response.url}")

    def open_at(path, **options):
        contexts.append(browser.new_context(**options))
        contexts[-1].route(lambda url: not url.startswith(served), refuse)
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("response", note_missing)
        page.goto(served + path)
        return page

    yield open_at
    for context in contexts:
        context.close()
    assert faults == []
