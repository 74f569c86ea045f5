"""`lishu pdf`: prints almanacs to PDF."""

from pathlib import Path

import click

from lishu.cli.options import NEGATIVE_YEARS, YEARS_HELP, chosen, court_option, progress_bar, site_url_option


@click.command("pdf", context_settings=NEGATIVE_YEARS, epilog=YEARS_HELP)
@click.argument("years", nargs=-1, required=True)
@court_option
@click.option("--out", default=".", metavar="DIR", help="The folder to write to; the current one by default.")
@click.option("--paper", type=click.Choice(["A4", "Letter"], case_sensitive=False), default="A4")
@site_url_option
def pdf_command(years: tuple[str, ...], court: str | None, out: str, paper: str, site_url: str) -> None:
    """Write each year's almanac as 1588.pdf, 500-beiwei.pdf and so on.

    It prints through Chromium, Chrome or Edge, found in the usual places or named by LISHU_CHROMIUM.
    """
    almanacs = chosen(years, court)
    from lishu.site.pdf import write_pdfs

    for file in write_pdfs(almanacs, Path(out), paper=paper, site_url=site_url, progress=progress_bar):
        click.echo(file)
