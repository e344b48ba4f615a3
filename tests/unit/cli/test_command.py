import errno
import io
import json
import re
import socket
import subprocess
import sys
from urllib.request import urlopen

import pytest

from dropdigits import __version__
from dropdigits.cli import main, server
from tests.support.command import COMMAND, ENVIRONMENT, run
from tests.support.server import DIST


@pytest.mark.parametrize(
    "arguments, printed",
    [
        ("6782334 -k 3", "8334"),
        ("6782334 --keep 4", "8334"),
        ("3,5,2,6 -k 2 --smallest", "[2, 6]"),
        ("-1,2.50,-3 -k 1", "[2.50, -3]"),
        ("10200 -k 1 --smallest", "0200"),
        ("10200 -k 1 --smallest --strip-zeros", "200"),
        ("10 -k 2 --strip-zeros", "0"),
        ("10 -k 2", ""),
        ("fig,école -k 1", "[école]"),
        ("6,782,334 -k 1 --read number", "782334"),
        ("6,782,334 -k 1 --read list", "[782, 334]"),
    ],
)
def test_solve_prints_the_result(arguments, printed):
    assert run("solve", *arguments.split()) == (0, printed + "\n", "")


def test_input_comes_from_a_file_or_standard_input(tmp_path):
    data = "6782334\r\n".encode("utf-16")
    (tmp_path / "n.txt").write_bytes(data)
    assert run("solve", "--file", str(tmp_path / "n.txt"), "-k", "3")[1] == "8334\n"
    assert run("solve", "--file", "-", "-k", "3", stdin=data)[1] == "8334\n"


def test_trace_prints_one_line_per_frame():
    lines = run("trace", "619288375", "-k", "6")[1].splitlines()
    assert (len(lines), lines[10]) == (16, "10  pop      gsolve 3 [3,8,8,9] [7,5]")
    frame = json.loads(run("trace", "619288375", "-k", "6", "--json")[1].splitlines()[10])
    assert frame == {"rule": "pop", "k": 3, "xs": list("3889"), "ys": list("75")}


@pytest.mark.parametrize(
    "arguments, message",
    [
        ("solve 6,782,334 -k 1", r"“6782334”.*“\[6, 782, 334\]”.*--read"),
        ("solve -123 -k 1", "minus sign"),
        ("solve 123 -k -1", "negative"),
        ("solve 123 --keep 4", "--keep.*only 3"),
        ("solve 123", "-k"),
        ("solve -k 1", "--file"),
        ("solve --file missing.txt -k 1", "missing.txt"),
        ("trace --file - -k 1", "is a PDF"),
        ("solve abc -k 1 --strip-zeros", "for digits"),
        ("serve --port 99999", "port 99999"),
    ],
)
@pytest.mark.full
def test_an_error_goes_to_standard_error_with_status_two(arguments, message):
    status, printed, error = run(*arguments.split(), stdin=b"%PDF-1.7")
    assert (status, printed) == (2, "")
    assert re.search(message, error) and "Traceback" not in error


def test_help_lists_the_commands_and_version_prints_the_version():
    assert run("--version") == (0, f"dropdigits {__version__}\n", "")
    assert all(name in run("--help")[1] for name in ("serve", "solve", "trace", "export"))


def test_a_closed_output_pipe_is_not_an_error():
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "env": ENVIRONMENT}
    with subprocess.Popen([*COMMAND, "trace", "12" * 5000, "-k", "4000"], **pipes) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""


@pytest.mark.parametrize(
    "system, filename, status", [("win32", None, 0), ("win32", "a?b", 2), ("linux", None, 2)]
)
def test_einval_is_a_closed_pipe_only_on_windows_and_with_no_file_name(
    system, filename, status, monkeypatch, tmp_path, capsys
):
    class Closed(io.FileIO):
        def write(self, _):
            raise OSError(errno.EINVAL, "Invalid argument", filename)

    with Closed(tmp_path / "out", "w") as pipe, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", pipe)
        patch.setattr(sys, "platform", system)
        assert main(["trace", "12", "-k", "1"]) == status
    assert bool(capsys.readouterr().err) == bool(status)


def test_serve_prints_an_address_that_gives_the_page():
    command = [*COMMAND, "serve", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=ENVIRONMENT, text=True) as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())[0]
            assert b"<drop-digits>" in urlopen(address).read()
        finally:
            process.terminate()


def test_serve_finds_another_port_on_loopback_when_its_own_is_taken(monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        monkeypatch.setattr(server, "DEFAULT_PORT", taken.getsockname()[1])
        with server.listen(DIST, None) as listening:
            host, port = listening.server_address
    assert host == "127.0.0.1" and port != server.DEFAULT_PORT
