"""A build that fails, for any reason, leaves the previous site whole and other people's files alone."""

import os
import signal
import subprocess
import sys
import time

import pytest

from lishu import LishuError
from lishu.site.staging import staged
from support.command import LISHU, refusal

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")


def build_stub(out, text):
    with staged(out) as stage:
        (stage.site / "year").mkdir()
        (stage.site / "year" / f"{text}.html").write_text(text)


def names(folder):
    return sorted(file.name for file in folder.rglob("*.html"))


@pytest.fixture
def out(tmp_path):
    build_stub(tmp_path / "site", "old")
    return tmp_path / "site"


def start_build(out):
    """Start a long build, and return once it is writing pages."""
    process = subprocess.Popen(
        [*LISHU, "build", "明", "--out", str(out)],
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        # A shell ignores Ctrl-C in its background jobs, and the build would inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while not list(out.parent.glob(".site.lishu-build/site/*")):
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.05)
    return process


def test_a_build_replaces_its_own_site_and_leaves_nothing_beside_it(out):
    build_stub(out, "new")
    assert (names(out), list(out.parent.iterdir())) == (["new.html"], [out])


@pytest.mark.parametrize("own_file", ["notes.html", "year/mine.html"])
def test_a_site_to_which_someone_added_a_file_is_refused(out, own_file):
    (out / own_file).write_text("mine")
    assert own_file in refusal("build", "1588", "--out", out)
    assert ((out / own_file).read_text(), len(names(out))) == ("mine", 2)


def test_someone_elses_folder_is_refused(tmp_path):
    (tmp_path / "index.html").write_text("mine")
    assert "did not write" in refusal("build", "1588", "--out", tmp_path)
    assert "not a folder" in refusal("build", "1588", "--out", tmp_path / "index.html")
    assert "Cannot write" in refusal("build", "1588", "--out", tmp_path / "index.html" / "site")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]


def test_a_file_added_during_a_build_is_kept(out):
    with pytest.raises(LishuError, match="did not write"), staged(out):
        (out / "late.html").write_text("mine")
    assert names(out) == ["late.html", "old.html"]


def test_two_builds_into_one_folder_do_not_mix(out):
    with staged(out) as stage:
        (stage.site / "first.html").write_text("first")
        assert "Another build" in refusal("build", "1588", "--out", out)
    assert names(out) == ["first.html"]


@posix_only
def test_a_killed_build_is_cleaned_up_by_the_next(out):
    with start_build(out) as process:
        process.kill()
    assert names(out) == ["old.html"]
    build_stub(out, "new")
    assert (names(out), list(out.parent.iterdir())) == (["new.html"], [out])


@posix_only
def test_an_interrupted_build(out):
    with start_build(out) as process:
        os.killpg(process.pid, signal.SIGINT)
        message = process.stderr.read()
    assert (process.returncode, "Traceback" in message) == (130, False)
    assert (names(out), list(out.parent.iterdir())) == (["old.html"], [out])


@posix_only
def test_a_build_that_runs_out_of_room(out):
    def small_files():
        import resource

        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

    done = subprocess.run(
        [*LISHU, "build", "1588", "--out", out],
        capture_output=True,
        text=True,
        preexec_fn=small_files,
        check=False,
    )
    assert (done.returncode, "Traceback" in done.stderr) == (2, False)
    assert "previous site is unchanged" in done.stderr
    assert (names(out), list(out.parent.iterdir())) == (["old.html"], [out])


def test_a_build_that_dies_in_the_middle_of_its_swap(out):
    script = """
import os, pathlib, sys
from lishu.site.staging import staged
rename = pathlib.Path.rename
pathlib.Path.rename = lambda old, new: (rename(old, new), os._exit(9))
with staged(pathlib.Path(sys.argv[1])):
    pass
"""
    assert subprocess.run([sys.executable, "-c", script, out], check=False).returncode == 9
    with pytest.raises(RuntimeError), staged(out):
        raise RuntimeError
    assert names(out) == ["old.html"]
