"""A server for looking at the site on this machine, and a watch on the site's sources."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Event

from watchdog import events
from watchdog.observers import Observer

from lishu.core.errors import LishuError
from lishu.site.resources import SITE_SOURCE, TEMPLATES

HOST = "127.0.0.1"

# An editor saves a file in several steps.
SETTLING_SECONDS = 0.3

# Python asks Windows' registry, which may call a script plain text, and a browser would not run that.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".html": "text/html", ".svg": "image/svg+xml"}


class QuietHandler(SimpleHTTPRequestHandler):
    extensions_map = SimpleHTTPRequestHandler.extensions_map | _TYPES

    def log_message(self, format: str, *args: object) -> None:
        """Keep the terminal for the news of rebuilds."""

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def handle(self) -> None:
        with suppress(ConnectionError):
            super().handle()


def open_server(folder: Path, port: int) -> ThreadingHTTPServer:
    """Claim the port, so that one in use is known before the build. `server_activate` opens it."""
    handler = partial(QuietHandler, directory=str(folder))
    server = ThreadingHTTPServer((HOST, port), handler, bind_and_activate=False)
    # On Windows, reusing an address means taking a port that another program is serving on.
    server.allow_reuse_address = sys.platform != "win32"
    try:
        server.server_bind()
    except OSError as error:
        server.server_close()
        raise LishuError(
            f"Cannot serve on port {port}: {error.strerror}. Choose another with --port."
        ) from None
    return server


class _Flag(events.FileSystemEventHandler):
    def __init__(self) -> None:
        self.changed = Event()

    def on_any_event(self, event: events.FileSystemEvent) -> None:
        # Opening a file is an event too, and a build opens them all.
        if event.event_type in ("created", "deleted", "modified", "moved") and not event.is_directory:
            self.changed.set()

    def wait(self) -> None:
        # On Windows, Ctrl-C cannot interrupt a wait that has no end.
        while not self.changed.wait(timeout=0.5):
            pass
        time.sleep(SETTLING_SECONDS)
        self.changed.clear()


@contextmanager
def watch_sources() -> Iterator[Callable[[], None]]:
    """Yield a function that returns when a template, a page of prose or an asset has changed."""
    flag, observer = _Flag(), Observer()
    for folder in (TEMPLATES, SITE_SOURCE):
        observer.schedule(flag, str(folder), recursive=True)
    observer.start()
    try:
        yield flag.wait
    finally:
        observer.stop()
        observer.join()
