from pathlib import Path

import numpy as np
import pytest

from expertir.classifiers.iris.icl_reader import read_classifiers
from expertir.library.store.additions import add
from expertir.library.store.library import Library
from tests.builders import spectrum


@pytest.fixture(scope="session")
def sample_file():
    return Path(__file__).parents[2] / "samples" / "classifiers-1.icl"


@pytest.fixture
def samples(sample_file):
    return {classifier.method: classifier for classifier in read_classifiers(sample_file)}


@pytest.fixture(scope="session")
def nitrile_library(tmp_path_factory):
    """24 nitriles with a band near 2245 cm⁻¹ and 24 alkanes without; both have other bands at random."""
    random, spectra = np.random.default_rng(0), []
    for number in range(48):
        bands = [(2930, 1, 40), *((random.uniform(700, 1500), random.uniform(0.1, 0.3), 12) for _ in range(3))]
        bands += [(random.uniform(2240, 2250), 0.9, 30)] * (number % 2)
        smiles = "C" * (2 + number // 2) + "#N" * (number % 2)
        spectra.append(spectrum(bands, title=smiles, structure=smiles))
    path = tmp_path_factory.mktemp("nitriles") / "nitriles.irlib"
    with Library(path, create=True) as library:
        add(library, spectra)
    return path
