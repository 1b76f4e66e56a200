"""A spectrum, the rules, and the user's changes. Every change gives a new consultation, worked out again in full."""

from dataclasses import dataclass, replace
from functools import cached_property

from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import HIGHEST, LOWEST, Query
from expertir.errors import UsageError
from expertir.interpreter.changes import AddPeak, Change, Overrule, RemovePeak, SetValue
from expertir.interpreter.interpretation import Conclusion, Interpretation, run_rules
from expertir.interpreter.overrides import Overrides
from expertir.interpreter.trace import Answer
from expertir.spectra.peaks import Measurement, Peak, PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.spectrum import Spectrum

_SAME_PEAK_CM = 10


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

    @property
    def rules(self) -> RuleBase:
        return self.original.rules

    def overrule(self, query: str, answer: Answer | str) -> "Consultation":
        """`query` is an id from a trace, such as ESTER.3; `answer` is yes, no or cannot tell."""
        name, _, number = query.partition(".")
        functionality = self.rules.find(name)
        queries = {q.id.partition(".")[2]: q for q in functionality.queries}
        if number not in queries:
            raise UsageError(f"there is no query {query}; {functionality.name} has {len(queries)}, as in {name}.1")
        if answer not in tuple(Answer):
            raise UsageError(f"'{answer}' is not an answer; give yes, no or cannot tell")
        return self._then(Overrule(queries[number].id, str(queries[number].condition), Answer(answer)))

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
        result = run_rules(self.table, self.rules, overrides)
        moved = {
            name: replace(group, rests_on_override=True)
            for name, group in result.groups.items()
            if _differs(self.original.groups[name], group)
        }
        return replace(result, groups={**result.groups, **moved})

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
        before = (since.result if since else self.original).groups
        found = [
            Difference(before[n], g) for n, g in self.result.groups.items() if n in before and _differs(before[n], g)
        ]
        return sorted(found, key=lambda moved: -abs(moved.after.expectation - moved.before.expectation))

    def _then(self, change: Change) -> "Consultation":
        return replace(self, history=(*self.history, change))

    def _query_of(self, change: Overrule) -> Query | None:
        functionality = self.rules.functionalities.get(change.query.partition(".")[0])
        same = [q for q in functionality.queries if str(q.condition) == change.condition] if functionality else []
        return next((query for query in same if query.id == change.query), same[0] if len(same) == 1 else None)


def _differs(before: Conclusion, after: Conclusion) -> bool:
    return (before.expectation, before.verdict) != (after.expectation, after.verdict)
