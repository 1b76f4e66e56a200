"""A choice of libraries as they are on disk now, with all that is worked out from them."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path

from expertir.assessment.assessor import Assessor
from expertir.concise.rulebase import RuleBase
from expertir.errors import InputError
from expertir.library.opening import open_libraries
from expertir.library.search.searcher import Searcher
from expertir.library.store.library import Library
from expertir.mixir.references import References, open_references
from expertir.web.progress import Progress

Stamp = tuple[int, ...]


def stamp_of(path: Path) -> Stamp:
    """Return figures that change whenever the file is written, replaced or removed."""
    try:
        found = path.stat()
    except OSError:
        return ()
    return found.st_ino, found.st_size, found.st_mtime_ns, found.st_ctime_ns


class LibrariesInUse:
    """With none, searches use the starter library and nothing votes. One that cannot be opened is left out."""

    def __init__(self, paths: Mapping[str, Path], rules: RuleBase) -> None:
        self.stamps = {name: stamp_of(path) for name, path in paths.items()}
        self.problems: dict[str, str] = {}
        for name, path in paths.items():
            try:
                open_libraries([path])[0].close()
            except InputError as error:
                self.problems[name] = str(error)
        self.paths = tuple(path for name, path in paths.items() if name not in self.problems)
        self.assessor = Assessor(rules, self.libraries if self.paths else ())
        self._references: References | None = None

    @cached_property
    def libraries(self) -> list[Library]:
        return open_libraries(self.paths)

    @cached_property
    def searcher(self) -> Searcher:
        return Searcher(self.libraries)

    def references(self, progress: Progress) -> References:
        """Return the compounds to seek in mixtures. Describing a large library takes a while, so it is done once."""
        self._references = self._references or open_references(self.paths, progress=progress.track)
        return self._references
