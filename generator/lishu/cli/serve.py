"""`lishu serve`: builds the site in a temporary folder, serves it, and rebuilds it when a source changes."""

import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread

import click

from lishu.cli.options import NEGATIVE_YEARS, YEARS_HELP, chosen, court_option


def _build(arguments: list[str], out: Path) -> bool:
    # A new process, so that changed templates and code are read afresh.
    command = [sys.executable, "-m", "lishu", "build", *arguments, "--out", str(out)]
    return subprocess.run(command, stdout=subprocess.DEVNULL, check=False).returncode == 0


@click.command("serve", context_settings=NEGATIVE_YEARS, epilog=f"{YEARS_HELP} With none, all are built.")
@click.argument("years", nargs=-1)
@court_option
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, metavar="N")
def serve_command(years: tuple[str, ...], court: str | None, port: int) -> None:
    """Build the site, then serve it on 127.0.0.1."""
    chosen(years, court)
    arguments = [*years, *(["--court", court] if court else [])]
    from lishu.site.server import HOST, open_server, watch_sources

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with TemporaryDirectory(prefix="lishu-") as scratch:
        out = Path(scratch) / "site"
        with open_server(out, port) as server, watch_sources() as wait_for_change:
            if not _build(arguments, out):
                raise click.exceptions.Exit(2)
            server.server_activate()
            Thread(target=server.serve_forever, daemon=True).start()
            click.echo(f"Serving on http://{HOST}:{server.server_address[1]}/ (Ctrl-C stops it)")
            with suppress(KeyboardInterrupt):
                while True:
                    wait_for_change()
                    click.echo("Rebuilt." if _build(arguments, out) else "Still serving the last good build.")
            server.shutdown()
