"""What `export` writes, and what it leaves alone."""

import os
import zipfile
from pathlib import Path

import pytest

from dropdigits.cli import main
from dropdigits.publish import writing

FORMATS = ["site", "html", "recorded", "scorm"]


def attempt(format, path, *arguments):
    return main(["export", "--format", format, "-o", str(path), *arguments])


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_one_file_exports_keep_to_their_sizes(export):
    assert export("html").stat().st_size <= 7_500_000
    assert export("recorded", "3141592653" * 20, "-k", "100").stat().st_size <= 250_000


@pytest.mark.parametrize("format", FORMATS)
def test_someone_elses_file_is_never_overwritten(format, tmp_path, capsys):
    (tmp_path / "mine").write_text("my notes")
    assert attempt(format, tmp_path / "mine") == 2
    assert contents(tmp_path) == {tmp_path / "mine": b"my notes"}
    assert "not an unchanged export" in capsys.readouterr().err


@pytest.mark.parametrize("format", ["site", "recorded", "scorm"])
@pytest.mark.full
def test_an_export_replaces_an_earlier_export_unless_it_was_edited(format, export, tmp_path):
    path = export(format, "12", "-k", "1")
    first = contents(tmp_path)
    export(format, "123", "-k", "1")
    assert contents(tmp_path).keys() == first.keys() and contents(tmp_path) != first
    edited = path / "embed.html" if format == "site" else path
    edited.write_bytes(b" " + edited.read_bytes())
    before = contents(tmp_path)
    assert attempt(format, path) == 2
    assert contents(tmp_path) == before


def test_a_site_export_keeps_the_files_already_in_its_folder(tmp_path):
    (tmp_path / "notes.md").write_text("mine")
    writing.write_folder(tmp_path, {"assets/a-1.js": b"1", "index.html": b"1"})
    writing.write_folder(tmp_path, {"assets/a-2.js": b"2", "index.html": b"2"})
    names = {path.name for path, content in contents(tmp_path).items() if content}
    assert names == {"notes.md", "a-1.js", "a-2.js", "index.html", writing.LEDGER}


@pytest.mark.parametrize("format", ["site", "recorded"])
def test_an_export_is_not_staged_in_a_private_folder(format, tmp_path, monkeypatch):
    # Windows makes a folder private when its mode is 0o700, and its files keep that when moved.
    modes, mkdir = set(), os.mkdir
    monkeypatch.setattr(os, "mkdir", lambda path, mode=0o777: modes.add(mode) or mkdir(path, mode))
    assert attempt(format, tmp_path / "out") == 0
    assert modes == {0o777} and [path.name for path in tmp_path.iterdir()] == ["out"]


def test_a_sealed_package_is_still_a_zip(export):
    with zipfile.ZipFile(export("scorm")) as package:
        assert package.testzip() is None and "imsmanifest.xml" in package.namelist()


@pytest.mark.parametrize("format", ["site", "recorded"])
def test_a_full_disk_leaves_nothing_half_written(format, tmp_path, monkeypatch, capsys):
    write = Path.write_bytes

    def fill_up(path, content):
        write(path, content[:10])
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill_up)
    assert attempt(format, tmp_path / "out") == 2
    assert contents(tmp_path) == {} and "No space" in capsys.readouterr().err


@pytest.mark.parametrize(
    "format, arguments, message",
    [
        ("recorded", ["12" * 3000, "-k", "3000"], "up to 5,000"),
        ("recorded", ["--view", "code"], "html or scorm"),
        ("scorm", ["--view", "zipper"], "predict or code"),
        ("site", ["12", "-k", "2", "--view", "proof"], "1 + k"),
        ("recorded", ["--seed", "learner"], "needs Python"),
        ("scorm", ["--seed", "x"], "whole number"),
        ("scorm", ["--seed", "7", "--view", "code"], "not for code"),
        ("scorm", ["--seed", "7", "12"], "leave out INPUT"),
        ("html", ["--lesson", "-k", "0"], "leave out -k"),
        ("html", ["--lesson", "--smallest"], "leave out --smallest"),
        ("recorded", ["--lesson"], "--format html or --format scorm"),
        ("html", ["12a4", "-k", "1"], "character 3"),
    ],
)
def test_a_refused_export_says_why_and_writes_nothing(format, arguments, message, tmp_path, capsys):
    assert attempt(format, tmp_path / "out", *arguments) == 2
    assert contents(tmp_path) == {} and message in capsys.readouterr().err


@pytest.mark.parametrize("view", ["puzzle", "proof"])
def test_a_game_with_too_many_moves_to_record_is_refused(view, tmp_path, capsys):
    command = ["export", "--format", "recorded", "--view", view, "-o", str(tmp_path / "a.html")]
    assert main([*command, "314159265358", "-k", "7"]) == 2
    assert "too many moves to record" in capsys.readouterr().err
    assert main([*command, "314159265358", "-k", "2"]) == 0
