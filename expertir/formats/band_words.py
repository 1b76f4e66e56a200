"""The words and letters in which chemists give a band's strength and width."""

from expertir.spectra.peaks import Width

STRENGTHS = {"vs": 9.5, "s": 7.5, "ms": 6.0, "m": 4.5, "mw": 3.0, "w": 1.5, "vw": 0.5}
"""On the scale where the strongest band is 10."""

_WIDTHS = {
    Width.SHARP: ("sharp", "shp", "sp", "narrow"),
    Width.AVERAGE: ("average", "avg", "av"),
    Width.BROAD: ("broad", "br", "b", "brd", "vbr", "vb", "wide", "breit"),
}


def width_of(word: str) -> Width | None:
    return next((width for width, words in _WIDTHS.items() if word.lower().rstrip(".") in words), None)
