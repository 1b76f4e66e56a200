"""The whole analysis of a mixture: MIXIR narrows the field, a fit confirms, and the interpreter reads what is left."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice, takewhile

import numpy as np

from expertir.concise.rulebase import RuleBase
from expertir.interpreter.interpretation import Conclusion
from expertir.interpreter.overrides import Overrides
from expertir.irbase.description import Description, Phase
from expertir.irbase.metarules import phase_of
from expertir.mixir.fit.confirmation import Fit, confirm
from expertir.mixir.references import References
from expertir.mixir.scores import Score, Scores
from expertir.mixir.strategy import MOST_CYCLES, Option, Strategy
from expertir.mixir.unexplained import as_own_spectrum, suggest_groups, unexplained_peaks
from expertir.spectra.peaks import Measurement, Peak, PeakTable
from expertir.spectra.picker.selection import as_peak_table

_FEWEST_TELLING_BANDS = 3


@dataclass(frozen=True)
class Component:
    description: Description
    present: bool
    score: float
    """After a fit, the probability that it is present; otherwise MIXIR's score, from -0.999 to 0.999."""
    mixir: Score
    share: float | None = None
    """Its part of the signal, which is not a concentration. None without a fit."""

    @property
    def name(self) -> str:
        return self.description.name


@dataclass(frozen=True, eq=False)
class MixtureAnalysis:
    components: tuple[Component, ...]
    """All that are present, then the runners-up."""
    scores: Scores
    fit: Fit | None
    unexplained: tuple[Peak, ...]
    suggested: tuple[Conclusion, ...]
    """The functionalities that the interpreter finds in the unexplained peaks."""
    notes: tuple[str, ...]

    @property
    def table(self) -> PeakTable:
        return self.scores.table

    @property
    def present(self) -> tuple[Component, ...]:
        return tuple(component for component in self.components if component.present)


def analyse_mixture(
    measurement: Measurement,
    references: References,
    strategy: Strategy | None = None,
    overrides: Overrides | None = None,
    *,
    fit: bool = True,
    top: int = 10,
    rules: RuleBase | None = None,
) -> MixtureAnalysis:
    """With `fit` off, or for a peak table, MIXIR decides alone. Runners-up are listed until there are `top` in all.

    `overrides` holds answers by query id and scores by compound name. `rules` read the unexplained peaks.
    """
    table = as_peak_table(measurement)
    scores = Scores(table, references.for_phase(phase_of(table.sample.state)), strategy, overrides)
    fitted = confirm(scores) if fit else None
    components = _by_mixir(scores, top) if fitted is None else _by_fit(scores, fitted, top)
    left = unexplained_peaks(scores, fitted)
    suggested = suggest_groups(as_own_spectrum(left, scores, fitted), rules) if left else ()
    notes = (*table.notes, *references.notes, *_notes(scores, fitted), *_thin_evidence(components, fitted))
    return MixtureAnalysis(tuple(components), scores, fitted, left, suggested, notes)


def _by_mixir(scores: Scores, top: int) -> list[Component]:
    listed = takewhile(lambda item: item[0] < top or item[1].present, enumerate(scores.ranked()))
    return [Component(scores.catalog.compounds[s.number], s.present, s.score, s) for _, s in listed]


def _by_fit(scores: Scores, fit: Fit, top: int) -> list[Component]:
    """Those confirmed, by share; then the fit's near misses and MIXIR's favourites that the fit turned down."""
    catalog = scores.catalog
    fitted = set(catalog.identity[list(fit.probabilities)].tolist())
    unfitted = (s for s in islice(scores.ranked(), top) if catalog.identity[s.number] not in fitted)
    components = [
        Component(catalog.compounds[n], n in fit.parts, fit.probabilities.get(n, 0.0), scores.of(n), fit.share(n))
        for n in (*fit.probabilities, *(score.number for score in unfitted))
    ]
    components.sort(key=lambda c: (not c.present, -(c.share or 0), -round(c.score, 1), -c.mixir.score))
    return components[: max(top, len(fit.parts))]


def _notes(scores: Scores, fit: Fit | None) -> Iterator[str]:
    catalog, phase = scores.catalog, phase_of(scores.table.sample.state)
    phases = {compound.phase for compound in catalog.compounds}
    if phase == Phase.UNKNOWN and {Phase.VAPOR, Phase.CONDENSED} <= phases:
        yield "The sample state is unknown, so vapours and condensed references were both sought; give it with --state."
    elif phase != Phase.UNKNOWN and not phases & {phase, Phase.UNKNOWN}:
        yield f"The sample is {phase} and no reference is. Bands move between phases, so trust the result little."
    if not len(scores.sample):
        yield "The sample has no peaks outside the regions that were left out."
    if (
        fit is None
        and not scores.settled
        and Option.AUTOCYCLE in scores.strategy.options
        and not scores.strategy.cycles
    ):
        yield f"MIXIR's scores had not settled after {MOST_CYCLES} cycles."
    if fit and not np.all(catalog.curves.measured[list(fit.parts)]):
        drawn = ", ".join(catalog.compounds[n].name for n in fit.parts if not catalog.curves.measured[n])
        yield f"Only the bands of {drawn} are known, so the fit used curves drawn from them and the shares are rough."


def _thin_evidence(components: list[Component], fit: Fit | None) -> Iterator[str]:
    matched = ((c, max(c.mixir.major.matched, c.mixir.minor.matched)) for c in components if c.present)
    if fit is None and (thin := [c.name for c, bands in matched if 0 < bands < _FEWEST_TELLING_BANDS]):
        yield f"Only one or two bands speak for {', '.join(thin)}. Many compounds would match as well."
