"""Asks the network, the catalogue, the IRIS classifiers and the libraries about a spectrum. None reads the rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

import numpy as np

from expertir.assessment.calibration import InputKind
from expertir.assessment.novelty import warning_for
from expertir.chemistry.structure import contains
from expertir.classifiers.iris.icl_reader import shipped_classifiers
from expertir.classifiers.iris.models import ClassifierType
from expertir.classifiers.iris.panel import Classification, Panel
from expertir.classifiers.match.catalogue_vote import CatalogueVote, load_voters
from expertir.classifiers.network.ensemble import load_network
from expertir.interpreter.ledger import logit
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.spectrum import Floats

if TYPE_CHECKING:
    from expertir.library.search.hits import Hit
    from expertir.library.search.searcher import Searcher

HITS = 10

_SUREST_CLASSIFIER = 0.995


@dataclass(frozen=True, eq=False)
class Ballot:
    kind: InputKind
    network: Mapping[str, float]
    """Log-odds by SMARTS."""
    classifiers: Mapping[str, Classification]
    """By SMARTS."""
    hits: tuple["Hit", ...]
    """The nearest that have a structure."""
    warning: str
    hidden: Floats
    """The network's last hidden layers, by which the nearest known compounds are found."""
    catalogue: CatalogueVote
    catalogue_evidence: Mapping[str, float]
    """By SMARTS: the log-odds by which the catalogue's vote differs from the network's, times the trust in it."""

    def classifier_evidence(self, smarts: str) -> float:
        """Return the log-odds of the IRIS classifier's output; 0 where there is none."""
        result = self.classifiers.get(smarts)
        if not result or result.output is None:
            return 0.0
        return logit(min(max(result.output, 1 - _SUREST_CLASSIFIER), _SUREST_CLASSIFIER))

    def in_hits(self, patterns: Sequence[str]) -> np.ndarray:
        """(hits, patterns): which hits have which substructure."""
        rows = [[contains(hit.entry.structure, smarts) for smarts in patterns] for hit in self.hits]
        return np.array(rows, dtype=bool).reshape(len(self.hits), len(patterns))


def take_ballot(measurement: Measurement, table: PeakTable, searcher: "Searcher | None" = None) -> Ballot:
    """Return what the methods other than the rules make of a measurement with this peak table."""
    network = load_network()
    reading = network.read(measurement)
    warning = warning_for(table, reading)
    hits = searcher.search(measurement, HITS).hits if searcher and not warning else ()
    vote = load_voters().vote(reading, measurement.sample.state)
    return Ballot(
        InputKind.of(reading.source, table),
        dict(zip(network.patterns, reading.log_odds.tolist(), strict=True)),
        {result.classifier.smarts: result for result in _panel().classify(table)},
        tuple(hit for hit in hits if hit.entry.structure),
        warning,
        reading.hidden,
        vote,
        dict(zip(network.patterns, vote.evidence(reading.log_odds).tolist(), strict=True)),
    )


@cache
def _panel() -> Panel:
    return Panel(shipped_classifiers(ClassifierType.ANN))
