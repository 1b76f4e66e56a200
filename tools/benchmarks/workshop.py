"""Evaluating a rule over a whole dataset at once, against running the engine on each spectrum."""

from expertir.concise.loader import load_rules
from expertir.formats.collections.starter import starter_spectra
from expertir.interpreter.interpretation import run_rules
from expertir.spectra.picker.selection import pick_peaks
from expertir.workshop.dataset import Dataset
from expertir.workshop.evaluation import evaluate
from tools.benchmarks.measure import Comparison, best_times

_COPIES = 16


def run() -> list[Comparison]:
    rules, tables = load_rules(), [pick_peaks(spectrum) for spectrum in starter_spectra()] * _COPIES
    dataset = Dataset.of(tables)
    ours, engine = best_times(
        lambda: evaluate(dataset, rules, ["KETONE"]),
        lambda: [run_rules(table, rules) for table in tables],
        repeats=2,
    )
    return [Comparison(f"evaluate KETONE on {len(tables):,} spectra, against the engine", ours, engine, 1 / 20)]
