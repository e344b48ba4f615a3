"""Writes down what this checkout prints, shows and stores, for later releases to be held to.

Run `python3 build.py pin` on the commit of a release. It adds a folder named for the version.
"""

import io
import json
import zipfile
from contextlib import closing
from pathlib import Path
from random import Random
from string import ascii_letters
from tempfile import TemporaryDirectory

from dropdigits import __version__
from dropdigits.cli import main
from dropdigits.publish import markup, writing
from tests.support.chromium import chromium
from tests.support.command import run
from tests.support.figure import Figure
from tests.support.learner import learner
from tests.support.lesson import Lesson
from tests.support.lms import Course
from tests.support.server import Host

from .readings import readings
from .samples import EVERY_FRAME, SLIDE

COMMANDS = [
    ["solve", "6782334", "-k", "3"],
    ["solve", "6782334", "--keep", "2", "--smallest"],
    ["solve", "10200", "-k", "1", "--smallest", "--strip-zeros"],
    ["solve", "10", "-k", "2"],
    ["solve", "[-1, 2.50, 1e3, 007]", "-k", "2"],
    ["solve", '"ice cream", fig, école', "-k", "1"],
    ["solve", "abzccd", "-k", "3"],
    ["solve", "3\n15\n2\n6\n", "-k", "2"],
    ["solve", "6,782,334", "-k", "1", "--read", "number"],
    ["solve", "6,782,334", "-k", "1", "--read", "list"],
    ["solve", "5 2\n41827"],
    ["solve", "1432219 3\n10200 1", "--read", "lines"],
    ["trace", "619288375", "-k", "6"],
    ["trace", "3 5 2 6", "-k", "2", "--smallest", "--json"],
    *(["solve", "123", "-k", k] for k in ("", "-1", "1.5", "4")),
    *(
        ["solve", text, "-k", "1"]
        for text in (
            *("6,782,334", "-123", "+123", "3.14", "12a4", "12²", "", "[1, 2", "1,5;2,5"),
            *("3\nfig\n15", "fig 3 pear", "1 2..3", "fig ? pear", "1 1e99999999999999999999"),
        )
    ),
    ["solve", "1", "--keep", "2"],
    ["solve", "123"],
    ["solve", "abc", "-k", "1", "--strip-zeros"],
]
LINKS = [
    "index.html#frame=10",
    "index.html#digits=6782334&k=3&frame=4&v=1",
    "embed.html#digits=1432219&k=3&goal=smallest&locked=true&theme=dark&frame=2&v=1",
    "embed.html#digits=12&k=0&picture-only",
    "embed.html#digits=98765&k=2&loop=2-5",
    "index.html#digits=pear+%22ice+cream%22+fig&k=1&frame=99",
    "index.html#digits=1934&k=2&view=spec&frame=3&v=1",
    "index.html#digits=43219&k=3&view=greedy&frame=4&v=1",
    "index.html#digits=6%2C782%2C334&k=1&goal=smallest&view=greedy&read=list&frame=1&v=1",
    "index.html#digits=8766678&k=1&view=proof&crossed=0%2C3&frame=2&v=1",
    "index.html#digits=97385&k=1&view=proof&v=1",
    "index.html#digits=97385&k=1&view=proof&crossed=none&v=1",
    "index.html#view=predict&seed=7&v=1",
    "index.html#view=predict&seed=2021&goal=smallest&v=1",
    "index.html#digits=6782334&k=3&view=puzzle&crossed=0%2C1&v=1",
    *(f"index.html#digits=958742&k=3&view=calculation&section={n}&v=1" for n in (2, 3, 4, 5)),
    "embed.html#digits=958742&k=3&ask&show=caption+controls&frame=3&v=1",
    "embed.html#digits=958742&k=3&lang=zh&frame=3&v=1",
]
LECTURES = [
    "lecture.html#digits=8644297&k=3&lang=es&theme=dark",
    "lecture.html#skip=puzzle%2Canswer&at=zipper&frame=5&v=1",
    "lecture.html#digits=2466813&digits5=12349&goal=smallest&k=3&k5=2&skip=&at=waste&frame=2&v=1",
]
RECORDED = [
    {"digits": "7395421", "k": "4"},
    {"digits": "pear, fig, ice cream, apple", "k": "2", "goal": "smallest"},
    {"digits": str(7**70), "k": "25"},
    {"digits": "Week 3\nname,mark\nAnn,67\nBo,82\nCy,45\nTotal,194", "k": "1"},
    {"digits": "7395421", "k": "4", "view": "predict"},
    {"digits": "7395", "k": "1", "view": "puzzle"},
    {"digits": "7395421", "k": "4", "view": "spec"},
    {"digits": "86543219753281", "k": "10", "view": "greedy"},
    {"digits": "7395", "k": "1", "view": "proof"},
    *({"digits": "73954", "k": "2", "view": "calculation", "section": n} for n in "2345"),
]
CODE = {
    "plain": "# é\npass",
    "packed": "# a comment that packs well\n" * 200 + "# the end",
    "left out": "# " + "".join(Random(1).choices(ascii_letters, k=5600)) + "\n# the end",
}
STORED = "({...localStorage})"


def commands():
    return [[arguments, *run(*arguments)] for arguments in COMMANDS]


def links(browser, addresses=LINKS, shown=EVERY_FRAME):
    with closing(Host()) as site, browser.new_context() as context:
        page = context.new_page()
        for link in addresses:
            page.goto(site.url + link)
            yield [link, Figure(page).ready().js(shown)]
            page.goto("about:blank")


def recordings():
    return [markup.element(markup.figure({**attributes, "locked": ""})) for attributes in RECORDED]


def browser_work(browser):
    with closing(Host()) as site, browser.new_context() as context:
        page = context.new_page()
        for link, choices in [
            ("index.html#view=predict", "push push push pop pop pop"),
            ("embed.html#view=predict&digits=3+15+2&k=1&goal=smallest&name=a", "push push"),
            ("index.html#view=predict&seed=learner", "push"),
        ]:
            figure = learner(page, site.url + link).choose(choices)
            yield {"link": link, "frame": figure.frame, "localStorage": page.evaluate(STORED)}
            page.evaluate("localStorage.clear()")
        link = "index.html#view=code&name=lab+2"
        learner(page, site.url + link).write(CODE["plain"])
        yield {"link": link, "code": "# é", "localStorage": page.evaluate(STORED)}


def lms_work(browser):
    for name, code in [("predict", None), *CODE.items()]:
        arguments = ["--view", "code"] if code else ["12", "-k", "1"]
        with TemporaryDirectory() as folder, browser.new_context() as context:
            main(["export", "--format", "scorm", "-o", f"{folder}/package.zip", *arguments])
            zipfile.ZipFile(f"{folder}/package.zip").extractall(folder)
            with closing(Host(Path(folder))) as host:
                lms = Course(host, context.new_page())
                figure = lms.open()
                figure.write(code) if code else figure.choose("push push")
                if name == "packed":
                    lms.holds("cmi.suspend_data.startsWith('deflate:')")
                lms.close()
                shown = {"code": code.split("\n")[-1]} if code else {"frame": 1}
                stored = lms.page.evaluate(STORED) if name == "left out" else {}
                yield {"export": arguments, **shown, "cmi": lms.record, "localStorage": stored}


def lesson_work(browser):
    """Two answers, a cross and one prediction, as the browser and as an LMS store them."""

    def work(lesson):
        lesson.answer("play").skip("search").give("rise", [0])
        lesson.go("Your turn").figure("predict").choose("push")

    with TemporaryDirectory() as folder, browser.new_context() as context:
        page = context.new_page()
        with closing(Host()) as site:
            page.goto(f"{site.url}lesson.html")
            work(Lesson(page))
            stored = page.evaluate(STORED)
        main(["export", "--format", "scorm", "--lesson", "-o", f"{folder}/package.zip"])
        zipfile.ZipFile(f"{folder}/package.zip").extractall(folder)
        with closing(Host(Path(folder))) as host:
            lms = Course(host, page)
            work(lesson := Lesson(lms.launch()))
            state = lesson.figure("predict").state
            lms.close()
    yield {"done": 2, "crossed": "0", "localStorage": stored, "cmi": lms.record, "state": state}


def exports(folder):
    """Each kind of seal and ledger, around a few bytes in place of a site."""
    writing.write_file(folder / "page.html", writing.sealed_html("<p>A page</p>\n"))
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as package:
        package.writestr(zipfile.ZipInfo("index.html"), "<p>A package</p>\n")
    writing.write_file(folder / "package.zip", writing.sealed_zip(archive.getvalue()))
    names = ("index.html", "embed.html", "drop-digits.js", "assets/old-0123456789ab.js")
    writing.write_folder(folder / "site", {name: f"// {name}\n".encode() for name in names})


def write(path, samples):
    lines = (f"{json.dumps(sample, ensure_ascii=False)}\n" for sample in samples)
    path.write_text("".join(lines), encoding="utf-8")


if __name__ == "__main__":
    folder = Path(__file__).parent / __version__
    folder.mkdir()  # What a release has been pinned to is never written again.
    write(folder / "commands.jsonl", commands())
    write(folder / "readings.jsonl", readings())
    write(folder / "recordings.jsonl", recordings())
    exports(folder / "exports")
    with chromium() as browser:
        write(folder / "links.jsonl", links(browser))
        write(folder / "lectures.jsonl", links(browser, LECTURES, SLIDE))
        write(folder / "browser-work.jsonl", browser_work(browser))
        write(folder / "lms-work.jsonl", lms_work(browser))
        write(folder / "lesson-work.jsonl", lesson_work(browser))
