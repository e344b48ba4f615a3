"""From bytes to text."""

import gzip
import io
import subprocess
import sys
import zipfile
from random import Random

import pytest

from dropdigits.reading.errors import InputError
from dropdigits.reading.files import MAX_FILE_BYTES, decode_with_note
from tests.support.command import ENVIRONMENT


def workbook():
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr("xl/worksheets/sheet1.xml", "<v>6782334</v>")
    return buffer.getvalue()


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_a_file_is_read_in_any_usual_encoding_and_only_a_guess_has_a_note(encoding):
    text = "“CAFÉ” Größe œuf €\r\n678\r\n"
    decoded, note = decode_with_note(text.encode(encoding))
    assert (decoded, note is not None) == (text, encoding == "cp1252")


def test_every_byte_of_windows_1252_means_what_the_codec_says():
    for byte in set(range(0x80, 0x100)) - set(b"\x81\x8d\x8f\x90\x9d"):
        assert decode_with_note(bytes([97, byte, 97]))[0] == bytes([97, byte, 97]).decode("cp1252")


@pytest.mark.parametrize(
    "data, message",
    [
        (workbook(), "workbook.*CSV"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(24), "workbook"),
        (b"%PDF-1.4\n1 0 obj", "PDF"),
        (b"{\\rtf1 6782334}", "rich text"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "image"),
        (b"\xff\xd8\xff\xe0\0\x10JFIF\0", "image"),
        (gzip.compress(b"6782334", mtime=0), "not text"),
        ("груша слива".encode("cp1251"), "not UTF-8.*byte 1"),
        ("６７８２".encode("shift_jis"), "not UTF-8"),
        ("café thé".encode()[:-1], "not UTF-8.*byte 9"),
        (b"\xef\xbb\xbfcaf\xe9", "not UTF-8.*byte 7"),
    ],
    ids=range(11),
)
def test_a_binary_file_or_an_unknown_encoding_is_refused_with_its_cause(data, message):
    with pytest.raises(InputError, match=message):
        decode_with_note(data)


def test_random_bytes_are_never_text():
    draw = Random(1)
    for _ in range(300):
        with pytest.raises(InputError):
            decode_with_note(draw.randbytes(draw.randint(200, 900)))


def test_a_file_past_the_limit_is_refused():
    with pytest.raises(InputError, match="limit of 64 MB"):
        decode_with_note(b"7" * (MAX_FILE_BYTES + 1))


def test_decoding_imports_no_module_since_the_page_would_lack_it():
    files = [
        "thé".encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")
    ]
    script = (
        "import sys; from dropdigits.reading.files import decode_with_note;"
        "before = set(sys.modules);"
        f"[*map(decode_with_note, {files})]; assert set(sys.modules) == before"
    )
    subprocess.run([sys.executable, "-S", "-c", script], env=ENVIRONMENT, check=True)


@pytest.mark.parametrize("note", ["easy", "fácil"])
def test_a_stray_nul_does_not_make_a_file_utf_16(note):
    data = f"number,k,note\n90817263,3,{note}\0\n".encode()
    with pytest.raises(InputError, match=f"byte {len(data) - 1}"):
        decode_with_note(data)
