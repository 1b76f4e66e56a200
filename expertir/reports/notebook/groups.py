"""An interpretation, an assessment and the answer of `why` in a notebook."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from expertir.assessment.results import Assessment, GroupAssessment
from expertir.display import Displayable, Table, view_of
from expertir.interpreter.band_table import AssignedBand, principal
from expertir.interpreter.explanation import Explanation, explain
from expertir.interpreter.interpretation import Conclusion, Interpretation
from expertir.interpreter.ledger import LedgerLine, LineSource
from expertir.interpreter.records import Verdict
from expertir.reports.group_tree import (
    Result,
    assignments,
    findings,
    interpretation_of,
    judged,
    key_bands,
    summary_of,
)
from expertir.reports.json.groups import result_json, why_json
from expertir.reports.json.trace import Json
from expertir.reports.notebook.view import ResultView, ledger_table, listed_positions, name_of, table
from expertir.reports.plots.peaks import draw_peaks
from expertir.reports.text.groups import strength_of
from expertir.reports.text.why import explained_ledger, verdict_line
from expertir.spectra.peaks import Peak

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True)
class Why(Explanation, Displayable):
    """The reasons for one verdict, with the result that it belongs to."""

    result: Result = field(compare=False)

    @classmethod
    def of(cls, result: Result, group: str) -> "Why":
        """Return the reasons for a group or material, named in any case. Raise UsageError for an unknown name."""
        interpretation = interpretation_of(result)
        return cls(**vars(explain(interpretation, interpretation.rules.find(group).name)), result=result)

    @property
    def ledger(self) -> tuple[LedgerLine, ...]:
        """The group's ledger, with the nearest miss of each absent band and the reasons of the other methods."""
        return tuple(explained_ledger(self.result, self.conclusion.name))


class GroupsView(ResultView[Result]):
    def title(self) -> str:
        return name_of(interpretation_of(self.result).table)

    def summary(self) -> str:
        return summary_of(self.result)

    def notes(self) -> Iterable[str]:
        return interpretation_of(self.result).table.reading, *self.result.notes

    def json(self) -> Json:
        return result_json(self.result)

    def tables(self) -> dict[str, Table]:
        groups = [judged(self.result, one.name) for one in self.result.ranked]
        unranked = (judged(self.result, name) for name in self.result.materials)
        materials = sorted(unranked, key=lambda one: -one.probability)
        possible = [one for one in (*groups, *materials) if one.verdict != Verdict.ABSENT]
        return {
            "groups": self._verdicts(groups),
            "materials": self._verdicts(materials),
            "bands": _band_table(self.result.bands),
            "ledger": ledger_table((one.name, one.ledger) for one in possible),
        }

    def shown_tables(self) -> Mapping[str, Table]:
        likely = self._verdicts(judged(self.result, row.name) for row in findings(self.result))
        del likely["title"], likely["parent"]
        if isinstance(self.result, Interpretation):
            del likely["probability"]
        bands = _band_table(principal(self.result.bands, interpretation_of(self.result).table))
        del bands["intensity"], bands["groups"], bands["smarts"]
        return {"likely": likely, "principal bands": bands}

    def draw(self, axes: "Axes") -> None:
        draw_peaks(axes, interpretation_of(self.result).table, assignments(self.result))

    def _verdicts(self, groups: Iterable[Conclusion | GroupAssessment]) -> Table:
        rows = []
        for one in groups:
            rule = interpretation_of(self.result).rules.functionalities[one.name]
            peaks = () if one.verdict == Verdict.ABSENT else key_bands(self.result, one.name)
            positions = listed_positions(peak.position for peak in peaks)
            rows.append((one.name, rule.title, rule.parent, one.verdict, one.probability, one.expectation, positions))
        return table("name title parent verdict probability expectation positions", rows)


class WhyView(ResultView[Why]):
    def title(self) -> str:
        return GroupsView(self.result.result).title()

    def summary(self) -> str:
        return verdict_line(judged(self.result.result, self.result.conclusion.name)).text

    def notes(self) -> Iterable[str]:
        return self.result.result.notes

    def json(self) -> Json:
        return why_json(self.result.result, self.result.conclusion.name)

    def tables(self) -> dict[str, Table]:
        return {"ledger": ledger_table([(self.result.conclusion.name, self.result.ledger)])}

    def shown_tables(self) -> Mapping[str, Table]:
        return {"ledger": {heading: cells for heading, cells in self.tables()["ledger"].items() if heading != "name"}}

    def draw(self, axes: "Axes") -> None:
        """Label each band that the rule weighed with its weightiest line."""
        peaks = interpretation_of(self.result.result).table
        queries = (line for line in self.result.ledger if line.source == LineSource.QUERY)
        labels: dict[Peak, str] = {}
        for line in sorted(queries, key=lambda line: abs(line.log_odds)):
            for position in line.positions:
                labels |= dict.fromkeys(peaks.between(position - 0.5, position + 0.5), f"({line.log_odds:+z.1f})")
        draw_peaks(axes, peaks, labels)


def _band_table(bands: Iterable[AssignedBand]) -> Table:
    rows = (
        (b.peak.position, b.peak.grade, strength_of(b.peak), b.vibration, b.smarts, " ".join(b.groups), b.doubt)
        for b in bands
    )
    return table("position intensity strength vibration smarts groups doubt", rows)


view_of.register(Interpretation, GroupsView)
view_of.register(Assessment, GroupsView)
view_of.register(Why, WhyView)
