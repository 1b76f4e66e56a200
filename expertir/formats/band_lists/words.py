"""The words and letters in which chemists give a band's strength and width."""

import re
from dataclasses import dataclass

from expertir.spectra.peaks import Width

STRENGTHS = {"vs": 9.5, "s": 7.5, "m": 4.5, "w": 1.8, "vw": 0.6}
"""On the scale where the strongest band is 10."""

_LETTERS = {"strong": "s", "st": "s", "vst": "vs", "vvs": "vs", "medium": "m", "med": "m", "moderate": "m"}
_LETTERS |= {"weak": "w", "wk": "w", "vvw": "vw", "vstrong": "vs", "vweak": "vw"}
_WIDTHS = {
    Width.SHARP: ("sharp", "shp", "sp", "narrow"),
    Width.AVERAGE: ("average", "avg", "av"),
    Width.BROAD: ("broad", "br", "b", "bd", "brd", "vbr", "vb", "vbroad", "wide"),
}
_RUN_TOGETHER = re.compile(r"(br|b|sh)(v?[smw])|(v?[smw])(br|b|sh)|(m)([sw])|([sw])(m)")


@dataclass(frozen=True)
class Qualities:
    intensity: float | None = None
    width: Width | None = None
    shoulder: bool = False


def width_of(word: str) -> Width | None:
    return next((width for width, words in _WIDTHS.items() if word.lower().rstrip(".") in words), None)


def known_words(word: str) -> list[str]:
    """'br.s', 'brs' and 'm-s' each give two words; an assignment such as 'S=O' or 'C-Br' gives none."""
    if word in ("Br", "B", "SH", "S-S", "sp"):
        return []
    words: list[str] = []
    for piece in filter(None, re.split(r"[-/.]", re.sub(r"^v\.", "v", word.lower()))):
        joined = _RUN_TOGETHER.fullmatch(piece)
        words += [part for part in joined.groups() if part] if joined else [_LETTERS.get(piece, piece)]
    return words if all(w in STRENGTHS or w in ("sh", "shoulder") or width_of(w) for w in words) else []


def qualities(words: list[str]) -> Qualities:
    """Two strengths, as in 'm-s', give the mean."""
    strengths = [STRENGTHS[word] for word in words if word in STRENGTHS]
    return Qualities(
        sum(strengths) / len(strengths) if strengths else None,
        next(filter(None, map(width_of, words)), None),
        "sh" in words or "shoulder" in words,
    )


def strength_letters(intensity: float) -> str:
    return min(STRENGTHS, key=lambda letters: abs(STRENGTHS[letters] - intensity))
