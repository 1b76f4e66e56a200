"""Spectra of known structure or material, as arrays of peaks, so that a rule can be asked of all of them at once."""

import io
import zipfile
import zlib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from expertir.batch import list_files
from expertir.chemistry.structure import compound_key, molecule, pattern
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import WIDTHS, Functionality
from expertir.errors import InputError
from expertir.files.cache import cache_path, fetch, store
from expertir.formats.collections.corpus import is_corpus
from expertir.formats.collections.starter import starter_spectra
from expertir.formats.options import ReadOptions
from expertir.interpreter.engine.evidence import SeenPeak, listed_from, running_sums, seen_peak
from expertir.library.opening import STARTER
from expertir.spectra.grid import GRID
from expertir.spectra.matrix import hidden_regions, matrices
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.picker import selection

Array = np.ndarray[Any, Any]
Track = Callable[[Any], Iterable[Any]]
"""Wraps a collection of long work, to show its progress."""

_HELD_OUT_ONE_IN = 4
_UNLABELLED = "UNLABELLED"  # in a `material` column: leave the spectrum out
_READING_CODE = (
    "files/text.py",
    "formats/**/*.py",
    "spectra/**/*.py",
    "interpreter/engine/evidence.py",
    "interpreter/engine/probes.py",
    "workshop/dataset.py",
)


@dataclass(frozen=True, eq=False)
class Dataset:
    sources: Array
    """For each spectrum, the path that opens it."""
    titles: Array
    smiles: Array
    states: Array
    held_out: Array
    """True where the compound is kept for reporting: by its `split` column, or else for one compound in four."""
    peaks: Array
    """Rows of spectrum number, position, intensity, grade, width (0 to 2), doubtful and intensity corrected for ATR,
    by rising position. NaN is unknown."""
    hidden: Array
    """Rows of spectrum number, low, high and level."""
    absorption: Array
    """(point of GRID, spectrum), in thousandths of an intensity unit."""
    has_absorption: Array
    listed_from: Array
    """The intensity under which a typed list may leave a band out."""
    refused: Array
    """A message for each file or spectrum that was left out."""
    materials: Array
    """Each spectrum's `material` column in capitals, or empty."""
    truth_file: Path | None = field(default=None, repr=False)

    def __len__(self) -> int:
        return len(self.sources)

    @classmethod
    def of(cls, tables: Iterable[PeakTable], refused: Sequence[str] = ()) -> "Dataset":
        """Each table needs a `structure`, or a `material` among its metadata."""
        described, peaks, hidden, curves = [], [], [], []
        for number, table in enumerate(tables):
            regions, sums = hidden_regions(table), running_sums(table)
            rows = [(number, *_peak_row(seen_peak(peak, table.sample.state, regions))) for peak in table.peaks]
            peaks.append(np.array(rows, dtype=float).reshape(-1, 7))
            hidden += [(number, region.low, region.high, region.level) for region in regions]
            curves.append((np.zeros(len(GRID)) if sums is None else np.diff(sums)).astype(np.uint16))
            described.append(
                (
                    table.label,
                    table.title,
                    table.structure or "",
                    table.sample.state.value,
                    _held_out(table),
                    sums is not None,
                    listed_from(table),
                    _material(table),
                )
            )
        if not described:
            raise InputError("\n".join([*refused[:5], "no spectrum with a structure was found"]))
        sources, titles, smiles, states, held_out, has_absorption, listed, materials = map(
            np.array, zip(*described, strict=True)
        )
        every = np.concatenate(peaks)
        return cls(
            sources, titles, smiles, states, held_out,
            every[np.argsort(every[:, 1], kind="stable")], np.array(hidden).reshape(-1, 4),
            np.array(curves).T.copy(), has_absorption, listed, np.array(refused, dtype=str), materials,
        )  # fmt: skip

    def truth(self, smarts: Iterable[str]) -> dict[str, Array]:
        """For each SMARTS, which spectra's structures contain it."""
        wanted = list(smarts)
        missing = [one for one in wanted if one not in self._truths]
        for one in missing:
            query = pattern(one)
            self._truths[one] = np.array([m is not None and m.HasSubstructMatch(query) for m in self._molecules])
        if missing and self.truth_file:
            store(self.truth_file, _packed(smarts=np.array([*self._truths]), rows=np.array([*self._truths.values()])))
        return {one: self._truths[one] for one in wanted}

    def truth_of(self, names: Iterable[str], rules: RuleBase) -> dict[str, Array]:
        """Return by name which spectra have the group, by their structure, or are the material, by their label."""
        wanted = [rules.functionalities[name] for name in names]
        by_smarts = self.truth(one.smarts for one in wanted if not one.material)

        def labelled(name: str) -> Array:
            return np.any([self.materials == name.upper(), *(labelled(one.name) for one in rules.children(name))], 0)

        return {one.name: labelled(one.name) if one.material else by_smarts[one.smarts] for one in wanted}

    def has_truth_for(self, functionality: Functionality) -> bool:
        """Return whether any spectrum has a label, for a material, or a structure, for a group."""
        return bool(((self.materials if functionality.material else self.smiles) != "").any())

    def judged(self, name: str, rules: RuleBase) -> Array:
        """Return the spectra whose truth is known for this group or material.

        A compound of known structure is no material, and the label of a class says nothing of its kinds.
        """
        if not rules.functionalities[name].material:
            return self.smiles != ""
        return ~np.isin(self.materials, [above.upper() for above in rules.ancestors(name)])

    @cached_property
    def columns(self) -> Array:
        """The columns of `peaks`, each contiguous."""
        return self.peaks.T.copy()

    @cached_property
    def peak_ranks(self) -> Array:
        """Each peak's place when they are sorted by spectrum, then by falling intensity."""
        return np.argsort(np.lexsort((-np.nan_to_num(self.columns[6]), self.columns[0])))

    @cached_property
    def _molecules(self) -> list[Any]:
        return [molecule(str(smiles)) if smiles else None for smiles in self.smiles]

    @cached_property
    def _truths(self) -> dict[str, Array]:
        kept = self.truth_file and _unpacked(self.truth_file)
        return dict(zip(kept["smarts"].tolist(), kept["rows"], strict=True)) if kept else {}


def load_dataset(
    paths: Sequence[Path], index: Path | None = None, options: ReadOptions | None = None, track: Track = iter
) -> Dataset:
    """Return the spectra of folders or files with structures, of a corpus, or of the word `starter`.

    Peaks are kept until a file or a reader changes.
    """
    from expertir.formats.collections.collection import Collection

    if [str(path) for path in paths] == [STARTER] and not paths[0].exists():
        known = (one for one in starter_spectra(redrawn=True) if one.structure)
        return Dataset.of(selection.as_peak_table(replace(one, source=STARTER)) for one in track(list(known)))
    inputs = repr((_file_states(paths, index), options, matrices())).encode()
    cached = cache_path("peaks", ".npz", inputs, *_reading_code())
    truth_file = cached.parent.with_name("structures") / cached.name
    if arrays := _unpacked(cached):
        return Dataset(**arrays, truth_file=truth_file)
    refused: list[str] = []

    def tables() -> Iterable[PeakTable]:
        for outcome in track(Collection(paths, index, options)):
            refused.extend(outcome.errors)
            for measurement in outcome.results:
                try:
                    if measurement.structure:
                        molecule(measurement.structure)
                    elif measurement.metadata.get("material", "").upper() == _UNLABELLED:
                        continue
                    elif not _material(measurement):
                        raise InputError(
                            f"{measurement.source}: no structure; give one in the file, a molfile or --index"
                        )
                    yield selection.as_peak_table(measurement)
                except InputError as error:
                    refused.append(str(error))

    arrays = {name: value for name, value in vars(Dataset.of(tables(), refused)).items() if name != "truth_file"}
    store(cached, _packed(**arrays))
    return Dataset(**arrays, truth_file=truth_file)


def _peak_row(seen: SeenPeak) -> tuple[float | None, ...]:
    width = WIDTHS.index(seen.peak.width) if seen.peak.width else None
    return seen.position, seen.peak.intensity, seen.grade, width, bool(seen.doubt), seen.height


def _material(measurement: Measurement) -> str:
    return measurement.metadata.get("material", "").strip().upper()


def _held_out(table: PeakTable) -> bool:
    if split := table.metadata.get("split"):
        return not split.lower().startswith("train")
    sample = compound_key(table.structure) if table.structure else table.title or table.label
    return zlib.crc32(sample.encode()) % _HELD_OUT_ONE_IN == 0


def _file_states(paths: Sequence[Path], index: Path | None) -> list[tuple[str, str, int, int]]:
    """Everything that may be read: the files, and whatever lies beside them under the same name."""
    files = list_files([*paths, *([index] if index else [])])
    files += [path.with_suffix(".npz") for path in files if is_corpus(path)]
    files += [path.with_suffix(suffix) for path in paths if path.name for suffix in (".mol", ".csv")]
    return [(str(f), str(f.resolve()), f.stat().st_size, f.stat().st_mtime_ns) for f in files if f.is_file()]


def _reading_code() -> list[bytes]:
    """All that lies between a file and its peaks: a change to it makes the cache stale."""
    package = Path(__file__).parents[1]
    return [path.read_bytes() for modules in _READING_CODE for path in sorted(package.glob(modules))]


def _packed(**arrays: Any) -> bytes:
    stream = io.BytesIO()
    np.savez(stream, **arrays)
    return stream.getvalue()


def _unpacked(path: Path) -> dict[str, Array] | None:
    try:
        with np.load(io.BytesIO(fetch(path)), allow_pickle=False) as arrays:
            return dict(arrays)
    except (OSError, ValueError, EOFError, zipfile.BadZipFile):
        return None
