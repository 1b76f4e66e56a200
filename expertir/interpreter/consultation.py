"""A spectrum, the rules, and the user's changes. Every change gives a new consultation."""

from dataclasses import dataclass, replace
from functools import cached_property

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import HIGHEST, LOWEST, Query
from expertir.errors import UsageError, counted, did_you_mean
from expertir.interpreter.changes import AddPeak, Change, Overrule, RemovePeak, SetValue
from expertir.interpreter.interpretation import Conclusion, Interpretation, run_rules
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.released_queries import same_question, successor_of, was_released
from expertir.interpreter.trace import Answer
from expertir.spectra.peaks import Measurement, Peak, PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.spectrum import Spectrum

_SAME_PEAK_CM = 10
_LAPSED = "These rules no longer ask that question."


@dataclass(frozen=True)
class Difference:
    before: Conclusion
    after: Conclusion


@dataclass(frozen=True, eq=False)
class Consultation:
    original: Interpretation
    """What the rules made of the spectrum before any change."""
    spectrum: Spectrum | None = None
    history: tuple[Change, ...] = ()

    @classmethod
    def start(cls, measurement: Measurement, rules: RuleBase) -> "Consultation":
        curve = measurement if isinstance(measurement, Spectrum) else None
        return cls(run_rules(as_peak_table(measurement), rules), curve)

    def __repr__(self) -> str:
        return f"<Consultation of {self.original!r}, with {counted(len(self.history), 'change')}>"

    @property
    def rules(self) -> RuleBase:
        return self.original.rules

    def overrule(self, query: str, answer: Answer | str) -> "Consultation":
        """Answer a query yourself. `query` is an id from a trace, such as ESTER.carbonyl, or a released number."""
        name, _, label = query.partition(".")
        functionality = self.rules.find(name)
        wanted, ids = f"{functionality.name}.{label.lower()}", {q.id: q for q in functionality.queries}
        if wanted not in ids and not was_released(wanted):
            advice = did_you_mean(wanted, ids) or f"; `expertir rules show {functionality.name}` has its queries"
            raise UsageError(f"there is no query {query}{advice}")
        if answer not in tuple(Answer):
            raise UsageError(f"'{answer}' is not an answer; give yes, no or cannot tell")
        found = ids.get(wanted) or successor_of(wanted, functionality)
        return self._then(Overrule(*((found.id, str(found.condition)) if found else (wanted, "")), Answer(answer)))

    def set_value(self, name: str, value: float) -> "Consultation":
        """For a group known from elsewhere: 0.99 if it is present, 0.01 if it is absent."""
        if not 0 <= value <= 1:
            raise UsageError(f"{value:g} is not an expectation value; they run from 0.01 to 0.99")
        return self._then(SetValue(self.rules.find(name).name, min(max(round(value, 2), LOWEST), HIGHEST)))

    def add_peak(self, peak: Peak) -> "Consultation":
        return self._then(AddPeak(peak))

    def remove_peak(self, position: float) -> "Consultation":
        """Removes the peak nearest to `position`."""
        near = self.table.between(position - _SAME_PEAK_CM, position + _SAME_PEAK_CM)
        if not near:
            raise UsageError(f"there is no peak within {_SAME_PEAK_CM} cm⁻¹ of {position:g}")
        return self._then(RemovePeak(min(near, key=lambda peak: abs(peak.position - position))))

    def undo(self) -> "Consultation":
        return replace(self, history=self.history[:-1])

    def with_rules(self, rules: RuleBase) -> "Consultation":
        return replace(self, original=run_rules(self.original.table, rules))

    @cached_property
    def table(self) -> PeakTable:
        """With the user's peaks added and removed."""
        table = self.original.table
        for change in self.history:
            table = change.apply(table) if isinstance(change, AddPeak | RemovePeak) else table
        return table

    @cached_property
    def result(self) -> Interpretation:
        if not self.history:
            return self.original
        overrules = (change for change in self.history if isinstance(change, Overrule))
        overrides = Overrides(
            {query.id: change.answer for change in overrules if (query := self._query_of(change))},
            {c.name: c.value for c in self.history if isinstance(c, SetValue) and c.name in self.rules.functionalities},
        )
        result = run_rules(self.table, self.rules, overrides, since=self.original)
        moved = {
            name: group._replace(rests_on_override=True)
            for name, group in result.conclusions.items()
            if _differs(self.original.conclusions[name], group)
        }
        lapsed = tuple(f"An override has lapsed, and is not applied: {change}. {_LAPSED}" for change in self.lapsed)
        return replace(result, conclusions={**result.conclusions, **moved}, remarks=lapsed)

    @property
    def lapsed(self) -> list[Change]:
        """Changes that name a query or functionality which these rules no longer have. They are kept, unapplied."""
        return [
            change
            for change in self.history
            if (isinstance(change, Overrule) and not self._query_of(change))
            or (isinstance(change, SetValue) and change.name not in self.rules.functionalities)
        ]

    def differences(self, since: "Consultation | None" = None) -> list[Difference]:
        """What has moved since the start, or since an earlier consultation; the largest move first."""
        before = (since.result if since else self.original).conclusions
        found = [
            Difference(before[n], g)
            for n, g in self.result.conclusions.items()
            if n in before and _differs(before[n], g)
        ]
        return sorted(found, key=lambda moved: -abs(moved.after.expectation - moved.before.expectation))

    def _then(self, change: Change) -> "Consultation":
        return replace(self, history=(*self.history, change))

    def _query_of(self, change: Overrule) -> Query | None:
        functionality = self.rules.functionalities.get(change.query.partition(".")[0])
        queries = functionality.queries if functionality else []
        for query in queries:
            if query.id == change.query and (query.named or str(query.condition) == change.condition):
                return query
        return same_question(change.condition, queries)


def _differs(before: Conclusion, after: Conclusion) -> bool:
    return before is not after and (before.expectation, before.verdict) != (after.expectation, after.verdict)
