"""Spells out the signs that a console or pipe cannot encode, so that cm⁻¹ prints as cm-1 on a Windows code page."""

import codecs
import re
import unicodedata
from typing import TextIO

_HANDLER = "expertir-spelled"
_SPELLED = {
    **dict.fromkeys("⁻₋−‐‑‒–—─", "-"),
    **{"≡": "#", "×": "x", "·": ".", "±": "+/-", "≈": "~", "≤": "<=", "≥": ">=", "→": "->", "←": "<-", "°": " deg"},
    **{"µ": "u", "μ": "u", "′": "'", "‘": "'", "’": "'", "“": '"', "”": '"', "│": "|"},
    **dict(zip("▁▂▃▄▅▆▇█", "_.:-=+*#", strict=True)),
}
_RAISED_DIGITS = re.compile("[¹²³]*")  # code pages have these, but 'cm-¹' is no better than 'cm?¹'


def spell_out_on(stream: TextIO) -> None:
    """Make a stream write the nearest plain spelling of whatever its encoding lacks."""
    codecs.register_error(_HANDLER, _spell_out)
    if hasattr(stream, "reconfigure"):
        stream.reconfigure(errors=_HANDLER)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    digits = _RAISED_DIGITS.match(error.object, error.end)
    end = digits.end() if digits else error.end
    return "".join(map(_spelling, error.object[error.start : end])), end


def _spelling(sign: str) -> str:
    if sign in _SPELLED:
        return _SPELLED[sign]
    name = unicodedata.name(sign, "")
    if name.startswith("GREEK") and name.split()[-2:-1] == ["LETTER"]:
        return name.split()[-1].lower().replace("lamda", "lambda")
    return unicodedata.normalize("NFKD", sign).encode("ascii", "ignore").decode() or "?"
