"""Writes a file whole or not at all, and never over another without being told to."""

import os
import shutil
import uuid
from pathlib import Path

from expertir.errors import InputError


def refuse_existing(path: Path, overwrite: bool) -> None:
    """Raise InputError if `path` exists and may not be replaced. Call it before long work that ends there."""
    if path.exists() and not overwrite:
        raise InputError(f"{path} already exists; choose another name, or pass --force to replace it")


def write_file(path: Path, content: str | bytes, *, overwrite: bool = False) -> None:
    """Write bytes, or text as UTF-8. A kill, Ctrl-C or a full disk leaves whatever was at `path` as it was."""
    refuse_existing(path, overwrite)
    target = path.resolve()
    if target.exists() and not target.is_file():
        raise InputError(f"{path}: not a file, so it cannot be replaced")
    draft = target.with_name(f".{uuid.uuid4().hex}.part")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("xb") as stream:
                stream.write(content.encode(errors="replace") if isinstance(content, str) else content)
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {(error.strerror or str(error)).lower()}") from error
