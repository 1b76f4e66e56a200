"""Trains the network that judges the confirming fit: python -m tools.mixtures.train_fit DATA

Its examples are simulated sums of training compounds, sought in libraries that hold another measurement of each.
"""

import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np

from expertir.cli.shared.terminal import progress, say, say_table
from expertir.files.atomic import write_file
from expertir.formats.collections.corpus import read_corpus
from expertir.irbase.description import Phase
from expertir.mixir.fit import evidence
from expertir.mixir.fit.confirmation import CONFIRMED_FROM, target_of, try_references
from expertir.mixir.references import Reference, References
from expertir.mixir.scores import Scores
from expertir.spectra.grid import GRID
from expertir.spectra.perceptron.network import network_text, train_network
from expertir.spectra.picker.selection import pick_peaks
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Floats, Spectrum
from tools.mixtures.sums import repeat_measurements, summed, unit_curve

FAMILIES = {
    State.VAPOR: {State.VAPOR},
    State.LIQUID: {State.LIQUID, State.SOLUTION},
    State.ATR: {State.ATR, State.FILM, State.PELLET, State.LIQUID},
}
LIBRARY_SIZES = (50, 50, 1000, 50, 12, 50, 300, 50)
COMPONENTS = (1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 6)
LIBRARIES, MIXTURES_EACH, CANDIDATES = 160, 20, 25
NODES, DECAY = 10, 2.0


@dataclass(frozen=True, eq=False)
class Example:
    """One mixture. The last four fields say how it was made."""

    measures: Floats
    truth: np.ndarray
    listed: int
    """How many of its components the library holds."""
    unlisted: int
    state: State
    references: int
    kind: str


def examples(data: Path, split: str, libraries: int, seed: int = 0) -> Iterator[Example]:
    random = np.random.default_rng(seed)
    corpus = list(read_corpus(data / "corpus.csv"))
    pools = {}
    for state, states in FAMILIES.items():
        family = [spectrum for spectrum in corpus if spectrum.sample.state in states]
        decoys = list({s.metadata["compound"]: s for s in family if s.metadata["split"] == "train"}.values())
        pairs = repeat_measurements(spectrum for spectrum in family if spectrum.metadata["split"] == split)
        pools[state] = pairs, [decoys[number] for number in random.permutation(len(decoys))[:1100]]
    for number in progress(range(libraries), libraries, "simulating"):
        state = random.choice(np.array(list(FAMILIES), dtype=object), p=(0.4, 0.45, 0.15))
        kind = random.choice(("repeat", "drawn", "altered"), p=(0.62, 0.16, 0.22))
        yield from _one_library(*pools[state], state, LIBRARY_SIZES[number % len(LIBRARY_SIZES)], str(kind), random)


def _one_library(
    pairs: list[tuple[Spectrum, Spectrum]],
    decoys: list[Spectrum],
    state: State,
    size: int,
    kind: str,
    random: np.random.Generator,
) -> Iterator[Example]:
    """'repeat' and 'drawn' use repeat measurements; 'altered' uses the references themselves, a little changed."""
    decoys = [decoys[number] for number in random.permutation(len(decoys))]
    count = min(CANDIDATES, size, len(pairs))
    if kind == "altered":
        known = [(spectrum, _altered(unit_curve(spectrum), random)) for spectrum in decoys[:count]]
    else:
        chosen = [pairs[number][:: random.choice((1, -1))] for number in random.permutation(len(pairs))[:count]]
        known = [(reference, unit_curve(other)) for reference, other in chosen]
    taken = {spectrum.metadata["compound"] for spectrum, _ in known}
    others = [spectrum for spectrum in decoys if spectrum.metadata["compound"] not in taken]
    members = [_reference(spectrum) for spectrum in ([spectrum for spectrum, _ in known] + others)[:size]]
    if kind == "drawn":
        members = [replace(member, curve=None) for member in members]
    catalog = References(members).for_phase(Phase.UNKNOWN)
    for _ in range(MIXTURES_EACH):
        total = int(random.choice(COMPONENTS))
        unlisted = int(random.choice((0, 1, min(total, 2)), p=(0.8, 0.12, 0.08)))
        total = unlisted if unlisted and random.random() < 0.4 else total
        parts = random.choice(count, total - unlisted, replace=False)
        curves = [known[part][1] for part in parts]
        curves += [unit_curve(others[number]) for number in random.integers(size, len(others), unlisted)]
        amounts = random.dirichlet(np.full(total, 1.5 if kind == "altered" else 4))
        scores = Scores(pick_peaks(summed(curves, amounts, state, random, 10 ** random.uniform(-4.5, -2.5))), catalog)
        target = target_of(scores)
        if trial := target and try_references(scores, target):
            truth = np.isin(catalog.identity[trial.members], catalog.identity[parts])
            yield Example(evidence.measure(trial, catalog.curves), truth, len(parts), unlisted, state, size, kind)


@cache
def _reference(spectrum: Spectrum) -> Reference:
    return Reference.of(spectrum)


def _altered(curve: Floats, random: np.random.Generator) -> Floats:
    """From not at all, as on one instrument, to the shifts of a hydrogen-bonded blend and the tilt of ATR."""
    extent = max(random.uniform(-0.25, 1), 0) ** 2
    knots = np.arange(400, 4001, 200)
    moved = np.interp(GRID + np.interp(GRID, knots, random.normal(0, 9 * extent, len(knots))), GRID, curve)
    changed = moved ** np.exp(random.normal(0, 0.2 * extent)) * (GRID / 1300) ** random.normal(0, 0.8 * extent)
    return changed / changed.max()


def write_network(found: list[Example]) -> None:
    measures, truth = np.vstack([e.measures for e in found]), np.concatenate([e.truth for e in found])
    network = train_network(measures, truth.astype(float), NODES, decay=DECAY)
    comment = "\n".join(
        [
            f"Made by tools.mixtures.train_fit from {len(found):,} simulated sums of NIST WebBook, Coblentz Society,",
            "PNNL and Chemotion spectra. It gives the probability that a fitted reference is present. Its inputs:",
            *(f"  {name}: {meaning}" for name, meaning in evidence.MEASURES.items()),
        ]
    )
    write_file(evidence.WEIGHTS_FILE, network_text(network, evidence.KIND, comment), overwrite=True)
    say(f"{evidence.WEIGHTS_FILE}: trained on {len(truth):,} candidates")


def report(found: list[Example]) -> None:
    measured = [e for e in found if e.kind == "repeat"]
    cases = {
        "a pure compound": [e for e in measured if e.listed == 1 and not e.unlisted],
        "2 to 4 components": [e for e in measured if 2 <= e.listed <= 4 and not e.unlisted],
        "5 or 6 components": [e for e in measured if e.listed > 4 and not e.unlisted],
        "some components not in the library": [e for e in measured if e.listed and e.unlisted],
        "nothing in the library": [e for e in measured if not e.listed],
        "references known only by their bands": [e for e in found if e.kind == "drawn" and e.listed and not e.unlisted],
    }
    rows = []
    for name, chosen in cases.items():
        said = [evidence.probabilities(e.measures) >= CONFIRMED_FROM for e in chosen]
        counts = [((s & e.truth).sum(), s.sum() + e.listed) for s, e in zip(said, chosen, strict=True)]
        hits, either = np.array(counts).T
        f1 = f"{2 * hits.sum() / either.sum():.2f}" if hits.any() else ""
        rows.append((name, len(chosen), f1, f"{np.mean(2 * hits == either):.0%}"))
    say_table(("validation sums", "count", "F1", "exactly right"), rows, right=(1, 2, 3))


if __name__ == "__main__":
    write_network(list(examples(Path(sys.argv[1]), "train", LIBRARIES)))
    report(list(examples(Path(sys.argv[1]), "validation", LIBRARIES // 4)))
