"""OpenSpecy's library: an R object (.rds) with one axis, a column for each spectrum and a row of metadata for each."""

import bz2
import gzip
import io
import lzma
import re
import warnings
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from expertir import limits
from expertir.batch import Outcome
from expertir.errors import InputError, counted
from expertir.files.text import read_bytes
from expertir.formats.conversion import to_measurement
from expertir.formats.options import Kind, ReadOptions
from expertir.formats.other_techniques import refuse_other_technique
from expertir.formats.record import OtherDataError, Record
from expertir.spectra.peaks import Measurement
from expertir.spectra.spectrum import Floats

_COMPRESSIONS: dict[bytes, Any] = {b"\x1f\x8b": gzip, b"BZh": bz2, b"\xfd7zXZ": lzma}
_FIELDS = {
    "cas_number": "cas",
    "license": "licence",
    "organization": "origin",
    "citation": "citation",
    "material_class": "material class",
    "material_form": "material form",
    "instrument_used": "instrument",
    "spectral_resolution": "resolution",
    "sample_name": "openspecy id",
}
_WANTED = "take raw.rds or nobaseline.rds"


def is_openspecy(path: Path) -> bool:
    """Return whether a file is R data, by its suffix."""
    return path.suffix.lower() == ".rds"


class OpenSpecyLibrary:
    """The infrared spectra in the file; its Raman and near-infrared ones are left out. Raises InputError."""

    def __init__(self, path: Path, options: ReadOptions) -> None:
        self._path, self._options = path, options
        content, attributes = _load(path)
        order = "".join(map(str, np.ravel(attributes.get("derivative_order", ()))))
        if order not in ("", "0") or "derivative" in path.name.lower():
            raise InputError(f"{path}: it holds derivative spectra, whose maxima are not the bands; {_WANTED}")
        try:
            self._x, spectra = _numbers(content["wavenumber"]), content["spectra"]
            self._curves = list(spectra.values() if isinstance(spectra, dict) else np.asarray(spectra).T)
            self._columns = {str(key): column for key, column in content["metadata"].items()}
            fits = all(np.shape(curve) == self._x.shape and curve.dtype.kind in "fiub" for curve in self._curves)
            fits &= self._x.ndim == 1 and all(len(column) == len(self._curves) for column in self._columns.values())
        except (KeyError, TypeError, ValueError, AttributeError, IndexError):
            fits = False
        if not fits:
            raise InputError(f"{path}: not a library of OpenSpecy 1, with wavenumber, spectra and metadata; {_WANTED}")
        self._infrared = [at for at in range(len(self._curves)) if self._is_infrared(at)]
        if not self._infrared:
            raise InputError(f"{path}: none of its {len(self._curves):,} spectra is mid-infrared")

    def __len__(self) -> int:
        return len(self._infrared)

    def __iter__(self) -> Iterator[Outcome[Measurement]]:
        left_out = len(self._curves) - len(self)
        notes = (
            (f"left out as not mid-infrared: {counted(left_out, 'spectrum', 'spectra')} of the library",)
            if left_out
            else ()
        )
        for at in self._infrared:
            try:
                with np.errstate(all="ignore"):
                    spectrum = to_measurement(
                        replace(self._record(at), notes=notes), f"{self._path}#{at + 1}", self._options
                    )
            except InputError as error:
                yield Outcome(self._path, errors=(str(error),))
            else:
                yield Outcome(self._path, (self._options.applied_to(spectrum),))
                notes = ()

    def _is_infrared(self, at: int) -> bool:
        try:
            refuse_other_technique(self._cell("spectrum_type", at), "")
        except OtherDataError:
            return False
        return True

    def _record(self, at: int) -> Record:
        """Return a spectrum over the range in which it was measured. The library holds all of them as absorbance."""
        y = _numbers(self._curves[at])
        measured = ~np.isnan(y)
        fields = {ours: cell for column, ours in _FIELDS.items() if (cell := self._cell(column, at))}
        fields["source"] = "OpenSpecy"
        if sampling := f"{self._cell('instrument_mode', at)} {self._cell('instrument_accessories', at)}".strip():
            fields["sampling"] = sampling
        if not re.fullmatch(r"\d+-\d\d-\d", fields.get("cas", "0-00-0")):
            del fields["cas"]
        title = self._cell("spectrum_identity", at) or f"{self._path.stem} {at + 1}"
        return Record(
            self._x[measured],
            y[measured],
            "cm-1",
            "absorbance",
            title,
            fields,
            kind=Kind.CURVE,
            form="OpenSpecy's library",
        )

    def _cell(self, column: str, at: int) -> str:
        value = self._columns[column][at] if column in self._columns else None
        text = " ".join(str(value).split())[:1000]
        return "" if value is None or value is np.ma.masked or text in ("nan", "NA", "<NA>") else text


def _numbers(values: Any) -> Floats:
    return np.ma.filled(np.ma.asarray(values, dtype=float), np.nan)


def _load(path: Path) -> tuple[Any, dict[str, Any]]:
    """Return the R object as plain dicts and arrays, and its attributes. rdata only parses: no R code is run."""
    try:
        import rdata
    except ImportError:
        raise InputError(f"{path}: reading .rds needs the rdata package; install expertir[openspecy]") from None

    data = read_bytes(path, limits.R_DATA_BYTES)
    attributes: dict[str, Any] = {}
    makers: dict[Any, Any] = dict.fromkeys(("data.table", "data.frame", "list"), lambda content, _: content)
    makers["factor"] = rdata.conversion.DEFAULT_CLASS_MAP["factor"]
    makers["OpenSpecy"] = lambda content, own: attributes.update(own) or content
    try:
        if module := next((module for sign, module in _COMPRESSIONS.items() if data.startswith(sign)), None):
            with module.open(io.BytesIO(data)) as stream:
                parts, size = [], 0
                while size <= limits.R_DATA_BYTES and (part := stream.read(1 << 24)):
                    parts.append(part)
                    size += len(part)
            if size > limits.R_DATA_BYTES:
                raise InputError(f"{path}: unpacked, it is over the limit of {limits.R_DATA_BYTES / 1e9:g} GB")
            data = b"".join(parts)
            parts.clear()
        if not data.startswith(b"X\n"):  # as saveRDS writes it; rdata would unpack a second layer without limit
            raise ValueError("no R data")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about classes and encodings that it does not know
            parsed = rdata.parser.parse_data(data, extension=".rds")
            return rdata.conversion.convert(parsed, constructor_dict=makers, default_encoding="utf-8"), attributes
    except InputError:
        raise
    except MemoryError:
        raise InputError(f"{path}: there is not enough memory to read it") from None
    except Exception as error:  # rdata lets through whatever damaged data lead to
        raise InputError(f"{path}: it is cut short, damaged or no R data; download it again") from error
