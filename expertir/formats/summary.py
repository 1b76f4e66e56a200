"""What a file holds, in brief."""

from dataclasses import dataclass

from expertir.formats.options import Kind
from expertir.formats.peak_lists import GRADES
from expertir.formats.units import SPELLED
from expertir.spectra.peaks import Measurement
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum, YUnit


@dataclass(frozen=True, kw_only=True)
class Summary:
    file: str
    block: int | None
    """Its number, where the file holds several spectra."""
    title: str
    kind: Kind
    points: int
    x_min: float
    x_max: float
    y_unit: str
    """In the file's words; in ours where it has none or the user overruled them."""
    y_read_as: YUnit | None
    y_min: float | None
    y_max: float | None
    state: State
    solvent: str | None
    smiles: str | None
    metadata: dict[str, str]
    reading: str
    notes: tuple[str, ...]


def summarise(measurement: Measurement) -> Summary:
    """Return what `expertir info` shows of a curve or peak table."""
    metadata = dict(measurement.metadata)
    block, label = metadata.pop("block", ""), metadata.pop("y label", "")
    if isinstance(measurement, Spectrum):
        kind, points, unit = Kind.CURVE, len(measurement.y), measurement.y_unit
        x, y = measurement.wavenumber[[0, -1]].tolist(), [float(measurement.y.min()), float(measurement.y.max())]
    else:
        kind, points, unit = Kind.PEAKS, len(measurement.peaks), None
        x = [peak.position for peak in measurement.peaks]
        y = [peak.intensity for peak in measurement.peaks if peak.intensity is not None]
    return Summary(
        file=measurement.source,
        block=int(block) if block else None,
        title=measurement.title,
        kind=kind,
        points=points,
        x_min=min(x),
        x_max=max(x),
        y_unit=(label or SPELLED[unit]) if unit else GRADES,
        y_read_as=unit,
        y_min=min(y, default=None),
        y_max=max(y, default=None),
        state=measurement.sample.state,
        solvent=measurement.sample.solvent,
        smiles=measurement.structure,
        metadata=metadata,
        reading=measurement.reading,
        notes=measurement.notes,
    )
