"""Write exports atomically, overwriting only an earlier export that nobody has changed.

To recognise one, a file ends with a seal, which is a digest of the rest of the file. A folder has a
ledger, which lists the digests of its files.
"""

import json
import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path

from ..words import say

LEDGER = ".dropdigits.json"


def _digest(content: bytes) -> str:
    return sha256(content).hexdigest()


def _html_seal(body: bytes) -> bytes:
    return f"<!-- dropdigits 1 {_digest(body)} -->\n".encode()


def _zip_seal(body: bytes) -> bytes:
    """A zip ends with the length of its comment, then the comment."""
    comment = f"dropdigits 1 {_digest(body)}".encode()
    return len(comment).to_bytes(2, "little") + comment


def _not_ours(path: Path) -> FileExistsError:
    return FileExistsError(say("command.foreign", path=path))


@contextmanager
def _scratch(folder: Path) -> Iterator[Path]:
    """A temporary folder inside `folder`, so that a rename can move files into place.

    `mkdtemp` is avoided because its folder is private, and on Windows a file moved out of a private
    folder stays private.
    """
    scratch = folder / f".dropdigits-{os.urandom(8).hex()}"
    scratch.mkdir(parents=True)
    try:
        yield scratch
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def sealed_html(html: str) -> bytes:
    body = html.encode()
    return body + _html_seal(body)


def sealed_zip(archive: bytes) -> bytes:
    return archive[:-2] + _zip_seal(archive[:-2])


def write_file(path: Path, sealed: bytes) -> None:
    """Write the file, unless something is there that lacks a valid seal of the same format."""
    if path.is_symlink() or path.is_dir():
        raise _not_ours(path)
    if path.exists():
        seal = _zip_seal if sealed.startswith(b"PK") else _html_seal
        old, cut = path.read_bytes() if path.is_file() else b"", -len(seal(b""))
        if old[cut:] != seal(old[:cut]):
            raise _not_ours(path)
    with _scratch(path.parent) as scratch:
        (scratch / "new").write_bytes(sealed)
        (scratch / "new").replace(path)


def _ledger(folder: Path) -> dict[str, list[str]]:
    """For each file, the digests that exports have given it."""
    try:
        return dict(json.loads((folder / LEDGER).read_bytes())["files"])
    except FileNotFoundError:
        return {}
    except (ValueError, KeyError, TypeError):
        raise _not_ours(folder / LEDGER) from None


def _check_replaceable(folder: Path, name: str, our_digests: list[str]) -> None:
    target = folder / name
    for parent in (folder / above for above in Path(name).parents[:-1]):
        if parent.is_symlink() or (parent.exists() and not parent.is_dir()):
            raise _not_ours(parent)
    if target.is_symlink() or target.is_dir():
        raise _not_ours(target)
    if target.exists() and _digest(target.read_bytes()) not in our_digests:
        raise _not_ours(target)


def with_ledger(files: Mapping[str, bytes], earlier: Mapping[str, list[str]]) -> dict[str, bytes]:
    """The files, after a ledger that lists them as well as those of earlier exports."""
    digests = {name: sorted({*earlier.get(name, []), _digest(files[name])}) for name in files}
    return {LEDGER: json.dumps({"version": 1, "files": {**earlier, **digests}}).encode(), **files}


def write_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write the files. Nothing is deleted, so a cached page still finds its old assets."""
    if folder.exists() and not folder.is_dir():
        raise _not_ours(folder)
    ledger = _ledger(folder)
    for name in files:
        _check_replaceable(folder, name, ledger.get(name, []))
    # Assets go before pages, so an interrupted export leaves a working site and can be rerun.
    assets_first = dict(sorted(files.items(), key=lambda file: "/" not in file[0]))
    contents = with_ledger(assets_first, ledger)
    fresh = not folder.exists()
    with _scratch(folder.parent if fresh else folder) as scratch:
        staged = scratch / "site"
        for name, content in contents.items():
            (staged / name).parent.mkdir(parents=True, exist_ok=True)
            (staged / name).write_bytes(content)
        if fresh:
            staged.replace(folder)
            return
        for name in contents:
            (folder / name).parent.mkdir(exist_ok=True)
            (staged / name).replace(folder / name)
