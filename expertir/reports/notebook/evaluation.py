"""The measured record of rules in a notebook."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from expertir.display import Displayable, Table, view_of
from expertir.errors import counted
from expertir.reports.json.evaluation import evaluation_json, score_json
from expertir.reports.json.trace import Json
from expertir.reports.notebook.view import ResultView, table
from expertir.reports.plots.figures import COLOURS, literal
from expertir.workshop.evaluation import Evaluation, cautions, mean_f1

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_LABELLED = 15


@dataclass(frozen=True)
class RuleEvaluation(Displayable):
    """How one or more rules did on spectra of known structure."""

    rules: tuple[Evaluation, ...]
    errors: tuple[str, ...]
    """Why each file that was left out could not be used."""


class EvaluationView(ResultView[RuleEvaluation]):
    def title(self) -> str:
        rules = self.result.rules
        return f"{counted(len(rules), 'rule')} on {counted(rules[0].spectra, 'spectrum', 'spectra')}"

    def summary(self) -> str:
        mean, count = mean_f1(one.score for one in self.result.rules), len(self._with_examples())
        return "None has an example." if mean is None else f"Mean F1 of the {count} with examples: {mean:.2f}."

    def notes(self) -> Iterable[str]:
        left_out = [f"{counted(len(self.result.errors), 'file')} left out; see `errors`."] if self.result.errors else []
        return *cautions(self.result.rules), *left_out

    def json(self) -> Json:
        return {one.name: evaluation_json(one) for one in self.result.rules}

    def tables(self) -> dict[str, Table]:
        rules = self.result.rules
        scores = ((one.name, *score_json(one.score).values()) for one in rules)
        mistakes = (
            (one.name, kind, case.expectation, case.file, case.title, case.smiles)
            for one in rules
            for kind, cases in (("miss", one.misses), ("false alarm", one.false_alarms))
            for case in cases
        )
        return {
            "scores": table("name examples found false_alarms precision recall f1", scores),
            "mistakes": table("name mistake expectation file title smiles", mistakes),
        }

    def shown_tables(self) -> Mapping[str, Table]:
        return {"scores": self.tables()["scores"]}

    def draw(self, axes: "Axes") -> None:
        """Draw precision against recall. A rule that never said yes lies at precision 0."""
        commonest = sorted(self._with_examples(), key=lambda one: -one.score.examples)
        points = [(one.score.recall or 0.0, one.score.precision or 0.0) for one in commonest]
        axes.scatter([x for x, _ in points], [y for _, y in points], color=COLOURS[0])
        names: dict[tuple[float, float], list[str]] = {}
        for one, point in zip(commonest[:_MOST_LABELLED], points, strict=False):
            names.setdefault(point, []).append(literal(one.name))
        for point, there in names.items():
            axes.annotate("\n".join(there), point, (5, 0), textcoords="offset points", fontsize=8, va="top")
        axes.set(xlim=(-0.03, 1.15), ylim=(-0.03, 1.05), xlabel="recall", ylabel="precision")
        axes.spines[["top", "right"]].set_visible(False)

    def _with_examples(self) -> list[Evaluation]:
        return [one for one in self.result.rules if one.score.examples]


view_of.register(RuleEvaluation, EvaluationView)
