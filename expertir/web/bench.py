"""What all tabs share. Nothing here belongs to one consultation."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path

from expertir.assessment.assessor import Assessor
from expertir.concise.loader import load_rules
from expertir.errors import InputError
from expertir.formats.collections.corpus import is_corpus
from expertir.library.opening import open_libraries
from expertir.library.search.searcher import Searcher
from expertir.library.store.library import Library
from expertir.mixir.references import References, open_references
from expertir.web.folder import WorkingFolder
from expertir.web.progress import Progress
from expertir.web.rule_files import OWN_FOLDER, RuleFiles

STARTER, LIBRARIES = ":starter", ":libraries"
LIBRARY_SUFFIX = ".irlib"


class Bench:
    def __init__(self, folder: Path, rules: Iterable[Path] = (), libraries: Iterable[Path] = ()) -> None:
        self.folder = WorkingFolder(folder)
        self.rule_paths, self.library_paths = tuple(rules), tuple(libraries)
        self.rules = load_rules(self.rule_paths)
        """Without the user's own copies."""
        self.rule_files = RuleFiles(self.folder, self.rules)
        self._named = open_libraries(self.library_paths) if self.library_paths else []
        self.assessor = Assessor(self.rules, self._named)
        self._references: References | None = None

    @cached_property
    def libraries(self) -> list[Library]:
        return self._named or open_libraries()

    @cached_property
    def searcher(self) -> Searcher:
        return Searcher(self.libraries)

    def references(self, progress: Progress) -> References:
        """Describing a large library takes a while, so it is done once, when a mixture is first analysed."""
        self._references = self._references or open_references(self.library_paths, progress=progress.track)
        return self._references

    def sources(self) -> Iterator[tuple[str, str]]:
        """Where spectra of known structure can come from: a key for `source`, and what to call it."""
        if self.library_paths:
            yield LIBRARIES, ", ".join(path.name for path in self.library_paths)
        yield STARTER, "the starter spectra"
        yield from ((name, f"{name}/") for name in self.folder.folders() if name != OWN_FOLDER)
        for name in self.folder.files():
            if name.endswith(LIBRARY_SUFFIX) or is_corpus(self.folder.root / name):
                yield name, name

    def source(self, key: str) -> tuple[list[Path], list[Path]]:
        """Folders and libraries; neither for the starter spectra."""
        if key in (STARTER, LIBRARIES):
            return [], list(self.library_paths) if key == LIBRARIES else []
        path = self.folder.collection(key)
        if path.suffix == LIBRARY_SUFFIX:
            return [], [path]
        if not (path.is_dir() or is_corpus(path)):
            raise InputError(f"{key} is neither a folder nor a library")
        return [path], []
