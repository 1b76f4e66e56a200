"""Made-up compounds and libraries of them."""

import numpy as np

from expertir.formats.export import Format, to_text
from expertir.library.store.additions import add
from expertir.library.store.library import Library
from expertir.spectra.peaks import Peak, PeakTable
from tests.builders import spectrum


def bands(seed):
    random = np.random.default_rng(seed)
    positions = [*random.uniform(650, 1750, 12), random.uniform(2850, 3100)]
    return [(position, random.uniform(0.1, 1), random.uniform(12, 30)) for position in positions]


def compound(seed, **described):
    return spectrum(bands(seed), **{"title": f"compound {seed}"} | described)


def library_of(measurements, path=None, name=""):
    library = Library(path, create=True, name=name)
    add(library, measurements, keep_duplicates=True)
    return library


def table(*peaks, title="table"):
    """Each peak is (position, height from 0 to 1 or None)."""
    return PeakTable(tuple(Peak(x, None if height is None else 10 * height) for x, height in peaks), title=title)


def save(path, measurement):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(to_text([measurement], Format.JCAMP))
    return path


def names(hit_list):
    return [hit.entry.name for hit in hit_list.hits]
