"""The Python that the views show."""

import shutil
import subprocess
import sys

import pytest

from tests.support.server import ROOT

IMPORT_EVERY_VIEW = """
from dropdigits.scenes import VIEWS, view_of
from dropdigits.scenes.listing import Listing
for name in VIEWS:
    view_of({"view": name})
print(*sorted(Listing.modules))
"""


@pytest.fixture
def package(tmp_path):
    """A copy of the package, which a test may edit."""
    skipped = shutil.ignore_patterns("__pycache__")
    return shutil.copytree(ROOT / "py/dropdigits", tmp_path / "dropdigits", ignore=skipped)


def import_every_view(package):
    command = [sys.executable, "-E", "-c", IMPORT_EVERY_VIEW]
    return subprocess.run(command, cwd=package.parent, capture_output=True, text=True)


@pytest.mark.parametrize(
    ("file", "old", "new", "named"),
    [
        ("zipper.py", "# already reversed", "# in order", '"# already reversed", but 0'),
        ("zipper.py", "k -= 1", "k -= 1  # pop", '"# pop", but 2'),
        ("greedy.py", "# foot", "# the hill foot", '"# foot"'),
        ("spec.py", "# wrap", "", '"# wrap"'),
        ("proof.py", "# clause 6", "# clause 5(a)", '"# clause 6"'),
        ("greedy.py", "gsteps", "repeat", "function gsteps"),
    ],
)
def test_changing_what_a_view_highlights_fails_its_import_and_names_the_file_and_the_label(
    package, file, old, new, named
):
    path = package / "paper" / file
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    result = import_every_view(package)
    assert result.returncode == 1
    message = result.stderr.splitlines()[-1]
    assert f"{file}: " in message and named in message


def test_importing_the_views_records_each_module_whose_source_they_show(package):
    shown = {f"dropdigits.paper.{name}" for name in ("greedy", "proof", "spec", "zipper")}
    assert set(import_every_view(package).stdout.split()) == shown
