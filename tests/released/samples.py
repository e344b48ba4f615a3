"""What each release printed, showed and stored. `pin.py` writes these, and nobody edits them."""

import json
from pathlib import Path

RELEASES = sorted(Path(__file__).parent.glob("[0-9]*"))

EVERY_FRAME = """async e => {
    const {frame, frameCount, result} = e;
    const states = [];
    for (let i = 0; i < frameCount; i++) {
        await e.seek(i);
        if (e.frame === i) states.push(e.state);
    }
    return {frame, frameCount, result, states};
}"""
SLIDE = """e => ({
    ...Object.fromEntries(["view", "digits", "k", "goal", "frame"].map(name => [name, e[name]])),
    at: new URLSearchParams(location.hash.slice(1)).get("at"),
})"""


def samples(name):
    files = [file for release in RELEASES for file in release.glob(f"{name}.jsonl")]
    assert files
    lines = (line for file in files for line in file.read_bytes().splitlines())
    return [*map(json.loads, dict.fromkeys(lines))]  # What several have pinned alike counts once.
