"""Spectra of known structure with every method's vote, as curves and as the band lists that a chemist might type."""

import csv
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from expertir.assessment.calibration import log_odds
from expertir.assessment.votes import Ballot, take_ballot
from expertir.chemistry.structure import compound_key
from expertir.concise.rulebase import RuleBase
from expertir.errors import InputError
from expertir.formats.band_lists.parser import parse_band_list
from expertir.interpreter.engine.evidence import SHORT_LIST_PEAKS
from expertir.spectra.peaks import Measurement, Peak, PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.sample import Sample
from expertir.workshop.array_rules import expectation_values
from expertir.workshop.dataset import Dataset

_TYPED_PEAKS = (SHORT_LIST_PEAKS + 1, 55)
_WEAK_BUT_LISTED_ABOVE_CM = 1620


@dataclass(frozen=True, eq=False)
class Cases:
    """Each array is (spectra, patterns), for the patterns that the network knows. Strange spectra are left out."""

    measurements: list[Measurement]
    ballots: list[Ballot]
    patterns: list[str]
    network: np.ndarray
    rules: np.ndarray
    classifier: np.ndarray
    catalogue: np.ndarray
    truth: np.ndarray


def voted_on(measurements: Iterable[Measurement]) -> list[tuple[Measurement, PeakTable, Ballot]]:
    """Return each measurement that is not strange, with its peak table and the other methods' votes."""
    tables = ((one, as_peak_table(one)) for one in measurements)
    return [(one, table, ballot) for one, table in tables if not (ballot := take_ballot(one, table)).warning]


def cases_of(voted: list[tuple[Measurement, PeakTable, Ballot]], rules: RuleBase) -> Cases:
    measurements, tables, ballots = map(list, zip(*voted, strict=True))
    dataset = Dataset.of(tables)
    values = expectation_values(dataset, rules)
    names = {one.smarts: name for name, one in rules.functionalities.items() if one.smarts in ballots[0].network}
    return Cases(
        measurements,
        ballots,
        list(names),
        np.array([[ballot.network[smarts] for smarts in names] for ballot in ballots]),
        log_odds(np.array([values[name] for name in names.values()]).T),
        np.array([[ballot.classifier_evidence(smarts) for smarts in names] for ballot in ballots]),
        np.array([[ballot.catalogue_evidence[smarts] for smarts in names] for ballot in ballots]),
        np.array(list(dataset.truth(names).values())).T,
    )


def as_typed(table: PeakTable, graded: bool, random: np.random.Generator) -> PeakTable:
    """Return its clearest maxima, with whole intensities or none, and no widths."""
    maxima = [peak for peak in table.peaks if not peak.shoulder]
    clearness = [(p.intensity or 0) * (4 if p.position > _WEAK_BUT_LISTED_ABOVE_CM else 1) for p in maxima]
    order = np.argsort(-random.lognormal(0, 0.3, len(maxima)) * clearness)[: random.integers(*_TYPED_PEAKS)]
    peaks = (Peak(round(maxima[n].position), np.ceil(maxima[n].intensity or 0) if graded else None) for n in order)
    return PeakTable(
        tuple(peaks), sample=Sample(table.sample.state), structure=table.structure, metadata=table.metadata
    )


def typed_lists(data: Path, left_out: set[str]) -> Iterator[PeakTable]:
    """Yield the real typed band lists, but for those of the compounds `left_out`."""
    with (data / "typed_peak_lists.tsv").open(encoding="utf-8") as lines:
        for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE):
            try:
                if compound_key(row["smiles"]) not in left_out:
                    yield replace(parse_band_list(row["text"]), structure=row["smiles"])
            except InputError:
                continue
