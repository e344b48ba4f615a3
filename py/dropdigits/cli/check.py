"""`dropdigits check`: the verdict on a learner's file, for a person or as JSON."""

import json
import platform
from argparse import Namespace
from collections.abc import Iterator
from typing import Any

from ..paper.zipper import solve
from ..reading.errors import InputError
from ..reading.files import decode_with_note
from ..words import Phrase, say
from .judge_process import Event, judge_in_subprocess


def check(args: Namespace) -> int:
    """Print the report, and give the exit status."""
    if args.file.suffix == ".ipynb":
        raise InputError("command.check.notebook")
    source, _ = decode_with_note(args.file.read_bytes())
    verdict, growth = judge_in_subprocess(source, args.smallest)
    facts = report(verdict, args.smallest) | {"python": platform.python_version()}
    if args.json:
        print(json.dumps(facts))
    else:
        unreadable = verdict.get("name") == "SyntaxError"
        judge = say("command.check.python", version=facts["python"], unreadable=unreadable)
        print(*lines(verdict, facts, growth), judge, sep="\n")
    return 0 if facts["verdict"] == "correct" else 1


def report(verdict: Event, smallest: bool) -> dict[str, Any]:
    kind, assumed = verdict["kind"], [format_phrase(note) for note in verdict.get("assumed", [])]
    if kind == "correct":
        reach = {name: verdict[name] for name in ("cases", "longest")}
        return {
            "verdict": kind,
            **reach,
            "reach": format_phrase(verdict["reach"]),
            "assumed": assumed,
        }
    k, xs = verdict.get("k"), verdict.get("xs")
    if kind in ("slow", "crashed"):
        hint = say(f"command.check.{kind}")
    else:
        phrases = filter(None, [verdict["hint"], verdict["where"]])
        hint = " ".join(map(format_phrase, phrases)) or heading(verdict)
    return {
        "verdict": "wrong" if kind == "wrong" else "error",
        "k": k,
        "xs": xs,
        "expected": None if k is None or xs is None else solve(k, xs, smallest=smallest),
        "got": verdict.get("got"),
        "hint": hint,
        "line": verdict.get("line"),
        "error": None if kind == "wrong" else heading(verdict),
        "assumed": assumed,
    }


def heading(verdict: Event) -> str:
    values = {**verdict, "line": verdict.get("line") or 0}
    head = str(Phrase(f"code.verdicts.{verdict['kind']}.head", values))
    return f"{head} {verdict.get('message', '')}".strip()


def lines(verdict: Event, facts: dict[str, Any], growth: Event | None) -> Iterator[str]:
    yield heading(verdict)
    yield from facts["assumed"]
    if facts["verdict"] == "correct":
        yield say("code.verdicts.correct.detail", cases=facts["cases"])
        yield facts["reach"]
        if growth and growth["points"]:
            n = growth["points"][-1][0]
            yield say(f"code.growth.{growth['kind']}", n=n, half=n // 2)
        return
    if facts["xs"] is not None:
        yield say("command.check.input", k=str(facts["k"]), xs=facts["xs"])
    if facts["verdict"] == "wrong":
        empty = say("command.check.empty")
        yield say("command.check.yours", answer=facts["got"] or empty)
        yield say("command.check.right", answer=facts["expected"] or empty)
    if facts["hint"] != facts["error"]:
        yield facts["hint"]
    if verdict.get("idea"):
        yield format_phrase(verdict["idea"])


def format_phrase(phrase: list[Any]) -> str:
    """Format a phrase that JSON has turned into a list, along with any phrases inside it."""
    key, values = phrase
    inner = {name: format_phrase(v) if isinstance(v, list) else v for name, v in values.items()}
    return str(Phrase(key, inner))
