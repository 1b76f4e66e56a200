"""How far to trust a first hit, from its HQI, its lead over the next compound, and how much was compared.

Each method has two logistic models, fitted by tools/calibrate_search on repeat measurements that were searched with
and without their true entry.
"""

import math
from collections.abc import Sequence
from functools import cache

from expertir.files.documents import Document, read_json
from expertir.library.search.hits import Hit, SearchVerdict, Trust
from expertir.library.search.ranking import BEST_HQI
from expertir.library.search.settings import Method
from expertir.library.store.entry import Entry
from expertir.resources import data_folder

TRUST_FILE = "search_trust.json"
HITS_READ = 10

_PROBABLE_FROM = 0.8
_ABSENT_BELOW = 0.25
_LONGEST_LEAD = 0.3  # in a small library a longer lead says only that the library is small


def evidence(hits: Sequence[Hit], coverage: float) -> list[float]:
    """Return the inputs of the trust models. `coverage` is the share of the fingerprint region that was compared."""
    rivals = [hit.hqi for hit in hits[1:HITS_READ] if not _same(hit.entry, hits[0].entry)]
    rival = rivals[0] if rivals else hits[HITS_READ - 1].hqi if len(hits) >= HITS_READ else 0
    first, lead = hits[0].hqi / BEST_HQI, min((hits[0].hqi - rival) / BEST_HQI, _LONGEST_LEAD)
    return [1.0, first, -math.log(1.01 - first), math.sqrt(lead), coverage]


def trust(method: Method, inputs: Sequence[float], material: str = "") -> Trust:
    """Return the verdict on a first hit, from the inputs that `evidence` gives and the class that the hits agree on."""
    weights = models()[method]
    in_library, first_if_there = (_logistic(weights[name], inputs) for name in ("in_library", "first_if_there"))
    first_right = in_library * first_if_there
    verdict = SearchVerdict.POSSIBLE
    if first_right >= _PROBABLE_FROM:
        verdict = SearchVerdict.PROBABLE
    elif material:
        verdict = SearchVerdict.SAME_CLASS
    elif in_library < _ABSENT_BELOW:
        verdict = SearchVerdict.NOT_IN_LIBRARY
    return Trust(verdict, round(first_right, 3), round(in_library, 3), material)


@cache
def models() -> Document:
    return read_json(data_folder("knowledgebase") / TRUST_FILE, "search-trust", 1)["methods"]


def _logistic(weights: Sequence[float], inputs: Sequence[float]) -> float:
    return 0.5 + 0.5 * math.tanh(sum(w * x for w, x in zip(weights, inputs, strict=True)) / 2)


def _same(one: Entry, other: Entry) -> bool:
    """Return whether two entries are of one compound. Only their text is compared, which needs no rdkit."""
    if one.cas and one.cas == other.cas:
        return True
    if one.structure and other.structure:
        return one.structure == other.structure
    return one.name.casefold() == other.name.casefold()
