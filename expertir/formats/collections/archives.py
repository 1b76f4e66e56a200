"""Unpacks downloaded zip and tar archives into a temporary folder, within limits and never outside it."""

import lzma
import re
import shutil
import stat
import tarfile
import tempfile
import weakref
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath
from typing import IO

from expertir import limits
from expertir.errors import InputError

_SUFFIX = re.compile(r"\.(zip|tar|tgz|tbz2?|txz|tar\.(gz|bz2|xz))$", re.IGNORECASE)
_PAPERWORK = re.compile(
    r"(readme|licen[cs]e|copying|citation|bagit|bag-info|(tag)?manifest-\w+)(\.\w+)?|.*\.(md|pdf|xml|html?|png|jpe?g)",
    re.IGNORECASE,
)
_UNSAFE_IN_A_NAME = re.compile(r'[\x00-\x1f<>:"|?*]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_DAMAGE = (tarfile.TarError, zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, ValueError, OverflowError)
_DEEPEST_PATH = 40


def is_archive(path: Path) -> bool:
    """Return whether a file is a zip or tar archive: by its suffix or, if it has none, by its first bytes."""
    if path.suffix or not path.is_file():
        return bool(_SUFFIX.search(path.name)) and path.is_file()
    try:
        with path.open("rb") as stream:
            start = stream.read(512)
    except OSError:
        return False
    return start[257:262] == b"ustar" or (
        start.startswith(b"PK\x03\x04") and not re.search(rb"Content_Types|xl/|_rels|docProps", start)
    )


class Unpacked:
    """An archive's files in `folder`, which is deleted with this object. An archive among them becomes a folder.

    Links, devices and paperwork such as a README are left out. Raises InputError for damage, for a path that leads
    outside the archive, and past the limits.
    """

    def __init__(self, archive: Path) -> None:
        self.archive = archive
        self._bytes = self._files = 0
        try:
            self.folder = Path(tempfile.mkdtemp(prefix="expertir-"))
        except OSError as error:
            raise InputError(f"{archive}: there is no temporary folder to unpack it in; set TMPDIR") from error
        remove = weakref.finalize(self, shutil.rmtree, self.folder, ignore_errors=True)
        try:
            self._unpack(archive, self.folder, depth=1)
        except InputError:
            remove()
            raise

    def shown(self, text: str) -> str:
        """Return a path or a message with the archive's name in place of the temporary folder's."""
        return text.replace(str(self.folder), str(self.archive))

    def _unpack(self, archive: Path, folder: Path, depth: int) -> None:
        name = self.shown(str(archive))
        if depth > limits.ARCHIVE_NESTING:
            raise InputError(f"{name}: archives are nested over the limit of {limits.ARCHIVE_NESTING} deep")
        written: list[Path] = []
        try:
            for member, stream in self._members(archive):
                target = folder.joinpath(*_parts(member, name))
                if not _PAPERWORK.fullmatch(target.name):
                    target.parent.mkdir(parents=True, exist_ok=True)
                    with target.open("wb") as file:
                        shutil.copyfileobj(stream, file)
                    written.append(target)
            for inner in filter(is_archive, dict.fromkeys(written)):
                packed = inner.rename(inner.with_name(f".{inner.name}"))
                inner.mkdir()
                self._unpack(packed, inner, depth + 1)
                packed.unlink()
        except RuntimeError as error:  # zipfile's word for a password or an unknown compression
            raise InputError(f"{name}: it needs a password or another program; unpack it yourself") from error
        except (*_DAMAGE, OSError) as error:
            cause = isinstance(error, OSError) and error.strerror
            problem = (
                f"it cannot be unpacked: {cause.lower()}" if cause else "it is cut short or damaged; download it again"
            )
            raise InputError(f"{name}: {problem}") from error

    def _members(self, archive: Path) -> Iterator[tuple[str, IO[bytes]]]:
        """Yield each ordinary file's name and content. Neither library gives more bytes than were counted here."""
        with archive.open("rb") as stream:
            is_zip = stream.read(2) == b"PK" and zipfile.is_zipfile(stream)
        if is_zip:
            with zipfile.ZipFile(archive) as zipped:
                self._count(len(zipped.infolist()), sum(part.file_size for part in zipped.infolist()))
                for part in zipped.infolist():
                    if not (part.is_dir() or stat.S_ISLNK(part.external_attr >> 16)):
                        with zipped.open(part) as content:
                            yield part.filename, content
            return
        with tarfile.open(archive) as tarred:
            for member in tarred:
                self._count(1, member.size)
                if member.isfile() and (held := tarred.extractfile(member)):
                    yield member.name, held

    def _count(self, files: int, size: int) -> None:
        self._files += files
        self._bytes += max(size, 0)
        if self._files > limits.ARCHIVE_FILES:
            raise InputError(f"{self.archive}: it holds more files than the limit of {limits.ARCHIVE_FILES:,}")
        if self._bytes > limits.ARCHIVE_BYTES:
            raise InputError(f"{self.archive}: unpacked, it is over the limit of {limits.ARCHIVE_BYTES / 1e9:g} GB")


def _parts(member: str, name: str) -> list[str]:
    """Return the parts of a member's path, as names that are plain files on every system."""
    path = PureWindowsPath(member)
    if path.anchor or any(not part.strip(". ") for part in path.parts) or not path.parts:
        raise InputError(f"{name}: the path '{member[:80]}' leads outside the archive, so nothing was taken from it")
    if len(path.parts) > _DEEPEST_PATH:
        raise InputError(f"{name}: its folders are nested over the limit of {_DEEPEST_PATH} deep")
    return [f"_{part}" if _DEVICE.fullmatch(part) else _UNSAFE_IN_A_NAME.sub("_", part) for part in path.parts]
