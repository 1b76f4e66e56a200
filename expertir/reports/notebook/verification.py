"""The check of a structure in a notebook."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from expertir.display import Table, view_of
from expertir.identification.isomer_match import MatchedVerification
from expertir.reports.json.trace import Json
from expertir.reports.notebook.view import ResultView, name_of, one_line, table
from expertir.reports.plots.peaks import draw_peaks
from expertir.reports.text.identification import isomer_sentence
from expertir.reports.text.verification import conclusion, plot_labels, verification_json
from expertir.verification.structure_check import Verification

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class VerificationView(ResultView[Verification]):
    def title(self) -> str:
        return f"{name_of(self.result.interpretation.table)} against {one_line(self.result.smiles)}"

    def summary(self) -> str:
        if isinstance(self.result, MatchedVerification):
            return f"{conclusion(self.result)} {isomer_sentence(self.result.match)}"
        return conclusion(self.result)

    def notes(self) -> Iterable[str]:
        return self.result.notes

    def json(self) -> Json:
        return verification_json(self.result, self.result.notes)

    def tables(self) -> dict[str, Table]:
        findings = ("missing", "unexpected", "confirmed", "undecided")
        groups = ((one.name, finding, one.value) for finding in findings for one in getattr(self.result, finding))
        bands = (
            (
                b.peak.position,
                b.peak.grade,
                b.candidates[0].name if b.candidates else None,
                b.unexplained,
                b.doubt,
            )
            for b in self.result.assignments
        )
        return {
            "groups": table("name finding probability", groups),
            "bands": table("position intensity vibration unexplained doubt", bands),
        }

    def draw(self, axes: "Axes") -> None:
        draw_peaks(axes, self.result.interpretation.table, plot_labels(self.result))


view_of.register(Verification, VerificationView)
