"""Spectra of known structure with every method's vote, as curves and as the peak tables a chemist might type."""

import csv
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from expertir.assessment.votes import Ballot, take_ballot
from expertir.chemistry.structure import compound_key, contains
from expertir.concise.rulebase import RuleBase
from expertir.errors import InputError
from expertir.formats.band_lists.parser import parse_band_list
from expertir.interpreter.interpretation import Interpretation, run_rules
from expertir.spectra.peaks import Measurement, Peak, PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.sample import Sample

_TYPED_PEAKS = (15, 55)
_WEAK_BUT_LISTED_ABOVE_CM = 1620


@dataclass(frozen=True, eq=False)
class Case:
    measurement: Measurement
    ballot: Ballot
    interpretation: Interpretation
    truth: np.ndarray
    """For each functionality, in the order of the rules."""


def cases_of(measurements: Iterable[Measurement], rules: RuleBase) -> Iterator[Case]:
    for measurement in measurements:
        table = as_peak_table(measurement)
        truth = np.array([contains(table.structure or "", one.smarts) for one in rules.functionalities.values()])
        yield Case(measurement, take_ballot(measurement, table), run_rules(table, rules), truth)


def as_typed(table: PeakTable, graded: bool, random: np.random.Generator) -> PeakTable:
    """Its clearest maxima, with whole intensities or none, and no widths."""
    maxima = [peak for peak in table.peaks if not peak.shoulder]
    clearness = [(p.intensity or 0) * (4 if p.position > _WEAK_BUT_LISTED_ABOVE_CM else 1) for p in maxima]
    order = np.argsort(-random.lognormal(0, 0.3, len(maxima)) * clearness)[: random.integers(*_TYPED_PEAKS)]
    peaks = (Peak(round(maxima[n].position), np.ceil(maxima[n].intensity or 0) if graded else None) for n in order)
    return PeakTable(
        tuple(peaks), sample=Sample(table.sample.state), structure=table.structure, metadata=table.metadata
    )


def typed_lists(data: Path, left_out: set[str]) -> Iterator[PeakTable]:
    """The real typed band lists, but for those of the compounds `left_out`."""
    with (data / "typed_peak_lists.tsv").open(encoding="utf-8") as lines:
        for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE):
            try:
                if compound_key(row["smiles"]) not in left_out:
                    yield replace(parse_band_list(row["text"]), structure=row["smiles"])
            except InputError:
                continue
