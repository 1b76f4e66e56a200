"""Writes knowledgebase/verification.json, and measures how often `verify` accepts right and wrong structures.

python -m tools.calibrate_verify DATA

The thresholds are fitted on the training compounds that the network never saw; the figures are from validation.
Run it after the rule records and the assessment's calibration.
"""

import argparse
import csv
import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from pathlib import Path

import numpy as np

from expertir.assessment.assessor import Assessor
from expertir.assessment.results import Assessment
from expertir.cli.shared.terminal import progress
from expertir.files.atomic import write_file
from expertir.files.documents import header
from expertir.formats.collections.corpus import read_corpus
from expertir.verification.mismatch import (
    ALL_METHODS,
    RULES_ONLY,
    THRESHOLDS_FILE,
    VERSION,
    Standard,
    Thresholds,
    check_groups,
)
from expertir.verification.structure_check import Agreement, verify
from expertir.workshop.dataset import load_dataset
from tools.calibrate_verify.decoys import ISOMER, NEAR_ISOMER, Decoys
from tools.corpus_parts import CALIBRATION, VALIDATION, part_of

_DOUBTED, _REJECTED = 0.10, 0.04  # the shares of right structures that may be
_RIGHT, _SAME_GROUPS = "right", "wrong, with the same groups"


def prevalence_in(corpus: Path, assessor: Assessor) -> dict[str, float]:
    dataset = load_dataset([corpus])
    truths = dataset.truth(sorted(f.smarts for f in assessor.rules.groups.values()))
    return {smarts: round(float(truth[~dataset.held_out].mean()), 3) for smarts, truth in truths.items()}


def assessed(corpus: Path, part: str, assessor: Assessor) -> Iterator[Assessment]:
    spectra = [spectrum for spectrum in read_corpus(corpus) if part_of(spectrum) == part]
    return map(assessor.assess, progress(spectra, len(spectra), part))


def fit(assessments: Iterable[Assessment], prevalence: dict[str, float]) -> Standard:
    gravest = defaultdict(list)
    for one in assessments:
        for method, beliefs in ((ALL_METHODS, one.groups), (RULES_ONLY, None)):
            checks = check_groups(one.interpretation, one.measurement.structure or "", beliefs, prevalence)
            gravest[method].append(max((check.mismatch for check in checks), default=0))
    levels = {
        method: np.quantile(each, [1 - _DOUBTED, 1 - _REJECTED], method="lower") for method, each in gravest.items()
    }
    return Standard(prevalence, {method: Thresholds(*pair.tolist()) for method, pair in levels.items()})


def measure(assessments: Iterable[Assessment], decoys: Decoys, standard: Standard) -> dict[tuple[str, str], Counter]:
    """By method and kind of structure, how often each verdict was given."""
    counts: dict[tuple[str, str], Counter] = defaultdict(Counter)
    for one in assessments:
        structures = {_RIGHT: one.measurement.structure or "", **decoys.for_compound(one.measurement.metadata)}
        for method, beliefs in ((ALL_METHODS, one.groups), (RULES_ONLY, None)):
            results = {kind: verify(one.interpretation, s, beliefs, standard) for kind, s in structures.items()}
            groups = {kind: {c.name for c in r.confirmed + r.missing + r.undecided} for kind, r in results.items()}
            for kind, result in results.items():
                counts[method, kind][result.agreement] += 1
                if kind != _RIGHT and groups[kind] == groups[_RIGHT]:
                    counts[method, _SAME_GROUPS][result.agreement] += 1
    return counts


def report(counts: dict[tuple[str, str], Counter]) -> None:
    print(f"| Method | Structure | Cases | {' | '.join(Agreement)} |\n|{'---|' * (3 + len(Agreement))}")
    for method in (ALL_METHODS, RULES_ONLY):
        for kind in (_RIGHT, ISOMER, NEAR_ISOMER, _SAME_GROUPS):
            given = counts[method, kind]
            shares = " | ".join(f"{given[agreement] / max(given.total(), 1):.1%}" for agreement in Agreement)
            print(f"| {method} | {kind} | {given.total():,} | {shares} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds corpus.csv")
    corpus, assessor = parser.parse_args().data / "corpus.csv", Assessor()
    standard = fit(assessed(corpus, CALIBRATION, assessor), prevalence_in(corpus, assessor))
    document = header("verification", VERSION) | asdict(standard)
    write_file(THRESHOLDS_FILE, json.dumps(document, indent=1) + "\n", overwrite=True)
    with corpus.open(encoding="utf-8", newline="") as lines:
        decoys = Decoys(csv.DictReader(lines))
    report(measure(assessed(corpus, VALIDATION, assessor), decoys, standard))


if __name__ == "__main__":
    main()
