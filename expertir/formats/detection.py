"""Chooses the reader for a file's content, and names the containers that are not read."""

import re

from expertir import limits
from expertir.errors import InputError
from expertir.files.text import decode
from expertir.formats.band_lists import parser as band_list
from expertir.formats.band_lists import prose
from expertir.formats.instruments import agilent, omnic, opus, perkin_elmer, spc
from expertir.formats.jcamp import reader as jcamp
from expertir.formats.options import Kind, ReadOptions
from expertir.formats.record import Record
from expertir.formats.tables import iris_peaks, workbook
from expertir.formats.tables import reader as table
from expertir.spectra.peaks import PeakTable

_EXPORT = "export it as JCAMP-DX or text"
_OLE = b"\xd0\xcf\x11\xe0"
_NOT_READ = {
    b"L~S ": f"a JASCO .jws file, which is not read; in Spectra Manager choose File > Export and {_EXPORT}",
    b"Spectral Exte File": "an OMNIC series (.srs), which is not read; in OMNIC split it into .spa files",
    b"PK\x03\x04": "a zip archive, or a workbook other than .xlsx; unpack it, or save it as .xlsx or CSV",
    b"\x1f\x8b": "a gzip archive; unpack it first",
    b"%PDF": f"a PDF, which holds only a picture of a spectrum; in the instrument's software {_EXPORT}",
    b"\x89PNG": f"a picture; in the instrument's software {_EXPORT}",
    b"\xff\xd8\xff": f"a picture; in the instrument's software {_EXPORT}",
    b"SQLite format 3": "a database, not a spectrum; if it is a library, name it with --library",
}
_MARKUP = re.compile(r'\s*(?:(?P<JSON>(?:\[\s*)?\{\s*"[^"\n]*"\s*:)|<\?xml|<!doctype|<html)', re.IGNORECASE)
_CONTROL_CODES = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")


def records_in(data: bytes, name: str, options: ReadOptions) -> list[Record] | list[PeakTable]:
    for binary in (opus, omnic, perkin_elmer, workbook):
        if binary.recognises(data):
            return binary.read(data, name)
    _refuse_container(data, name)
    if spc.recognises(data):
        return spc.read(data, name)
    text = decode(data)
    if not text.strip():
        raise InputError(f"{name}: the file is empty")
    if jcamp.recognises(text):
        records = jcamp.read(text, name)
        return [record for record in records if record.kind == options.kind == Kind.PEAKS] or records
    if len(_CONTROL_CODES.findall(text[:4000])) > 3:
        raise InputError(f"{name}: a binary format that is not known; in the instrument's software {_EXPORT}")
    if markup := _MARKUP.match(text[:4000]):
        raise InputError(f"{name}: this is {markup.lastgroup or 'XML or HTML'}, which is not read; {_EXPORT}")
    if perkin_elmer.recognises_text(text):
        return perkin_elmer.read_text(text, name)
    for reader in (iris_peaks, agilent):
        if reader.recognises(text):
            return reader.read(text, name)
    return _table_or_bands(text, name, options)


def _table_or_bands(text: str, name: str, options: ReadOptions) -> list[Record] | list[PeakTable]:
    typed = len(text) <= limits.BAND_LIST_CHARACTERS and options.kind != Kind.CURVE and not options.x_unit
    if typed and prose.is_band_list(text):
        return band_list.parse_band_lists(text, options, name)
    if records := table.read(text, name):
        return records
    raise InputError(f"{name}: no spectrum was found: it is not JCAMP-DX, a table of numbers or a list of bands")


def _refuse_container(data: bytes, name: str) -> None:
    what = next((what for sign, what in _NOT_READ.items() if data.startswith(sign)), None)
    if data.startswith(_OLE):
        if "Workbook".encode("utf-16-le") in data:
            what = "an old Excel workbook (.xls), which is not read; save it as .xlsx or CSV"
        elif "Y-Data".encode("utf-16-le") in data or name.lower().endswith(".jws"):
            what = _NOT_READ[b"L~S "]
        else:
            what = (
                "an OLE container, such as Shimadzu's .spc and .ispd or JASCO's .jws, which is not read; "
                f"in LabSolutions IR, IRsolution or Spectra Manager choose File > Export and {_EXPORT}"
            )
    if what:
        raise InputError(f"{name}: this is {what}")
