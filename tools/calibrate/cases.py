"""Spectra of known structure with every method's vote, as curves and as the band lists that a chemist might type."""

import csv
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from expertir.assessment.calibration import log_odds
from expertir.assessment.votes import Ballot, take_ballot
from expertir.chemistry.structure import compound_key, contains
from expertir.concise.rulebase import RuleBase
from expertir.errors import InputError
from expertir.formats.band_lists.parser import parse_band_list
from expertir.formats.band_lists.words import STRENGTHS, strength_letters
from expertir.interpreter.evidence import SHORT_LIST_PEAKS, doubt_about
from expertir.spectra.matrix import hidden_regions
from expertir.spectra.peaks import Measurement, Peak, PeakTable, Width
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.sample import Sample
from expertir.workshop.array_rules import expectation_values
from expertir.workshop.dataset import Dataset

_TYPED_PEAKS = (SHORT_LIST_PEAKS + 1, 55)
_SHORT_PEAKS = (4, 12)
_WEAK_BUT_LISTED_ABOVE_CM = 1620
_GROUP_REGION_FROM_CM = 1490
_ONE_BAND_CM = 25
_WITH_INTENSITIES = 0.75


@dataclass(frozen=True, eq=False)
class Cases:
    """Each array is (spectra, patterns), for the patterns that the network knows. Strange spectra are left out."""

    measurements: list[Measurement]
    ballots: list[Ballot]
    patterns: list[str]
    network: np.ndarray
    rules: np.ndarray
    classifier: np.ndarray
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
        np.array(list(dataset.truth(names).values())).T,
    )


def as_typed(table: PeakTable, graded: bool, random: np.random.Generator) -> PeakTable:
    """Return its clearest maxima, with whole intensities or none, and no widths."""
    maxima = [peak for peak in table.peaks if not peak.shoulder]
    clearness = [(p.intensity or 0) * (4 if p.position > _WEAK_BUT_LISTED_ABOVE_CM else 1) for p in maxima]
    order = np.argsort(-random.lognormal(0, 0.3, len(maxima)) * clearness)[: random.integers(*_TYPED_PEAKS)]
    peaks = (Peak(round(maxima[n].position), np.ceil(maxima[n].intensity or 0) if graded else None) for n in order)
    return _listed(peaks, table)


def as_short_list(table: PeakTable, rules: RuleBase, random: np.random.Generator) -> PeakTable:
    """Return a handful of its notable bands, as a textbook would set them.

    They are the strongest, with a preference for the group region and for the bands of the structure's own functional
    groups. Their intensities are those of the letters vs, s, m and w.
    """
    hidden, graded, count = hidden_regions(table), random.random() < _WITH_INTENSITIES, random.integers(*_SHORT_PEAKS)
    maxima = [peak for peak in table.peaks if not peak.shoulder and not doubt_about(peak, hidden)]
    telling = set()
    for band in rules.bands.values():
        own = band.group in rules.functionalities and not rules.functionalities[band.group].material
        if own and band.range(table.sample.state) and contains(table.structure or "", band.smarts):
            low, high = band.window(table.sample.state)
            if band.strength == "strong" or (low > _GROUP_REGION_FROM_CM and band.envelope != "C-H stretch"):
                there = (peak for peak in maxima if low <= peak.position <= high)
                telling.add(max(there, key=lambda peak: peak.intensity or 0, default=None))
    favour = [(2 if peak.position > _GROUP_REGION_FROM_CM else 1) * (2.5 if peak in telling else 1) for peak in maxima]
    kept: list[Peak] = []
    for n in np.argsort(-random.lognormal(0, 0.35, len(maxima)) * favour * [peak.intensity for peak in maxima]):
        if len(kept) < count and all(abs(maxima[n].position - other.position) > _ONE_BAND_CM for other in kept):
            kept.append(maxima[n])
    peaks = (
        Peak(
            round(peak.position),
            STRENGTHS[strength_letters(10 * ((peak.intensity or 0) / 10) ** 0.7)] if graded else None,
            Width.BROAD if (peak.fwhm or 0) > 150 else None,
        )
        for peak in kept
    )
    return _listed(peaks, table)


def _listed(peaks: Iterable[Peak], table: PeakTable) -> PeakTable:
    sample = Sample(table.sample.state)
    return PeakTable(tuple(peaks), sample=sample, structure=table.structure, metadata=table.metadata)


def typed_lists(data: Path, left_out: set[str]) -> Iterator[PeakTable]:
    """Yield the real typed band lists, but for those of the compounds `left_out`."""
    with (data / "typed_peak_lists.tsv").open(encoding="utf-8") as lines:
        for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE):
            try:
                if compound_key(row["smiles"]) not in left_out:
                    yield replace(parse_band_list(row["text"]), structure=row["smiles"])
            except InputError:
                continue
