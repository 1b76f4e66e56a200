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
from expertir.irbase.knowledge_base import read_knowledge_base
from expertir.mixir.analysis import analyse_mixture
from expertir.mixir.followups import either_or, rival_pairs
from expertir.mixir.references import Reference, References
from expertir.mixir.strategy import IntensityScheme, Option, Scoring, Strategy
from expertir.spectra.peaks import PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.sample import State
from tools.mixtures.sources import compound_list, description_of, spectra_of, wythoff
from tools.mixtures.sums import differ, summed, unit_curve
from tools.remake import markdown

HEADINGS = ("TP", "FP", "FN", "F1")


@dataclass(frozen=True)
class Trial:
    title: str
    references: References
    mixtures: tuple[tuple[PeakTable, frozenset[str]], ...]


def rebuild(data: Path, title: str, recipes: Sequence[Mapping[str, float]], vapor: bool) -> Trial:
    """Return the mixtures, in which a component is another measurement than its reference wherever we have one."""
    smiles = compound_list()["condensed"] | compound_list()["vapor"]
    known = list(read_knowledge_base("vapor" if vapor else "condensed"))
    curves, repeated = {}, 0
    for name in sorted({name for recipe in recipes for name in recipe}):
        first, *others = spectra_of(data, smiles[name], vapor)
        measured = next((other for other in others if differ(first, other)), first)
        curves[name], repeated = unit_curve(measured), repeated + (measured is not first)
        if all(compound.name != name for compound in known):
            known.append(description_of(name, smiles[name], first))
    random, state = np.random.default_rng(0), State.VAPOR if vapor else State.LIQUID
    sums = (summed([curves[name] for name in recipe], recipe.values(), state, random) for recipe in recipes)
    mixtures = tuple((as_peak_table(each), frozenset(recipe)) for each, recipe in zip(sums, recipes, strict=True))
    about = f"{len(recipes)} simulated sums, {len(known)} references; {repeated} of {len(curves)} compounds remeasured"
    return Trial(f"{title}: {about}.", References(map(Reference, known)), mixtures)


def methods() -> Iterator[tuple[str, Strategy, str]]:
    """Yield each row's name, its strategy, and what follows MIXIR: 'either/or', the 'fit' or nothing."""
    bare = Strategy(scoring=Scoring.THESIS, options=frozenset())
    yield "none", bare, ""
    for option in Option:
        yield str(option), replace(bare, options=frozenset({option})), ""
    for scheme in (IntensityScheme.NULL, IntensityScheme.DYNAMIC):
        yield f"intensities {scheme}", replace(bare, intensities=scheme), ""
    for option in (Option.EXTENDED_SCORING, Option.ESSENTIAL_PEAKS):
        yield f"autocycle, {option}", replace(bare, options=frozenset({Option.AUTOCYCLE, option})), ""
    yield "the best four", Strategy(scoring=Scoring.THESIS), ""
    for then in ("either/or", "fit"):
        yield f"the best four, then {then}", Strategy(scoring=Scoring.THESIS), then
    yield "**graded**", Strategy(), ""
    yield "**graded, then fit (default)**", Strategy(), "fit"


def errors(trial: Trial, strategy: Strategy, then: str) -> tuple[int, int]:
    """Return the false positives and the false negatives over the trial's mixtures."""
    false, missed = 0, 0
    for table, components in trial.mixtures:
        analysis = analyse_mixture(table, trial.references, strategy, fit=then == "fit")
        found = {compound.name for compound in analysis.present}
        for pair in rival_pairs(analysis.scores) if then == "either/or" else ():
            if preferred := either_or(analysis.scores, pair[0].name, pair[1].name).preferred:
                found -= {score.name for score in pair if score.name != preferred.name}
        false, missed = false + len(found - components), missed + len(components - found)
    return false, missed


def cells(wrong: Sequence[int], components: int) -> list[str]:
    """Return TP, FP, FN and F1, given the false positives and the false negatives."""
    false, missed = wrong
    right = components - missed
    return [str(right), str(false), str(missed), f"{2 * right / (2 * right + false + missed):.2f}"]


def main(data: Path) -> None:
    thesis = wythoff()
    liquids = [{thesis["stand-ins"][name]: parts for name, parts in recipe.items()} for recipe in thesis["table 3-2"]]
    for trial in (
        rebuild(data, "Table 3-2, condensed", liquids, vapor=False),
        rebuild(data, "Table 3-2, as vapours", thesis["table 3-2"], vapor=True),
        rebuild(data, "Table 5-1", thesis["table 5-1"], vapor=True),
    ):
        components, beside = sum(len(names) for _, names in trial.mixtures), trial.title.startswith("Table 3-2, con")
        rows = []
        for name, strategy, then in methods():
            rows.append([name, *cells(errors(trial, strategy, then), components)])
            if beside:
                rows[-1] += cells(thesis["results"][name], components) if name in thesis["results"] else [""] * 4
        published = [f"Thesis {heading}" for heading in HEADINGS] if beside else []
        say(f"{trial.title}\n\n{markdown.table(['Options', *HEADINGS, *published], rows)}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
