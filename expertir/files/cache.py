"""Where derived data is kept between runs. Deleting the folder costs only time."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path

from expertir.errors import InputError
from expertir.files.atomic import write_file

_KEPT_OF_EACH_KIND = 12


def cache_path(kind: str, suffix: str, *inputs: bytes) -> Path:
    """A file named for everything that its content was derived from."""
    digest = hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in inputs)).hexdigest()[:24]
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(os.environ.get("EXPERTIR_CACHE") or Path(home) / "expertir") / kind / f"{digest}{suffix}"


def fetch(path: Path) -> bytes:
    """Raises OSError where nothing is kept. What is fetched counts as new, so that what is in use stays."""
    with suppress(OSError):
        os.utime(path)
    return path.read_bytes()


def store(path: Path, content: str | bytes) -> None:
    """Keeps `content` and drops the oldest files of its kind. A cache that cannot be written is no error."""
    with suppress(InputError, OSError):
        write_file(path, content, overwrite=True)
        for old in sorted(path.parent.glob(f"*{path.suffix}"), key=os.path.getmtime)[:-_KEPT_OF_EACH_KIND]:
            old.unlink()
