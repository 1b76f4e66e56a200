"""A mixture analysis in a notebook."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from expertir.display import Table, view_of
from expertir.mixir import wording
from expertir.mixir.analysis import MixtureAnalysis
from expertir.reports.json.mixture import mixture_json
from expertir.reports.json.trace import Json
from expertir.reports.notebook.view import ResultView, ledger_table, name_of, peak_table, table
from expertir.reports.plots.mixture import draw_mixture

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class MixtureView(ResultView[MixtureAnalysis]):
    def title(self) -> str:
        return name_of(self.result.table)

    def summary(self) -> str:
        return wording.finding(self.result)

    def notes(self) -> Iterable[str]:
        return self.result.table.reading, *self.result.notes

    def json(self) -> Json:
        return mixture_json(self.result)

    def tables(self) -> dict[str, Table]:
        components = self.result.components
        rows = (
            (c.name, wording.verdict(c), c.probability, c.share, c.description.structure or None) for c in components
        )
        return {
            "components": table("name verdict probability share smiles", rows),
            "unexplained": peak_table(self.result.unexplained),
            "ledger": ledger_table((one.name, one.ledger) for one in components),
        }

    def shown_tables(self) -> Mapping[str, Table]:
        return {name: columns for name, columns in self.tables().items() if name != "ledger"}

    def draw(self, axes: "Axes") -> None:
        draw_mixture(axes, self.result)


view_of.register(MixtureAnalysis, MixtureView)
