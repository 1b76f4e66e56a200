"""Writes JCAMP-DX 4.24 in plain numbers, which every reader of the format understands."""

import textwrap
from collections.abc import Mapping, Sequence

import numpy as np

from expertir.formats.peak_lists import GRADES
from expertir.formats.sample_state import sample_from_words
from expertir.formats.units import SPELLED
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Spectrum

_CARRIED = {
    "cas": "CAS REGISTRY NO",
    "formula": "MOLFORM",
    "date": "DATE",
    "instrument": "SPECTROMETER/DATA SYSTEM",
    "resolution": "RESOLUTION",
    "licence": "$LICENCE",
}
_LARGEST_COUNT = 1e8
_VALUES_A_LINE = 6
_PLAIN = str.maketrans({"⁻": "-", "¹": "1", "×": "x"})


def write(measurements: Sequence[Measurement]) -> str:
    """Return the text of a JCAMP-DX file. Several spectra go into one link block."""
    if len(measurements) == 1:
        return _block(measurements[0])
    link = {"TITLE": f"{len(measurements)} spectra", "JCAMP-DX": "4.24", "DATA TYPE": "LINK"}
    blocks = [_block(measurement, number) for number, measurement in enumerate(measurements, start=1)]
    return "".join([_records(link | {"BLOCKS": len(blocks)}), *blocks, "##END=\n"])


def _block(measurement: Measurement, number: int | None = None) -> str:
    known, sample = measurement.metadata, measurement.sample
    processing = filter(None, (known.get("data processing"), *measurement.steps))
    header = {
        "TITLE": measurement.title,
        "JCAMP-DX": "4.24",
        "DATA TYPE": "INFRARED SPECTRUM" if isinstance(measurement, Spectrum) else "INFRARED PEAK TABLE",
        "BLOCK_ID": number,
        "ORIGIN": known.get("origin", ""),
        "OWNER": known.get("owner", ""),
        **{label: known.get(key) for key, label in _CARRIED.items()},
        "SMILES": measurement.structure,
        **_sampling(measurement),
        "$SOLVENT": sample.solvent,
        "DATA PROCESSING": "; ".join(processing).translate(_PLAIN) or None,
        "XUNITS": "1/CM",
    }
    data = _curve(measurement) if isinstance(measurement, Spectrum) else _peaks(measurement)
    return f"{_records(header)}{data}##END=\n"


def _sampling(measurement: Measurement) -> dict[str, str | None]:
    """Return the records of the sample state: in the file's own wording, unless the user has overruled it."""
    state, procedure = (measurement.metadata.get(key, "") for key in ("state", "sampling"))
    said, sample = sample_from_words(state, procedure), measurement.sample
    if said.state == sample.state and said.solvent in (None, sample.solvent):
        return {"STATE": state or None, "SAMPLING PROCEDURE": procedure or None}
    return {"STATE": None if sample.state == State.UNKNOWN else sample.state}


def _records(values: Mapping[str, object]) -> str:
    """Return labelled records with each value on one line, where it can start neither a record nor a comment."""
    lines = (f"##{label}={' '.join(str(value).split())}\n" for label, value in values.items() if value is not None)
    return "".join(line.replace("$$", "$ $").replace("$$", "$ $") for line in lines)


def _curve(spectrum: Spectrum) -> str:
    x, y = spectrum.wavenumber, spectrum.y
    step = (x[-1] - x[0]) / (len(x) - 1)
    even = step > 0 and np.abs(x - np.linspace(x[0], x[-1], len(x))).max() < min(0.02 * step, 0.002)
    factor = float(f"{max(np.abs(y).max(), 1e-100) / _LARGEST_COUNT:.1e}") if even else 1
    header: dict[str, object] = {"YUNITS": SPELLED[spectrum.y_unit].upper(), "XFACTOR": 1, "YFACTOR": f"{factor:G}"}
    header |= {"FIRSTX": f"{x[0]:.10G}", "LASTX": f"{x[-1]:.10G}", "DELTAX": f"{step:.10G}" if even else None}
    header |= {"MINY": f"{y.min():.8G}", "MAXY": f"{y.max():.8G}", "NPOINTS": len(x), "FIRSTY": f"{y[0]:.8G}"}
    if not even:
        pairs = (f"{a:.10G}, {b:.8G}\n" for a, b in zip(x, y, strict=True))
        return _records(header | {"XYPOINTS": "(XY..XY)"}) + "".join(pairs)
    counts = [str(count) for count in np.rint(y / factor).astype(int).tolist()]
    lines = (f"{x[at]:.5f} {' '.join(counts[at : at + _VALUES_A_LINE])}\n" for at in range(0, len(x), _VALUES_A_LINE))
    return _records(header | {"XYDATA": "(X++(Y..Y))"}) + "".join(lines)


def _peaks(table: PeakTable) -> str:
    header = _records({"YUNITS": GRADES.upper(), "NPOINTS": len(table.peaks)})
    if any(peak.width for peak in table.peaks):
        header += f"##$WIDTHS={textwrap.fill(' '.join(peak.width or '?' for peak in table.peaks), 68)}\n"
    rows = (f"{p.position:.8g}, {'?' if p.intensity is None else format(p.intensity, '.6g')}\n" for p in table.peaks)
    return f"{header}##PEAK TABLE=(XY..XY)\n{''.join(rows)}"
