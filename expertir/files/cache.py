"""Keeps derived data between runs. A cache that is missing, damaged or unwritable costs only time."""

import hashlib
import os
import zlib
from contextlib import suppress
from pathlib import Path

from expertir.errors import InputError
from expertir.files.atomic import write_file

_KEPT_OF_EACH_KIND = 12
_CHECK_BYTES = 4


def cache_path(kind: str, suffix: str, *inputs: bytes) -> Path:
    """Return the place for data derived from `inputs`. Use it only with `fetch` and `store`."""
    digest = hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in inputs)).hexdigest()[:24]
    return _folder() / kind / f"{digest}{suffix}"


def fetch(path: Path) -> bytes:
    """Return what was stored, and mark it as in use. Raise OSError if it is absent or has been damaged."""
    with suppress(OSError):
        os.utime(path)
    data = path.read_bytes()
    content = data[:-_CHECK_BYTES]
    if data[-_CHECK_BYTES:] != _checksum(path, content):
        raise OSError(f"{path} is damaged")
    return content


def store(path: Path, content: str | bytes) -> None:
    """Keep `content`, followed by a checksum, and drop the least recently used files of its kind."""
    data = content.encode() if isinstance(content, str) else content
    with suppress(InputError, OSError):
        write_file(path, data + _checksum(path, data), overwrite=True)
        for old in sorted(path.parent.glob(f"*{path.suffix}"), key=os.path.getmtime)[:-_KEPT_OF_EACH_KIND]:
            old.unlink()


def _checksum(path: Path, content: bytes) -> bytes:
    """Return a CRC of the name and the content, so that neither zeros nor another sound file pass for it."""
    return zlib.crc32(content, zlib.crc32(path.name.encode())).to_bytes(_CHECK_BYTES)


def _folder() -> Path:
    if chosen := os.environ.get("EXPERTIR_CACHE"):
        return Path(chosen)
    try:
        caches = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    except RuntimeError:  # no home folder; nothing can be kept below this, and a shared folder could not be trusted
        caches = os.devnull
    return Path(caches) / "expertir"
