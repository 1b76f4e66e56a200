"""The tasks that judge functional groups: the verdicts, their reasons, and short band lists."""

import json
from collections import defaultdict

import numpy as np

from tools.score.corpus import held_out, read_tsv
from tools.score.measures import Figures, Flags, contains, f1, recall_at_precision, share
from tools.score.trial import Trial, in_order

_ASSIGNED_FROM = 3  # weaker bands need no assignment


def groups(trial: Trial) -> Figures:
    """Score the verdicts on the scored groups, for every held-out spectrum."""
    card, rows = trial.scored_groups, held_out(trial.tested)
    flags, key = (["--rules-only"], "expectation") if trial.options.rules_only else ([], "probability")
    answers = in_order(trial.ask("interpret", trial.write_unknowns(rows), *flags), len(rows))
    found = [[answer.get("groups", {}).get(name, {}) for name in card] for answer in answers]
    score = np.array([[group.get(key) or 0 for group in line] for line in found])
    verdict = np.array([[group.get("verdict", "uncertain") for group in line] for line in found])
    truth = np.array([[name in row["groups"].split() for name in card] for row in rows])
    said = score >= 0.5
    each = f1(said, truth, 0)
    recall = np.array([recall_at_precision(s, t) for s, t in zip(score.T, truth.T, strict=True)])
    for name, count, value, r in zip(card, truth.sum(0), each, recall, strict=True):
        print(f"{name:18} n={count:<5} F1 {value:.2f}  recall at 90% precision {r:.2f}")
    common, iris = (np.array([name in group["sets"] for group in card.values()]) for name in ("common", "iris"))

    def weighted(part: Flags | slice) -> float:
        counts = truth[part].sum(0)[common]
        return np.average(f1(said[part], truth[part], 0)[common], weights=counts) if counts.any() else 0

    states = np.array([row["state"] for row in rows])
    return {
        "macro35": each.mean(),
        "macro17": each[common].mean(),
        "weighted17": weighted(slice(None)),
        "all17": share((said == truth)[:, common].all(1)),
        "iris_recall": recall[iris].mean(),
        "vapor": weighted(states == "vapor"),
        "atr": weighted(states == "atr"),
        "other": weighted((states != "vapor") & (states != "atr")),
        "present_right": share(truth[verdict == "present"]),
        "absent_right": share(~truth[verdict == "absent"]),
        "decided": share(verdict != "uncertain"),
    }


def reasons(trial: Trial) -> Figures:
    """Score the account given with each verdict, on every third held-out spectrum. The structure is withheld."""
    rows = held_out(trial.tested)[::3]
    answers = in_order(trial.ask("interpret", trial.write_unknowns(rows)), len(rows))
    checks: dict[str, list[bool]] = defaultdict(list)
    for row, answer in zip(rows, answers, strict=True):
        bands = answer.get("bands", [])
        named = {round(band["position"]) for band in bands if band["vibration"]}
        checks["assigned"] += [bool(band["vibration"]) for band in bands if (band["intensity"] or 0) >= _ASSIGNED_FROM]
        checks["possible"] += [contains(row["smiles"], band["smarts"]) for band in bands if band["vibration"]]
        for name, group in answer.get("groups", {}).items():
            if name in trial.scored_groups and group["verdict"] == "present":
                ledger = group.get("ledger", [])
                total = 1 / (1 + np.exp(-sum(line["log_odds"] for line in ledger)))
                in_favour = [line for line in ledger if line["source"] == "query" and line["log_odds"] > 0]
                checks["rules_agree"].append(group["expectation"] >= 0.5)
                checks["adds_up"].append(abs(total - group["probability"]) < 0.01)
                checks["rests_on_band"].append(any(named & set(map(round, line["positions"])) for line in in_favour))
    return {key: share(checks[key]) for key in ("rules_agree", "adds_up", "rests_on_band", "assigned", "possible")}


def lists(trial: Trial) -> Figures:
    """Score short band lists, as a textbook sets them. Each names the group that a student must find."""
    rows = read_tsv(trial.options.cases or trial.options.data / "short_lists.tsv")
    for number, row in enumerate(rows):
        (trial.folder / f"u{number}.txt").write_text(row["bands"], encoding="utf-8")
    answers = in_order(trial.ask("interpret", trial.folder), len(rows))
    rules = map(json.loads, trial.run("rules", "list", "--json").splitlines())
    smarts = {rule["name"]: rule["smarts"] for rule in rules}
    verdicts, right = [], []
    for row, answer in zip(rows, answers, strict=True):
        found = {name: group["verdict"] for name, group in answer.get("groups", {}).items()}
        verdicts.append(found.get(row["group"], "absent"))
        right += [contains(row["smiles"], smarts[name]) for name, verdict in found.items() if verdict == "present"]
        if verdicts[-1] != "present":
            print(f"{row['name']}: {row['group']} {verdicts[-1]}")
    return {
        "found": share([verdict == "present" for verdict in verdicts]),
        "not_denied": share([verdict != "absent" for verdict in verdicts]),
        "present_right": share(right),
    }
