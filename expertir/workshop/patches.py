"""Hands over new texts of rule files: as a diff that `patch -p0` accepts, or as files."""

import codecs
import difflib
import io
from collections.abc import Collection, Mapping
from pathlib import Path

from expertir import limits
from expertir.concise.loader import builtin_texts
from expertir.errors import UsageError
from expertir.files.text import read_bytes
from expertir.resources import data_folder


def unified_diff(texts: Mapping[str, tuple[str, str]]) -> str:
    """`texts` holds the old and the new text of each file."""
    lines: list[str] = []
    for file, versions in texts.items():
        old, new = (io.StringIO(as_saved(text, file), newline="\n").readlines() for text in versions)
        lines += difflib.unified_diff(old, new, _heading(file), _heading(file))
    return "".join(line if line.endswith("\n") else f"{line}\n\\ No newline at end of file\n" for line in lines)


def as_saved(text: str, file: str) -> str:
    """With the line ends and the byte-order mark that a user's `file` has."""
    saved = b"" if file in builtin_texts() else read_bytes(Path(file), limits.RULE_FILE_BYTES)
    return "\ufeff" * saved.startswith(codecs.BOM_UTF8) + text.replace("\n", "\r\n" if b"\r\n" in saved else "\n")


def destinations(files: Collection[str], output: Path) -> dict[str, Path]:
    """Where the new form of each file goes. `output` is a .concise file, or else a folder."""
    if output.resolve().is_relative_to(data_folder("rules").resolve()):
        raise UsageError(f"{output} is among the installed rules; write a copy elsewhere, and use it with --rules")
    if output.suffix.lower() == ".concise" and len(files) > 1:
        raise UsageError(f"these rules are in {len(files)} files, so -o must name a folder, not {output}")
    places = {file: output if output.suffix.lower() == ".concise" else output / Path(file).name for file in files}
    if len(set(places.values())) < len(places):
        raise UsageError("two of these rule files have the same name; tune them one at a time")
    return places


def _heading(file: str) -> str:
    """`patch` takes no absolute path, and reads a name with spaces only up to a tab."""
    path = Path(file)
    name = (path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path).as_posix()
    return name + "\t" * (" " in name)
