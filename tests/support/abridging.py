"""Serves the sample site. A browser takes seconds to set a whole year, so a test may ask for less of one."""

import re
from collections import Counter
from pathlib import Path

from lishu.site.server import QuietHandler

# After a page's path, this leaves it only the first leaves of each kind.
ABRIDGED = "?abridged"
LEAVES_KEPT = {"month": 3, "sky": 2, "ages": 1, "provinces": 1}
_LEAF = re.compile(f'<section class="sheet ({"|".join(LEAVES_KEPT)})[ "].*?</section>', re.DOTALL)


def abridged(html):
    seen = Counter()

    def if_early(leaf):
        seen[leaf[1]] += 1
        return leaf[0] if seen[leaf[1]] <= LEAVES_KEPT[leaf[1]] else ""

    return _LEAF.sub(if_early, html)


class AbridgingHandler(QuietHandler):
    def send_header(self, keyword, value):
        """The sample site never changes, so a browser may keep its files."""
        super().send_header(keyword, "max-age=3600" if keyword == "Cache-Control" else value)

    def do_GET(self):
        if not self.path.endswith(ABRIDGED):
            super().do_GET()
            return
        page = abridged(Path(self.translate_path(self.path), "index.html").read_text(encoding="utf-8"))
        self.send_response(200)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        self.wfile.write(page.encode())
