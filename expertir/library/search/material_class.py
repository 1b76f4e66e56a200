"""The class of material on which the best hits agree.

Two laboratories' spectra of one polymer differ by its grade, additives and weathering, so the first hit is often of
the right class though its HQI would be low for the same compound.
"""

import re
from collections.abc import Sequence
from functools import cache

from expertir.interpreter.materials import material_table
from expertir.library.search.hits import Hit
from expertir.library.store.entry import Entry

LEAST_HQI = 450  # a small molecule very seldom matches a polymer this well

_HITS_READ = 5
_RIVAL_WITHIN = 60  # HQI
_FIELDS = ("material", "material class")


def class_of(entry: Entry) -> str:
    """Return the class that an entry's `material` field or its name stands for, or nothing."""
    texts = (*(entry.fields.get(field, "") for field in _FIELDS), entry.name)
    return next((found for text in texts if (found := _classes().get(_plain(text)))), "")


def agreed_class(hits: Sequence[Hit]) -> str:
    """Return the first hit's class if it matches well, and no hit that comes close to it is of another; or nothing."""
    if not hits or hits[0].hqi < LEAST_HQI:
        return ""
    found = {class_of(hit.entry) for hit in hits[:_HITS_READ] if hit.hqi >= hits[0].hqi - _RIVAL_WITHIN}
    return found.pop() if len(found) == 1 else ""


@cache
def _classes() -> dict[str, str]:
    return {_plain(name): found for found, names in material_table()["names"].items() for name in (found, *names)}


def _plain(name: str) -> str:
    """Return the letters of a name, without its sample codes and the words for its form."""
    words = re.split(r"[\s()]+", name.casefold())
    letters = (re.sub(r"[\W_]", "", word) for word in words if not re.search(r"\d", word))
    return "".join(word for word in letters if word not in material_table()["forms"])
