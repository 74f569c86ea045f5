"""`lishu serve`, on this machine's loopback address."""

import os
import re
import shutil
import socket
import subprocess
from urllib.request import ProxyHandler, build_opener

from lishu.site import resources
from support.command import LISHU, refusal


def test_a_port_in_use():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "--port" in refusal("serve", "1588", "--port", taken.getsockname()[1])


def leave_out_the_methods(copy):
    """A changed template has all the prose rendered again, so keep only a few empty pages of it."""
    methods = copy / resources.SITE_SOURCE.name / "methods"
    for folder in methods.glob("[a-z]*/"):
        if folder.is_dir():
            shutil.rmtree(folder)
    for page in methods.rglob("*.md"):
        page.write_text(f"---\ntitle: {page.stem}\n---\n# {page.stem}\n", encoding="utf-8")
    # Other pages link to what has gone.
    settings = copy / resources.MKDOCS_SETTINGS.name
    settings.write_bytes(settings.read_bytes().replace(b"strict: true", b"strict: false"))


def test_it_serves_and_rebuilds_when_a_template_changes(tmp_path):
    for folder in (resources.TEMPLATES, resources.SITE_SOURCE):
        shutil.copytree(folder, tmp_path / folder.name)
    shutil.copytree(resources.PACKAGE, tmp_path / "generator" / "lishu")
    shutil.copy(resources.MKDOCS_SETTINGS, tmp_path)
    leave_out_the_methods(tmp_path)
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "generator")}
    command = [*LISHU, "serve", "1588", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]

            def page():
                return build_opener(ProxyHandler({})).open(f"{address}year/1588/").read().decode()

            assert "How to cite" in page()
            template = tmp_path / "templates/year/colophon.html"
            template.write_bytes(template.read_bytes().replace(b"How to cite", b"How to quote"))
            assert server.stdout.readline() == "Rebuilt.\n"
            assert "How to quote" in page()
        finally:
            server.terminate()
