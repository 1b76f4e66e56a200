"""What every plot shares: falling wavenumber, colours that survive colour blindness, and safe saving."""

import io
from pathlib import Path
from typing import TYPE_CHECKING

from expertir.errors import UsageError
from expertir.files.atomic import write_file

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555")  # after Okabe and Ito

_KINDS = ("png", "svg", "pdf")


def new_figure(width: float = 11, height: float = 5) -> "Figure":
    """Return a figure of that size in inches. It needs no screen, and shares no state with other figures."""
    from matplotlib.figure import Figure

    return Figure(figsize=(width, height), layout="constrained")


def spectrum_axes(axes: "Axes", low: float, high: float, y_label: str = "absorbance") -> None:
    """Set up axes for a spectrum, with the wavenumber falling from `high` to `low` cm⁻¹."""
    axes.set_xlim(high, low)
    axes.set_xlabel("wavenumber / cm⁻¹")
    axes.set_ylabel(y_label)
    axes.set_prop_cycle(color=COLOURS)
    axes.spines[["top", "right"]].set_visible(False)
    axes.minorticks_on()


def literal(text: str) -> str:
    """Escape a user's text for a label, since matplotlib would read dollar signs as mathematics."""
    return text.replace("$", r"\$")


def render(figure: "Figure", kind: str) -> bytes:
    stream = io.BytesIO()
    figure.savefig(stream, format=kind, dpi=130)
    return stream.getvalue()


def figure_kind(path: Path) -> str:
    """Return the format that a plot's name asks for, or raise UsageError."""
    kind = path.suffix.lower().lstrip(".")
    if kind not in _KINDS:
        raise UsageError(f"{path}: a plot's name must end in {', '.join('.' + known for known in _KINDS)}")
    return kind


def save_figure(figure: "Figure", path: Path, overwrite: bool = False) -> None:
    write_file(path, render(figure, figure_kind(path)), overwrite=overwrite)
