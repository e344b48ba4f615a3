"""Answers one call from python.js: JSON in, JSON out."""

import json
import re
import sys
from random import Random

from dropdigits.publish.attributes import settings_of
from dropdigits.scenes import start
from dropdigits.words import LANGUAGES, say
from tests.support.wording import catalogue, with_its_pair


def runs(*puzzles):
    """The summary and every scene of each."""
    started = (start(settings_of(attributes)) for attributes in puzzles)
    return [{"summary": r.summary(), "scenes": list(map(r.scene, range(r.count)))} for r in started]


def outlines(*puzzles):
    """What the page asks a live run for, besides its scenes."""
    started = (start(settings_of(attributes)) for attributes in puzzles)
    return [
        {"timeline": run.timeline(), "histories": list(map(run.history, range(run.puzzle.n)))}
        for run in started
    ]


def some_values(text, random):
    cases = re.findall(r"(\w+) \{", text)
    values = dict.fromkeys(re.findall(r"\{(\w+)\}", text), "<a {b} # 'c'>")
    values |= {name: random.choice(cases) for name in re.findall(r"\{(\w+), select", text)}
    counts = re.findall(r"\{(\w+), (?:number|plural)", text)
    return values | {name: random.choice([0, 1, 2, 1200, 34567]) for name in counts}


def formatted_messages():
    """For each language: every message's key, some values, and the text that Python makes."""
    random, found = Random(8), {}
    for code in LANGUAGES:
        messages = catalogue(code)
        cases = [
            (key, some_values(with_its_pair(messages, key), random))
            for key, text in messages.items()
            for _ in range(12 if "{" in text else 1)
        ]
        found[code] = [(key, values, say(key, code, **values)) for key, values in cases]
    return found


if __name__ == "__main__":
    name, *arguments = json.load(sys.stdin.buffer)
    print(json.dumps(globals()[name](*arguments)))
