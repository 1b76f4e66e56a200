"""Writes knowledgebase/rule_records.json. Run it after any edit of the rules or their bands.

python -m tools.rule_records DATA
"""

import argparse
import json
from dataclasses import asdict
from pathlib import Path

import numpy as np

from expertir.concise.loader import load_rules
from expertir.concise.rulebase import RuleBase
from expertir.files.atomic import write_file
from expertir.files.documents import header
from expertir.interpreter.records import RECORDS_FILE, VERSION, RuleRecord, phase_of
from expertir.spectra.sample import State
from expertir.workshop.array_rules import expectation_values
from expertir.workshop.dataset import Dataset, load_dataset
from expertir.workshop.records import make_material_records, make_records

Records = dict[str, dict[str, RuleRecord]]

_CREDIT = (
    "Written by tools/rule_records.py from spectra of the NIST Chemistry WebBook (NIST/EPA, Coblentz Society), PNNL "
    "and Chemotion IR (Jung, Tremouilhac, Punjabi, Huang and the depositors). Those of materials are from the "
    "spectra credited in docs/materials.md."
)


def records_text(records: Records, rules: RuleBase) -> str:
    """One functionality a line, so that a diff shows what changed."""
    lines = []
    for name in sorted(records):
        phases = {phase: _stored(record) for phase, record in records[name].items()}
        lines.append(f"{json.dumps(name)}: {json.dumps({'fingerprint': rules.fingerprints[name], 'phases': phases})}")
    start = json.dumps({**header("rule-records", VERSION), "credit": _CREDIT}).removesuffix("}")
    return start + ', "functionalities": {\n' + ",\n".join(lines) + "\n}}\n"


def _stored(record: RuleRecord) -> dict[str, object]:
    return {key: value for key, value in asdict(record).items() if key != "out_of_date"} | {
        "queries": dict(record.queries)
    }


def report(records: Records, rules: RuleBase, dataset: Dataset) -> None:
    """How the verdicts do on the held-out compounds. 'Cannot tell' would turn some of the absent into uncertain."""
    values = expectation_values(dataset, rules)
    truths = dataset.truth(functionality.smarts for functionality in rules.groups.values())
    phases = np.array([phase_of(State(state)) for state in dataset.states])
    print("| Phase | Spectra | Measured | Present right | Absent right | True groups called present | called absent |")
    print("|---|" + "--:|" * 6)
    for phase in np.unique(phases).tolist():
        rows = dataset.held_out & (phases == phase)
        own = {name: by_phase[phase] for name, by_phase in records.items()}
        absent = {"": np.full(rows.sum(), False)}
        for name, functionality in rules.groups.items():
            absent[name] = absent[functionality.parent or ""] | (values[name][rows] < own[name].absent_below)
        no = np.array([absent[name] for name in own])
        yes = np.array([values[name][rows] >= own[name].present_from for name in own]) & ~no
        truth = np.array([truths[rules.functionalities[name].smarts][rows] for name in own])
        shares = truth[yes].mean(), 1 - truth[no].mean(), yes[truth].mean(), no[truth].mean()
        measured = sum(record.measured for record in own.values())
        print(
            f"| {phase.capitalize()} | {rows.sum()} | {measured} | {' | '.join(f'{share:.1%}' for share in shares)} |"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds corpus.csv, and perhaps materials.csv")
    data = parser.parse_args().data
    rules, dataset = load_rules(), load_dataset([data / "corpus.csv"])
    records = make_records(dataset, rules)
    labelled = data / "materials.csv"
    materials = make_material_records(load_dataset([labelled]), rules) if labelled.exists() else {}
    write_file(RECORDS_FILE, records_text(records | materials, rules), overwrite=True)
    report(records, rules, dataset)


if __name__ == "__main__":
    main()
