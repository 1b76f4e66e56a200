"""Reads many spectra together with what is known of their compounds.

A name or structure comes from the file, and is replaced in turn by a molfile beside it, a download's metadata and
an index CSV. A spectrum that still has no structure gets the one that the catalogue has for its CAS number.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from expertir import limits
from expertir.batch import Outcome, list_files
from expertir.chemistry.structure import from_molfile
from expertir.errors import InputError
from expertir.files.text import read_text
from expertir.formats.collections import chemotion, webbook
from expertir.formats.collections.corpus import is_corpus, read_corpus
from expertir.formats.collections.index import Index, is_index
from expertir.formats.collections.labels import Label, with_structure_by_cas
from expertir.formats.options import ReadOptions
from expertir.spectra.peaks import Measurement

_MOLFILES = (".mol", ".sdf")


def read_collection(
    paths: Iterable[Path], index: Path | None = None, options: ReadOptions | None = None
) -> Iterator[Outcome[Measurement]]:
    """An outcome for each spectrum file, Chemotion dataset or corpus line. `len(Collection(...))` says how many."""
    return iter(Collection(paths, index, options))


@dataclass(frozen=True)
class _Item:
    files: tuple[Path, ...]
    """Copies of one measurement: the first that can be read is used."""
    dataset: chemotion.DepositEntry | None = None


class Collection:
    """`paths` are spectrum files, folders, index CSVs or corpus indexes.

    Without `index`, a folder's own is used: an index CSV inside it, or beside it under the folder's name.
    """

    def __init__(self, paths: Iterable[Path], index: Path | None = None, options: ReadOptions | None = None) -> None:
        self._options = options or ReadOptions()
        self._indexes: list[tuple[Path | None, Index]] = [(None, Index(index))] if index else []
        self._corpora: list[Path] = []
        self._molfiles: dict[Path, dict[str, Path]] = {}
        files = [file for path in paths for file in self._spectrum_files(path, index)]
        self._items = _group_datasets(list(dict.fromkeys(files)))

    def __len__(self) -> int:
        return len(self._items) + sum(read_text(corpus).strip().count("\n") for corpus in self._corpora)

    def __iter__(self) -> Iterator[Outcome[Measurement]]:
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
        """The spectra that `path` stands for. Indexes and corpora met on the way are noted."""
        beside = path.absolute().parent / f"{path.absolute().name}.csv"
        if path.is_dir() and is_index(beside):
            self._indexes.append((path, Index(beside)))
        for file in list_files([path]):
            if is_corpus(file):
                self._corpora.append(file)
            elif is_index(file):
                found = Index(file)
                self._indexes.append((file.parent, found))
                yield from found.files() if file == path else ()
            elif file == path or not (_is_companion(file) or (given and file.resolve() == given.resolve())):
                yield file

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


def _group_datasets(files: list[Path]) -> list[_Item]:
    deposits = {folder: chemotion.metadata_above(folder) for folder in {file.parent for file in files}}
    datasets = {folder: chemotion.read_datasets(metadata) for folder, metadata in deposits.items() if metadata}
    given = set(files)
    items = []
    for file in files:
        dataset = datasets.get(file.parent, {}).get(file.name)
        copies = [file.with_name(name) for name in dataset.files] if dataset else [file]
        items.append(_Item(tuple(copy for copy in copies if copy in given), dataset))
    return list(dict.fromkeys(items))
