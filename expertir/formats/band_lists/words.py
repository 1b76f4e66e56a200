"""The words and letters in which chemists give a band's strength, width and assignment."""

import re
from dataclasses import dataclass

from expertir.spectra.peaks import Width

STRENGTHS = {"vs": 9.5, "s": 7.5, "m": 4.5, "w": 1.8, "vw": 0.6}
"""On the scale where the strongest band is 10."""

_LETTERS = {"strong": "s", "st": "s", "vst": "vs", "vvs": "vs", "medium": "m", "med": "m", "moderate": "m"}
_LETTERS |= {"weak": "w", "wk": "w", "vvw": "vw", "vstrong": "vs", "vweak": "vw"}
_LETTERS |= {"intense": "s", "vintense": "vs", "shldr": "sh", "shd": "sh", "infl": "sh"}
_WIDTHS = {
    Width.SHARP: ("sharp", "shp", "sp", "narrow"),
    Width.AVERAGE: ("average", "avg", "av"),
    Width.BROAD: ("broad", "br", "b", "bd", "brd", "vbr", "vb", "vbroad", "wide"),
}
_RUN_TOGETHER = re.compile(r"(br|b|sh)(v?[smw])|(v?[smw])(br|b|sh)|(m)([sw])|([sw])(m)")
_BOND = re.compile(
    r"[νvδγρωτ]?(?:as?|s|sym|asym)?(?:[-=≡+.:/'>\d]|C[lr]?|Br|Si|Ar|Ph|Me|Et|Ac|Bu|Fe|Cu|Zn|Ni|Co|[HNOSPFIBDRX])*"
)
_MOLECULAR_FORMULA = re.compile(
    r"C(?:\d\d|[7-9])H|C\d+H\d+[A-Z]|\d\d|^(?:[A-Z]{2,}(?<!OH)(?<!NH)(?<!CH)S|I?SI|ID|D|PDI|DP)$"
)
_JOINING_WORD = re.compile(
    r"an?|and|or|at|to|of|the|with|plus|also|about|around|near|ca|approx\w*|in|for|due|from|und|et|y|bei|x|×|\W*"
    r"|(?:band|peak|absorption|absorbance|doublet|triplet|overtone)s?|[νv]?max|[νvδγρωτ](?:as?|s|sym)?"
)
_ASSIGNMENT = re.compile(
    r"(?:vibration|mode|group|ring|bond|bend|wag|rock|acid|region)s?|fingerprint|nucleus|moiety|chain|system"
    r"|skeleton|function|[νγρω]\S+"
    r"|(?:stretch|bend|wagg|rock|twist|scissor|breath)ing|stretch(?:es)?|str|def|deformation|oop|ip|skeletal"
    r"|a?symm?|antisymm?|as|arom?|ar|aliph|conj|free|bonded|h-bonded|hydrogen|adjacent|cis|trans|ortho|meta|para|ii+|i"
    r"|ester|ether|oxime|nitro|azo|cyano|urea|phenol|alcohol|water|imino|amino|epoxy|methoxy|hydroxy|carboxy|keto|oxo"
    r"|out-of-plane|in-plane|fermi|\S*(?:substituted|saturated|conjugated|membered)"
    r"|[a-zαβγδ,-]{2,}(?:yl|ic|ide|ine|one|ane|ene|yne|ole|ile|ate|tam|yde|uran)s?"
)


@dataclass(frozen=True)
class Qualities:
    intensity: float | None = None
    width: Width | None = None
    shoulder: bool = False


def width_of(word: str) -> Width | None:
    """Return the width that a word names, if it names one."""
    return next((width for width, words in _WIDTHS.items() if word.lower().rstrip(".") in words), None)


def known_words(word: str) -> list[str]:
    """Return the strengths and widths in a word: two for 'br.s' or 'm-s', none for an assignment such as 'C-Br'."""
    if word in ("Br", "B", "SH", "S-S", "sp"):
        return []
    words: list[str] = []
    for piece in filter(None, re.split(r"[-/.]", re.sub(r"^v\.", "v", word.lower()))):
        joined = _RUN_TOGETHER.fullmatch(piece)
        words += [part for part in joined.groups() if part] if joined else [_LETTERS.get(piece, piece)]
    return words if all(w in STRENGTHS or w in ("sh", "shoulder") or width_of(w) for w in words) else []


def belongs_in_a_list(word: str) -> bool:
    """Return whether a word is usual between bands: a strength, a bond, the name of a group, or a joining word."""
    word = word.rstrip(".:=")[:40]
    if _MOLECULAR_FORMULA.search(word):
        return False
    return bool(
        known_words(word)
        or _BOND.fullmatch(word)
        or _JOINING_WORD.fullmatch(word.lower())
        or _ASSIGNMENT.fullmatch(word.lower())
    )


def may_be_a_label(word: str) -> bool:
    """Return whether a word before a number could label other data: it is no strength, joining word or drawn bond."""
    word = word.rstrip(".:=")[:40]
    return not (known_words(word) or _JOINING_WORD.fullmatch(word.lower()) or re.search(r"\w[-=≡]\w|^[νδγρω]", word))


def qualities(words: list[str]) -> Qualities:
    """Return what known words say of a band. Two strengths, as in 'm-s', give their mean."""
    strengths = [STRENGTHS[word] for word in words if word in STRENGTHS]
    return Qualities(
        sum(strengths) / len(strengths) if strengths else None,
        next(filter(None, map(width_of, words)), None),
        "sh" in words or "shoulder" in words,
    )


def strength_letters(intensity: float) -> str:
    """Return the letters, from 'vw' to 'vs', that are nearest to an intensity from 0 to 10."""
    return min(STRENGTHS, key=lambda letters: abs(STRENGTHS[letters] - intensity))
