"""Measures interpretation from band lists as chemists typed them: python -m tools.typed_lists DATA"""

import csv
import sys
from pathlib import Path

import numpy as np
import yaml

from expertir.assessment.assessor import Assessor
from expertir.chemistry.structure import compound_key, contains
from expertir.cli.shared.terminal import progress, say, say_table
from expertir.errors import InputError
from expertir.formats.band_lists.parser import parse_band_list
from expertir.workshop.scores import RuleScore


def main(data: Path) -> None:
    card = yaml.safe_load((data / "groups.yaml").read_text(encoding="utf-8"))
    common = np.array(["common" in group["sets"] for group in card.values()])
    with (data / "corpus.csv").open(encoding="utf-8") as lines:
        trained = {compound_key(row["smiles"]) for row in csv.DictReader(lines) if row["split"] == "train"}
    with (data / "typed_peak_lists.tsv").open(encoding="utf-8") as lines:
        rows = list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))
    assessor, answers, truths, graded, parsed = Assessor(), [], [], [], 0
    for row in progress(rows, len(rows), "Interpreting"):
        try:
            table = parse_band_list(row["text"])
            parsed += 1
            if compound_key(row["smiles"]) in trained:
                continue
        except InputError:
            continue
        groups = assessor.assess(table).groups
        answers.append([(groups[name].votes.rules, groups[name].probability) for name in card])
        truths.append([contains(row["smiles"], group["smarts"]) for group in card.values()])
        graded.append(any(peak.intensity is not None for peak in table.peaks))
    say(f"{parsed} of {len(rows)} lists parse; {len(answers)} are of compounds outside the training set")
    values, truth, figures = np.array(answers), np.array(truths), []
    for label, part in (("with intensities", np.array(graded)), ("positions only", ~np.array(graded))):
        counts = truth[part].sum(axis=0)
        for method, said in (("rules", values[..., 0]), ("all methods", values[..., 1]), ("always yes", 1 + 0 * truth)):
            f1 = np.array([RuleScore.of(v, t).f1 for v, t in zip(said[part].T, truth[part].T, strict=True)])
            weighted = np.average(f1[common], weights=counts[common])
            figures.append((label, part.sum(), method, f"{weighted:.2f}", f"{f1[counts >= 5].mean():.2f}"))
    say_table(("lists", "count", "method", "weighted17", "macro F1, groups with 5 examples"), figures, (1, 3, 4))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
