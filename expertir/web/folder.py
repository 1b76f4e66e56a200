"""The working folder: every path that a page names passes through here."""

from itertools import islice
from pathlib import Path

from expertir.batch import list_files
from expertir.errors import InputError

_MOST_LISTED = 500


class WorkingFolder:
    def __init__(self, root: Path) -> None:
        if not root.is_dir():
            raise InputError(f"{root}: there is no such folder; make it, or name another with --folder")
        self.root = root.resolve()

    def path(self, name: str) -> Path:
        """Return the path of a name. Refuse one that leads outside, be it by '..', from the root or through a link."""
        try:
            path = (self.root / name).resolve()
        except (OSError, ValueError, RuntimeError) as error:
            raise InputError(f"{name!r} is not a usable file name") from error
        if self.root not in path.parents:
            raise InputError(f"{name} is outside the working folder; copy it there, or drop it on the page")
        return path

    def collection(self, name: str) -> Path:
        """Return the path of a folder that will be read whole, having checked its files and any index beside it."""
        path = self.path(name)
        for file in (*list_files([path]), path.with_name(f"{path.name}.csv"), path.with_suffix(".npz")):
            self.path(str(file.relative_to(self.root)))
        return path

    def files(self) -> list[str]:
        """Return the names of the files at the top, then those one folder down."""
        below = (file for name in ("", *self.folders()) for file in self._listing(name) if file.is_file())
        return [file.relative_to(self.root).as_posix() for file in islice(below, _MOST_LISTED)]

    def folders(self) -> list[str]:
        return [path.name for path in self._listing("") if path.is_dir()][:_MOST_LISTED]

    def _listing(self, name: str) -> list[Path]:
        try:
            found = (self.root / name).iterdir()
            return sorted(path for path in found if not path.name.startswith(".") and not path.is_symlink())
        except OSError:
            return []
