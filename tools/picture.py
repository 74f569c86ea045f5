"""Makes docs/leaf.png, the README's picture of the three forms of book."""

from pathlib import Path
from tempfile import TemporaryDirectory

import lishu
from lishu.site.pdf import chromium

PICTURE = Path(__file__).resolve().parent.parent / "docs" / "leaf.png"


def main() -> None:
    with TemporaryDirectory() as scratch:
        site = lishu.build(-12, 840, 1588, out=Path(scratch) / "site")
        with chromium() as browser:
            page = browser.new_page(viewport={"width": 1280, "height": 1000}, device_scale_factor=1.5)
            page.goto((site / "index.html").as_uri())
            page.evaluate("document.fonts.ready")
            page.locator(".specimens").screenshot(path=PICTURE)


if __name__ == "__main__":
    main()
