"""Turns text copied from a paper, patent or web page into plain text, with one spelling for each sign."""

import html
import re
import unicodedata

UNIT = "\0"
"""Stands for cm⁻¹, however it was written."""

_SIGNS = str.maketrans(
    dict.fromkeys("‐‑‒–—−﹣", "-")
    | dict.fromkeys("[{【〔", "(")
    | dict.fromkeys("]}】〕", ")")
    | dict.fromkeys("\0\u00ad\u200b\u2060\u0303\u0304\u0305", "")
    | {
        "、": ", ",
        "。": ". ",
        "・": ", ",
        "•": ", ",
        "∼": "~",
        "〜": "~",
        "υ": "ν",
        "ῦ": "ν",
        "ṽ": "ν",
        "ѵ": "ν",
        "’": "'",
    }
)
_NAMED = {"nu": "ν", "upsilon": "ν", "mu": "μ", "delta": "δ", "lambda": "λ", "alpha": "α", "tau": "τ", "gamma": "γ"}
_NAMED |= {"epsilon": "ε", "degree": "°", "circ": "°", "pm": "±", "+-": "±", "times": "×", "about": "~", "sim": "~"}
_NAMED |= {"dbd": "=", "tbd": "≡", "ident": "≡", "equiv": "≡"}
_NAMES = "|".join(map(re.escape, _NAMED))
_NAMED_SIGN = re.compile(rf"\.({_NAMES})\.|\\({_NAMES})(?![a-z])")  # as United States patents and LaTeX name them
_TEX_UNIT = re.compile(r"\\per\\(?:cm|centi\\met(?:er|re))|\\wn\b")
_TEX_GROUP = re.compile(r"(?:\\[a-zA-Z]+|[_^])\{([^{}]*)\}(?:\{([^{}]*)\})?")
_DECORATION = re.compile(
    r"\.su[bp]\.|</?(?:su[bp]|i|b|em|strong|span|font|italic|bold|inf|sc)\b[^<>]{0,200}>|[$*`\"]|\\[a-zA-Z]*"
    r"|(?<=[^\W\d_])[_^](?=[\w+-])|(?<=1)\^|(?<![^\W_])_+|_+(?![^\W_])"
)
_UNIT = re.compile(
    r"(?i)(?<![a-z])(?:cm|см)\.? ?(?:\( ?-? ?1 ?\)|[\^_]? ?(?:[-\x01-\x04\ufffd?'À~]{1,2} ?\^?|[2k])?1(?!\d"
    r"|[, .]\d{3}\b(?<!-1.\d{3}))|-[li]\b)"
    r"|\b1 ?/ ?cm\b|(?<=\d) ?/cm\b|\bcm\b(?:-(?!\d))?|\bwave ?numbers?\b|\b(?:reciprocal|inverse) centimet\w+"
)
_CITATION = re.compile(r"\[\d\d?(?:[,–-] ?\d\d?)*\]")
_TOLERANCE = re.compile(r"(?:±|\+ ?/ ?-|\+-) ?\d+(?:\.\d+)?")
_GLUED = re.compile(r"(?:(?<=[:=\u3040-\u9fff])|(?<=max)|(?<=ca\.)|(?<=\bν)|(?<=\bv)|(?<=\bIR))(?=\d{3}|\d[.,]\d)")


def plain_text(text: str) -> str:
    """Return `text` without markup or tolerances, with round brackets, plain dashes and UNIT for cm⁻¹."""
    text = unicodedata.normalize("NFKC", html.unescape(re.sub(r"&#\d{8,}", " ", text)))
    text = _CITATION.sub("", text)
    text = _NAMED_SIGN.sub(lambda named: _NAMED[named[1] or named[2]], _TEX_UNIT.sub("cm-1", text))
    if "\\" in text or "^{" in text:
        text = re.sub(r"\\[,;: ]|(?<=\S)~(?=\\|cm)", " ", text).replace("{,}", ",")
    for _ in range(3):  # groups within groups
        text = _TEX_GROUP.sub(lambda group: " ".join(filter(None, group.groups())), text)
    text = re.sub(r"</?(?:p|br|div|li)\b[^<>]{0,200}>", "\n", _DECORATION.sub("", text))
    text = re.sub(r"(?<=[^\W\d])~(\w{1,3})~", r"\1", text)  # Markdown's subscript
    text = re.sub(r"[^\S\n]+", " ", text.translate(_SIGNS)).replace("--", "-")
    text = _TOLERANCE.sub(" ", _UNIT.sub(f" {UNIT} ", text))
    text = re.sub(r"(?i)\bv(?:ery|\.) (?=[smwb])", "v", _GLUED.sub(" ", text))
    return re.sub(r" {2,}", " ", re.sub("及び|および|以及|[和及と]", " and ", text))
