"""Reads many spectra together with what is known of their compounds.

A name or structure comes from the file, and is replaced in turn by a molfile beside it, a download's metadata and
an index CSV. A spectrum that still has no structure gets the one that the catalogue has for its CAS number.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from expertir import limits
from expertir.batch import Outcome, list_files
from expertir.chemistry.structure import from_molfile
from expertir.errors import InputError
from expertir.files.text import read_text
from expertir.formats.collections import chemotion, webbook
from expertir.formats.collections.archives import Unpacked, is_archive
from expertir.formats.collections.corpus import is_corpus, read_corpus
from expertir.formats.collections.index import Index, is_index
from expertir.formats.collections.labels import Label, with_structure_by_cas
from expertir.formats.collections.openspecy import OpenSpecyLibrary, is_openspecy
from expertir.formats.options import ReadOptions
from expertir.spectra.peaks import Measurement

_MOLFILES = (".mol", ".sdf")


def read_collection(
    paths: Iterable[Path], index: Path | None = None, options: ReadOptions | None = None
) -> Iterator[Outcome[Measurement]]:
    """Yield an outcome for each file, Chemotion dataset or line of a corpus. `len(Collection(...))` counts them."""
    return iter(Collection(paths, index, options))


@dataclass(frozen=True)
class _Item:
    files: tuple[Path, ...]
    """Copies of one measurement: the first that can be read is used."""
    dataset: chemotion.DepositEntry | None = None


class Collection:
    """`paths` are spectrum files, folders, zip or tar archives, index CSVs, corpus indexes or OpenSpecy libraries.

    Without `index`, a folder's own is used: an index CSV inside it, or beside it under the folder's name.
    """

    def __init__(self, paths: Iterable[Path], index: Path | None = None, options: ReadOptions | None = None) -> None:
        self._options = options or ReadOptions()
        self._indexes: list[tuple[Path | None, Index]] = [(None, Index(index))] if index else []
        self._corpora: list[Path] = []
        self._molfiles: dict[Path, dict[str, Path]] = {}
        self._archives: list[Unpacked] = []
        self._libraries: list[OpenSpecyLibrary] = []
        self._refused: list[Outcome[Measurement]] = []
        files = [file for path in paths for file in self._spectrum_files(path, index)]
        self._items = _group_datasets(list(dict.fromkeys(files)), self._shown)

    def __len__(self) -> int:
        in_corpora = sum(read_text(corpus).strip().count("\n") for corpus in self._corpora)
        return len(self._refused) + len(self._items) + in_corpora + sum(map(len, self._libraries))

    def __iter__(self) -> Iterator[Outcome[Measurement]]:
        for outcome in self._outcomes():
            if self._archives:
                results = tuple(replace(one, source=self._shown(one.source)) for one in outcome.results)
                outcome = Outcome(
                    Path(self._shown(str(outcome.path))), results, tuple(map(self._shown, outcome.errors))
                )
            yield outcome

    def _shown(self, text: str) -> str:
        """Return a path or a message as the user knows it, with ARCHIVE/FILE for a file that was unpacked."""
        for archive in self._archives:
            text = archive.shown(text)
        return text

    def _outcomes(self) -> Iterator[Outcome[Measurement]]:
        yield from self._refused
        for library in self._libraries:
            yield from library
        for corpus in self._corpora:
            try:
                for spectrum in read_corpus(corpus):
                    yield Outcome(corpus, (self._options.applied_to(spectrum),))
            except InputError as error:
                yield Outcome(corpus, errors=(str(error),))
        for item in self._items:
            tried = (self._read(path, item.dataset) for path in item.files)
            first = next(tried)
            yield first if first.results else next((outcome for outcome in tried if outcome.results), first)

    def _spectrum_files(self, path: Path, given: Path | None) -> Iterator[Path]:
        """Yield the spectrum files that `path` stands for, and note the indexes and libraries met on the way."""
        beside = path.absolute().parent / f"{path.absolute().name}.csv"
        if path.is_dir() and is_index(beside):
            self._indexes.append((path, Index(beside)))
        for file in list_files([path]):
            if is_archive(file) or is_openspecy(file):
                yield from self._download(file, given)
            elif is_corpus(file):
                self._corpora.append(file)
            elif is_index(file):
                found = Index(file)
                self._indexes.append((file.parent, found))
                yield from found.files() if file == path else ()
            elif file == path or not (_is_companion(file) or (given and file.resolve() == given.resolve())):
                yield file

    def _download(self, path: Path, given: Path | None) -> Iterator[Path]:
        """Yield the spectrum files in an archive, or note an OpenSpecy library. One that is refused stops no other."""
        try:
            if is_openspecy(path):
                self._libraries.append(OpenSpecyLibrary(path, self._options))
                return
            self._archives.append(archive := Unpacked(path))
            files = list(self._spectrum_files(archive.folder, given))
            if files == [archive.folder]:
                raise InputError(f"{path}: the archive holds no spectra")
            yield from files
        except InputError as error:
            self._refused.append(Outcome(path, errors=(str(error),)))

    def _read(self, path: Path, dataset: chemotion.DepositEntry | None) -> Outcome[Measurement]:
        from expertir.formats.reading import read

        try:
            found: list[Measurement] = read(path, self._options)
            found = found[:1] if dataset else found
            return Outcome(path, tuple(self._labelled(measurement, path, dataset) for measurement in found))
        except InputError as error:
            return Outcome(path, errors=(str(error) if str(path) in str(error) else f"{path}: {error}",))

    def _labelled(self, measurement: Measurement, path: Path, dataset: chemotion.DepositEntry | None) -> Measurement:
        cas = measurement.metadata.get("cas", "")
        labels = [webbook.label_of(measurement), self._molfile_label(path, cas), dataset.label if dataset else Label()]
        indexes = [index for folder, index in self._indexes if not folder or path.is_relative_to(folder)]
        if line := next(filter(None, (index.line_for(path, cas) for index in indexes)), None):
            labels.append(line.label())
        elif indexes:
            labels.append(Label(notes=(f"{indexes[0].path.name} has no line for it",)))
        for label in labels:
            if label != Label():
                measurement = label.applied_to(measurement)
        return self._options.applied_to(with_structure_by_cas(measurement))

    def _molfile_label(self, path: Path, cas: str) -> Label:
        if path.parent not in self._molfiles:
            beside = sorted(path.parent.iterdir(), reverse=True)
            self._molfiles[path.parent] = {f.stem.casefold(): f for f in beside if f.suffix.lower() in _MOLFILES}
        for stem in (path.stem, *webbook.molfile_stems(cas)):
            if molfile := self._molfiles[path.parent].get(stem.casefold()):
                return Label(structure=from_molfile(read_text(molfile, limits.DOCUMENT_BYTES), str(molfile)))
        return Label()


def _is_companion(file: Path) -> bool:
    suffix = file.suffix.lower()
    return (
        suffix in (*_MOLFILES, ".irlib")
        or file.name == chemotion.METADATA
        or (suffix == ".npz" and is_corpus(file.with_suffix(".csv")))
    )


def _group_datasets(files: list[Path], shown: Callable[[str], str]) -> list[_Item]:
    """Return the files as items, with the copies of one Chemotion measurement together.

    The deposit's metadata may lie beside the archive that held the files; `shown` gives their paths within it.
    """
    deposits = {
        folder: chemotion.metadata_above(folder) or chemotion.metadata_above(Path(shown(str(folder))))
        for folder in {file.parent for file in files}
    }
    datasets = {folder: chemotion.read_datasets(metadata) for folder, metadata in deposits.items() if metadata}
    given = set(files)
    items = []
    for file in files:
        dataset = datasets.get(file.parent, {}).get(file.name)
        copies = [file.with_name(name) for name in dataset.files] if dataset else [file]
        items.append(_Item(tuple(copy for copy in copies if copy in given), dataset))
    return list(dict.fromkeys(items))
