"""Assesses a spectrum with every method: the entry point of this package."""

from collections.abc import Sequence
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from expertir.assessment.calibration import InputKind, load_calibration
from expertir.assessment.corrections import Correction, corrections
from expertir.assessment.materials import composition
from expertir.assessment.results import Assessment, GroupAssessment
from expertir.assessment.verdicts import assess_groups
from expertir.assessment.votes import Ballot, take_ballot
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
    InputKind.PEAKS: "This is a peak table: the network read a drawing of it, and is less sure than with the curve.",
    InputKind.POSITIONS: "This peak table gives no intensities, so every method is less sure than with the curve.",
    InputKind.SHORT_LIST: "A short list holds only the notable bands, so a weaker band's absence counts for nothing.",
}


class Assessor:
    """Keeps the rules and the libraries ready for many spectra. With no `rules`, the built-in ones are used."""

    def __init__(self, rules: RuleBase | None = None, libraries: Sequence["Library"] = ()) -> None:
        self._builtin = load_rules()
        self.rules = rules or self._builtin
        self._known: WeakKeyDictionary[Interpretation, tuple[Ballot, dict[str, Correction]]] = WeakKeyDictionary()
        self._untouched: WeakKeyDictionary[Interpretation, dict[str, GroupAssessment]] = WeakKeyDictionary()
        self._searcher = None
        if libraries:
            from expertir.library.search.searcher import Searcher

            self._searcher = Searcher(libraries)

    def assess(self, measurement: Measurement, overrides: Overrides | None = None) -> Assessment:
        """Return the assessment of one spectrum or peak table."""
        original = run_rules(as_peak_table(measurement), self.rules)
        changed = run_rules(original.table, self.rules, overrides, since=original) if overrides else original
        return self._assessment(measurement, changed, original)

    def review(self, consultation: "Consultation") -> Assessment:
        """Return the assessment of a consultation. The network reads the spectrum as it was before any change."""
        original = consultation.original
        return self._assessment(consultation.spectrum or original.table, consultation.result, original)

    def _assessment(
        self, measurement: Measurement, interpretation: Interpretation, original: Interpretation
    ) -> Assessment:
        ballot, corrected = self._other_methods(measurement, original)
        judged = assess_groups(interpretation, corrected, ballot, self._untouched.get(original))
        if interpretation is original:
            self._untouched[original] = judged
        groups, materials = (
            {name: judged[name] for name in part} for part in (interpretation.groups, interpretation.materials)
        )
        named = composition(interpretation, materials)  # a material says what a strange spectrum is
        notes = (*(() if ballot.warning and named else self._notes(ballot)), *interpretation.notes)
        strange, hits = bool(ballot.warning), ballot.hits
        vote = ballot.catalogue if load_calibration().weights[ballot.kind].catalogue * ballot.catalogue.trust else None
        return Assessment(measurement, interpretation, groups, materials, strange, hits, notes, ballot.hidden, vote)

    def _other_methods(
        self, measurement: Measurement, original: Interpretation
    ) -> tuple[Ballot, dict[str, Correction]]:
        """Return the other methods' votes and corrections. They are kept as long as `original`, for its overrides."""
        if original not in self._known:
            ballot = take_ballot(measurement, original.table, self._searcher)
            same_rules = original.rules.version == self._builtin.version
            builtin = original if same_rules else run_rules(original.table, self._builtin)
            self._known[original] = ballot, corrections(ballot, builtin, load_calibration())
        return self._known[original]

    def _notes(self, ballot: Ballot) -> list[str]:
        if ballot.warning:
            return [ballot.warning]
        notes = [_SOURCE_NOTES[ballot.kind]] if ballot.kind in _SOURCE_NOTES else []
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
