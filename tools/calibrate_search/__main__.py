"""Write knowledgebase/search_patterns.npy and search_trust.json: python -m tools.calibrate_search DATA

Both are fitted on the `train` compounds of DATA/corpus.csv.
"""

import argparse
import io
import json
import tempfile
from pathlib import Path

import numpy as np

from expertir.files.atomic import write_file
from expertir.files.documents import header
from expertir.formats.collections.corpus import read_corpus
from expertir.library.search import trust
from expertir.library.search.robust import PATTERNS_FILE
from expertir.library.search.settings import Method
from expertir.resources import data_folder
from expertir.spectra.spectrum import Spectrum
from tools.calibrate_search.patterns import fit_patterns
from tools.calibrate_search.report import print_tables
from tools.calibrate_search.trials import LARGE, Bench, Trial

_CREDIT = (
    "This and search_patterns.npy are written by python -m tools.calibrate_search from spectra of the NIST Chemistry "
    "WebBook (NIST/EPA, Coblentz Society, PNNL) and of Chemotion IR (doi 10.22000/OGoEQGlsZGElrgst, CC BY-SA 4.0)."
)
_LARGE_COUNTS = 3  # the large library is the hardest case, so the models lean to it


def fit_models(trials: list[Trial]) -> dict[str, list[float]]:
    """Return the weights of two logistic models: the compound is in the library, and if so it is the first hit."""
    trials = [trial for trial in trials if trial.unknown.metadata["split"] == "train"]
    present = [trial for trial in trials if trial.in_library]
    return {
        "in_library": _logistic_weights(trials, [trial.in_library for trial in trials]),
        "first_if_there": _logistic_weights(present, [trial.found_within(1) for trial in present]),
    }


def _logistic_weights(trials: list[Trial], truth: list[bool]) -> list[float]:
    from sklearn.linear_model import LogisticRegression

    weights = [_LARGE_COUNTS if trial.setting == LARGE else 1 for trial in trials]
    model = LogisticRegression(C=10, fit_intercept=False, max_iter=1000)
    return model.fit([trial.evidence for trial in trials], truth, weights).coef_[0].round(3).tolist()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument(
        "--work", type=Path, help="keep the trial libraries in this folder, and use those already there"
    )
    parser.add_argument("--figures", action="store_true", help="only measure the shipped files, and write nothing")
    options = parser.parse_args()
    spectra = list(read_corpus(options.data / "corpus.csv"))
    if not options.figures:
        _write_patterns([spectrum for spectrum in spectra if spectrum.metadata["split"] == "train"])
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(spectra, options.work or Path(scratch))
        trials = {method: list(bench.trials(method)) for method in Method}
        if not options.figures:
            _write_trust(trials)
        print_tables(trials, spectra, bench)


def _write_patterns(spectra: list[Spectrum]) -> None:
    stream = io.BytesIO()
    np.save(stream, fit_patterns(spectra).astype("<f2", order="C"))
    write_file(data_folder("knowledgebase") / PATTERNS_FILE, stream.getvalue(), overwrite=True)


def _write_trust(trials: dict[Method, list[Trial]]) -> None:
    models = {method: fit_models(trials[method]) for method in Method}
    document = header("search-trust", 1) | {"credit": _CREDIT, "methods": models}
    write_file(data_folder("knowledgebase") / trust.TRUST_FILE, json.dumps(document, indent=1) + "\n", overwrite=True)
    trust.models.cache_clear()


if __name__ == "__main__":
    main()
