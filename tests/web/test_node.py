"""Runs each file of JavaScript unit tests with `node --test`, so that one command runs them all."""

import sys
from pathlib import Path

import pytest

from tooling.environment import Node

HERE = Path(__file__).parent
FILES = sorted(path.relative_to(HERE).as_posix() for path in HERE.rglob("*.test.js"))
SWEEPS = ("practice/two-tabs.test.js", "words/format.test.js", "views/speech.test.js")


@pytest.mark.parametrize(
    "file", [pytest.param(file, marks=[pytest.mark.full] * (file in SWEEPS)) for file in FILES]
)
def test_javascript(file, monkeypatch):
    monkeypatch.setenv("DROPDIGITS_PYTHON", sys.executable)
    Node().run("--test", HERE / file)
