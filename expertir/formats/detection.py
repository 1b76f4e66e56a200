"""Chooses the reader for a file's content."""

from expertir.errors import InputError
from expertir.files.text import decode
from expertir.formats import jcamp, table
from expertir.formats.options import Kind, ReadOptions
from expertir.formats.record import Record
from expertir.spectra.peaks import PeakTable


def records_in(data: bytes, name: str, options: ReadOptions) -> list[Record] | list[PeakTable]:
    text = decode(data)
    if jcamp.recognises(text):
        records = jcamp.read(text, name)
        return [record for record in records if record.kind == options.kind == Kind.PEAKS] or records
    if records := table.read(text, name):
        return records
    raise InputError(f"{name}: no spectrum was found in it")
