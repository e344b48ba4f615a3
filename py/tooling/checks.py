"""What `build.py check` runs: style, layers and types, each for Python and for JavaScript."""

import re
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


def _pages_stay_outside() -> None:
    """A page could go round element/index.js with no import: by a shadow root or a symbol."""
    inside = re.compile(r"shadowRoot|renderRoot|Symbol\.for|getOwnPropertySymbols")
    found = [
        f"{path.relative_to(WEB)}: use element/index.js, and not {match[0]}"
        for path in sorted((WEB / "pages").rglob("*.js"))
        if (match := inside.search(path.read_text(encoding="utf-8")))
    ]
    if found:
        print(*found, sep="\n")
        raise subprocess.CalledProcessError(1, "pages")


def run_checks(node: Node, fix: bool) -> None:
    """Runs every check even if one fails, so that one pass shows every error."""
    checks = {
        "ruff format": lambda: python("-m", "ruff", "format", *["--check"] * (not fix)),
        "ruff": lambda: python("-m", "ruff", "check", *["--fix"] * fix),
        "Biome": lambda: node.run(_BIOME, "check", "--error-on-warnings", *["--write"] * fix),
        "import-linter": lambda: python("-c", _IMPORT_LINTER, "--no-cache", "--no-logo"),
        "dependency-cruiser": lambda: node.run(_CRUISER, ".", cwd=WEB),
        "pages": _pages_stay_outside,
        "mypy": lambda: python("-m", "mypy"),
        "tsc": lambda: node.run(PACKAGES / "typescript/bin/tsc", "--project", "web"),
    }
    if failed := [name for name, check in checks.items() if _fails(check)]:
        raise SetupError(f"These checks failed, for the reasons above: {', '.join(failed)}.")
