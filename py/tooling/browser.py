"""Finding a Chromium for the tests, or fetching one."""

import os
import shutil
import subprocess
from pathlib import Path

from .environment import SetupError, python

SETTING = "DROPDIGITS_CHROMIUM"
# The first has no windows, and so opens a page with a third of the work.
_COMMANDS = (
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "chrome",
    "microsoft-edge",
)
_MAC = ("Google Chrome", "Chromium", "Microsoft Edge")
_WINDOWS = ("Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe")


def find_chromium() -> str | None:
    """Returns an installed browser's path, or None to use Playwright's own Chromium."""
    if chosen := os.environ.get(SETTING):
        if not (found := shutil.which(chosen)):
            raise SetupError(f"{SETTING} is {chosen}, and there is no such program.")
        return found
    folders = filter(
        None, map(os.environ.get, ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"))
    )
    places = [
        *(f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _MAC),
        *(str(Path(folder, name)) for folder in folders for name in _WINDOWS),
    ]
    return next(filter(None, map(shutil.which, [*_COMMANDS, *places])), None)


def provide_chromium() -> None:
    if find_chromium():
        return
    try:
        python("-m", "playwright", "install", "chromium")
    except subprocess.CalledProcessError:
        raise SetupError(
            "The tests need a browser, and Playwright could not download one. Install Chromium, "
            f"Chrome or Edge (on Debian: apt install chromium), or set {SETTING} to its path."
        ) from None
