"""What each view shows, frame by frame, as data for the page to draw."""

from importlib import import_module

from ..reading.errors import InputError, excerpt
from ..reading.settings import Settings
from .run import Run, View

__all__ = ["VIEWS", "Run", "View", "start", "view_of"]

# Each name is a module in this package that defines `VIEW`.
VIEWS = ("puzzle", "spec", "greedy", "proof", "zipper", "calculation", "predict", "code")
DEFAULT_VIEW = "zipper"
DEFAULT_EXERCISE = "predict"


def view_of(settings: Settings) -> View:
    """The view that the settings name."""
    name = settings.get("view", DEFAULT_VIEW)
    if name not in VIEWS:
        others = ", ".join(VIEWS[:-1])
        raise InputError("input.view", "view", text=excerpt(name), views=others, last=VIEWS[-1])
    view: View = import_module(f".{name}", __name__).VIEW
    return view


def start(settings: Settings) -> Run:
    """Start the run that the settings describe. A view without frames raises InputError."""
    start_view = view_of(settings).start
    if start_view is None:
        raise InputError("command.needsPython", "view", view=settings["view"])
    return start_view(settings)
