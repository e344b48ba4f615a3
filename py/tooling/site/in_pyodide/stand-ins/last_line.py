"""A stub for `traceback`, which is slow to import. The page shows only an error's last line."""

import sys


def format_exception(kind: type, error: BaseException, _: object) -> list[str]:
    return [f"{kind.__name__}: {error}\n"]


def print_exception(kind: type, error: BaseException, frames: object) -> None:
    sys.stderr.writelines(format_exception(kind, error, frames))
