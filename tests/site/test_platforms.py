"""What differs between machines: folders, addresses, shells and browsers. Windows is only imitated."""

import os
import stat
import sys
from pathlib import Path

import pytest

from lishu import LishuError
from lishu.site import workers
from lishu.site.edition import checked_site_url
from lishu.site.pdf import SETTING, find_chromium
from lishu.site.prose.pages import render_prose
from lishu.site.prose.sources import Source
from lishu.site.server import open_server
from lishu.site.shell import command_line
from lishu.site.staging import staged

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX modes and links")


def rebuild(out):
    with staged(out) as stage:
        (stage.site / "year").mkdir()
        (stage.site / "year" / "new.html").write_text("new")
    return sorted(file.name for file in out.rglob("*.html"))


def test_what_finder_and_explorer_leave_does_not_stop_a_build(tmp_path):
    out = tmp_path / "site"
    rebuild(out)
    for name in (".DS_Store", "year/.DS_Store", "year/._new.htm", "Thumbs.db", "year/Desktop.ini"):
        (out / name).touch()
    assert rebuild(out) == ["new.html"]


def test_a_site_that_version_1_0_0_built_is_replaced(tmp_path):
    """These lines are from the manifest that 1.0.0 writes, which lists folders as well as files."""
    listed = ["assets", "assets/fonts", "assets/fonts/han.woff2", "index.html", "search"]
    listed += ["search/search_index.json", "sitemap.xml", "year", "year/1588", "year/1588/index.html"]
    out = tmp_path / "site"
    out.mkdir()
    for name in listed:
        (Path.touch if "." in name else Path.mkdir)(out / name)
    (out / ".lishu-manifest").write_bytes("".join(f"{name}\n" for name in listed).encode())
    assert rebuild(out) == ["new.html"]


@posix_only
def test_a_web_root_keeps_its_mode_and_its_group(tmp_path):
    out = tmp_path / "site"
    out.mkdir()
    group = max([33] if os.geteuid() == 0 else [os.getegid(), *os.getgroups()])
    os.chown(out, -1, group)
    out.chmod(0o2775)
    rebuild(out)
    assert stat.S_IMODE(out.stat().st_mode) == 0o2775
    assert {each.stat().st_gid for each in (out, *out.rglob("*"))} == {group}


@posix_only
def test_a_loop_of_links_is_refused(tmp_path):
    (tmp_path / "loop").symlink_to("loop")
    with pytest.raises(LishuError, match="leads back to itself"):
        rebuild(tmp_path / "loop")


def test_a_folder_in_use_is_left_whole(tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    rebuild(tmp_path / "site")
    monkeypatch.setattr(Path, "rename", refuse)
    with pytest.raises(LishuError, match="Close any program"):
        rebuild(tmp_path / "site")
    assert (tmp_path / "site/year/new.html").exists()


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        ("https://example.org/lishu/index.html", "https://example.org/lishu/"),
        (" https://example.org/lishu/ \n", "https://example.org/lishu/"),
        ("https://example.org/my almanacs", "https://example.org/my%20almanacs/"),
        # As UTS 46 spells it without the transitional mapping.
        ("https://faß.example:8443", "https://xn--fa-hia.example:8443/"),
    ],
)
def test_a_sites_address(given, meant):
    assert checked_site_url(given) == meant


@pytest.mark.parametrize("mistake", ["{{ nothing }}", "{% if %}", '{{ term("無此") }}', '{{ cite("無此") }}'])
def test_a_mistake_in_a_page_gets_one_message_with_its_line(mistake):
    with pytest.raises(LishuError, match=r"^page\.md, line 2: "):
        render_prose(Source("page.md", "A page", 0, f"Fine.\n{mistake}"))


def test_a_command_is_quoted_for_the_readers_shell(monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")
    assert command_line("cd", "my $site") == "cd 'my $site'"
    monkeypatch.setattr(sys, "platform", "win32")
    assert command_line(r"C:\site", r"C:\my site") == r'C:\site "C:\my site"'


def test_windows_gets_no_more_workers_than_it_allows_and_no_shared_port(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(128), raising=False)
    monkeypatch.setattr(sys, "platform", "win32")
    assert workers.available_cores() == 61
    with open_server(tmp_path, 0) as server:
        assert not server.allow_reuse_address


def test_edge_is_found_where_windows_keeps_it(tmp_path, monkeypatch):
    edge = tmp_path / "Microsoft/Edge/Application/msedge.exe"
    edge.parent.mkdir(parents=True)
    edge.touch(0o755)
    monkeypatch.delenv(SETTING, raising=False)
    monkeypatch.setenv("PROGRAMFILES(X86)", str(tmp_path))
    monkeypatch.setattr(
        "shutil.which", lambda name: name if name.startswith(str(tmp_path)) and Path(name).exists() else None
    )
    assert find_chromium() == str(edge)
