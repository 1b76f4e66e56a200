"""Train the network and write its weights: python -m tools.train_network DATA [--work FOLDER]

With --work, members are trained from the start (this needs PyTorch) and kept in FOLDER, so that a run can be resumed.
Without it the shipped members stay, and only outputs for new SMARTS are fitted. Run tools.remake afterwards.
"""

import argparse
from pathlib import Path

import numpy as np

from expertir.classifiers.network.ensemble import SHIPPED, Network, load_network
from expertir.cli.shared.terminal import progress, say
from expertir.concise.loader import load_rules
from expertir.files.atomic import write_file
from tools.corpus_parts import FIT, scorecard
from tools.train_network.examples import Examples, labels, read_examples
from tools.train_network.memorise import memorise
from tools.train_network.recipes import RECIPES
from tools.train_network.refit import with_outputs

FEWEST_COMPOUNDS = 12


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--work", type=Path, metavar="FOLDER", help="train new members, and keep them here")
    options = parser.parse_args()
    examples = read_examples(options.data)
    known = list(dict.fromkeys(one.smarts for one in load_rules().groups.values()))
    counts = labels(np.unique(examples.smiles[examples.parts == FIT]), known).sum(axis=0)
    patterns = [smarts for smarts, count in zip(known, counts, strict=True) if count >= FEWEST_COMPOUNDS]
    if options.work:
        scored = {group["smarts"] for group in scorecard(options.data).values()}
        networks = [
            _member(options.work / f"member-{seed}.npz", examples, patterns, scored, seed)
            for seed in range(len(RECIPES))
        ]
    else:
        networks = [load_network()]
    members = [with_outputs(one, own.patterns, patterns, examples) for own in networks for one in own.members]
    network = Network(tuple(patterns), tuple(members), memorise(members, patterns, examples))
    write_file(SHIPPED, network.as_bytes(), overwrite=True)
    if options.work:
        from tools.train_network.record import record

        record()
    say(f"{SHIPPED}: {len(members)} members, {len(patterns)} substructures, {SHIPPED.stat().st_size / 1e6:.1f} MB")


def _member(path: Path, examples: Examples, patterns: list[str], scored: set[str], seed: int) -> Network:
    if not path.exists():
        from tools.train_network.member import train_member

        recipe = RECIPES[seed]
        schedule = progress(np.arange(recipe.steps) / recipe.steps, recipe.steps, f"Member {seed}")
        member = train_member(recipe, examples, patterns, scored, schedule, seed)
        write_file(path, Network(tuple(patterns), (member,)).as_bytes())
    return load_network(path)


if __name__ == "__main__":
    main()
