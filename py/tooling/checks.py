"""What `build.py check` runs: style, layers and types, each for Python and for JavaScript."""

import subprocess
from collections.abc import Callable

from .environment import PACKAGES, WEB, Node, SetupError, python

_IMPORT_LINTER = "from importlinter.cli import lint_imports_command as run; run()"
_BIOME = PACKAGES / "@biomejs/biome/bin/biome"
_CRUISER = PACKAGES / "dependency-cruiser/bin/dependency-cruiser.mjs"


def _fails(check: Callable[[], None]) -> bool:
    try:
        check()
    except subprocess.CalledProcessError:
        return True
    return False


def run_checks(node: Node, fix: bool) -> None:
    """Runs every check even if one fails, so that one pass shows every error."""
    checks = {
        "ruff format": lambda: python("-m", "ruff", "format", *["--check"] * (not fix)),
        "ruff": lambda: python("-m", "ruff", "check", *["--fix"] * fix),
        "Biome": lambda: node.run(_BIOME, "check", "--error-on-warnings", *["--write"] * fix),
        "import-linter": lambda: python("-c", _IMPORT_LINTER, "--no-cache", "--no-logo"),
        "dependency-cruiser": lambda: node.run(_CRUISER, ".", cwd=WEB),
        "mypy": lambda: python("-m", "mypy"),
        "tsc": lambda: node.run(PACKAGES / "typescript/bin/tsc", "--project", "web"),
    }
    if failed := [name for name, check in checks.items() if _fails(check)]:
        raise SetupError(f"These checks failed, for the reasons above: {', '.join(failed)}.")
