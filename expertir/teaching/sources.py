"""The spectra that an exercise set is drawn from."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from expertir.formats.collections.collection import read_collection
from expertir.formats.collections.starter import starter_spectra
from expertir.library.opening import open_libraries
from expertir.spectra.peaks import Measurement


def candidates(
    paths: Sequence[Path], libraries: Sequence[Path], index: Path | None, refuse: Callable[[str], None]
) -> Iterator[Measurement]:
    """From files, folders and libraries; with none, the starter spectra. `refuse` hears of each file passed over."""
    if not paths and not libraries:
        yield from starter_spectra()
    for outcome in read_collection(paths, index):
        for error in outcome.errors:
            refuse(error)
        yield from outcome.results
    for library in open_libraries(libraries) if libraries else ():
        with library:
            yield from (library.measurement(entry) for entry in library.entries() if entry.structure)
