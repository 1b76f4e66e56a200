"""Ranked candidates and a predicted spectrum in a notebook."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from expertir.display import Table, view_of
from expertir.errors import counted
from expertir.identification.prediction import Prediction
from expertir.identification.results import Identification
from expertir.reports.json.identification import identification_json, prediction_json
from expertir.reports.json.trace import Json
from expertir.reports.notebook.view import ResultView, ledger_table, name_of, one_line, table
from expertir.reports.plots.identification import draw_identification, draw_prediction
from expertir.reports.text.identification import PREDICTED_CAPTION, identification_summary

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class IdentificationView(ResultView[Identification]):
    def title(self) -> str:
        return name_of(self.result.assessment.measurement)

    def summary(self) -> str:
        return identification_summary(self.result)

    def notes(self) -> Iterable[str]:
        return self.result.assessment.measurement.reading, *self.result.notes

    def json(self) -> Json:
        return identification_json(self.result)

    def tables(self) -> dict[str, Table]:
        candidates = self.result.candidates
        rows = (
            (rank, one.name, one.probability, one.formula, one.compound.cas, one.smiles)
            for rank, one in enumerate(candidates, 1)
        )
        return {
            "candidates": table("rank name probability formula cas smiles", rows),
            "ledger": ledger_table((one.name, one.ledger) for one in candidates),
        }

    def shown_tables(self) -> Mapping[str, Table]:
        first = ledger_table((one.name, one.ledger) for one in self.result.candidates[:1])
        ledger = {heading: first[heading] for heading in ("log_odds", "positions", "label")}
        return {"candidates": self.tables()["candidates"], "ledger of the first": ledger}

    def draw(self, axes: "Axes") -> None:
        draw_identification(axes, self.result)


class PredictionView(ResultView[Prediction]):
    def title(self) -> str:
        return f"{one_line(str(self.result.compound))}, predicted ({self.result.spectrum.sample.state})"

    def summary(self) -> str:
        return f"{counted(len(self.result.bands), 'principal band')}. {PREDICTED_CAPTION}"

    def notes(self) -> Iterable[str]:
        return self.result.notes

    def json(self) -> Json:
        return prediction_json(self.result)

    def tables(self) -> dict[str, Table]:
        rows = []
        for band in self.result.bands:
            known = (band.candidates[0].name, *band.candidates[0].window) if band.candidates else (None, None, None)
            rows.append((band.peak.position, band.peak.grade, *known))
        return {"bands": table("position intensity vibration low high", rows)}

    def draw(self, axes: "Axes") -> None:
        draw_prediction(axes, self.result)


view_of.register(Identification, IdentificationView)
view_of.register(Prediction, PredictionView)
