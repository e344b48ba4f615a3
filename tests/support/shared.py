"""Sample files that may lie beside the project, and are no part of it."""

import json

import pytest

from .server import ROOT


def shared_files(name):
    """The cases in `../shared/cases/NAME.jsonl`. Without that file, the test is skipped."""
    path = ROOT.parent / "shared" / "cases" / f"{name}.jsonl"
    if not path.exists():
        pytest.skip("the shared cases are not here")
    return list(map(json.loads, path.read_text(encoding="utf-8").splitlines()))
