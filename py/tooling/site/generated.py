"""`web/generated`: modules that the build writes for the page's source to import."""

from pathlib import Path

from ..environment import WEB

GENERATED = WEB / "generated"
_written = {GENERATED / "shared.js"}  # It is made later, while bundling.


def generate(name: str, source: str, text: str) -> None:
    """A file that would not change is left alone, so that its bundles need no rebuilding."""
    path, content = GENERATED / name, f"// Generated from {source}.\n\n{text}\n".encode()
    _written.add(path)
    if not path.is_file() or path.read_bytes() != content:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def remove_stale() -> None:
    """Delete what this process has not generated. `dev` or `check` may be reading the rest."""
    for path in set(filter(Path.is_file, GENERATED.rglob("*"))) - _written:
        path.unlink(missing_ok=True)


def generated_chunks() -> dict[str, str]:
    """The entry points of the views, their opening runs, and the languages."""
    files = sorted((GENERATED / "chunks").iterdir())
    return {file.stem: f"generated/chunks/{file.name}" for file in files}
