"""The whole analysis of a mixture: MIXIR weighs the bands, a fit adds to that, and the rules read what is left."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from expertir.concise.rulebase import RuleBase
from expertir.display import Displayable
from expertir.interpreter.interpretation import Conclusion
from expertir.interpreter.ledger import LedgerLine, logistic, total
from expertir.interpreter.overrides import Overrides
from expertir.irbase.description import Description, Phase
from expertir.irbase.metarules import phase_of
from expertir.mixir.fit.confirmation import Fit, confirm
from expertir.mixir.references import References
from expertir.mixir.scores import Score, Scores, as_score
from expertir.mixir.scoring import run_mixir
from expertir.mixir.strategy import MOST_CYCLES, Option, Strategy
from expertir.mixir.trace import ScoreAdjusted, Trace
from expertir.mixir.unexplained import (
    as_own_spectrum,
    lacks_a_component,
    look_alikes,
    suggest_groups,
    unexplained_peaks,
)
from expertir.spectra.peaks import Measurement, Peak, PeakTable
from expertir.spectra.picker.selection import as_peak_table

_FEWEST_TELLING_BANDS = 3
_COPIES_NAMED = 4


@dataclass(frozen=True, eq=False)
class Component:
    description: Description
    log_odds: float
    """The sum of its ledger."""
    mixir: Score
    look_alike: bool
    """It is not present, but resembles what no listed compound accounts for."""
    _scores: Scores = field(repr=False)
    _fit: Fit | None = field(repr=False)

    def __repr__(self) -> str:
        return f"<Component {self.name!r} {self.probability:.2f}>"

    @property
    def name(self) -> str:
        return self.description.name

    @property
    def present(self) -> bool:
        return self.log_odds >= 0

    @property
    def probability(self) -> float:
        return logistic(self.log_odds)

    @property
    def score(self) -> float:
        """After a fit, the probability that it is present; otherwise MIXIR's score, from -0.999 to 0.999."""
        return self.probability if self._fit else self.mixir.score

    @property
    def share(self) -> float | None:
        """Its part of the signal, which is not a concentration. None without a fit."""
        return self._fit.share(self.mixir.number) if self._fit else None

    @cached_property
    def ledger(self) -> tuple[LedgerLine, ...]:
        """The bands matched, shared and missed; what the fit adds; then any limit, or score set by the user."""
        number = self.mixir.number
        lines = [*self._scores.ledger(number), *(self._fit.lines(number) if self._fit else ())]
        return (*lines, *self._scores.closing_lines(number, total(lines)))

    @property
    def ruled_out(self) -> bool:
        return not self.present and bool(self._scores.ruled_out[self.mixir.number])

    @cached_property
    def trace(self) -> Trace:
        """MIXIR's trace, carried on through the fit's line to the verdict."""
        number = self.mixir.number
        trace, running = self._scores.trace(number), float(self._scores.log_odds[number])
        closing = [] if trace.graded else list(trace.closing)
        if trace.graded:
            lines = self.ledger[len(self._scores.ledger(number)) :]
        else:
            lines, running = self.ledger if self._fit else (), 0.0
        for line in lines:
            before, running = running, running + line.log_odds
            closing.append(ScoreAdjusted(float(as_score(before)), float(as_score(running)), line.label, line.log_odds))
        return replace(trace, closing=tuple(closing))


@dataclass(frozen=True, eq=False)
class MixtureAnalysis(Displayable):
    components: tuple[Component, ...]
    """All that are present, then the look-alikes, then the runners-up."""
    scores: Scores
    fit: Fit | None
    unexplained: tuple[Peak, ...]
    notes: tuple[str, ...]
    log_odds: np.ndarray = field(repr=False)
    """For every compound of the catalog, listed or not."""
    _rules: RuleBase | None = field(default=None, repr=False)

    @property
    def table(self) -> PeakTable:
        return self.scores.table

    @property
    def present(self) -> tuple[Component, ...]:
        return tuple(component for component in self.components if component.present)

    @property
    def look_alikes(self) -> tuple[Component, ...]:
        return tuple(component for component in self.components if component.look_alike)

    @property
    def incomplete(self) -> bool:
        """Whether the sample must hold something that is not listed."""
        return lacks_a_component(self.scores, self.fit, self.unexplained)

    def component(self, name: str) -> Component:
        """Return the best entry of that substance, listed or not. Raises UsageError for an unknown name."""
        catalog = self.scores.catalog
        entries = catalog.named([name])
        number = int(np.where(entries, self.log_odds, -np.inf).argmax())
        unlisted = Component(
            catalog.compounds[number],
            float(self.log_odds[number]),
            self.scores.of(number),
            False,
            self.scores,
            self.fit,
        )
        return next((listed for listed in self.components if entries[listed.mixir.number]), unlisted)

    @cached_property
    def suggested(self) -> tuple[Conclusion, ...]:
        """The functionalities that the interpreter finds in the unexplained peaks, or in all if nothing is present."""
        if not self.unexplained:
            return ()
        left = as_own_spectrum(self.unexplained, self.scores, self.fit) if self.present else self.table
        return suggest_groups(left, self._rules)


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
    """Return the components of a sample, with runners-up until there are `top` in all.

    With `fit` off, or for a peak table, MIXIR decides alone. `overrides` holds answers by query id and scores by
    compound name. `rules` read the unexplained peaks.
    """
    table = as_peak_table(measurement)
    scores = run_mixir(table, references.for_phase(phase_of(table.sample.state)), strategy, overrides)
    fitted = confirm(scores, _before_changes(table, scores)) if fit else None
    log_odds = fitted.log_odds if fitted else scores.decided(scores.log_odds)
    left = unexplained_peaks(scores, fitted)
    alike = look_alikes(scores, fitted, log_odds, left)
    components = [
        Component(scores.catalog.compounds[n], float(log_odds[n]), scores.of(n), n in alike, scores, fitted)
        for n in _listed(scores, log_odds, alike, top)
    ]
    components.sort(key=lambda c: (not c.present, not c.look_alike, -(c.share or 0)))
    notes = (
        *table.notes,
        *references.notes,
        *_notes(scores, fitted),
        *_thin_evidence(components, fitted),
        *_near_copies(components, scores),
    )
    return MixtureAnalysis(tuple(components), scores, fitted, left, notes, log_odds, rules)


def _before_changes(table: PeakTable, scores: Scores) -> np.ndarray:
    """Return MIXIR's log-odds, but as they were before for each compound whose own bands the user has changed."""
    if not (scores.overruled or scores.strategy.removed):
        return scores.log_odds
    before = run_mixir(table, scores.catalog, replace(scores.strategy, removed=()))
    changed = np.array(before.claims[:, [peak in scores.strategy.removed for peak in before.sample.peaks]].any(axis=1))
    changed[[one.number for one in scores.overruled]] = True
    return np.where(changed, before.log_odds, scores.log_odds)


def _listed(scores: Scores, log_odds: np.ndarray, alike: list[int], top: int) -> list[int]:
    """Return the best entry of each substance that is present, then runners-up until there are `top` in all.

    Look-alikes, compounds whose bands speak for them and those that the user overruled come before the rest.
    """
    identity, order = scores.catalog.identity, np.argsort(-log_odds, kind="stable")
    present = order[log_odds[order] >= 0]
    notable = np.isin(
        identity, identity[[*np.flatnonzero(scores.log_odds >= 0), *(o.number for o in scores.overruled)]]
    )
    numbers = np.concatenate([present, np.array(alike, dtype=int), order[notable[order]], order])
    firsts = np.sort(np.unique(identity[numbers], return_index=True)[1])
    return [int(number) for number in numbers[firsts[: max(top, len(set(identity[present])))]]]


def _notes(scores: Scores, fit: Fit | None) -> Iterator[str]:
    catalog, phase, strategy = scores.catalog, phase_of(scores.table.sample.state), scores.strategy
    phases = {compound.phase for compound in catalog.compounds}
    if phase == Phase.UNKNOWN and {Phase.VAPOR, Phase.CONDENSED} <= phases:
        yield "The sample state is unknown, so vapours and condensed references were both sought; give it with --state."
    elif phase != Phase.UNKNOWN and not phases & {phase, Phase.UNKNOWN}:
        yield f"The sample is {phase} and no reference is. Bands move between phases, so trust the result little."
    if not len(scores.sample):
        yield "The sample has no peaks outside the regions that were left out."
    if strategy.scoring is None and not strategy.graded:
        yield f"The 1990 scoring was used, because only it has the option {strategy.thesis_settings[0]}."
    if fit is None and not scores.settled and Option.AUTOCYCLE in strategy.options and not strategy.cycles:
        yield f"MIXIR's scores had not settled after {MOST_CYCLES} cycles."
    if fit and not np.all(catalog.curves.measured[list(fit.parts)]):
        drawn = ", ".join(catalog.compounds[n].name for n in fit.parts if not catalog.curves.measured[n])
        yield f"Only the bands of {drawn} are known, so the fit used curves drawn from them and the shares are rough."


def _near_copies(components: list[Component], scores: Scores) -> Iterator[str]:
    catalog = scores.catalog
    for component in components:
        if component.present and not component.description.structure:
            entries = np.flatnonzero(catalog.identity == catalog.identity[component.mixir.number])
            names = {catalog.compounds[n].name.casefold(): catalog.compounds[n].name for n in entries}
            if others := [name for folded, name in names.items() if folded != component.name.casefold()]:
                more = f" and {len(others) - _COPIES_NAMED} more" if len(others) > _COPIES_NAMED else ""
                yield f"{component.name} stands for its near-copies too: {', '.join(others[:_COPIES_NAMED])}{more}."


def _thin_evidence(components: list[Component], fit: Fit | None) -> Iterator[str]:
    matched = ((c, max(c.mixir.major.matched, c.mixir.minor.matched)) for c in components if c.present)
    if fit is None and (thin := [c.name for c, bands in matched if 0 < bands < _FEWEST_TELLING_BANDS]):
        yield f"Only one or two bands speak for {', '.join(thin)}. Many compounds would match as well."
