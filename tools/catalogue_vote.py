"""Place the catalogue for its vote on groups: python -m tools.catalogue_vote DATA [--figures]

With --figures nothing is written. It prints what the vote adds to the network on the validation spectra, with their
compounds in the catalogue and without.
"""

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np

from expertir.assessment.calibration import InputKind, load_calibration
from expertir.chemistry.structure import compound_key, contains, molecule, pattern
from expertir.classifiers.match.catalogue_vote import SHIPPED, Voters, load_voters
from expertir.classifiers.network.ensemble import load_network
from expertir.cli.shared.terminal import progress, say
from expertir.files.atomic import write_file
from expertir.formats.collections.corpus import read_corpus
from expertir.identification.catalogue import Catalogue, whole_catalogue
from tools.calibrate_identify.fitting import commonness_weights
from tools.corpus_parts import FIT, VALIDATION, part_of, scorecard
from tools.remake.markdown import table

_AXES = 64  # they hold all but 0.05% of the directions' spread
_LEVELS = 63  # on each side of zero; finer steps change no vote, and make the file larger


def voters_of(catalogue: Catalogue, trained_on: set[str]) -> Voters:
    """Return the compounds as points, with their commonness and groups. `trained_on` holds CAS numbers."""
    directions = catalogue.directions / catalogue.lengths[:, None]
    axes = np.linalg.eigh(directions.T @ directions)[1][:, -_AXES:]
    points = directions @ axes
    step = np.abs(points).max() / _LEVELS
    priors = catalogue.commonness @ np.array(commonness_weights(catalogue, trained_on))
    patterns = list(map(pattern, load_network().patterns))
    molecules = (molecule(catalogue.compound(row).smiles) for row in range(len(catalogue)))
    labels = [list(map(one.HasSubstructMatch, patterns)) for one in progress(molecules, len(catalogue), "Groups")]
    return Voters(
        (axes * step).astype(np.float32),
        np.rint(points / step).astype(np.int8),
        priors.round(1).astype(np.float16),
        np.packbits(labels, axis=1),
    )


def figures(data: Path, catalogue: Catalogue) -> str:
    """Return the table of F1 for the network alone, with the vote, and with the vote of other compounds only."""
    network, voters, card = load_network(), load_voters(), scorecard(data).values()
    spectra = [one for one in read_corpus(data / "corpus.csv") if part_of(one) == VALIDATION]
    keys = {compound_key(one.structure or "") for one in spectra}
    known = np.array([compound_key(catalogue.compound(row).smiles) in keys for row in range(len(catalogue))])
    others = replace(voters, points=voters.points[~known], priors=voters.priors[~known], labels=voters.labels[~known])
    columns, common = [network.patterns.index(one["smarts"]) for one in card], ["common" in one["sets"] for one in card]
    truth = np.array([[contains(one.structure or "", group["smarts"]) for group in card] for one in spectra])
    readings, weight = list(map(network.read, spectra)), load_calibration().weights[InputKind.CURVE].catalogue
    rows = []
    for name, voting in (("None", None), ("The catalogue", voters), ("The catalogue less these compounds", others)):
        log_odds = np.array([one.log_odds for one in readings])
        for own, reading, spectrum in zip(log_odds, readings, spectra, strict=True):
            own += weight * voting.vote(reading, spectrum.sample.state).evidence(own) if voting else 0
        said = log_odds[:, columns] > 0
        f1 = 2 * (said & truth).sum(axis=0) / (said.sum(axis=0) + truth.sum(axis=0))
        rows.append([name, f"{f1.mean():.3f}", f"{np.average(f1, weights=truth.sum(axis=0) * common):.3f}"])
    return table(["Added to the network", "macro35", "weighted17"], rows, 1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--figures", action="store_true")
    options, catalogue = parser.parse_args(), whole_catalogue(progress)
    if options.figures:
        print(figures(options.data, catalogue))
        return
    names = [catalogue.compound(row).name for row in range(len(catalogue))]
    corpus = read_corpus(options.data / "corpus.csv")
    trained_on = {one.metadata.get("cas", "") for one in corpus if part_of(one) == FIT}
    write_file(SHIPPED, voters_of(catalogue, trained_on).as_bytes(names), overwrite=True)
    say(f"{SHIPPED}: {len(catalogue):,} compounds, {SHIPPED.stat().st_size / 1e6:.1f} MB")


if __name__ == "__main__":
    main()
