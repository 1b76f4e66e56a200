"""The Python API: what the main commands do, as functions. Import these names from `expertir`; see docs/api.md."""

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any, Literal, TypedDict, Unpack, overload

from expertir.assessment.methods import Methods, Paths, as_paths
from expertir.assessment.results import Assessment
from expertir.batch import Outcome, list_files, map_files
from expertir.chemistry.names import Compound, look_up_compound
from expertir.concise.loader import load_rules
from expertir.errors import UsageError
from expertir.formats import reading
from expertir.formats.arrays import Pair, Series, from_memory
from expertir.formats.band_lists.parser import parse_band_list
from expertir.formats.options import ReadOptions
from expertir.identification import prediction
from expertir.identification.candidate_files import distinct, read_candidates
from expertir.identification.isomer_match import verify_with_match
from expertir.identification.narrowing import FROM_HEADER, with_header_formula
from expertir.identification.ranking import DEFAULT_CANDIDATES, Identifier
from expertir.identification.results import Identification
from expertir.interpreter import consultation_file
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.explanation import Explanation, explain
from expertir.interpreter.interpretation import Interpretation
from expertir.library.opening import open_libraries
from expertir.library.search.hits import HitList
from expertir.library.search.searcher import DEFAULT_HITS, Searcher
from expertir.library.search.substructures import Substructures
from expertir.mixir.analysis import MixtureAnalysis, analyse_mixture
from expertir.mixir.references import open_references
from expertir.reports.group_tree import interpretation_of
from expertir.reports.json.groups import result_json
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.peaks import Peak as Peak
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum as Spectrum
from expertir.verification import structure_check

Source = str | PathLike[str] | Measurement | Pair | Series
"""A file that holds one spectrum (FILE#2 is the second of several), a Spectrum or PeakTable, (x, y) or a Series."""


class ReadKeywords(TypedDict, total=False):
    """Keywords that mean what the flags of the same names do."""

    state: str | None
    solvent: str | None
    formula: str | None
    elements: str | None
    x_unit: str | None
    y_unit: str | None
    read_as: str | None


def read(path: str | Path, **given: Unpack[ReadKeywords]) -> list[Measurement]:
    """Every spectrum or peak table in a file."""
    return reading.read(Path(path), ReadOptions.of(**given))


def parse_peaks(text: str, **given: Unpack[ReadKeywords]) -> PeakTable:
    """A typed band list, such as '2972 (w), 1709 (vs)' or '1715 9 sharp, 2950 5'."""
    return parse_band_list(text, ReadOptions.of(**given))


def pick_peaks(source: Source, **given: Unpack[ReadKeywords]) -> PeakTable:
    return as_peak_table(_opened(source, given))


@overload
def interpret(
    source: Source | Consultation,
    *,
    rules: Paths = None,
    libraries: Paths = None,
    rules_only: Literal[False] = False,
    **given: Unpack[ReadKeywords],
) -> Assessment: ...
@overload
def interpret(
    source: Source | Consultation, *, rules: Paths = None, rules_only: Literal[True], **given: Unpack[ReadKeywords]
) -> Interpretation: ...
def interpret(
    source: Source | Consultation,
    *,
    rules: Paths = None,
    libraries: Paths = None,
    rules_only: bool = False,
    **given: Unpack[ReadKeywords],
) -> Assessment | Interpretation:
    """The functional groups of one spectrum. A consultation brings its own rules, sample and changes."""
    if not isinstance(source, Consultation):
        source = consult(source, rules=rules, **given)
    elif rules or given:
        raise UsageError("a consultation keeps its own rules and sample; give them to consult()")
    return Methods.of(None, libraries, rules_only).answer(source)


def interpret_files(
    paths: Paths,
    *,
    executor: Executor | None = None,
    rules: Paths = None,
    libraries: Paths = None,
    rules_only: bool = False,
    **given: Unpack[ReadKeywords],
) -> Iterator[Outcome[dict[str, Any]]]:
    """An outcome for each file, in order and in bounded memory. Its results are the lines of `interpret --json`."""
    job = partial(_interpreted, Methods.of(rules, libraries, rules_only))
    return map_files(job, list_files(as_paths(paths)), partial(reading.read, options=ReadOptions.of(**given)), executor)


def why(result: Assessment | Interpretation, group: str) -> Explanation:
    """The rules' reasons for one group, and what would change their verdict."""
    interpretation = interpretation_of(result)
    return explain(interpretation, interpretation.rules.find(group).name)


def consult(source: Source, *, rules: Paths = None, **given: Unpack[ReadKeywords]) -> Consultation:
    return Consultation.start(_opened(source, given), load_rules(as_paths(rules)))


def save_consultation(consultation: Consultation, path: str | Path, *, overwrite: bool = False) -> None:
    consultation_file.save_consultation(consultation, Path(path), overwrite=overwrite)


def load_consultation(path: str | Path, *, rules: Paths = None) -> Consultation:
    return consultation_file.load_consultation(Path(path), load_rules(as_paths(rules)))


def verify(result: Assessment | Interpretation, smiles: str) -> structure_check.Verification:
    """Checks what `interpret` found against a structure, given as a SMILES, a name or a CAS number."""
    return verify_with_match(result, look_up_compound(smiles).smiles)


def identify(
    source: Source | Consultation,
    *,
    mass: int | None = None,
    has: Iterable[str] | str = (),
    lacks: Iterable[str] | str = (),
    candidates: Iterable[str] | str | PathLike[str] | None = None,
    prefer_common: bool = True,
    top: int = DEFAULT_CANDIDATES,
    rules: Paths = None,
    libraries: Paths = None,
    **given: Unpack[ReadKeywords],
) -> Identification:
    """Rank the catalogue against one spectrum; or rank `candidates`: a file, or SMILES, names and CAS numbers.

    `has` and `lacks` take names of groups, or SMARTS. `formula="header"` takes the file's own formula.
    """
    if isinstance(source, Consultation) and (rules or given):
        raise UsageError("a consultation keeps its own rules and sample; give them to consult()")
    if not isinstance(source, Consultation):
        if given.get("formula") == FROM_HEADER:
            source = with_header_formula(_opened(source, {**given, "formula": None}))
            given = {}
        source = consult(source, rules=rules, **given)
    own: list[Compound] | None
    if isinstance(candidates, str | PathLike):
        own = read_candidates(Path(candidates))
    else:
        own = None if candidates is None else distinct(map(look_up_compound, candidates))
    identifier = Identifier.of(
        source.rules,
        libraries=as_paths(libraries),
        mass=mass,
        has=[has] if isinstance(has, str) else has,
        lacks=[lacks] if isinstance(lacks, str) else lacks,
        candidates=own,
        prefer_common=prefer_common,
        count=top,
    )
    return identifier.identify(source)


def predict(structure: str, *, state: str | None = None, rules: Paths = None) -> prediction.Prediction:
    """Return the bands and the curve to expect of a SMILES, name or CAS number; by default in a condensed phase."""
    sample_state = ReadOptions.of(state=state).state or State.UNKNOWN
    return prediction.predict(look_up_compound(structure), sample_state, load_rules(as_paths(rules)))


def search(
    source: Source, *, libraries: Paths = None, hits: int = DEFAULT_HITS, **given: Unpack[ReadKeywords]
) -> HitList:
    """The default search; with no libraries, of the starter library."""
    searcher = Searcher(open_libraries(as_paths(libraries)))
    return Substructures().added_to(searcher.search(_opened(source, given), hits))


def mixture(
    source: Source, *, libraries: Paths = None, knowledge_bases: Paths = None, **given: Unpack[ReadKeywords]
) -> MixtureAnalysis:
    """The components of a mixture; with nothing named, among the compounds that come with expertir."""
    return analyse_mixture(_opened(source, given), open_references(as_paths(libraries), as_paths(knowledge_bases)))


def _opened(source: Source, given: ReadKeywords) -> Measurement:
    options = ReadOptions.of(**given)
    if isinstance(source, str | PathLike):
        return reading.read_one(Path(source), options)
    return from_memory(source, options)


def _interpreted(methods: Methods, measurement: Measurement) -> dict[str, Any]:
    return result_json(methods.answer(Consultation.start(measurement, methods.rules)))
