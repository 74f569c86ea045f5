"""`lishu build`: writes the site."""

from pathlib import Path

import click

from lishu.cli.options import NEGATIVE_YEARS, YEARS_HELP, chosen_years, progress_bar, site_url_option
from lishu.site.shell import command_line, python


@click.command("build", context_settings=NEGATIVE_YEARS, epilog=f"{YEARS_HELP} With none, all are built.")
@click.argument("years", nargs=-1)
@click.option("--out", default="site", metavar="DIR", show_default=True, help="The folder to write.")
@site_url_option
@click.option(
    "--jobs", type=click.IntRange(min=1), metavar="N", help="Processes to use; one a core by default."
)
def build_command(years: tuple[str, ...], out: str, site_url: str, jobs: int | None) -> None:
    """Build the site."""
    chosen = chosen_years(years)
    from lishu.site.build import build_site

    build_site(chosen, Path(out), site_url=site_url, jobs=jobs, progress=progress_bar)
    click.echo(f"Built {len(chosen)} {'almanac' if len(chosen) == 1 else 'almanacs'} in {out}. To view, run")
    click.echo(f"  {python()} -m http.server 8000 --bind 127.0.0.1 --directory {command_line(out)}")
    click.echo("and open http://127.0.0.1:8000/")
