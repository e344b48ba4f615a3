"""The package as pip installs it, used outside the checkout."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from contextlib import contextmanager

import pytest

from tests.support.figure import Figure
from tests.support.server import DIST, ROOT

from .jobs import steps_a_new_input

pytestmark = pytest.mark.full

# With the checkout on its path, an installed package could import from it unnoticed.
ENVIRONMENT = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "GIT_"))}


def run(*command, cwd):
    options = {"env": ENVIRONMENT, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    return subprocess.run(command, cwd=cwd, check=True, **options).stdout


def repository(folder):
    """Copies the tracked files to a new repository, so that a build leaves our dist/ alone."""
    for name in run("git", "ls-files", "-z", cwd=ROOT).split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.edu")
    run("git", "init", "--quiet", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", *author, "commit", "--quiet", "--no-gpg-sign", "-m", "Copy", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    """Built as `pip install git+URL` builds it."""
    source = repository(tmp_path_factory.mktemp("source"))
    run(sys.executable, "-m", "pip", "wheel", f"git+{source.as_uri()}", cwd=source)
    [built] = source.glob("*.whl")
    return built


@pytest.fixture(scope="module")
def command(wheel, tmp_path_factory):
    """The `dropdigits` of a fresh virtual environment."""
    venv = tmp_path_factory.mktemp("venv")
    scripts = venv / ("Scripts" if os.name == "nt" else "bin")
    run(sys.executable, "-m", "venv", venv, cwd=venv)
    run(scripts / "pip", "install", "--no-cache-dir", "--no-index", wheel, cwd=venv)
    return scripts / "dropdigits"


@contextmanager
def serving(command, folder):
    arguments = [command, "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(arguments, cwd=folder, env=ENVIRONMENT, stdout=subprocess.PIPE) as server:
        try:
            yield re.search(r"http://\S+", server.stdout.readline().decode())[0]
        finally:
            server.terminate()


def test_the_installed_command_serves_a_working_page(command, tmp_path, page):
    with serving(command, tmp_path) as address:
        page.goto(address)
        steps_a_new_input(Figure(page))


def test_the_installed_command_exports_every_format(command, tmp_path, page):
    paths = {"site": "site", "html": "live.html", "recorded": "fixed.html", "scorm": "scorm.zip"}
    for format, path in paths.items():
        run(command, "export", "--format", format, "-o", path, "6782334", "-k", "3", cwd=tmp_path)
    assert (tmp_path / "site/drop-digits.js").is_file()
    assert zipfile.is_zipfile(tmp_path / "scorm.zip")
    for path in ("fixed.html", "live.html"):
        page.goto((tmp_path / path).as_uri())
        assert Figure(page).ready().result == "8334"
    steps_a_new_input(Figure(page))


def test_the_wheel_holds_the_package_and_one_site_and_nothing_else(wheel):
    with zipfile.ZipFile(wheel) as archive:
        names = set(archive.namelist())
        assets = json.loads(archive.read("dropdigits/site/assets.json")).values()
    package = run("git", "ls-files", "dropdigits", cwd=wheel.parent / "py").split()
    site = [*assets, *(file.name for file in DIST.iterdir() if file.is_file())]
    words = run("git", "ls-files", cwd=wheel.parent / "web/words").split()
    package += [f"dropdigits/words/catalogues/{name}" for name in words]
    about = {name for name in names if ".dist-info/" in name}
    assert names - about == {*package, *(f"dropdigits/site/{name}" for name in site)}
    assert {"dropdigits/py.typed", "dropdigits/site/THIRD-PARTY-NOTICES.txt"} <= names
    assert any(name.endswith("/LICENSE") for name in about)


def test_the_wheel_suits_any_platform_and_needs_no_other_package(wheel):
    assert wheel.name.endswith("-py3-none-any.whl")
    with zipfile.ZipFile(wheel) as archive:
        [metadata] = [name for name in archive.namelist() if name.endswith("/METADATA")]
        assert b"Requires-Dist" not in archive.read(metadata)
