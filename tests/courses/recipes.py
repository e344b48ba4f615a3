"""Reads the recipes in docs/embedding.md, so that the tests run exactly what it documents."""

import os
import re
import shlex
import subprocess
import sys

from tests.support.server import ROOT

EXAMPLE_ORIGIN = "https://example.edu"


def recipes(heading, language):
    """The code blocks in this language, between this heading and the next."""
    manual = (ROOT / "docs/embedding.md").read_text(encoding="utf-8")
    [section] = [s for s in re.split(r"^#+ ", manual, flags=re.M) if s.startswith(f"{heading}\n")]
    blocks = re.findall(rf"^(`{{3,}}){language}\n(.*?)^\1$", section, flags=re.M | re.S)
    return [block for _, block in blocks]


def recipe(heading, language):
    [block] = recipes(heading, language)
    return block


def hosted_on(host, text):
    """A recipe, with the address of a real host in place of the manual's example."""
    text = text.replace(f"{EXAMPLE_ORIGIN}/dropdigits/", host.url)
    return text.replace(EXAMPLE_ORIGIN, host.url.removesuffix(host.prefix))


def header(text):
    name, value = text.strip().split(": ", 1)
    return {name: value}


def run(commands, folder):
    """Run each line in the folder. Its first word names a Python module."""
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "py")}
    for line in commands.splitlines():
        command = [sys.executable, "-m", *shlex.split(line)]
        subprocess.run(command, cwd=folder, env=environment, check=True)


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
