"""Installs lishu beside only its declared dependencies, and builds a year far from the checkout."""

import subprocess
import sys
import tomllib
import venv
from contextlib import suppress
from importlib import metadata
from pathlib import Path

import pytest
from packaging.requirements import Requirement

from support import reference

REPOSITORY = Path(__file__).resolve().parents[2]


def call(*command, cwd):
    done = subprocess.run(
        list(map(str, command)), cwd=cwd, capture_output=True, encoding="utf-8", check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr


def needed(requirements, extras=("",)):
    """Yield the installed distributions that these requirements bring in, and no others."""
    for each in map(Requirement, requirements):
        if not each.marker or any(each.marker.evaluate({"extra": extra}) for extra in extras):
            yield (found := metadata.distribution(each.name))
            yield from needed(found.requires or (), ("", *each.extras))


def lend_dependencies(environment, folder):
    """Link to our copies of the declared dependencies, which pip would be long in unpacking again.

    They lie outside the environment, so pip leaves them alone, and installs whatever is still missing.
    """
    project = tomllib.loads((REPOSITORY / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    for each in {each.name: each for each in needed(project["dependencies"])}.values():
        for name in {file.parts[0] for file in each.files} - {"..", "__pycache__"}:
            with suppress(OSError):
                (folder / name).symlink_to(each.locate_file(name))
    (next(environment.rglob("site-packages")) / "lent.pth").write_text(str(folder), encoding="utf-8")


@pytest.fixture(scope="module")
def scripts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    if subprocess.run(
        [sys.executable, "-m", "pip", "index", "versions", "hatchling", "--retries", "0"],
        capture_output=True,
        check=False,
    ).returncode:
        reference.missing("needs a package index to install from")
    venv.create(folder)
    lend_dependencies(folder, tmp_path_factory.mktemp("lent"))
    return folder / ("Scripts" if sys.platform == "win32" else "bin")


def wheel(folder):
    call(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, REPOSITORY, cwd=folder)
    return next(folder.glob("lishu-*.whl"))


def git_url(folder):
    if not (REPOSITORY / ".git").exists():
        reference.missing("needs a git checkout")
    return f"git+{REPOSITORY.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_lishu_builds_a_year(scripts, source, tmp_path, monkeypatch):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    pip = (sys.executable, "-m", "pip", "--python", scripts / "python")
    call(*pip, "uninstall", "--yes", "lishu", cwd=tmp_path)
    call(*pip, "install", "--no-compile", source(tmp_path), cwd=tmp_path)
    call(scripts / "lishu", "build", "1588", cwd=tmp_path)
    assert "大明萬曆十六年歲次戊子大統曆" in (tmp_path / "site/year/1588/index.html").read_text(
        encoding="utf-8"
    )
