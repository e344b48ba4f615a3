"""Judge a learner's code in a child process, which can be killed and cannot print to our output."""

import json
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

TIMEOUT_SECONDS = 20
MAX_MEMORY = 512 * 2**20  # As on the page. Only Linux enforces it.
# The child runs with -I, so that a learner's own random.py does not shadow the standard one.
CHILD_PROGRAM = f"import sys; sys.path.insert(0, sys.argv[1]); import {__name__} as m; m.child()"

Event = dict[str, Any]


def judge_in_subprocess(source: str, smallest: bool) -> tuple[Event, Event | None]:
    """The verdict, and the growth if it was measured."""
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        log = Path(folder, "events")
        log.touch()
        import_root = str(Path(__file__).parents[2])
        command = [sys.executable, "-I", "-c", CHILD_PROGRAM, import_root, str(log)]
        request, nowhere = json.dumps([source, smallest]).encode(), subprocess.DEVNULL
        try:
            subprocess.run(
                command, input=request, stdout=nowhere, stderr=nowhere, timeout=TIMEOUT_SECONDS
            )
            ending = "crashed"
        except subprocess.TimeoutExpired:
            ending = "slow"
        whole_lines = log.read_bytes().split(b"\n")[:-1]
    last = {event["event"]: event for event in map(json.loads, whole_lines)}
    return last.get("verdict", {**last.get("trying", {}), "kind": ending}), last.get("growth")


def child() -> None:
    """Write each event to the log at once, since this process may be killed at any time."""
    from ..practice import submission

    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # macOS refuses
            resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY, MAX_MEMORY))
    source, smallest = json.load(sys.stdin)
    with Path(sys.argv[2]).open("wb", buffering=0) as log:

        def emit(event: Event) -> None:
            log.write(json.dumps(event).encode() + b"\n")

        del sys.argv[1:]
        submission.run(source, smallest, emit)
