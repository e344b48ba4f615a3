"""The Orca screen reader with Firefox, on a desktop of their own that has no screen and no sound.

Keys are pressed through the X server, so that Orca sees them first, as it does a person's.
What Orca says is read from its debug log.
"""

import json
import os
import re
import shutil
import signal
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

TIMEOUT_S = 90  # Only a failing test waits this long.
_RETRY_S = 3
_PROGRAMS = ("orca", "firefox-esr", "Xvfb", "dbus-daemon", "openbox", "xdotool")
_SPEECH = re.compile(r"SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{.*|None)$", re.MULTILINE)
_ORCA_SETTINGS = """
from orca import debug, settings, speech
debug.debugFile.reconfigure(line_buffering=True)
settings.enableKeyEcho = settings.sayAllOnLoad = False
speech.init = lambda: None  # With no synthesiser, speech is still logged.
"""
# The usual session bus would start desktop portals, one of which leaves a mount behind.
_A11Y_SERVICE = Path("/usr/share/dbus-1/services/org.a11y.Bus.service")
_BUS_SETTINGS = """<busconfig>
  <type>session</type><listen>unix:dir={home}</listen><servicedir>{home}</servicedir>
  <policy context="default">
    <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
  </policy>
</busconfig>"""
_FIREFOX_SETTINGS = {
    # No first-run pages.
    "browser.aboutwelcome.enabled": False,
    "browser.preonboarding.enabled": False,
    "browser.shell.checkDefaultBrowser": False,
    "browser.startup.homepage_override.mstone": "ignore",
    "browser.translations.enable": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "termsofuse.bypassNotification": True,
    "browser.newtab.preload": False,  # Orca would take that hidden page for the current one.
    # No network but the test's own host, whose address is a number.
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.dns.disabled": True,
    "network.proxy.type": 0,
}


def why_unavailable() -> str | None:
    if missing := [name for name in _PROGRAMS if not shutil.which(name)]:
        return f"needs {', '.join(missing)}: .ci/run lists the Debian packages"
    running = subprocess.run(["pgrep", "-u", str(os.getuid()), "-x", "orca"], capture_output=True)
    return "Orca is in use, and a user can run only one" if running.stdout else None


class Listener:
    """Presses keys, and hears what Orca says."""

    def __init__(self, log: Path, environment: dict[str, str]) -> None:
        self._log, self._environment, self._heard = log, environment, 0

    def _read(self) -> str:
        return self._log.read_text("utf-8", "replace") if self._log.exists() else ""

    @property
    def speech(self) -> list[str]:
        """Every utterance so far."""
        return [text.strip() for text in _SPEECH.findall(self._read())]

    def _wait(self, condition: Callable[[], object], what: str) -> None:
        deadline = time.monotonic() + TIMEOUT_S
        while not condition():
            assert time.monotonic() < deadline, f"Waited for {what}, and heard {self.speech}"
            time.sleep(0.2)

    def _has_said(self, phrase: str) -> bool:
        return any(phrase in text for text in self.speech[self._heard :])

    def _has_nothing_queued(self) -> bool:
        """A key press would discard the live-region messages that Orca has yet to speak."""
        return re.findall(r"messages in queue: (\d+)", self._read())[-1:] in ([], ["0"])

    def until(self, phrase: str) -> list[str]:
        """Wait for a phrase, and return all that has been said since the last call."""
        self._wait(lambda: self._has_said(phrase), repr(phrase))
        self._wait(self._has_nothing_queued, "Orca to finish")
        said = self.speech[self._heard :]
        self._heard += len(said)
        return said

    def press(self, key: str) -> "Listener":
        """`key` is an X keysym, such as `Return`."""
        subprocess.run(["xdotool", "key", key], env=self._environment, check=True)
        return self

    def press_until(self, key: str, phrase: str) -> list[str]:
        """Press a key now and then until a phrase is said. Orca misses some while a page loads."""
        pressed_at = 0.0

        def is_said() -> bool:
            nonlocal pressed_at
            if self._has_said(phrase):
                return True
            if time.monotonic() > pressed_at + _RETRY_S:
                pressed_at = time.monotonic()
                self.press(key)
            return False

        self._wait(is_said, repr(phrase))
        return self.until(phrase)


@contextmanager
def _running(command: list[str], environment: dict[str, str]) -> Iterator[subprocess.Popen[str]]:
    """A program in a process group of its own, so that its children end with it."""
    output = subprocess.PIPE if command[0] in ("Xvfb", "dbus-daemon") else subprocess.DEVNULL
    with subprocess.Popen(
        command,
        env=environment,
        stdout=output,
        stderr=subprocess.DEVNULL,
        text=True,
        start_new_session=True,
    ) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                # Xvfb must remove its socket. Orca does not always obey SIGTERM.
                os.killpg(process.pid, signal.SIGTERM if command[0] == "Xvfb" else signal.SIGKILL)


@contextmanager
def listening(url: str, home: Path) -> Iterator[Listener]:
    """Start Orca, then Firefox at `url`. `home` is an empty folder."""
    environment = {
        "PATH": os.defpath,
        "HOME": str(home),
        "XDG_RUNTIME_DIR": str(home),
        "LANG": "C.UTF-8",
        "GNOME_ACCESSIBILITY": "1",
        "GSETTINGS_BACKEND": "memory",
    }
    profile, settings, log = home / "firefox", home / ".local/share/orca", home / "orca.log"
    shutil.copy(_A11Y_SERVICE, home)
    (home / "bus.conf").write_text(_BUS_SETTINGS.format(home=home))
    profile.mkdir()
    settings.mkdir(parents=True)
    (settings / "orca-customizations.py").write_text(_ORCA_SETTINGS)
    (profile / "user.js").write_text(
        "".join(f'user_pref("{k}", {json.dumps(v)});\n' for k, v in _FIREFOX_SETTINGS.items())
    )
    with ExitStack() as stack:

        def start(*command: str) -> subprocess.Popen[str]:
            return stack.enter_context(_running(list(command), environment))

        # Each of these two prints its address once it is ready.
        screen = start("Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1280x1000x24")
        environment["DISPLAY"] = f":{int(screen.stdout.readline())}"
        bus = start("dbus-daemon", "--print-address", f"--config-file={home / 'bus.conf'}")
        environment["DBUS_SESSION_BUS_ADDRESS"] = bus.stdout.readline().strip()
        start("openbox")  # Without a window manager, no window has the focus.
        start("orca", "--disable", "braille", "--debug-file", str(log))
        listener = Listener(log, environment)
        listener.until("Screen reader on")
        # Unless the address has a fragment, Orca reads the page's first line. On a busy machine
        # that line can run on through the page, and would pass for an announcement.
        start("firefox-esr", "--no-remote", "--profile", str(profile), f"{url}#top")
        yield listener
