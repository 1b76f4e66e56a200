"""The tasks that name a sample: from the catalogue, as a material, or from a library."""

import numpy as np
from rdkit import Chem

from tools.score.corpus import filled_curves, held_out, load, repeat_measurements
from tools.score.curves import derivative, standardised
from tools.score.measures import Figures, right_ranks, share
from tools.score.trial import Answer, Trial, in_order

MINERALS = ("SILICATE", "CARBONATE-SALT", "SULFATE-SALT", "PHOSPHATE-SALT", "BORATE-SALT")


def identify(trial: Trial) -> Figures:
    """Score the catalogue's candidates for every third held-out WebBook spectrum. Compounds it lacks are missed."""
    rows = [row for row in held_out(trial.tested) if row["source"] != "chemotion"][::3]
    folder, vapor = trial.write_unknowns(rows, with_formula=True), np.array([row.vapor for row in rows])
    figures: Figures = {"unknowns": len(rows)}
    for name, flags in (("blind", ()), ("formula", ("--formula", "header"))):
        answers = in_order(trial.ask("identify", folder, *flags), len(rows))
        right = right_ranks(map(_candidate_keys, answers), [row["compound"] for row in rows], 10)
        figures |= {
            f"{name}_top1": share(right[:, 0]),
            f"{name}_top10": share(right.any(1)),
            f"{name}_vapor_top1": share(right[vapor, 0]),
            f"{name}_condensed_top1": share(right[~vapor, 0]),
        }
    return figures


def _candidate_keys(answer: Answer) -> list[str]:
    return [Chem.MolToInchiKey(Chem.MolFromSmiles(one["smiles"]))[:14] for one in answer.get("candidates", [])]


def materials(trial: Trial) -> Figures:
    """Score the likeliest polymer or mineral class that is called present, beside the nearest training curve."""
    every = load(trial.options.data / "materials.csv", trial.options.data / "materials.npz")
    labelled = [row for row in every if row["material"] != "unlabelled"]
    rows = load(*trial.options.materials) if trial.options.materials else held_out(labelled)
    known = [row for row in labelled if row["split"] == "train"]
    organics = [row for row in held_out(trial.tested) if not row.vapor][::4]
    answers = in_order(trial.ask("interpret", trial.write_unknowns(rows + organics)), len(rows + organics))
    present = [_materials_present(answer) for answer in answers]
    truth = np.array([row["material"] for row in rows])
    mineral, polymer = np.isin(truth, MINERALS), ~np.isin(truth, [*MINERALS, "none"])
    # A filler may be named beside its polymer, so a polymer is judged by the first polymer named.
    said = np.array(
        [
            next((name for name in names if is_mineral or name not in MINERALS), "none")
            for names, is_mineral in zip(present[: len(rows)], mineral, strict=True)
        ]
    )
    unknown, reference = (standardised(derivative(filled_curves(part))) for part in (rows, known))
    nearest = np.array([row["material"] for row in known])[(unknown @ reference.T).argmax(1)]
    for name in sorted(set(truth)):
        print(f"{name:22} n={(truth == name).sum():<4} right {share(said[truth == name] == name):.2f}")
    return {
        "nearest_polymers": share((nearest == truth)[polymer]),
        "nearest_minerals": share((nearest == truth)[mineral]),
        "polymers": share((said == truth)[polymer]),
        "minerals": share((said == truth)[mineral]),
        "named_right": share((said == truth)[said != "none"]),
        "organics_quiet": share([not names for names in present[len(rows) :]]),
    }


def _materials_present(answer: Answer) -> list[str]:
    found = answer.get("materials", {})
    present = [name for name, material in found.items() if material["verdict"] == "present"]
    return sorted(present, key=lambda name: -found[name]["probability"])


def search(trial: Trial) -> Figures:
    """Score the search for repeat measurements in a library of all the rest, beside two plain correlations."""
    pairs = list(repeat_measurements(trial.tested))
    paired = {(reference["compound"], reference.vapor) for reference, _ in pairs}
    rows = [reference for reference, _ in pairs]
    rows += [row for row in trial.everything if (row["compound"], row.vapor) not in paired]
    rows = [rows[i] for i in np.random.default_rng(trial.options.seed).permutation(len(rows))]
    unknowns = [unknown for _, unknown in pairs]
    compounds, wanted = np.array([row["compound"] for row in rows]), [row["compound"] for row in unknowns]
    other_phase = np.not_equal.outer([row.vapor for row in unknowns], [row.vapor for row in rows])
    known, sought = filled_curves(rows), filled_curves(unknowns)
    figures: Figures = {"unknowns": len(pairs), "references": len(rows)}
    for name, view in (("correlation", np.asarray), ("derivative", derivative)):
        similarity = standardised(view(sought)) @ standardised(view(known)).T - 2 * other_phase
        right = right_ranks(compounds[np.argsort(-similarity)[:, :5]], wanted, 5)
        figures |= {f"{name}_top1": share(right[:, 0]), f"{name}_top5": share(right.any(1))}
    if trial.options.baselines_only:
        return figures
    library = trial.make_library(trial.folder, rows)
    answers = in_order(trial.ask("search", trial.write_unknowns(unknowns), "--library", library), len(unknowns))
    hits = [[compounds[int(hit["name"][1:])] for hit in answer.get("hits", [])] for answer in answers]
    right = right_ranks(hits, wanted, 5)
    return figures | {"top1": share(right[:, 0]), "top5": share(right.any(1))}
