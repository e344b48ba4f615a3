"""`build.py dev`, in a copy of the project whose files the tests edit."""

import os
import re
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from tests.support.figure import Figure
from tests.support.server import ROOT

pytestmark = pytest.mark.full


class Project:
    def __init__(self, root, url):
        self.root, self.url = root, url

    @contextmanager
    def edited(self, name, old, new):
        path = self.root / name
        before = path.read_text(encoding="utf-8")
        assert old in before
        path.write_text(before.replace(old, new), encoding="utf-8")
        try:
            yield
        finally:
            path.write_text(before, encoding="utf-8")


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    root = tmp_path_factory.mktemp("project")
    for name in ("py", "web"):
        shutil.copytree(ROOT / name, root / name, ignore=shutil.ignore_patterns("node_modules"))
    for name in ("build.py", "LICENSE"):
        shutil.copy(ROOT / name, root)
    for name in (".venv", "web/node_modules"):
        (root / name).symlink_to(ROOT / name)
    command = [sys.executable, "build.py", "dev", "--port", "0", "--no-browser"]
    options = {"cwd": root, "stdout": subprocess.PIPE, "text": True, "start_new_session": True}
    with subprocess.Popen(command, **options) as server:
        try:
            address = next(filter(None, (re.search(r"http\S+", line) for line in server.stdout)))
            yield Project(root, address[0])
        finally:
            os.killpg(server.pid, signal.SIGINT)


def test_an_edit_to_a_style_a_message_or_a_script_shows_on_the_same_frame(project, page):
    page.goto(project.url + "embed.html#digits=7395421&k=4")
    figure = Figure(page).ready().seek(3)
    with project.edited("web/picture/theme.css", "--dd-surface, #ffffff", "--dd-surface, #010203"):
        expect(figure.element.locator(".stage")).to_have_css("background-color", "rgb(1, 2, 3)")
    with project.edited("web/words/en/figure.json", '"Examples"', '"Samples"'):
        figure.says("Samples")
    with project.edited("web/element/input/form.js", 'class="sources"', 'class="edited"'):
        expect(figure.element.locator(".edited")).to_be_visible()
        assert (figure.ready().result, figure.frame) == ("954", 3)
    assert not (project.root / "dist").exists()


def test_scripts_are_readable_and_have_source_maps(project, page):
    script = page.request.get(project.url + "drop-digits.js").text()
    assert "function adoptStyles(root" in script and "sourceMappingURL=data:" in script


def test_a_mistake_in_a_script_is_shown_until_it_is_fixed(project, page):
    page.goto(project.url)
    error = page.get_by_text(re.compile(r"picture/tween\.js:\d+"))
    with project.edited("web/picture/tween.js", "export function", "export funct1on"):
        expect(error).to_be_visible()
    expect(error).to_be_hidden()


def test_an_exception_in_python_shows_its_traceback(project, browser):
    with browser.new_page() as page:  # The page reports the error, so `page` would fail the test.
        page.goto(project.url + "#digits=4242&k=1")
        Figure(page).ready()
        line = "def start(settings: Settings) -> ZipperRun:\n"
        failing = line + '    1 / (settings["digits"] != "4242")\n'
        with project.edited("py/dropdigits/scenes/zipper.py", line, failing):
            traceback = r'Traceback.*zipper\.py", line \d+, in start.*ZeroDivisionError'
            expect(page.get_by_text(re.compile(traceback, re.S))).to_be_visible()
