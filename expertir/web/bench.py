"""What all tabs share. Nothing here belongs to one consultation."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from threading import Lock

from expertir.concise.loader import load_rules
from expertir.errors import InputError
from expertir.formats.collections.corpus import is_corpus
from expertir.web.folder import WorkingFolder
from expertir.web.libraries import LibrariesInUse, stamp_of
from expertir.web.rule_files import OWN_FOLDER, RuleFiles
from expertir.web.storage.store import WorkStore

STARTER, LIBRARIES = ":starter", ":libraries"
LIBRARY_SUFFIX = ".irlib"

_CHOICES_KEPT = 4


class Bench:
    def __init__(self, folder: Path, rules: Iterable[Path] = (), libraries: Iterable[Path] = ()) -> None:
        self.folder = WorkingFolder(folder)
        self.rule_paths, self.library_paths = tuple(rules), tuple(libraries)
        self.rules = load_rules(self.rule_paths)
        """Without the user's own copies."""
        self.rule_files = RuleFiles(self.folder, self.rules)
        self.named_libraries = {self._library_name(path): path for path in self.library_paths}
        self._in_use: dict[tuple[str, ...], LibrariesInUse] = {}
        self._lock = Lock()
        for problem in self.in_use(None).problems.values():
            raise InputError(problem)
        self.store = WorkStore(self.folder.root)

    def in_use(self, chosen: tuple[str, ...] | None) -> LibrariesInUse:
        """Return these libraries, read again if one has changed on disk. None is those named at the start."""
        names = tuple(self.named_libraries) if chosen is None else chosen
        paths = {name: self.library_path(name) for name in names}
        with self._lock:
            known = self._in_use.pop(names, None)
            if known is None or known.stamps != {name: stamp_of(path) for name, path in paths.items()}:
                known = LibrariesInUse(paths, self.rules)
            self._in_use[names] = known
            if len(self._in_use) > _CHOICES_KEPT:
                del self._in_use[next(iter(self._in_use))]
        return known

    def library_names(self) -> list[str]:
        """Return those named at the start, then the others in the working folder."""
        found = (name for name in self.folder.files() if name.endswith(LIBRARY_SUFFIX))
        return list(dict.fromkeys([*self.named_libraries, *found]))

    def library_path(self, name: str) -> Path:
        return self.named_libraries.get(name) or self.folder.path(name)

    def _library_name(self, path: Path) -> str:
        """Return its name in the working folder or, for one outside, a name that no file there can have."""
        if self.folder.root in path.resolve().parents:
            return path.resolve().relative_to(self.folder.root).as_posix()
        return f"{path} (outside the working folder)"

    def sources(self) -> Iterator[tuple[str, str]]:
        """Yield where spectra of known structure can come from: a key for `source`, and what to call it."""
        if self.library_paths:
            yield LIBRARIES, ", ".join(path.name for path in self.library_paths)
        yield STARTER, "the starter spectra"
        yield from ((name, f"{name}/") for name in self.folder.folders() if name != OWN_FOLDER)
        for name in self.folder.files():
            if name.endswith(LIBRARY_SUFFIX) or is_corpus(self.folder.root / name):
                yield name, name

    def source(self, key: str) -> tuple[list[Path], list[Path]]:
        """Return the folders and the libraries that a key stands for; neither for the starter spectra."""
        if key in (STARTER, LIBRARIES):
            return [], list(self.library_paths) if key == LIBRARIES else []
        path = self.folder.collection(key)
        if path.suffix == LIBRARY_SUFFIX:
            return [], [path]
        if not (path.is_dir() or is_corpus(path)):
            raise InputError(f"{key} is neither a folder nor a library")
        return [path], []
