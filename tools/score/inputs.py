"""The task that judges how ordinary files and band lists are read.

Each row of expected.tsv gives a `file` and what `expertir peaks FILE --json` must show: the number of `spectra`, all
`bands`, the `strongest` (`unknown` if the file has no intensities), the `state`, a word that no note may hold
(`not_noted`), or a word that the refusal must hold (`refused`). An empty cell is not checked.
"""

import json

import numpy as np

from tools.score.corpus import read_tsv
from tools.score.measures import Figures
from tools.score.trial import Answer, Trial


def inputs(trial: Trial) -> Figures:
    """Score the reading of each file listed in a folder's expected.tsv."""
    cases = (trial.options.cases or trial.options.data / "ordinary").resolve()
    rows, wrong = read_tsv(cases / "expected.tsv"), []
    for row in rows:
        done = trial.call("peaks", row["file"], "--json", cwd=cases)
        found = [json.loads(line) for line in done.stdout.splitlines()]
        if row["refused"]:
            holds = not found and row["refused"].lower() in done.stderr.replace(row["file"], "").lower()
        else:
            holds = len(found) == int(row["spectra"]) and all(reads_right(row, answer) for answer in found)
        if not holds:
            wrong.append(row["file"])
    print("wrong:", *wrong)
    return {"cases": len(rows), "right": 1 - len(wrong) / len(rows)}


def reads_right(row: dict[str, str], answer: Answer) -> bool:
    """Return whether one answer agrees with its row of expected.tsv."""
    peaks = sorted(answer["peaks"], key=lambda peak: -peak["position"])
    known = [peak for peak in peaks if peak["intensity"] is not None]
    bands = sorted(map(float, row["bands"].split()), reverse=True)
    if bands and (len(bands) != len(peaks) or not np.allclose(bands, [peak["position"] for peak in peaks], atol=1)):
        return False
    if row["state"] and answer["state"] != row["state"]:
        return False
    if row["not_noted"] and any(row["not_noted"] in note for note in answer["notes"]):
        return False
    if row["strongest"] == "unknown":
        return not known
    top = max((peak["intensity"] for peak in known), default=None)
    return not row["strongest"] or any(
        peak["intensity"] == top and abs(peak["position"] - float(row["strongest"])) <= 3 for peak in known
    )
