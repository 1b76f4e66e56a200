"""Runs MIXIR with the scoring that a strategy asks for."""

from collections.abc import Collection

from expertir.interpreter.overrides import Overrides
from expertir.mixir.catalog import Catalog
from expertir.mixir.graded.scores import GradedScores
from expertir.mixir.scores import Scores
from expertir.mixir.strategy import Strategy
from expertir.mixir.thesis.scores import ThesisScores
from expertir.spectra.peaks import Peak, PeakTable


def run_mixir(
    table: PeakTable,
    catalog: Catalog,
    strategy: Strategy | None = None,
    overrides: Overrides | None = None,
    assigned: Collection[Peak] = (),
) -> Scores:
    """Return the scores of all the catalog's compounds for a sample's peaks, of which `assigned` are neglected."""
    strategy = strategy or Strategy()
    scoring = GradedScores if strategy.graded else ThesisScores
    return scoring(table, catalog, strategy, overrides or Overrides(), assigned)
