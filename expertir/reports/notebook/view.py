"""What the views share: the layout of a cell's output, and the making of tables."""

import base64
from abc import abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from enum import Enum
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from expertir.display import Table, View
from expertir.interpreter.ledger import LedgerLine
from expertir.reports.group_tree import shown
from expertir.reports.html.pages import page
from expertir.reports.plots.figures import literal, new_figure, render
from expertir.spectra.measurement import Described
from expertir.spectra.peaks import Peak

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Shown = TypeVar("Shown")

_INCHES = (11, 5)
_MOST_ROWS = 40
_LONGEST_NAME = 80
_PROBABILITIES = ("probability", "expectation")
_FORMATS = {"position": ".0f", "low": ".0f", "high": ".0f", "fwhm": ".0f", "log_odds": "+z.1f", "share": ".0%"}


class ResultView(View, Generic[Shown]):
    """A title, notes, a summary, a plot and tables. A subclass gives each part for its kind of result."""

    def __init__(self, result: Shown) -> None:
        self.result = result

    @abstractmethod
    def title(self) -> str:
        """Return what the result is of."""

    @abstractmethod
    def summary(self) -> str:
        """Return the finding, in a sentence or three."""

    @abstractmethod
    def notes(self) -> Iterable[str]:
        """Return how the input was read, and the warnings."""

    @abstractmethod
    def draw(self, axes: "Axes") -> None:
        """Draw the plot, without a title."""

    def shown_tables(self) -> Mapping[str, Table]:
        """Return the tables, or the parts of them, that are worth a place under the plot."""
        return self.tables()

    def brief(self) -> str:
        return f"{self.title()}: {self.summary()}"

    def plot(self, axes: "Axes | None") -> "Axes":
        if axes is None:
            from matplotlib import pyplot

            figure, axes = pyplot.subplots(figsize=_INCHES, layout="constrained")
            figure.suptitle(literal(self.title()), x=0.01, ha="left")
        self.draw(axes)
        return axes

    def html(self) -> str:
        figure = new_figure(*_INCHES)
        self.draw(figure.subplots())
        return page(
            "reports/html/templates/cell.html",
            title=self.title(),
            notes=list(filter(None, self.notes())),
            summary=self.summary(),
            plot=f"data:image/png;base64,{base64.b64encode(render(figure, 'png')).decode()}",
            tables={name: _cells(columns) for name, columns in self.shown_tables().items() if any(columns.values())},
            most_rows=_MOST_ROWS,
        )


def name_of(measurement: Described) -> str:
    """Return a measurement's title or file, and its state."""
    return f"{one_line(measurement.title or measurement.label) or 'untitled'} ({measurement.sample.state})"


def one_line(text: str) -> str:
    """Return a user's text without control codes, and short enough for a title."""
    text = "".join(letter for letter in " ".join(text.split()) if letter.isprintable())
    return text if len(text) <= _LONGEST_NAME else f"{text[: _LONGEST_NAME - 1]}…"


def table(headings: str, rows: Iterable[Sequence[Any]]) -> Table:
    """Return rows as columns, under the words of `headings`. An enum becomes its text."""
    columns: Table = {heading: [] for heading in headings.split()}
    for row in rows:
        for column, cell in zip(columns.values(), row, strict=True):
            column.append(cell.value if isinstance(cell, Enum) else cell)
    return columns


def ledger_table(ledgers: Iterable[tuple[str, Iterable[LedgerLine]]]) -> Table:
    """Return a row for each line of each named ledger."""
    rows = (
        (name, line.source, line.log_odds, listed_positions(line.positions), line.label, line.reason, line.query)
        for name, ledger in ledgers
        for line in ledger
    )
    return table("name source log_odds positions label reason query", rows)


def peak_table(peaks: Iterable[Peak]) -> Table:
    """Return a row for each peak, by falling wavenumber."""
    falling = sorted(peaks, key=lambda peak: -peak.position)
    rows = ((peak.position, peak.grade, peak.width, peak.fwhm, peak.shoulder) for peak in falling)
    return table("position intensity width fwhm shoulder", rows)


def listed_positions(positions: Iterable[float]) -> str:
    """Return wavenumbers as one cell: '1742 1240'."""
    return " ".join(f"{position:.0f}" for position in positions)


def _cells(columns: Table) -> dict[str, list[str]]:
    """Return the columns as text, without those that are empty throughout."""
    texts = {heading: [_text(heading, cell) for cell in column] for heading, column in columns.items()}
    return {heading: column for heading, column in texts.items() if any(column)}


def _text(heading: str, cell: object) -> str:
    if cell is None or isinstance(cell, bool):
        return "yes" if cell else ""
    if isinstance(cell, float):
        return shown(cell) if heading in _PROBABILITIES else format(cell, _FORMATS.get(heading, ".3g"))
    return str(cell)
