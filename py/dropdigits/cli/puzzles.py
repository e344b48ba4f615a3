"""Read puzzles from the command's arguments."""

import re
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..reading.counts import read_count
from ..reading.errors import InputError, excerpt
from ..reading.files import MAX_FILE_BYTES, check_size, decode_with_note
from ..reading.puzzle import Puzzle
from ..reading.rows import rows
from ..reading.text import Case, read_case, split
from ..words import say


def add_input(command: ArgumentParser, read_modes: Sequence[str] = ("number", "list")) -> None:
    # Stop argparse from taking `-123` and `-1,2` for options, so that our parser can handle them.
    command._negative_number_matcher = re.compile(r"-[\d.]")
    command.add_argument("digits", nargs="?", help="digits, letters, or a list such as '3 15 2'")
    command.add_argument("--file", metavar="F", help="read them from a file; - is standard input")
    count = command.add_mutually_exclusive_group()
    count.add_argument("-k", metavar="K", help="how many to drop, if the input does not say")
    count.add_argument("--keep", metavar="M", help="how many to keep")
    command.add_argument("--smallest", action="store_true", help="aim for the smallest result")
    command.add_argument(
        "--read", choices=read_modes, help="how to read an input such as 6,782,334"
    )


def print_note(message: object) -> None:
    """Print to standard error, so that standard output holds only results."""
    print(f"dropdigits: {message}", file=sys.stderr)


def given_text(args: Namespace) -> str:
    if (args.digits is None) == (args.file is None):
        raise InputError("command.oneInput")
    if args.file is None and args.digits != "-":
        return str(args.digits)
    text, note = decode_with_note(_bytes(args.file or "-"))
    if note:
        print_note(note)
    return text


def _bytes(name: str) -> bytes:
    """Read at most one byte past the limit, since a pipe's size cannot be checked first."""
    if name == "-":
        return sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
    check_size(Path(name).stat().st_size)
    with Path(name).open("rb") as file:
        return file.read(MAX_FILE_BYTES + 1)


def one_puzzle(args: Namespace, text: str) -> Puzzle:
    """The text's only puzzle. Several are refused."""
    cases = _cases(args, text)
    if len(cases) > 1:
        raise InputError("command.several", n=len(cases))
    return _puzzle(args, cases[0], offer_lines=False)


def every_puzzle(args: Namespace, text: str) -> Iterator[Puzzle]:
    cases = _cases(args, text)
    for case in cases:
        try:
            yield _puzzle(args, case, offer_lines=True)
        except InputError as error:
            if len(cases) == 1:
                raise
            raise InputError("command.onLine", line=case.line, fault=error.phrase) from None


def _cases(args: Namespace, text: str) -> Sequence[Case]:
    """The text's puzzles. With no count among the arguments, a k that it may hold is taken."""
    found = split(text, args.read or "", guess=True)
    if found.guessed and (args.k, args.keep) != (None, None):
        print_note(say("command.orOwnK"))
        found = split(text)
    if found.note:
        note = say("command.orList", message=found.note) if found.listable else found.note
        note = say("command.orLines", message=note) if found.separable else note
        print_note(say("command.orNumber", message=note) if found.joinable else note)
    if found.cases[0].k is not None and (args.k, args.keep) != (None, None):
        print_note(say("command.overridden"))
    return found.cases


def _puzzle(args: Namespace, case: Case, offer_lines: bool) -> Puzzle:
    parsed = read_case(case, args.read or "")
    if parsed.ambiguous:
        raise _ambiguous(args, case, str(parsed.labels), offer_lines)
    n, k = len(parsed.labels), parsed.k if args.k is None else args.k
    if args.keep is not None:
        return Puzzle(parsed, n - read_count(args.keep, n, "--keep"), args.smallest)
    if k is None:
        raise InputError("command.noCount")
    return Puzzle(parsed, read_count(k, n), args.smallest)


def _ambiguous(args: Namespace, case: Case, digits: str, offer_lines: bool) -> InputError:
    items = read_case(case, "list").labels
    key, lines = "command.ambiguous", sum(1 for _ in rows(case.text))
    if args.read == "lines":
        key = "command.ambiguousLine"
    elif offer_lines and lines > 1:
        key = "command.ambiguousLines"
    number, listed = excerpt(digits), excerpt(f"[{', '.join(items[:12])}]")
    return InputError(key, number=number, n=len(items), list=listed, lines=lines)
