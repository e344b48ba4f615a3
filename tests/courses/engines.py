"""Firefox and WebKit, which Playwright cannot drive as installed, behind one small interface."""

import os
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager
from functools import partial

TIMEOUT_S = 90  # Only a failing test waits this long.
ENTER, RIGHT, CONTROL = "\ue007", "\ue014", "\ue009"  # WebDriver's codes for keys.
_FIGURE = 'const e = document.querySelector("drop-digits");'


def _program(*names):
    found = next(filter(None, map(shutil.which, names)), None)
    assert found, f"The full tests need {names[0]}. .ci/run lists the Debian packages."
    return found


def _free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Engine:
    """A browser showing a page with one figure."""

    def __init__(self, navigate, execute, describe):
        """`describe` returns an element's role and name, as the browser computes them."""
        self._navigate, self._execute, self._describe = navigate, execute, describe

    def visit(self, url, ready="e?.shadowRoot?.querySelector('button')"):
        self._navigate("about:blank")
        self._navigate(url)
        return self.until(ready)

    def js(self, expression):
        """The value of an expression in the figure `e`."""
        return self._execute(f"{_FIGURE} return {expression}")

    def until(self, condition):
        deadline = time.monotonic() + TIMEOUT_S
        while not self.js(f"!!({condition})"):
            assert time.monotonic() < deadline, (condition, self.js("e?.shadowRoot?.textContent"))
            time.sleep(0.05)
        return self

    def says(self, text):
        return self.until(f"e.shadowRoot.textContent.includes({text!r})")

    def control(self, role, name):
        candidates = self.js(
            "[...e.shadowRoot.querySelectorAll('button, input, textarea, [role=textbox]')]"
            ".filter(control => !control.hidden)"
        )
        [found] = [each for each in candidates if self._describe(each) == (role, name)]
        return found

    def fill(self, name, text):
        """Type over a field's text. In the code editor, Marionette types after it instead."""
        field = self.control("textbox", name)
        field.send_keys(CONTROL + "a")
        field.send_keys(text)


@contextmanager
def firefox(folder):
    from marionette_driver.marionette import Marionette

    driver = Marionette(
        bin=_program("firefox-esr", "firefox"),
        port=_free_port(),
        headless=True,
        workspace=str(folder),
        gecko_log=str(folder / "gecko.log"),
    )
    try:
        driver.start_session()
        driver.set_window_rect(width=1280, height=900)
        # Run in the page's context: a sandbox cannot see a custom element's properties.
        execute = partial(driver.execute_script, sandbox=None)
        yield Engine(driver.navigate, execute, lambda e: (e.computed_role, e.computed_label))
    finally:
        driver.cleanup()


@contextmanager
def _screen():
    """Starts an X server. It picks a free display, and writes its number once it is ready."""
    command = [_program("Xvfb"), "-displayfd", "1", "-screen", "0", "1280x900x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield f":{int(server.stdout.readline())}"
        finally:
            server.terminate()


@contextmanager
def webkit(folder):
    from selenium.webdriver import WebKitGTK, WebKitGTKOptions, WebKitGTKService

    with _screen() as display:
        environment = {**os.environ, "DISPLAY": display, "GDK_BACKEND": "x11"}
        environment["WEBKIT_DISABLE_COMPOSITING_MODE"] = "1"  # Mesa's software OpenGL may crash.
        environment["XDG_CACHE_HOME"] = environment["XDG_DATA_HOME"] = str(folder)
        service = WebKitGTKService(_program("WebKitWebDriver"), env=environment)
        with WebKitGTK(options=WebKitGTKOptions(), service=service) as driver:
            driver.set_window_size(1280, 900)
            yield Engine(
                driver.get, driver.execute_script, lambda e: (e.aria_role, e.accessible_name)
            )
