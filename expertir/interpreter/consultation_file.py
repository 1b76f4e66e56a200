"""A consultation as one JSON file: the curve, its peaks and the user's changes. It needs no other file to reopen."""

import json
from dataclasses import asdict, replace
from pathlib import Path

from expertir.concise.rulebase import RuleBase
from expertir.files.atomic import write_file
from expertir.files.documents import Document, check_header, header, parse_json, reading_fields
from expertir.files.text import decode, read_text
from expertir.interpreter.changes import AddPeak, Change, Overrule, RemovePeak, SetValue
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.interpretation import run_rules
from expertir.interpreter.trace import Answer
from expertir.spectra.stored import measurement_document, number, peak_from, spectrum_from, table_from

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
    table = consultation.original.table
    notes = tuple(note for note in table.notes if not note.startswith(_OTHER_RULES))
    document = header(KIND, VERSION) | {
        "rules_version": consultation.rules.version,
        "changes": [{"change": _CHANGE_NAMES[type(change)], **asdict(change)} for change in consultation.history],
        "table": measurement_document(replace(table, notes=notes)),
        "curve": consultation.spectrum and measurement_document(consultation.spectrum),
    }
    lines = (f" {json.dumps(key)}: {json.dumps(value)}" for key, value in document.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def parse_consultation(text: str, source: str, rules: RuleBase) -> Consultation:
    """Replays the saved changes with `rules`, and says so in a note if those are not the rules it was made with."""
    document = check_header(parse_json(text, source), KIND, VERSION, source)
    with reading_fields(source):
        table = table_from(document["table"])
        spectrum = spectrum_from(document["curve"]) if document["curve"] else None
        history = tuple(map(_change, document["changes"]))
        if (version := document["rules_version"]) != rules.version:
            note = f"{_OTHER_RULES} (version {version}), so the values may differ from those seen then."
            table = replace(table, notes=(*table.notes, note))
    return Consultation(run_rules(table, rules), spectrum, history)


def _change(entry: Document) -> Change:
    match entry["change"]:
        case "overrule":
            return Overrule(str(entry["query"]), str(entry["condition"]), Answer(entry["answer"]))
        case "set":
            return SetValue(str(entry["name"]), number(entry["value"], 0.01, 0.99))
        case "add":
            return AddPeak(peak_from(entry["peak"]))
        case "remove":
            return RemovePeak(peak_from(entry["peak"]))
    raise ValueError(f"'{entry['change']}' is not a kind of change")
