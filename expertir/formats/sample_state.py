"""The sample state and the solvent, from the words in which files and papers give them."""

import re
import unicodedata
from functools import cache, lru_cache

from expertir.spectra.matrix import matrices
from expertir.spectra.sample import Sample, State

_ATR = re.compile(r"(?<![a-z])[uh]?atr(?![a-z])|attenuated total|golden gate|\bdiamond\b(?! (anvil|cell))", re.I)
_STATES = [  # the first that fits wins: a 'film on KBr' is no pellet
    (re.compile(pattern, re.IGNORECASE), state)
    for pattern, state in (
        (r"\b(gas|gaseous|vapou?r)\b", State.VAPOR),
        (r"^solution|^(?!.*\b(film|cast|evaporated)).*\bsol(utio)?n\b", State.SOLUTION),
        (r"\b(mull|nujol|fluorolube|mineral oil|paraffin)\b", State.MULL),
        (r"^liquid", State.LIQUID),
        (r"\b(film|melt|melted|cast)\b", State.FILM),
        (r"\b(liquid|neat|capillary|oil)\b", State.LIQUID),
        (r"\b(pellets?|dis[ck]s?|pressing|wafer|tablet)\b|\b(kbr|csi|kcl)\b(?! (plate|window|cell))", State.PELLET),
        (r"^(nacl|salt)( plates?)?$", State.FILM),
    )
]


@lru_cache(maxsize=512)
def sample_from_words(state: str, procedure: str = "") -> Sample:
    """Return the state and solvent that the words give. `state` outranks `procedure`, but ATR outranks all but gas."""
    both = unicodedata.normalize("NFKC", f"{state} {procedure}")
    found = next((s for text in (state, procedure) for words, s in _STATES if words.search(text.strip())), None)
    if found != State.VAPOR and _ATR.search(both):
        return Sample(State.ATR)
    if found not in (State.SOLUTION, State.MULL, None) or not both.strip():
        return Sample(found or State.UNKNOWN)
    named = _solvents_in(both)
    return Sample(found or (State.SOLUTION if named else State.UNKNOWN), named[0] if len(named) == 1 else None)


def _solvents_in(text: str) -> list[str]:
    return [name for name, words in _solvents().items() if words.search(text)]


@cache
def _solvents() -> dict[str, re.Pattern[str]]:
    spellings = {name: "|".join(map(re.escape, [name, *e["also"]])) for name, e in matrices()["solvents"].items()}
    return {name: re.compile(rf"(?<![a-z])({words})(?![a-z0-9])", re.IGNORECASE) for name, words in spellings.items()}
