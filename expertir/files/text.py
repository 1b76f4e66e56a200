"""Bytes to text: the one place that deals with size, encoding and line ends."""

import codecs
import stat
from pathlib import Path

from expertir import limits
from expertir.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)}
_MIXED_UP_TO_BYTES = 5_000_000  # mending is slow, and larger files are not edited by hand


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    """Return a file's content. Raise InputError if it is unreadable, no ordinary file, or over `limit` bytes."""
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode) and not any(path.iterdir()):
            raise InputError(f"{path}: the folder is empty")
        if not stat.S_ISREG(status.st_mode):
            raise InputError(f"{path}: {'a folder' if path.is_dir() else 'a device or pipe'}, not a file")
        if status.st_size > limit:
            raise InputError(f"{path}: {status.st_size / 1e6:,.1f} MB is over the limit of {limit / 1e6:g} MB")
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {(error.strerror or 'cannot be read').lower()}") from error


def decode(data: bytes) -> str:
    """Return the text, with plain newlines. Bytes that are not UTF-8, -16 or -32 are read as Windows-1252."""
    encoding = _marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8", errors="replace" if encoding else "strict")
    except UnicodeDecodeError:
        text = data.decode("utf-8", errors="surrogateescape")
        only_strays = len(text) == len(data) or len(data) > _MIXED_UP_TO_BYTES
        text = data.decode("cp1252", errors="replace") if only_strays else text.translate(_STRAY_BYTES)
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.lstrip("\ufeff").rstrip("\x1a\x00")


def read_text(path: Path, limit: int = limits.FILE_BYTES) -> str:
    return decode(read_bytes(path, limit))


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2], data[1:400:2]  # UTF-16 without a mark: every other byte of ASCII is zero
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > 0.8 * len(zeros) and letters.count(0) < 0.05 * len(letters):
            return encoding
    return None
