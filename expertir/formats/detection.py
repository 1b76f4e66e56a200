"""Chooses the reader for a file's content, and names the formats that are not read."""

import re
from dataclasses import replace
from pathlib import PurePath

from expertir import limits
from expertir.errors import InputError
from expertir.files.text import decode
from expertir.formats.band_lists import parser as band_list
from expertir.formats.band_lists import prose
from expertir.formats.conversion import refuse_repeats, to_measurement
from expertir.formats.instruments import agilent, jasco, ole, omnic, opus, perkin_elmer, rruff, spc
from expertir.formats.jcamp import reader as jcamp
from expertir.formats.options import Kind, ReadOptions
from expertir.formats.record import OtherDataError, Record
from expertir.formats.tables import iris_peaks, large, workbook
from expertir.formats.tables import reader as table
from expertir.spectra.peaks import PeakTable

_BINARY_READERS = (
    ("Bruker OPUS", opus.recognises, opus.read),
    ("OMNIC", omnic.recognises, omnic.read),
    ("an OMNIC map", omnic.recognises_map, omnic.read_map),
    ("PerkinElmer .sp", perkin_elmer.recognises, perkin_elmer.read),
    ("a PerkinElmer image", perkin_elmer.recognises_image, perkin_elmer.read_image),
    ("JASCO .jws", jasco.recognises, jasco.read),
    ("a workbook", workbook.recognises, workbook.read),
)
_TEXT_READERS = (
    ("PerkinElmer text", perkin_elmer.recognises_text, perkin_elmer.read_text),
    ("an IRIS peak table", iris_peaks.recognises, iris_peaks.read),
    ("Agilent .asp", agilent.recognises, agilent.read),
)
_EXPORT = "export it as JCAMP-DX or text"
_ARCHIVE = "unpack it, or give it to 'expertir library add'"
_NOT_READ = {
    b"Spectral Exte File": "an OMNIC series (.srs), which is not read; in OMNIC split it into .spa files",
    b"PK\x03\x04": f"a zip archive; {_ARCHIVE}",
    b"\x1f\x8b": f"a gzip archive; {_ARCHIVE}",
    b"\xfd7zXZ": f"an xz archive; {_ARCHIVE}",
    b"%PDF": f"a PDF, which holds only a picture of a spectrum; in the instrument's software {_EXPORT}",
    b"\x89PNG": f"a picture; in the instrument's software {_EXPORT}",
    b"\xff\xd8\xff": f"a picture; in the instrument's software {_EXPORT}",
    b"SQLite format 3": "a database, not a spectrum; if it is a library, name it with --library",
}
_SHIMADZU = f"which is not read; in LabSolutions IR, IRsolution or HYPER-IR choose File > Export and {_EXPORT}"
_BY_SUFFIX = {  # for binary files that no reader knows
    ".spc": f"not Galactic's .spc but probably Shimadzu's, {_SHIMADZU}",
    **{suffix: f"a Shimadzu {suffix} file, {_SHIMADZU}" for suffix in (".ispd", ".smf", ".irs")},
    **{
        suffix: f"an Agilent {suffix} file, which is not read; in its software {_EXPORT}" for suffix in (".bsp", ".a2r")
    },
    **dict.fromkeys(
        (".doc", ".docx", ".odt"), "a word processor's document; save the band list or table as plain text"
    ),
    **dict.fromkeys((".ods", ".xlsb", ".numbers"), "a kind of workbook that is not read; save it as .xlsx or CSV"),
    **dict.fromkeys((".opj", ".opju"), "an Origin project, which is not read; export the worksheet as text"),
    ".map": "an OMNIC map that is cut short or of unknown layout; in Atlµs split it into .spa files",
    ".rds": "R data; if it is OpenSpecy's library, give it to 'expertir library add'",
}
_MARKUP = re.compile(r'\s*(?:(?P<JSON>(?:\[\s*)?\{\s*"[^"\n]*"\s*:)|<\?xml|<!doctype|<html)', re.IGNORECASE)
_CONTROL_CODES = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")


def records_in(data: bytes, name: str, options: ReadOptions) -> list[Record] | list[PeakTable]:
    """Return what the fitting reader finds in a file's content. The name serves only to word a refusal."""
    for form, recognises, read in _BINARY_READERS:
        if recognises(data):
            return _marked(read(data, name), form)
    if ole.recognises(data):
        return _records_in_container(data, name)
    if what := next((what for sign, what in _NOT_READ.items() if data.startswith(sign)), None):
        raise _not_read(name, what, by_suffix=not data.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8", b"SQLite")))
    if spc.recognises(data):
        return _marked(spc.read(data, name), "Galactic .spc")
    return _records_in_text(decode(data), name, options)


def _records_in_container(data: bytes, name: str) -> list[Record]:
    streams = ole.read_streams(data, ("Workbook", "Book", *jasco.STREAMS), name)
    if book := streams.get("Workbook") or streams.get("Book"):
        return _marked(workbook.read(book, name), "a workbook")
    if "Y-Data" in streams:
        return _marked(jasco.read_streams(streams, name), "JASCO .jws")
    raise _not_read(name, f"an OLE container, such as Shimadzu's .spc, .smf and .ispd, {_SHIMADZU}")


def _records_in_text(text: str, name: str, options: ReadOptions) -> list[Record] | list[PeakTable]:
    if not text or text.isspace():
        raise InputError(f"{name}: the file is empty")
    if rruff.recognises(text):
        return _marked(rruff.read(text, name), "RRUFF text")
    if jcamp.recognises(text):
        records = _marked(jcamp.read(text, name), "JCAMP-DX")
        return [record for record in records if record.kind == options.kind == Kind.PEAKS] or records
    if len(_CONTROL_CODES.findall(text[:4000])) > 3:
        raise _not_read(name, f"a binary format that is not known; in the instrument's software {_EXPORT}")
    if markup := _MARKUP.match(text[:4000]):
        raise InputError(f"{name}: this is {markup.lastgroup or 'XML or HTML'}, which is not read; {_EXPORT}")
    for form, recognises, read in _TEXT_READERS:
        if recognises(text):
            return _marked(read(text, name), form)
    return _table_or_bands(text, name, options)


def _table_or_bands(text: str, name: str, options: ReadOptions) -> list[Record] | list[PeakTable]:
    typed = len(text) <= limits.BAND_LIST_CHARACTERS and options.kind != Kind.CURVE
    if typed and prose.is_band_list(text):
        return band_list.parse_band_lists(text, options, name)
    large.check_size(text, name)  # before the trial, which takes longer
    if _passes_trial(large.thinned(text), name, options):
        for record in _tried(large.beginning(text), name) or ():
            refuse_repeats(record.x, name)
        if records := table.read(text, name):
            return _marked(records, "a table")
    raise InputError(f"{name}: no spectrum was found: it is not JCAMP-DX, a table of numbers or a list of bands")


def _passes_trial(sample: str, name: str, options: ReadOptions) -> bool:
    """Return whether a sample of a large table's rows holds a table. Raises OtherDataError if that is not infrared."""
    records, refusals = _tried(sample, name), []
    for record in records or ():
        try:
            to_measurement(record, name, options)
        except OtherDataError as refusal:
            refusals.append(refusal)
        except InputError:  # leaving rows out may be the cause, so the whole file decides
            break
    if records and len(refusals) == len(records):
        raise refusals[0]
    return records != []


def _tried(sample: str, name: str) -> list[Record] | None:
    """Return the records in a sample of a table's rows, or None if there is no sample or it shows nothing."""
    try:
        return table.read(sample, name) if sample else None
    except InputError:
        return None


def _marked(records: list[Record], form: str) -> list[Record]:
    """Return the records with the name of their format, ahead of what the reader has said of the layout."""
    return [replace(record, form=f"{form} ({record.form})" if record.form else form) for record in records]


def _not_read(name: str, what: str, by_suffix: bool = True) -> InputError:
    """Return the refusal of a format, which is named by its suffix where that says more than its signature."""
    named = _BY_SUFFIX.get(PurePath(name).suffix.lower(), what) if by_suffix else what
    return InputError(f"{name}: this is {named}")
