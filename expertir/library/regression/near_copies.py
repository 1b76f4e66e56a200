"""Finds the references that are one substance or material over again, such as fifty spectra of polyester."""

from collections.abc import Sequence

import numpy as np

from expertir.chemistry.structure import canonical
from expertir.errors import InputError

_NEAR_COPY_FROM = 0.9  # the correlation of first derivatives
_COMPARED_CM = (700, 1800)
_BLUR_STEPS = 1.5
_MOST_COMPARED = 4000


def same_substance(names: Sequence[str], structures: Sequence[str]) -> np.ndarray:
    """Return, for each reference, the first that has its structure or, where a structure is lacking, its name."""
    by_structure: dict[str, int] = {}
    by_name: dict[str, int] = {}
    first = np.empty(len(names), dtype=int)
    for number in sorted(range(len(names)), key=lambda number: not structures[number]):
        name = names[number].casefold()
        if structures[number]:
            try:
                first[number] = by_structure.setdefault(canonical(structures[number]), number)
            except InputError as error:
                raise InputError(f"the structure of {names[number]}: {error}") from error
            by_name.setdefault(name, first[number])
        else:
            first[number] = by_name.setdefault(name, number)
    return first


def with_near_copies(
    substance: np.ndarray, wavenumber: np.ndarray, curves: np.ndarray, comparable: np.ndarray
) -> np.ndarray:
    """Return `substance` with near-copies joined, each class under the number of its first substance.

    `comparable` marks the references to judge by their curves, which are rows at steps of about 4 cm⁻¹. It should leave
    out those with a structure, and vapours, whose homologues are near-copies too. A substance joins the class that most
    of its curves are in, so one wrongly named spectrum cannot join two materials.
    """
    from scipy.ndimage import gaussian_filter1d
    from scipy.sparse.csgraph import connected_components

    rows = np.flatnonzero(comparable & comparable[substance])[:_MOST_COMPARED]
    if not len(rows):
        return substance
    compared = (_COMPARED_CM[0] <= wavenumber) & (wavenumber <= _COMPARED_CM[1])
    slopes = np.diff(gaussian_filter1d(curves[rows][:, compared].astype(np.float32), _BLUR_STEPS), axis=1)
    slopes /= np.maximum(np.linalg.norm(slopes, axis=1, keepdims=True), 1e-12)
    classes = connected_components(slopes @ slopes.T >= _NEAR_COPY_FROM, directed=False)[1]
    leaders: dict[int, int] = {}
    joined = np.arange(len(substance))
    for own in np.unique(substance[rows]).tolist():
        joined[own] = leaders.setdefault(int(np.bincount(classes[substance[rows] == own]).argmax()), own)
    return np.asarray(joined[substance])
