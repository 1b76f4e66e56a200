"""The Python API: what the main commands do, as functions. Import these names from `expertir`; see docs/api.md."""

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from itertools import chain
from os import PathLike
from pathlib import Path
from typing import Any, Literal, TypedDict, Unpack, overload

from expertir.assessment.methods import Methods, Paths, as_paths
from expertir.assessment.results import Assessment
from expertir.batch import Outcome, list_files, map_files
from expertir.chemistry.names import Compound, look_up_compound
from expertir.concise.loader import load_rules
from expertir.errors import UsageError
from expertir.files.atomic import refuse_existing, write_file
from expertir.formats import reading
from expertir.formats.arrays import Pair, Series, from_memory
from expertir.formats.band_lists.parser import parse_band_list
from expertir.formats.collections import starter
from expertir.formats.collections.collection import Collection
from expertir.formats.collections.labels import with_structure_by_cas
from expertir.formats.export import format_of, to_text
from expertir.formats.options import ReadOptions
from expertir.identification import prediction
from expertir.identification.candidate_files import distinct, read_candidates
from expertir.identification.isomer_match import verify_compound
from expertir.identification.narrowing import FROM_HEADER, with_header_formula
from expertir.identification.ranking import DEFAULT_CANDIDATES, Identifier
from expertir.identification.results import Identification
from expertir.interpreter import consultation_file
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.interpretation import Interpretation
from expertir.library.opening import open_libraries
from expertir.library.search.hits import HitList
from expertir.library.search.searcher import DEFAULT_HITS, Searcher, reference_of
from expertir.library.search.substructures import Substructures
from expertir.library.store.additions import Addition, add_outcomes
from expertir.library.store.library import Library
from expertir.mixir.analysis import MixtureAnalysis, analyse_mixture
from expertir.mixir.references import open_references
from expertir.reports.html.report import REPORTED_HITS, report_html
from expertir.reports.json.groups import result_json
from expertir.reports.notebook.evaluation import RuleEvaluation
from expertir.reports.notebook.groups import Why
from expertir.spectra import processing
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.peaks import Peak as Peak
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum as Spectrum
from expertir.spectra.spectrum import YUnit, as_floats
from expertir.verification import structure_check
from expertir.workshop.dataset import load_dataset
from expertir.workshop.evaluation import Split, evaluate
from expertir.workshop.selection import chosen, own_names

Source = str | PathLike[str] | Measurement | Pair | Series
"""A file that holds one spectrum (FILE#2 is the second of several), a Spectrum or PeakTable, (x, y) or a Series."""

_OUTPUT_UNITS = ("absorbance", "transmittance", "percent")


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
    """Return every spectrum or peak table in a file."""
    return reading.read(Path(path), ReadOptions.of(**given))


def starter_spectrum(name: str) -> Spectrum:
    """Return the spectrum of this name or CAS number from those that come with expertir, as `demo` takes it."""
    return starter.starter_spectrum(name)


def parse_peaks(text: str, **given: Unpack[ReadKeywords]) -> PeakTable:
    """Return the peak table of a typed band list, such as '2972 (w), 1709 (vs)' or '1715 9 sharp, 2950 5'."""
    return parse_band_list(text, ReadOptions.of(**given))


def pick_peaks(source: Source, **given: Unpack[ReadKeywords]) -> PeakTable:
    """Return the peak table that the rules read."""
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
    """Return the groups, materials and bands of one spectrum. A consultation brings its own rules and sample."""
    consultation = _consulted(source, rules, given)
    return Methods.of(None, libraries, rules_only).answer(consultation)


def interpret_files(
    paths: Paths,
    *,
    executor: Executor | None = None,
    rules: Paths = None,
    libraries: Paths = None,
    rules_only: bool = False,
    **given: Unpack[ReadKeywords],
) -> Iterator[Outcome[dict[str, Any]]]:
    """Yield an outcome for each file, in order and in bounded memory. Its results are lines of `interpret --json`."""
    job = partial(_interpreted, Methods.of(rules, libraries, rules_only))
    return map_files(job, list_files(as_paths(paths)), partial(reading.read, options=ReadOptions.of(**given)), executor)


def why(result: Assessment | Interpretation, group: str) -> Why:
    """Return the ledger and the reasons of one group or material, and what would change its verdict."""
    return Why.of(_interpreted_result(result, "why"), group)


def consult(source: Source, *, rules: Paths = None, **given: Unpack[ReadKeywords]) -> Consultation:
    """Return a consultation, in which answers, values and peaks can be changed."""
    return Consultation.start(_opened(source, given), load_rules(as_paths(rules)))


def save_consultation(consultation: Consultation, path: str | Path, *, overwrite: bool = False) -> None:
    """Write a consultation, with its spectrum and changes, as JSON."""
    consultation_file.save_consultation(consultation, Path(path), overwrite=overwrite)


def load_consultation(path: str | Path, *, rules: Paths = None) -> Consultation:
    """Return a saved consultation, run again on these rules."""
    return consultation_file.load_consultation(Path(path), load_rules(as_paths(rules)))


def verify(result: Assessment | Interpretation, smiles: str) -> structure_check.Verification:
    """Check what `interpret` found against a structure, given as a SMILES, a name or a CAS number."""
    return verify_compound(_interpreted_result(result, "verify"), look_up_compound(smiles))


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
    if not isinstance(source, Consultation) and given.get("formula") == FROM_HEADER:
        source, given = with_header_formula(_opened(source, {**given, "formula": None})), {}
    source = _consulted(source, rules, given)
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
    """Return the hit list of the default search; with no libraries, of the starter library."""
    searcher, unknown = Searcher(open_libraries(as_paths(libraries))), _opened(source, given)
    found = Substructures().added_to(searcher.search(unknown, hits))
    return replace(found, curves=(unknown, reference_of(found.hit(1), searcher.libraries))) if found.hits else found


def mixture(
    source: Source, *, libraries: Paths = None, knowledge_bases: Paths = None, **given: Unpack[ReadKeywords]
) -> MixtureAnalysis:
    """Return the components of a mixture; with nothing named, among the compounds that come with expertir."""
    return analyse_mixture(_opened(source, given), open_references(as_paths(libraries), as_paths(knowledge_bases)))


def process(
    source: Source,
    *,
    kramers_kronig: bool = False,
    window: tuple[float, float] | None = None,
    subtract: Source | None = None,
    k: float | None = None,
    atr_correct: bool = False,
    smooth: float | None = None,
    baseline: bool = False,
    normalise: bool = False,
    to: str | None = None,
    **given: Unpack[ReadKeywords],
) -> Measurement:
    """Return the spectrum after the steps of `convert`, in the order of these arguments. Widths are in cm⁻¹."""
    if to not in (None, *_OUTPUT_UNITS):
        raise UsageError(f"to={to!r} is not one of {', '.join(_OUTPUT_UNITS)}")
    if window is not None and len(as_floats(window, "window")) != 2:
        raise UsageError(f"window={window!r}: give two wavenumbers, such as (600, 1800)")
    reference = None if subtract is None else _opened(subtract, given)
    recipe = processing.Recipe(
        kramers_kronig=kramers_kronig,
        window=None if window is None else (float(window[0]), float(window[1])),
        reference=reference,
        k=k,
        atr_correction=atr_correct,
        smoothing_cm=smooth,
        baseline=baseline,
        normalise=normalise,
        y_unit=YUnit(to) if to else None,
    )
    return processing.process(_opened(source, given), recipe)


def write(sources: Source | list[Source], path: str | Path, *, overwrite: bool = False) -> None:
    """Write one source, or a list of them, as JCAMP-DX (.jdx), CSV (.csv) or an IRIS peak table (.pkt)."""
    form = format_of(Path(path))
    if form is None:
        raise UsageError(f"{path}: end the name in .jdx, .csv or .pkt")
    write_file(Path(path), to_text([_opened(one, {}) for one in _listed(sources)], form), overwrite=overwrite)


def report(
    source: Source | Consultation,
    path: str | Path,
    *,
    rules: Paths = None,
    libraries: Paths = None,
    rules_only: bool = False,
    overwrite: bool = False,
    **given: Unpack[ReadKeywords],
) -> None:
    """Write the self-contained HTML report of one spectrum or consultation; with libraries, it has a hit list."""
    if Path(path).suffix.lower() not in (".html", ".htm"):
        raise UsageError(f"{path}: the name of a report must end in .html")
    refuse_existing(Path(path), overwrite)
    consultation, searched = _consulted(source, rules, given), as_paths(libraries)
    result = Methods.of(None, () if rules_only else searched, rules_only).answer(consultation)
    unknown = consultation.spectrum or consultation.table
    hits = Searcher(open_libraries(searched)).search(unknown, REPORTED_HITS) if searched else None
    write_file(Path(path), report_html(consultation, result, hits), overwrite=overwrite)


def add_to_library(
    library: str | Path,
    sources: Source | list[Source],
    *,
    index: str | Path | None = None,
    keep_duplicates: bool = False,
    **given: Unpack[ReadKeywords],
) -> list[Outcome[Addition]]:
    """Add sources, folders or archives to a library, which is made if need be. Return an outcome for each file.

    A file that is refused does not stop the rest: its outcome holds the error. Spectra in memory come last.
    """
    listed = _listed(sources)
    paths = [Path(one) for one in listed if isinstance(one, str | PathLike)]
    files = Collection(paths, Path(index) if index else None, ReadOptions.of(**given))
    in_memory = [with_structure_by_cas(_opened(one, given)) for one in listed if not isinstance(one, str | PathLike)]
    if any(not one.title and not one.source for one in in_memory):
        raise UsageError("a library entry needs a name: give Spectrum(x, y, title=...), or a Series with a name")
    with Library(Path(library), create=True) as opened:
        outcomes = chain(files, (Outcome(Path(one.source), (one,)) for one in in_memory))
        return list(add_outcomes(opened, outcomes, keep_duplicates))


def evaluate_rules(
    paths: Paths,
    groups: Iterable[str] | str = (),
    *,
    rules: Paths = None,
    split: str = "all",
    index: str | Path | None = None,
    state: str | None = None,
) -> RuleEvaluation:
    """Measure the named groups or families, or else those of `rules`, or else all, on spectra of known structure."""
    if split not in tuple(Split):
        raise UsageError(f"split={split!r} is not one of {', '.join(Split)}")
    base = load_rules(as_paths(rules))
    names = chosen(base, ([groups] if isinstance(groups, str) else list(groups)) or own_names(base))
    options = ReadOptions.of(state=state) if state else None
    dataset = load_dataset(list(as_paths(paths)), Path(index) if index else None, options)
    return RuleEvaluation(tuple(evaluate(dataset, base, names, Split(split))), tuple(map(str, dataset.refused)))


def _listed(sources: Source | list[Source]) -> list[Any]:
    """Return the items of a list, or anything else as a list of one: a tuple is (x, y)."""
    if isinstance(sources, list) and not sources:
        raise UsageError("the list of sources is empty")
    return sources if isinstance(sources, list) else [sources]


def _interpreted_result(result: object, function: str) -> Assessment | Interpretation:
    if not isinstance(result, Assessment | Interpretation):
        raise UsageError(f"{function}() takes what interpret() returns, and was given a {type(result).__name__}")
    return result


def _consulted(source: Source | Consultation, rules: Paths, given: ReadKeywords) -> Consultation:
    if not isinstance(source, Consultation):
        return consult(source, rules=rules, **given)
    if rules or given:
        raise UsageError("a consultation keeps its own rules and sample; give them to consult()")
    return source


def _opened(source: Source, given: ReadKeywords) -> Measurement:
    options = ReadOptions.of(**given)
    if isinstance(source, str | PathLike):
        return reading.read_one(Path(source), options)
    return from_memory(source, options)


def _interpreted(methods: Methods, measurement: Measurement) -> dict[str, Any]:
    return result_json(methods.answer(Consultation.start(measurement, methods.rules)))
