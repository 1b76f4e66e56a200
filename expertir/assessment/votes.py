"""Asks the network, the IRIS classifiers and the libraries about one spectrum. None of them reads the rules."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

import numpy as np

from expertir.assessment.calibration import log_odds
from expertir.assessment.novelty import warning_for
from expertir.assessment.results import Assessment
from expertir.chemistry.structure import contains
from expertir.classifiers.iris.icl_reader import shipped_classifiers
from expertir.classifiers.iris.models import ClassifierType
from expertir.classifiers.iris.panel import Classification, Decision, Panel
from expertir.classifiers.network.ensemble import load_network
from expertir.classifiers.network.inputs import Source
from expertir.classifiers.network.regions import DrivingRegion, driving_regions
from expertir.interpreter.interpretation import Conclusion
from expertir.spectra.peaks import Measurement, PeakTable

if TYPE_CHECKING:
    from expertir.library.search.hits import Hit
    from expertir.library.search.searcher import Searcher

HITS = 10

_SUREST_CLASSIFIER = 0.98


@dataclass(frozen=True, eq=False)
class Ballot:
    source: Source
    network: Mapping[str, float]
    """Log-odds by SMARTS."""
    classifiers: Mapping[str, Classification]
    """By SMARTS."""
    hits: tuple["Hit", ...]
    """The nearest that have a structure."""
    warning: str

    def classifier_evidence(self, smarts: str) -> float:
        """The log-odds of the precision of its leaning; 0 where it has none."""
        result = self.classifiers.get(smarts)
        if not result or not result.precision or result.leaning == Decision.NO_ANSWER:
            return 0.0
        evidence = float(log_odds(min(max(result.precision / 100, 0.5), _SUREST_CLASSIFIER)))
        return evidence if result.leaning == Decision.PRESENT else -evidence

    def in_hits(self, patterns: Sequence[str]) -> np.ndarray:
        """(hits, patterns): which hits have which substructure."""
        rows = [[contains(hit.entry.structure, smarts) for smarts in patterns] for hit in self.hits]
        return np.array(rows, dtype=bool).reshape(len(self.hits), len(patterns))


def take_ballot(measurement: Measurement, table: PeakTable, searcher: "Searcher | None" = None) -> Ballot:
    """`table` is the measurement's peak table."""
    network = load_network()
    reading = network.read(measurement)
    warning = warning_for(table, reading)
    hits = searcher.search(measurement, HITS).hits if searcher and not warning else ()
    return Ballot(
        reading.source,
        dict(zip(network.patterns, reading.log_odds.tolist(), strict=True)),
        {result.classifier.smarts: result for result in _panel().classify(table)},
        tuple(hit for hit in hits if hit.entry.structure),
        warning,
    )


def rule_evidence(conclusions: Iterable[Conclusion]) -> np.ndarray:
    """The log-odds of each expectation value. What the rules could not tell is no evidence of absence."""
    values = [min(max(one.expectation, 0.5), max(one.expectation, one.ceiling)) for one in conclusions]
    return log_odds(np.array(values))


@cache
def _panel() -> Panel:
    return Panel(shipped_classifiers(ClassifierType.ANN))


def regions_behind(assessment: Assessment, name: str) -> tuple[DrivingRegion, ...]:
    """The greatest effect first; none where the network has no vote."""
    smarts = assessment.groups[name].conclusion.functionality.smarts
    return driving_regions(load_network(), assessment.measurement).get(smarts, ())
