"""A hit list in a notebook."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from expertir.display import Table, view_of
from expertir.errors import counted
from expertir.library.search.hit_files import hit_list_json
from expertir.library.search.hits import HitList
from expertir.reports.json.trace import Json
from expertir.reports.notebook.view import ResultView, one_line, table
from expertir.reports.plots.search import draw_first_hit

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class HitListView(ResultView[HitList]):
    def title(self) -> str:
        return one_line(self.result.title or self.result.file) or "untitled"

    def summary(self) -> str:
        hits = self.result.hits
        if not hits:
            return "No hits."
        first = f"{counted(len(hits), 'hit')}; the first is {one_line(hits[0].entry.name)}, HQI {hits[0].hqi}."
        return f"{first} {self.result.trust}" if self.result.trust else first

    def notes(self) -> Iterable[str]:
        return self.result.reading, *self.result.notes

    def json(self) -> Json:
        return hit_list_json(self.result)

    def tables(self) -> dict[str, Table]:
        entries = ((rank, hit.hqi, hit.entry) for rank, hit in enumerate(self.result.hits, 1))
        rows = (
            (rank, hqi, e.name, e.formula, e.cas, e.structure, e.state, "redrawn" in e.fields, e.library, e.number)
            for rank, hqi, e in entries
        )
        return {"hits": table("rank hqi name formula cas smiles state redrawn library number", rows)}

    def draw(self, axes: "Axes") -> None:
        draw_first_hit(axes, self.result)


view_of.register(HitList, HitListView)
