"""A stub for `pyodide/_package_loader.py`. The site loads no packages."""


class _Folder:
    """Pyodide calls `__str__` on these from JavaScript, where a plain str has no such method."""

    def __str__(self) -> str:
        return "/lib"


SITE_PACKAGES = DSO_DIR = _Folder()


def init_loaded_packages() -> None:
    """Pyodide calls this as it starts."""
