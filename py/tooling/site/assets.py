"""The site's files.

Every file except the entry points has a content hash in its name. Files refer to each other by
those names, so a cache cannot mix two builds.
"""

import gzip
import json
import shutil
from hashlib import sha256
from pathlib import Path

from ..environment import CACHE


class Site:
    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}
        self.assets: dict[str, dict[str, str | int]] = {}  # `ASSETS`, in the page.

    def add_asset(self, name: str, file: str, content: bytes) -> str:
        """Returns the asset's path."""
        path = "assets/" + file.replace(".", f"-{sha256(content).hexdigest()[:8]}.", 1)
        self.files[path] = content
        self.assets[name] = {"path": path, "size": len(content)}
        return path

    def add_packed(self, name: str, file: str, content: bytes) -> None:
        """A large file is shipped compressed, since many hosts would not compress it."""
        cached = CACHE / "gzip" / sha256(content).hexdigest()
        if not cached.is_file():
            cached.parent.mkdir(parents=True, exist_ok=True)
            cached.with_suffix(".new").write_bytes(gzip.compress(content, mtime=0))
            cached.with_suffix(".new").replace(cached)
        self.add_asset(name, f"{file}.gz", cached.read_bytes())
        self.assets[name]["unpacked"] = len(content)

    def add_index(self) -> None:
        """`assets.json` tells the exports where each asset is."""
        paths = {name: asset["path"] for name, asset in self.assets.items()}
        self.files["assets.json"] = json.dumps(paths, indent=2).encode()

    def write(self, folder: Path) -> None:
        shutil.rmtree(folder, ignore_errors=True)
        (folder / "assets").mkdir(parents=True)
        for path, content in self.files.items():
            (folder / path).write_bytes(content)
