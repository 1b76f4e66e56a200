"""Prints how the rules for materials, and a search's verdict on the class, do on each source of materials.csv.

python -m tools.benchmarks.materials DATA
"""

import argparse
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from expertir.assessment.results import PRESENT_FROM
from expertir.concise.loader import load_rules
from expertir.formats.collections.corpus import read_corpus
from expertir.interpreter.materials import material_classes
from expertir.library.search.hits import HitList, SearchVerdict
from expertir.library.search.material_class import class_of
from expertir.library.search.searcher import Searcher
from expertir.library.store.additions import add
from expertir.library.store.library import Library
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.spectrum import Spectrum
from expertir.workshop.array_rules import expectation_values
from expertir.workshop.dataset import Dataset
from tools.remake.markdown import table

_NONE = "none"


def by_rules(spectra: Sequence[Spectrum]) -> list[str]:
    """Return the likeliest class that is present in each spectrum."""
    rules = load_rules()
    names = [one.name for one in material_classes(rules)]
    found = expectation_values(Dataset.of(map(as_peak_table, spectra)), rules, names)
    values = np.array([found[name] for name in names]).T
    return [names[row.argmax()] if row.max() >= PRESENT_FROM else _NONE for row in values]


def searched(spectra: Sequence[Spectrum], folder: Path) -> Iterator[HitList]:
    """Yield each spectrum's hit list in the libraries of all the other sources."""
    libraries = {}
    for source in dict.fromkeys(one.metadata["source"] for one in spectra):
        libraries[source] = Library(folder / f"{source}.irlib", create=True)
        add(libraries[source], (one for one in spectra if one.metadata["source"] == source))
    searchers = {source: Searcher([one for s, one in libraries.items() if s != source]) for source in libraries}
    for one in spectra:
        yield searchers[one.metadata["source"]].search(one)
    for library in libraries.values():
        library.close()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds materials.csv")
    every = read_corpus(parser.parse_args().data / "materials.csv")
    spectra = [one for one in every if one.metadata["material"] != "unlabelled"]
    with tempfile.TemporaryDirectory() as folder:
        lists = list(searched(spectra, Path(folder)))
    truth, sources = (np.array([one.metadata[key] for one in spectra]) for key in ("material", "source"))
    said, first = np.array(by_rules(spectra)), np.array([class_of(one.hits[0].entry) for one in lists])
    agreed = np.array([one.trust.material for one in lists if one.trust])
    absent = np.array([one.trust.verdict == SearchVerdict.NOT_IN_LIBRARY for one in lists if one.trust])
    measures = {
        "Rules: found": (said == truth, truth != _NONE),
        "named right": (said == truth, said != _NONE),
        "Search: first hit right": (first == truth, truth != _NONE),
        "class given": (agreed != "", truth != _NONE),
        "class right": (agreed == truth, agreed != ""),
        "right hit, yet not in library": (absent, first == truth),
    }
    rows = []
    for source in sorted(set(sources)):
        parts = [right[among & (sources == source)] for right, among in measures.values()]
        rows.append((source, (sources == source).sum(), *(f"{p.mean():.0%}" if len(p) else "-" for p in parts)))
    print(table(("Source", "Spectra", *measures), rows), end="")


if __name__ == "__main__":
    main()
