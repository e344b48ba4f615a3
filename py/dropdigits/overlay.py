"""Adds a zip of modules to the browser's Python, which starts with only those that views need."""

import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec
from zipimport import zipimporter


class Overlay:
    """Unlike an entry in `sys.path`, it can add a module to a package that is in another zip."""

    def __init__(self, archive: str) -> None:
        self._archive = archive

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: object = None
    ) -> ModuleSpec | None:
        return zipimporter("/".join([self._archive, *name.split(".")[:-1]])).find_spec(name)


def add(archive: str) -> None:
    sys.meta_path.append(Overlay(archive))
