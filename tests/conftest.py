import gc
from contextlib import closing
from urllib.parse import parse_qsl

import pytest
from hypothesis import settings

from dropdigits.cli import main
from dropdigits.publish.markup import start_tag
from tooling.browser import find_chromium

from .support.chromium import PATIENCE_MS, QUICK_START, chromium
from .support.figure import Figure
from .support.server import Host

settings.register_profile("seeded", derandomize=True, database=None, deadline=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--full", action="store_true", help="also run the tests marked full")
    parser.addoption("--seed", default="1", help="the seed of the generated visits")


def pytest_configure(config):
    config.addinivalue_line("markers", "full: slow, or needs more than one browser")
    config.addinivalue_line("markers", "optimised: runs in `optimising_browser`")


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--full") and "full" not in config.getoption("markexpr"):
        config.hook.pytest_deselected(items=[i for i in items if i.get_closest_marker("full")])
        items[:] = [item for item in items if not item.get_closest_marker("full")]


@pytest.fixture(autouse=True)
def no_gc_callbacks(request):
    """Hypothesis leaves one behind, whose lines the judge would count as a learner's steps."""
    if not hasattr(getattr(request.node, "function", None), "hypothesis"):
        gc.callbacks.clear()


@pytest.fixture(scope="session")
def quick_browser():
    with chromium(*QUICK_START) as started:
        yield started


@pytest.fixture(scope="session")
def browser(quick_browser):
    return quick_browser


@pytest.fixture(scope="session")
def optimising_browser(quick_browser):
    """For tests in which Python works hard, or against a time limit."""
    with closing(quick_browser.browser_type.launch(executable_path=find_chromium())) as started:
        yield started


@pytest.fixture
def new_host():
    """Make hosts. Each has a port, and so an origin, of its own."""
    hosts = []

    def make(*arguments, **options):
        hosts.append(Host(*arguments, **options))
        return hosts[-1]

    yield make
    for host in hosts:
        host.close()
    assert [pattern for host in hosts for pattern in host.faults.unmet] == [], "never requested"


@pytest.fixture
def site(new_host):
    return new_host()


@pytest.fixture
def new_page(browser):
    """Make pages, each with nothing stored. An error that a page does not catch fails the test."""
    contexts, errors = [], []

    def make(**options):
        usual = {"viewport": {"width": 1280, "height": 720}, "reduced_motion": "reduce"}
        contexts.append(browser.new_context(**{**usual, **options}))
        contexts[-1].set_default_timeout(PATIENCE_MS)
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error.stack or error.message))
        return page

    yield make
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def visit(page, site):
    """Open a page of the site, such as `visit("#k=2")`, and give its figure once it is ready."""

    def go(path=""):
        page.goto(site.url + path)
        return Figure(page).ready()

    return go


@pytest.fixture(scope="session")
def warm_page(quick_browser):
    """A page whose Python, once started, serves many tests."""
    size = {"width": 1280, "height": 720}
    with (
        closing(Host()) as host,
        closing(quick_browser.new_page(viewport=size, reduced_motion="reduce")) as page,
    ):
        page.set_default_timeout(PATIENCE_MS)
        page.goto(host.page(host.script))
        yield page


@pytest.fixture
def live(warm_page):
    """Show a new figure, such as `live("digits=12&k=1")`, without waiting for Python to start."""

    def make(pairs=""):
        attributes = dict(parse_qsl(pairs, keep_blank_values=True))
        warm_page.evaluate(
            "html => { localStorage.clear(); document.body.innerHTML = html }",
            start_tag(attributes),
        )
        return Figure(warm_page).ready()

    errors = []
    warm_page.on("pageerror", report := lambda error: errors.append(error.stack))
    yield make
    warm_page.remove_listener("pageerror", report)
    assert errors == []


@pytest.fixture
def lesson(page, site, new_host):
    """Open a page of another origin that loads our script."""

    def show(body):
        page.goto(new_host().page(site.script + body))
        page.evaluate("customElements.whenDefined('drop-digits').then(() => null)")

    return show


@pytest.fixture
def export(tmp_path, capsys):
    """Run `dropdigits export`, and give the path that it wrote."""

    def run(format, *arguments):
        path = tmp_path / {"site": "site", "scorm": "package.zip"}.get(format, f"{format}.html")
        assert main(["export", "--format", format, "-o", str(path), *arguments]) == 0
        return path

    return run
