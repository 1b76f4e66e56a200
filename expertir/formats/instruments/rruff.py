"""Reads the text files of the RRUFF mineral database: ##LABEL= lines, pairs of numbers, and no units."""

import re
from dataclasses import replace

import numpy as np

from expertir.errors import InputError
from expertir.formats.options import Kind
from expertir.formats.record import Record
from expertir.formats.tables import reader as table
from expertir.formats.units import guess_y_unit
from expertir.spectra.spectrum import YUnit

_SIGN = re.compile(r'^"?##RRUFFID ?=', re.MULTILINE)
_FIELD = re.compile(r'^"?##([A-Z][A-Z _]{1,40}?) ?=(.*)', re.MULTILINE)
_KEPT = {"RRUFFID": "rruff id", "LOCALITY": "locality", "DESCRIPTION": "description", "STATUS": "status", "URL": "url"}
_KEPT |= {"IDEAL CHEMISTRY": "ideal chemistry", "MEASURED CHEMISTRY": "measured chemistry", "OWNER": "owner"}
_OTHER_TECHNIQUE = re.compile(r"(raman)|x-?ray|powder|diffract", re.IGNORECASE)


def recognises(text: str) -> bool:
    return bool(_SIGN.search(text[:2000]))


def read(text: str, name: str) -> list[Record]:
    """Return the curve, as ATR absorbance. RRUFF's Raman files look the same but for their name and range."""
    header = {label: value.strip(' \t,;"') for label, value in _FIELD.findall(text)}
    found = table.read(_FIELD.sub("", text), name)
    if len(found) != 1 or np.isfinite(found[0].y).sum() < 2:
        raise InputError(f"{name}: a RRUFF file that holds no spectrum")
    (record,) = found
    fields = {ours: header[label] for label, ours in _KEPT.items() if header.get(label)}
    fields |= {"source": "RRUFF Project", "sampling": "ATR"}
    said = f"{header.get('FILETYPE', '')} {' '.join(re.findall(r'__([^_/]+)(?=__)', name))}"
    if other := _OTHER_TECHNIQUE.search(f"{said} {' '.join(header)}"):
        fields["data type"] = "Raman" if other[1] else "X-ray diffraction"
    notes = record.notes
    if "END" not in header:
        notes += ("the data stop without ##END=, so the file may be cut short",)
    if "infrared" not in said.lower() and (record.x.min() < 340 or record.x.max() < 2000):
        y_label = "Raman intensity, by its range"
    else:
        given = np.isfinite(record.y)
        y_label = "absorbance" if guess_y_unit(record.x[given], record.y[given]) == YUnit.ABSORBANCE else ""
    title = header.get("NAMES", "")
    return [replace(record, x_label="cm-1", y_label=y_label, title=title, fields=fields, notes=notes, kind=Kind.CURVE)]
