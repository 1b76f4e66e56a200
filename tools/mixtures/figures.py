"""Table 3-11's figures for our MIXIR, option by option: python -m tools.mixtures.figures DATA

The mixtures of Wythoff's tables 3-2 and 5-1 are rebuilt as simulated sums and sought in the shipped knowledge bases.
The stated amounts weigh curves whose strongest band is 1, because the spectra carry no absolute scale.
"""

import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from expertir.cli.shared.terminal import say
from expertir.irbase.description import Phase
from expertir.irbase.knowledge_base import read_knowledge_base
from expertir.mixir.analysis import analyse_mixture
from expertir.mixir.followups import either_or, look_alikes
from expertir.mixir.references import Reference, References
from expertir.mixir.scores import Scores
from expertir.mixir.strategy import BEST_OPTIONS, IntensityScheme, Option, Strategy
from expertir.spectra.peaks import PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.sample import State
from tools.mixtures.sources import compound_list, description_of, spectra_of, wythoff
from tools.mixtures.sums import differ, summed, unit_curve

HEADINGS = ("Options", "TP", "TN", "FP", "FN", "FP %", "FN %", "Reliability", "Mean present", "Mean absent")


@dataclass(frozen=True)
class Trial:
    title: str
    references: References
    mixtures: tuple[tuple[PeakTable, frozenset[str]], ...]


def rebuild(data: Path, title: str, recipes: Sequence[Mapping[str, float]], vapor: bool, repeats: bool) -> Trial:
    """With `repeats`, a component is another measurement than its reference wherever we have one."""
    smiles = compound_list()["condensed"] | compound_list()["vapor"]
    known = list(read_knowledge_base("vapor" if vapor else "condensed"))
    curves, repeated = {}, 0
    for name in sorted({name for recipe in recipes for name in recipe}):
        first, *others = spectra_of(data, smiles[name], vapor)
        measured = next((other for other in others if repeats and differ(first, other)), first)
        curves[name], repeated = unit_curve(measured), repeated + (measured is not first)
        if all(compound.name != name for compound in known):
            known.append(description_of(name, smiles[name], first))
    random, state = np.random.default_rng(0), State.VAPOR if vapor else State.LIQUID
    sums = (summed([curves[name] for name in recipe], recipe.values(), state, random) for recipe in recipes)
    mixtures = tuple((as_peak_table(each), frozenset(recipe)) for each, recipe in zip(sums, recipes, strict=True))
    about = f"{len(recipes)} simulated sums, {len(known)} references; {repeated} of {len(curves)} compounds remeasured"
    return Trial(f"{title} ({about})", References(map(Reference, known)), mixtures)


def strategies() -> Iterator[tuple[str, Strategy]]:
    bare = Strategy(options=frozenset())
    yield "none", bare
    for option in Option:
        yield str(option), replace(bare, options=frozenset({option}))
    for scheme in (IntensityScheme.NULL, IntensityScheme.DYNAMIC):
        yield f"intensities {scheme}", replace(bare, intensities=scheme)
    yield "autocycle, extended-scoring", replace(bare, options=frozenset({Option.AUTOCYCLE, Option.EXTENDED_SCORING}))
    yield "the best four (default)", Strategy(options=BEST_OPTIONS)


def figures(trial: Trial, strategy: Strategy, then: str = "") -> list[str]:
    """`then` is what follows MIXIR: 'either/or' on each pair of look-alikes, or the 'fit'."""
    said, truth, scores = [], [], []
    for table, components in trial.mixtures:
        mixir = Scores(table, trial.references.for_phase(Phase.UNKNOWN), strategy)
        judged = analyse_mixture(table, trial.references, strategy).present if then == "fit" else mixir.ranked()
        found = {compound.name for compound in judged if compound.present}
        for pair in look_alikes(mixir) if then == "either/or" else ():
            if preferred := either_or(mixir, pair[0].name, pair[1].name).preferred:
                found -= {score.name for score in pair if score.name != preferred.name}
        names = [compound.name for compound in mixir.catalog.compounds]
        said += [name in found for name in names]
        truth += [name in components for name in names]
        scores += mixir.final.tolist()
    tn, fn, fp, tp = np.bincount(2 * np.array(said) + truth, minlength=4)
    rates = f"{100 * fp / max(fp + tp, 1):.1f}", f"{100 * fn / (fn + tn):.1f}", f"{(tp + tn) / len(said):.3f}"
    means = ["" if then else f"{np.array(scores)[np.array(truth) == kind].mean():.2f}" for kind in (True, False)]
    return [*map(str, (tp, tn, fp, fn)), *rates, *means]


def main(data: Path) -> None:
    thesis = wythoff()
    liquids = [{thesis["stand-ins"].get(n, n): parts for n, parts in recipe.items()} for recipe in thesis["table 3-2"]]
    for trial in (
        rebuild(data, "Table 3-2, condensed, with stand-ins", liquids, vapor=False, repeats=False),
        rebuild(data, "Table 3-2, as vapours", thesis["table 3-2"], vapor=True, repeats=True),
        rebuild(data, "Table 5-1", thesis["table 5-1"], vapor=True, repeats=True),
    ):
        rows = [[name, *figures(trial, strategy)] for name, strategy in strategies()]
        rows += [[f"the best four, then {then}", *figures(trial, Strategy(), then)] for then in ("either/or", "fit")]
        say(f"{trial.title}:\n")
        for row in (HEADINGS, ["---"] * len(HEADINGS), *rows):
            say(f"| {' | '.join(row)} |")
        say()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
