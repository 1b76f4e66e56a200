"""A consultation as one JSON file: the curve, its peaks and the user's changes. It needs no other file to reopen."""

import json
import math
from dataclasses import asdict, fields, replace
from pathlib import Path
from typing import Any

import numpy as np

from expertir.chemistry.formula import Formula
from expertir.concise.rulebase import RuleBase
from expertir.files.atomic import write_file
from expertir.files.documents import Document, check_header, header, parse_json, reading_fields
from expertir.files.text import decode, read_text
from expertir.interpreter.changes import AddPeak, Change, Overrule, RemovePeak, SetValue
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.interpretation import run_rules
from expertir.interpreter.trace import Answer
from expertir.spectra.grid import GRID
from expertir.spectra.measurement import Described
from expertir.spectra.peaks import Hidden, Peak, PeakTable, Width
from expertir.spectra.sample import Sample, State
from expertir.spectra.spectrum import Spectrum, YUnit

KIND, VERSION = "consultation", 1

_OTHER_RULES = "This consultation was saved with other rules"
_CHANGE_NAMES = {Overrule: "overrule", SetValue: "set", AddPeak: "add", RemovePeak: "remove"}


def save_consultation(consultation: Consultation, path: Path, *, overwrite: bool = False) -> None:
    write_file(path, consultation_text(consultation), overwrite=overwrite)


def load_consultation(path: Path, rules: RuleBase) -> Consultation:
    return parse_consultation(read_text(path), str(path), rules)


def is_consultation(start: bytes) -> bool:
    """Judged from the first bytes of a file."""
    return f'"expertir-{KIND}"' in decode(start[:400])


def consultation_text(consultation: Consultation) -> str:
    table, spectrum = consultation.original.table, consultation.spectrum
    formula = table.sample.formula
    document = header(KIND, VERSION) | {
        "rules_version": consultation.rules.version,
        "changes": [{"change": _CHANGE_NAMES[type(change)], **asdict(change)} for change in consultation.history],
        **{field.name: getattr(table, field.name) for field in fields(Described)},
        "sample": {"state": table.sample.state, "solvent": table.sample.solvent, "formula": formula and str(formula)},
        "metadata": dict(table.metadata),
        "notes": [note for note in table.notes if not note.startswith(_OTHER_RULES)],
        "peaks": [asdict(peak) for peak in table.peaks],
        "measured": table.measured,
        "air": [asdict(region) for region in table.air],
        "profile": None if table.profile is None else [None if math.isnan(y) else y for y in table.profile.tolist()],
        "curve": spectrum and {"x": spectrum.wavenumber.tolist(), "y": spectrum.y.tolist(), "y_unit": spectrum.y_unit},
    }
    lines = (f" {json.dumps(key)}: {json.dumps(value)}" for key, value in document.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def parse_consultation(text: str, source: str, rules: RuleBase) -> Consultation:
    """Replays the saved changes with `rules`, and says so in a note if those are not the rules it was made with."""
    document = check_header(parse_json(text, source), KIND, VERSION, source)
    with reading_fields(source):
        described, curve = _described(document), document["curve"]
        table = PeakTable(
            tuple(map(_peak, document["peaks"])),
            tuple((_number(low), _number(high)) for low, high in document["measured"]),
            None if document["profile"] is None else _profile(document["profile"]),
            tuple(
                Hidden(_number(r["low"]), _number(r["high"]), str(r["reason"]), _number(r["level"]))
                for r in document["air"]
            ),
            **described,
        )
        spectrum = Spectrum(curve["x"], curve["y"], YUnit(curve["y_unit"]), **described) if curve else None
        history = tuple(map(_change, document["changes"]))
        if document["rules_version"] != rules.version:
            note = (
                f"{_OTHER_RULES} (version {document['rules_version']}), so the values may differ from those seen then."
            )
            table = replace(table, notes=(*table.notes, note))
    return Consultation(run_rules(table, rules), spectrum, history)


def _described(document: Document) -> Document:
    sample = document["sample"]
    formula = Formula.restore(sample["formula"]) if sample["formula"] else None
    return {
        "title": str(document["title"]),
        "source": str(document["source"]),
        "sample": Sample(State(sample["state"]), str(sample["solvent"]) if sample["solvent"] else None, formula),
        "structure": str(document["structure"]) if document["structure"] else None,
        "metadata": {str(key): str(value) for key, value in document["metadata"].items()},
        "notes": tuple(map(str, document["notes"])),
        "steps": tuple(map(str, document["steps"])),
    }


def _number(value: Any, low: float = -1e9, high: float = 1e9) -> float:
    if not low <= float(value) <= high:
        raise ValueError(f"{value} is not between {low:g} and {high:g}")
    return float(value)


def _profile(values: list[Any]) -> Any:
    return np.array([np.nan if y is None else _number(y, 0, 10) for y in values]).reshape(GRID.shape)


def _peak(entry: Document) -> Peak:
    intensity = None if entry["intensity"] is None else _number(entry["intensity"])
    width, fwhm = (
        Width(entry["width"]) if entry["width"] else None,
        _number(entry["fwhm"], 0) if entry["fwhm"] else None,
    )
    return Peak(_number(entry["position"]), intensity, width, fwhm, bool(entry["shoulder"]))


def _change(entry: Document) -> Change:
    match entry["change"]:
        case "overrule":
            return Overrule(str(entry["query"]), str(entry["condition"]), Answer(entry["answer"]))
        case "set":
            return SetValue(str(entry["name"]), _number(entry["value"], 0.01, 0.99))
        case "add":
            return AddPeak(_peak(entry["peak"]))
        case "remove":
            return RemovePeak(_peak(entry["peak"]))
    raise ValueError(f"'{entry['change']}' is not a kind of change")
