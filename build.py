"""Builds, serves and checks Dropping Digits. It needs only Python, and installs the rest.

python3 build.py [build]     build the site into dist/
python3 build.py serve       build it, and open it in a browser
python3 build.py publish DIR build it into DIR, with the offline downloads
python3 build.py dev         serve it unminified, and rebuild and reload it on each edit
python3 build.py test        run the tests; --full adds other browsers and real course hosts
python3 build.py check       check style, layers and types; --fix mends what it can first
python3 build.py bench       measure speed, memory and size, each beside its baseline
python3 build.py pictures    review the changes to the reference pictures, and accept them
python3 build.py readme      remake the animation in the README
python3 build.py pin         write down a release's behaviour, for the tests to hold

This file only names the commands. Every step of them is in py/tooling.
"""

import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

if sys.version_info < (3, 10):  # noqa: UP036
    sys.exit("Dropping Digits needs Python 3.10 or later.")

sys.path.insert(0, str(Path(__file__).resolve().parent / "py"))

from tooling.browser import provide_chromium
from tooling.checks import run_checks
from tooling.environment import Node, SetupError, install, python
from tooling.site import build_site


def build(_: list[str]) -> None:
    install("build")
    build_site(Node())


def serve(arguments: list[str]) -> None:
    build([])
    from dropdigits.cli import main

    sys.exit(main(["serve", *arguments]))


def publish(arguments: list[str]) -> None:
    if len(arguments) != 1:
        raise SetupError("Name the folder to write, as in: python3 build.py publish site")
    build([])
    python("-m", "tooling.publish", str(Path(arguments[0]).resolve()))


def dev(arguments: list[str]) -> None:
    install("build", "dev")
    Node().install(tools=False)
    python("-m", "tooling.dev", *arguments)


def _prepare(*more: str) -> None:
    install("build", "dev", "test", *more)
    build_site(Node(), tools=True)
    provide_chromium()


def test(arguments: list[str]) -> None:
    _prepare(*["full"] * ("--full" in arguments))
    python(
        "-m", "pytest", "--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal", *arguments
    )


def check(arguments: list[str]) -> None:
    install("build", "check")
    build_site(Node(), tools=True)
    run_checks(Node(), fix="--fix" in arguments)


def bench(arguments: list[str]) -> None:
    _prepare()
    python("-m", "tests.benchmarks", *arguments)


def pictures(arguments: list[str]) -> None:
    _prepare()
    python("-m", "tests.pictures", *arguments)


def readme(_: list[str]) -> None:
    _prepare()
    python("-m", "tests.readme_picture")


def pin(_: list[str]) -> None:
    _prepare()
    python("-m", "tests.released.pin")


COMMANDS: dict[str, Callable[[list[str]], None]] = {
    command.__name__: command
    for command in (build, serve, publish, dev, test, check, bench, pictures, readme, pin)
}

if __name__ == "__main__":
    name, *rest = sys.argv[1:] or ["build"]
    if name not in COMMANDS:
        print(__doc__)
        sys.exit(0 if name in ("-h", "--help") else 2)
    try:
        COMMANDS[name](rest)
    except SetupError as error:
        sys.exit(f"build.py: {error}")
    except subprocess.CalledProcessError as error:
        sys.exit(error.returncode)
    except KeyboardInterrupt:
        sys.exit(130)
