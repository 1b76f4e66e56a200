"""Assesses a spectrum with every method: the entry point of this package."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from expertir.assessment.calibration import load_calibration
from expertir.assessment.constraints import settle
from expertir.assessment.results import Assessment
from expertir.assessment.votes import Ballot, take_ballot
from expertir.assessment.weighted_sum import combine
from expertir.classifiers.network.inputs import Source
from expertir.concise.loader import load_rules
from expertir.concise.rulebase import RuleBase
from expertir.interpreter.interpretation import Interpretation, run_rules
from expertir.interpreter.overrides import Overrides
from expertir.spectra.peaks import Measurement
from expertir.spectra.picker.selection import as_peak_table

if TYPE_CHECKING:
    from expertir.interpreter.consultation import Consultation
    from expertir.library.store.library import Library

_SOURCE_NOTES = {
    Source.PEAKS: "This is a peak table: the network read a drawing of it, and is less sure than with the curve.",
    Source.POSITIONS: "This peak table gives no intensities, so every method is less sure than with the curve.",
}


class Assessor:
    """Keeps the rules and the libraries ready for many spectra. With no `rules`, the built-in ones are used."""

    def __init__(self, rules: RuleBase | None = None, libraries: Sequence["Library"] = ()) -> None:
        self._builtin = load_rules()
        self.rules = rules or self._builtin
        self._searcher = None
        if libraries:
            from expertir.library.search.searcher import Searcher

            self._searcher = Searcher(libraries)

    def assess(self, measurement: Measurement, overrides: Overrides | None = None) -> Assessment:
        return self.weigh(measurement, run_rules(as_peak_table(measurement), self.rules, overrides))

    def review(self, consultation: "Consultation") -> Assessment:
        """With the consultation's rules and changes. Peaks added to a curve count as overrides do."""
        original = consultation.original if consultation.spectrum else None
        return self.weigh(consultation.spectrum or consultation.table, consultation.result, original)

    def weigh(
        self, measurement: Measurement, interpretation: Interpretation, original: Interpretation | None = None
    ) -> Assessment:
        """Adds the other methods to an interpretation. `original` is the one before any peak was changed."""
        original = original or interpretation
        ballot = take_ballot(measurement, original.table, self._searcher)
        untouched = original.rules.version == self._builtin.version and not original.overrides
        builtin = original if untouched else run_rules(original.table, self._builtin)
        groups = settle(combine(ballot, interpretation, builtin, load_calibration()), ballot, interpretation)
        notes = (*self._notes(ballot), *interpretation.notes)
        return Assessment(measurement, interpretation, groups, bool(ballot.warning), ballot.hits, notes)

    def _notes(self, ballot: Ballot) -> list[str]:
        if ballot.warning:
            return [ballot.warning]
        notes = [_SOURCE_NOTES[ballot.source]] if ballot.source in _SOURCE_NOTES else []
        if self._searcher and not ballot.hits:
            notes.append("None of the nearest library entries has a structure, so the library has no vote.")
        return notes


def assess(
    measurement: Measurement,
    rules: RuleBase | None = None,
    overrides: Overrides | None = None,
    libraries: Sequence["Library"] = (),
) -> Assessment:
    """A probability, a verdict and each method's vote for every functionality. For many spectra, keep an Assessor."""
    return Assessor(rules, libraries).assess(measurement, overrides)
