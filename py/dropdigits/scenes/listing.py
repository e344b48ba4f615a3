"""The Python that a view shows, read from the source of the module that really runs."""

import re
from collections.abc import Iterable
from types import ModuleType
from typing import Any, ClassVar


class Listing:
    """Some functions of a module, without their docstrings.

    A scene highlights a line by the comment that ends it, and `labels` lists those comments. Make
    a listing when its view is imported: a reworded comment then fails the build, and not a scene.

    >>> from dropdigits.paper import zipper
    >>> listing = Listing(zipper, "gsolve", labels=["pop"])
    >>> listing.lines[listing.line("pop")].strip()
    'xs.pop()  # pop'
    """

    # Dotted names of the modules read so far. The build must ship their source, not only bytecode.
    modules: ClassVar[set[str]] = set()

    def __init__(self, module: ModuleType, *functions: str, labels: Iterable[str] = ()) -> None:
        self._file = module.__file__
        loader: Any = module.__loader__
        source = loader.get_source(module.__name__)
        text = "\n\n".join(self._definition(source, name) for name in functions)
        self.lines = re.sub(r'\n *""".*?"""', "", text, flags=re.DOTALL).splitlines()
        self._labelled = {label: self._find(label) for label in labels}
        Listing.modules.add(module.__name__)

    def line(self, label: str) -> int:
        """The index in `lines` of the line with this label, which must be one of `labels`."""
        return self._labelled[label]

    def _definition(self, source: str, name: str) -> str:
        start = source.find(f"\ndef {name}(")
        if start < 0:
            raise LookupError(f"{self._file}: a view shows the function {name}, which is missing")
        return re.split(r"\n(?=\S)", source[start + 1 :], maxsplit=1)[0].rstrip()

    def _find(self, label: str) -> int:
        found = [i for i, line in enumerate(self.lines) if line.endswith(f"# {label}")]
        if len(found) != 1:
            raise LookupError(
                f'{self._file}: a view highlights the one line that ends with "# {label}", but '
                f"{len(found)} lines do. Restore the comment, or change the view's labels."
            )
        return found[0]
