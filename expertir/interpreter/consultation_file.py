"""A consultation as one JSON file: the curve, its peaks and the user's changes. It needs no other file to reopen.

Version 2 adds the structure that was checked and the analysis as a mixture. A file of version 1 has neither.
"""

import json
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from expertir.chemistry.structure import molecule
from expertir.concise.rulebase import RuleBase
from expertir.files.atomic import write_file
from expertir.files.documents import Document, check_header, header, parse_json, reading_fields
from expertir.files.text import decode, read_text
from expertir.interpreter.changes import AddPeak, Change, Overrule, RemovePeak, SetValue
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.interpretation import run_rules
from expertir.interpreter.ledger import LedgerLine, LineSource
from expertir.interpreter.trace import Answer
from expertir.spectra.stored import measurement_document, number, peak_from, spectrum_from, table_from

KIND, VERSION = "consultation", 2

_OTHER_RULES = "This consultation was saved with other rules"
_CHANGE_NAMES = {Overrule: "overrule", SetValue: "set", AddPeak: "add", RemovePeak: "remove"}


@dataclass(frozen=True)
class SavedComponent:
    name: str
    verdict: str
    probability: float
    share: float | None
    """Its part of the signal, where there was a fit."""
    ledger: tuple[LedgerLine, ...]


@dataclass(frozen=True)
class SavedMixture:
    """What an analysis found. That is kept too, because it rests on libraries which a reader may not have."""

    finding: str
    components: tuple[SavedComponent, ...]
    unexplained: tuple[float, ...]
    """Positions in cm⁻¹."""
    notes: tuple[str, ...]
    settings: Document
    """The options and answers with which the workbench repeats it."""


@dataclass(frozen=True, eq=False)
class AnnotatedConsultation(Consultation):
    """A consultation with what else its file holds. Further changes keep both."""

    structure: str = ""
    """The SMILES that it was checked against."""
    mixture: SavedMixture | None = None


def save_consultation(consultation: Consultation, path: Path, *, overwrite: bool = False) -> None:
    write_file(path, consultation_text(consultation), overwrite=overwrite)


def load_consultation(path: Path, rules: RuleBase) -> Consultation:
    return parse_consultation(read_text(path), str(path), rules)


def is_consultation(start: bytes) -> bool:
    """Return whether these first bytes of a file are a saved consultation's."""
    return f'"expertir-{KIND}"' in decode(start[:400])


def consultation_text(consultation: Consultation) -> str:
    table = consultation.original.table
    notes = tuple(note for note in table.notes if not note.startswith(_OTHER_RULES))
    annotated = consultation if isinstance(consultation, AnnotatedConsultation) else None
    document = header(KIND, VERSION) | {
        "rules_version": consultation.rules.version,
        "changes": [change_document(change) for change in consultation.history],
        "structure": annotated.structure or None if annotated else None,
        "mixture": asdict(annotated.mixture) if annotated and annotated.mixture else None,
        "table": measurement_document(replace(table, notes=notes)),
        "curve": consultation.spectrum and measurement_document(consultation.spectrum),
    }
    lines = (f" {json.dumps(key)}: {json.dumps(value)}" for key, value in document.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def parse_consultation(text: str, source: str, rules: RuleBase) -> AnnotatedConsultation:
    """Return the consultation with its changes replayed on `rules`, and a note if it was made with other rules."""
    document = check_header(parse_json(text, source), KIND, VERSION, source)
    with reading_fields(source):
        table = table_from(document["table"])
        spectrum = spectrum_from(document["curve"]) if document["curve"] else None
        history = tuple(map(change_from, document["changes"]))
        structure = str(document.get("structure") or "")
        mixture = _mixture_from(document["mixture"]) if document.get("mixture") else None
        if (version := document["rules_version"]) != rules.version:
            note = f"{_OTHER_RULES} (version {version}), so the values may differ from those seen then."
            table = replace(table, notes=(*table.notes, note))
    if structure:
        molecule(structure)
    return AnnotatedConsultation(run_rules(table, rules), spectrum, history, structure, mixture)


def change_document(change: Change) -> Document:
    return {"change": _CHANGE_NAMES[type(change)], **asdict(change)}


def change_from(entry: Document) -> Change:
    """Return what `change_document` was given. Wrap it in `reading_fields`."""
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


def _mixture_from(entry: Document) -> SavedMixture:
    components = tuple(
        SavedComponent(
            str(one["name"]),
            str(one["verdict"]),
            number(one["probability"], 0, 1),
            None if one["share"] is None else number(one["share"]),
            tuple(map(_line_from, one["ledger"])),
        )
        for one in entry["components"]
    )
    unexplained, notes = tuple(map(number, entry["unexplained"])), tuple(map(str, entry["notes"]))
    return SavedMixture(str(entry["finding"]), components, unexplained, notes, dict(entry["settings"]))


def _line_from(entry: Document) -> LedgerLine:
    label, reason, query = (str(entry[key]) for key in ("label", "reason", "query"))
    positions = tuple(map(number, entry["positions"]))
    return LedgerLine(LineSource(entry["source"]), number(entry["log_odds"]), label, positions, reason, query)
