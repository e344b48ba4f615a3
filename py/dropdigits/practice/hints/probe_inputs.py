"""Run a wrong function on a fixed set of short inputs."""

from functools import cache
from random import Random

from ..judge.attempts import Attempt, AttemptFunction
from ..judge.inputs import DIGITS, Case, shapes

PROBE_STEPS = 10_000
LONGEST_PROBE = 8
BUDGET = 300_000  # steps for all the probes


def run_probes(failure: Attempt, make_attempt: AttemptFunction) -> list[Attempt]:
    """The failure, then the probes. Probes that hit a limit count only if the failure did too."""
    attempts, spent = [failure], 0
    for k, xs in probes():
        if spent > BUDGET:
            break
        if (k, xs) != (failure.k, failure.xs):
            attempt = make_attempt(k, xs, PROBE_STEPS)
            spent += attempt.measurement.steps
            if failure.hit_limit or not attempt.hit_limit:
                attempts.append(attempt)
    return attempts


@cache
def probes() -> list[Case]:
    """Every k on strings with and without ties and zeros, short ones first."""
    random = Random(31)
    strings = [xs for n in (3, 4, 5, 6, 6) for xs in shapes(n, random)]
    strings += ["".join(random.sample(DIGITS, n)) for n in (3, 4, 4, 5, 5, 6, 6, 7, 7, 8)]
    strings += ["".join(random.choices("2468", k=n)) for n in (4, 5, 6, 7)]
    strings += ["7", "12", "21", "0001", "1000", "10200", "3219", "6781", "52537", "47462"]
    return [(k, xs) for xs in sorted(dict.fromkeys(strings), key=len) for k in range(len(xs) + 1)]
