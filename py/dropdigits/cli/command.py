"""The command's arguments, and what each subcommand does."""

import errno
import io
import json
import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from ..paper.lazy import Side
from ..publish import built_site, export, snippets
from ..reading.errors import AS_LIST, InputError
from ..reading.puzzle import Puzzle, numeric_value
from ..reading.text import READ_MODES
from ..scenes import VIEWS
from ..version import __version__
from ..words import LANGUAGES, say
from . import publishing
from .check import check
from .judge_process import TIMEOUT_SECONDS
from .puzzles import add_input, every_puzzle, given_text, one_puzzle, print_note

MAX_PRINTED = 100  # Elements printed from each side of a frame, so that output stays linear in n.


def _solve(args: Namespace) -> None:
    def answer(puzzle: Puzzle) -> str:
        if args.strip_zeros and puzzle.parsed.kind != "digits":
            raise InputError("command.zeros", kind=puzzle.parsed.kind)
        return numeric_value(puzzle.answer()) if args.strip_zeros else puzzle.answer()

    # Printed at once, so that a refused puzzle leaves no partial output.
    print("\n".join(map(answer, every_puzzle(args, given_text(args)))))


def _trace(args: Namespace) -> None:
    puzzle = one_puzzle(args, given_text(args))

    def labels(side: Side[Any]) -> list[str]:
        return [
            puzzle.labels[i] for i in islice(side.positions(), None if args.json else MAX_PRINTED)
        ]

    def haskell(side: Side[Any]) -> str:
        return f"[{','.join(labels(side) + ['...'] * (len(side) > MAX_PRINTED))}]"

    width = len(str(len(puzzle.frames) - 1))
    for i, f in enumerate(puzzle.frames):
        if args.json:
            print(json.dumps({"rule": f.rule, "k": f.k, "xs": labels(f.xs), "ys": labels(f.ys)}))
        else:
            print(f"{i:>{width}}  {f.rule:<7}  gsolve {f.k} {haskell(f.xs)} {haskell(f.ys)}")


def _serve(args: Namespace) -> None:
    from . import server  # Importing it takes longer than solving most puzzles.

    server.serve(built_site.site(), args.port, not args.no_browser)


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="dropdigits", description="Drop k digits so that what remains is largest."
    )
    parser.add_argument("--version", action="version", version=f"dropdigits {__version__}")
    parser.set_defaults(run=_serve, port=None, no_browser=False)
    commands = parser.add_subparsers(metavar="COMMAND")

    serve = commands.add_parser("serve", help="open the visualiser (the default)")
    serve.add_argument("--port", type=int, help="listen here, and not on the first free port")
    serve.add_argument("--no-browser", action="store_true", help="only print the address")

    solve = commands.add_parser("solve", help="print the result")
    add_input(solve, READ_MODES)
    solve.add_argument("--strip-zeros", action="store_true", help="0200 as 200, nothing as 0")
    solve.set_defaults(run=_solve)

    trace = commands.add_parser("trace", help="print a line for each call of gsolve")
    add_input(trace)
    trace.add_argument("--json", action="store_true", help="each line as a JSON object")
    trace.set_defaults(run=_trace)

    judge = commands.add_parser(
        "check",
        help="judge a learner's solve(k, xs)",
        description=f"Run FILE in a child process, for up to {TIMEOUT_SECONDS} seconds, and judge "
        "its function. This is no sandbox: the code can do all that you can. The exit status is 0 "
        "if it is correct, and 1 if not.",
    )
    judge.add_argument("file", type=Path, metavar="FILE", help="Python that defines solve(k, xs)")
    judge.add_argument("--smallest", action="store_true", help="it aims for the smallest result")
    judge.add_argument("--json", action="store_true", help="the verdict as a JSON object")
    judge.set_defaults(run=check)

    write = commands.add_parser("export", help="write the visualiser into files for a course")
    write.add_argument("--format", required=True, choices=export.FORMATS)
    write.add_argument("-o", "--output", required=True, type=Path, metavar="PATH")
    add_input(write)
    write.add_argument("--view", choices=VIEWS, help="the view to open on")
    write.add_argument("--lesson", action="store_true", help="the lesson, as html or scorm")
    write.add_argument("--lecture", action="store_true", help="the lecture, as recorded")
    write.set_defaults(run=publishing.write)

    embed = commands.add_parser("embed", help="print markup for a figure that steps at once")
    add_input(embed)
    embed.add_argument("--base", metavar="URL", help="where the site is hosted, if it is")
    embed.add_argument("--as", dest="form", choices=snippets.FORMS, default="iframe")
    embed.add_argument("--view", choices=VIEWS, help="the view to show")
    embed.set_defaults(run=publishing.embed)
    for command in (write, embed):
        command.add_argument(
            "--seed",
            metavar="N|learner",
            help="for predict: make a puzzle, or one for each learner",
        )
        command.add_argument(
            "--set",
            action="append",
            default=[],
            metavar="NAME=VALUE",
            help="any attribute of the element, such as show='caption controls'; may be repeated",
        )
        command.add_argument(
            "--lang", type=publishing.language, help=f"one of {', '.join(LANGUAGES)}"
        )
    return parser


def _error_message(error: Exception) -> str:
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: {error.strerror}"
    if isinstance(error, InputError) and AS_LIST in error.offers:
        return say("command.orList", message=error)
    return str(error)


def _is_closed_pipe(error: Exception) -> bool:
    """Windows reports a closed pipe as EINVAL. So it does a bad path, but that has a file name."""
    if sys.platform == "win32" and isinstance(error, OSError) and error.errno == errno.EINVAL:
        return error.filename is None
    return isinstance(error, BrokenPipeError)


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A legacy code page cannot hold every letter.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    args = _parser().parse_args(arguments)
    status = 0
    try:
        status = args.run(args) or 0
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except (InputError, OSError) as error:
        if not _is_closed_pipe(error):  # As in `dropdigits trace … | head`.
            print_note(_error_message(error))
            return 2
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return status
