"""Writes knowledgebase/identification/calibration.json: python -m tools.calibrate_identify DATA [--figures]

It is fitted on the training compounds that neither the group network nor the match model has seen. Run it after either
was trained, and after the assessment's calibration. With --figures it writes nothing, and measures on validation.
"""

import argparse
import json
from collections.abc import Sequence
from dataclasses import asdict, replace
from pathlib import Path

import numpy as np

from expertir.assessment.assessor import Assessor
from expertir.cli.shared.terminal import progress
from expertir.files.atomic import write_file
from expertir.files.documents import header
from expertir.formats.collections.corpus import read_corpus
from expertir.identification.calibration import CALIBRATION_FILE, CURVE, VERSION, MatchCalibration, load_calibration
from expertir.identification.catalogue import whole_catalogue
from expertir.identification.evidence.curve import UnknownKind
from expertir.spectra.spectrum import Spectrum
from tools.calibrate_identify import fitting
from tools.calibrate_identify.figures import IsomerFigures, ranking_table
from tools.calibrate_identify.trials import Scope, ShortList, short_lists
from tools.calibrate_identify.unknowns import assessed
from tools.corpus_parts import CALIBRATION, FIT, VALIDATION, part_of

_DOUBTED = 0.03  # the share of right structures that `verify` may doubt for an isomer
_SAMPLED_FOR_SHARES = 3


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--figures", action="store_true", help="measure the shipped calibration")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth spectrum, for a quick look")
    options = parser.parse_args()
    parts: dict[str, list[Spectrum]] = {FIT: [], CALIBRATION: [], VALIDATION: []}
    for spectrum in read_corpus(options.data / "corpus.csv"):
        parts[part_of(spectrum)].append(spectrum)
    whole_catalogue(progress)
    if options.figures:
        print(*measured(parts[VALIDATION][:: options.every], load_calibration()), sep="\n")
        return
    document = header("identification", VERSION) | asdict(fitted(parts[FIT], parts[CALIBRATION][:: options.every]))
    write_file(CALIBRATION_FILE, json.dumps(document, indent=1) + "\n", overwrite=True)


def fitted(training: Sequence[Spectrum], unseen: Sequence[Spectrum]) -> MatchCalibration:
    """Return the calibration. `training` gives only how common its compounds and their groups are."""
    assessor, random = Assessor(), np.random.default_rng(0)
    commonness = fitting.commonness_weights(whole_catalogue(), {one.metadata.get("cas", "") for one in training})
    structures = sorted({one.structure or "" for one in training})[::_SAMPLED_FOR_SHARES]
    usual = fitting.usual_shares(structures, assessor.rules)
    lists: list[ShortList] = []
    groups = []
    for one in assessed(unseen, assessor, random):
        lists += short_lists(one, commonness, usual, random)
        if isinstance(one.measurement, Spectrum):
            groups.append((one.measurement.structure or "", {name: g.probability for name, g in one.groups.items()}))
    ranking, typical, isomers = {}, {}, {}
    for kind in map(str, UnknownKind):
        own = [one for one in lists if one.kind == kind and not one.taken_out]
        among_isomers = [one for one in own if one.scope == Scope.FORMULA and not one.prefer_common]
        # Not on the lists of own candidates: their rivals were picked for a good match, and the truth was not.
        ranking[kind] = fitting.choice_weights([one for one in own if one.prefer_common])
        typical[kind] = fitting.typical_curve(among_isomers)
        isomers[kind] = fitting.choice_weights(among_isomers, CURVE)
    doubt = round(float(np.quantile(fitting.isomer_margins(lists, isomers), 1 - _DOUBTED, method="higher")), 2)
    levels = fitting.list_levels(groups, assessor.rules)
    ranked = MatchCalibration(commonness, usual, ranking, typical, isomers, {}, doubt, *levels)
    return replace(ranked, listed=fitting.listed_weights(lists, ranked))


def measured(spectra: Sequence[Spectrum], calibration: MatchCalibration) -> tuple[str, str]:
    """Return two Markdown tables: of `identify`, and of `verify` and the generator lists."""
    random, isomer_figures = np.random.default_rng(0), IsomerFigures(calibration)
    lists: list[ShortList] = []
    for one in assessed(spectra, Assessor(), random):
        lists += short_lists(one, calibration.commonness, calibration.usual, random)
        if isinstance(one.measurement, Spectrum):
            isomer_figures.add(one, random)
    return ranking_table(lists, calibration), isomer_figures.table()


if __name__ == "__main__":
    main()
