"""Prints each measurement beside its baseline and target. Arguments select the parts to run."""

import sys

from . import algorithm, exercise, head_start, long_input, long_list, reading, start, stepping

PARTS = {
    "algorithm": algorithm,
    "long-input": long_input,
    "long-list": long_list,
    "reading": reading,
    "stepping": stepping,
    "start": start,
    "head-start": head_start,
    "exercise": exercise,
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"No such part: {', '.join(unknown)}. There are: {', '.join(PARTS)}.")
    for name in sys.argv[1:] or PARTS:
        print(f"\n{PARTS[name].__doc__}")
        PARTS[name].measure()
