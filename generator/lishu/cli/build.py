"""`lishu build`: writes the site."""

from pathlib import Path

import click

from lishu.cli.options import NEGATIVE_YEARS, YEARS_HELP, chosen, court_option, progress_bar, site_url_option
from lishu.site.shell import command_line, python


@click.command("build", context_settings=NEGATIVE_YEARS, epilog=f"{YEARS_HELP} With none, all are built.")
@click.argument("years", nargs=-1)
@court_option
@click.option("--out", default="site", metavar="DIR", show_default=True, help="The folder to write.")
@site_url_option
@click.option(
    "--jobs", type=click.IntRange(min=1), metavar="N", help="Processes to use; one a core by default."
)
def build_command(
    years: tuple[str, ...], court: str | None, out: str, site_url: str, jobs: int | None
) -> None:
    """Build the site."""
    almanacs = chosen(years, court)
    from lishu.site.build import build_site

    build_site(almanacs, Path(out), site_url=site_url, jobs=jobs, progress=progress_bar)
    count = f"{len(almanacs)} {'almanac' if len(almanacs) == 1 else 'almanacs'}"
    click.echo(f"Built {count} in {out}. To view, run")
    click.echo(f"  {python()} -m http.server 8000 --bind 127.0.0.1 --directory {command_line(out)}")
    click.echo("and open http://127.0.0.1:8000/")
