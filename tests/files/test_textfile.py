from pathlib import Path

import pytest

from radio_monitor.errors import UserError
from radio_monitor.files.textfile import decode_text, read_text

TEXT = "00:10 Engine 41 at the café\n00:20 We\u2019re out\n"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_encoding_and_line_ending_gives_the_same_text(encoding: str, ending: str) -> None:
    assert decode_text(TEXT.replace("\n", ending).encode(encoding), "fire.txt") == TEXT


def test_marks_inside_joined_files_and_a_dos_end_of_file_are_dropped() -> None:
    assert decode_text(TEXT.encode("utf-8-sig") * 2 + b"\x1a", "fire.txt") == TEXT * 2


def test_a_file_that_holds_two_encodings_is_read_in_both() -> None:
    assert decode_text(TEXT.encode() + TEXT.encode("cp1252"), "fire.txt") == TEXT * 2


def test_terminal_colours_are_dropped() -> None:
    assert decode_text(b"\x1b[1;31mMayday\x1b[0m", "fire.txt") == "Mayday"


@pytest.mark.parametrize(
    "data",
    [b"one\n\xef\xee\xe6\xe0\xf0", b"one\ntwo \x81", b"one\nPK\x03\x04", "one\ntwo".encode("utf-16")[:-1]],
)
def test_bytes_that_are_not_text_name_their_line(data: bytes) -> None:
    with pytest.raises(UserError, match=r"fire\.txt, line 2"):
        decode_text(data, "fire.txt")


def test_the_size_limit_is_exact(tmp_path: Path) -> None:
    path = tmp_path / "fire.txt"
    path.write_text("12345")
    assert read_text(path, limit_bytes=5) == "12345"
    with pytest.raises(UserError, match="limit of 4 bytes"):
        read_text(path, limit_bytes=4)


def test_a_missing_file_is_named(tmp_path: Path) -> None:
    with pytest.raises(UserError, match=r"gone\.txt"):
        read_text(tmp_path / "gone.txt")
