"""Runs each file of JavaScript unit tests with `node --test`, so that one command runs them all."""

import sys
from pathlib import Path

import pytest

from tooling.environment import Node

HERE = Path(__file__).parent
FILES = sorted(path.relative_to(HERE).as_posix() for path in HERE.rglob("*.test.js"))


@pytest.mark.parametrize("file", FILES)
def test_javascript(file, monkeypatch):
    monkeypatch.setenv("DROPDIGITS_PYTHON", sys.executable)
    Node().run("--test", HERE / file)
