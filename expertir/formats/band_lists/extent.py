"""Finds where each infrared list begins in an experimental section, and where data of another kind follow it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from expertir.errors import InputError
from expertir.formats.band_lists.markup import UNIT

BRACKET = r"\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)"
"""A bracket with all that it holds, nested up to three deep."""

_NAMED_START = re.compile(
    r"(?<![A-Za-z])(?<![Nn]ear.)(?:(?:FT|ATR)[-/ ]?)?(?:IR|I\. ?R\b\.?)(?![A-Za-z])|(?i:(?<!near.)\binfra-?red\b)"
    r"|\b(?i:ft-?ir|drifts)\b|^(?i:ir)\b|\b(?:ir\b|[iI]\. ?r\.)(?= ?[(:\dνv]| spectr)|\bИК\b|[红紅赤]外"
)
_SYMBOL_START = re.compile(r"(?<!, )(?:(?<![A-Za-z])[νv].? ?max|λ ?max(?=(?:(?!nm|mμ)[^;]){0,300}?\d ?(?:μ|micron)))")
_OTHER = (
    # nuclear magnetic resonance
    r"(?i:\b(?:\d\d? ?[a-z]{1,2}(?:\([^()]{0,5}\))?[ -]?)?n\.?m\.?r\b|\b[pc]\.?m\.?r\b|\bppm\b)|\b(?:1H|13C|19F"
    r"|31P)\b(?= ?[(:δ])"
    r"|δ ?(?:1H|13C|[HCFP])(?= ?[(:]| =? ?-?\d)|[δτ] ?[:=]? ?(?:\([^()]{0,30}\) ?:? ?)?-?(?:[12]?\d\d?)\.\d|ЯМР"
    # mass spectra and formulae
    r"|\b(?:(?!RMS)[A-Z]{2,8}[-/]?)MS\b|\bMS\b(?! ?[,;.]| ?$)|(?<=[;.] )(?i:m\.?s)\b(?![,;] ?[A-Za-z])"
    r"|(?<=, )MS(?=, \d{3}\b)|\b(?:HR-?)?(?:ESI|APCI|MALDI|FAB|EI)\b"
    r"|\bm ?/ ?[zeZ]\b"
    r"|(?i:\bmass\b|\bmol(?:ecular|\.)? ?(?:ion|w(?:eigh)?t|formula))|\bMH?\+|\(M ?(?:\+ ?\w{1,4}\)|- ?\w{1,4}\)[-+])"
    r"|(?<=[;.,] )M[WwRrn]? ?[=:]? ?(?=\d)"
    # analysis, physical constants and yield
    r"|(?i:\banal(?:\.|ysis|ytical)?(?![a-z])|\belemental\b|\bmicroanal|\bcalc(?:d|ulated)?\b|\brequires\b"
    r"|\bfound\b(?! at| in))"
    r"|\bEA\b|(?i:\b[mb]\.? ?p\b(?!-)|\b(?:melting|boiling)\b|\byield|\bpurity\b|\b(?:optical|specific) rotation)"
    r"|\([αa]\) ?\d{0,2} ?D?(?![^\W\d])|\bα ?D\b|\bn ?(?:D ?\d\d|\d\d ?D)\b|(?i:\blit(?:\.|erature)?(?![a-z])"
    r"|\breported\b)"
    # chromatography and other spectra
    r"|\bR ?[fFt]\b|\bt ?R\b|\b(?:TLC|[HU]PLC|GL?C|GPC|SFC|DSC|TGA|P?XRP?D|XPS|EPR|ESR|NIR|ORD)\b|\bE?CD ?\("
    r"|\b(?:UV|U\.V\.|uv\b)|(?i:\braman\b|\bfluorescence\b|\bemission\b|\bultraviolet\b|\bx-ray\b)|λ|Λ|[质質][谱量]|融点"
    r"|熔点|元素分析"
)
_OTHER_OUTSIDE_BRACKETS = re.compile(rf"(?P<other>{_OTHER})|{BRACKET}")
_OTHER_ANYWHERE = re.compile(r"(?i)\braman\b|nmr\b")
_HARMLESS_IN_A_HEADING = re.compile(r"(?i)λ|anal|found|reported")
_POSITION = re.compile(r"\d{3}|\d\.\d")


@dataclass(frozen=True)
class Stretch:
    """The text that may hold one list."""

    text: str
    after: str
    """The data of another kind that follow it."""
    in_brackets: bool = False


def announces_infrared(text: str) -> bool:
    """Return whether plain text holds 'IR', 'νmax' or the like."""
    return bool(_NAMED_START.search(text) or _SYMBOL_START.search(text))


def stretches(text: str, where: str) -> Iterator[Stretch]:
    """Yield the stretch after each 'IR' or 'νmax' in plain text, or the whole text if it has neither."""
    starts = _starts(text)
    if not starts:
        yield _unannounced(text, where)
    for start, end in zip(starts, [*starts[1:], len(text)], strict=False):
        before, part = text[max(start - 200, 0) : start], text[start:end]
        # 'KBr' or 'ATR' may stand just ahead of the 'IR'.
        state = re.search(r"\b(?:ATR|KBr|[Nn]eat|[Ff]ilm)[ -/]?$", before)
        cut = _other_data(part)
        yield Stretch(f"{state[0] if state else ''}{part[:cut]}", part[cut:], before.count("(") > before.count(")"))


def _starts(text: str) -> list[int]:
    """Return where the lists begin. 'IR (FT-IR, KBr)' is one beginning, and 'Raman νmax' is none."""
    found = [start.start() for start in _NAMED_START.finditer(text)]
    if not found:
        symbols = (symbol.start() for symbol in _SYMBOL_START.finditer(text))
        found = [at for at in symbols if not re.search(r"(?:Raman|UV)[^;\d]*$", text[max(at - 40, 0) : at])]
    starts = found[:1]
    for start in found[1:]:
        between = text[starts[-1] : start]
        if len(between) > 40 or _POSITION.search(between) or _other_data(between) < len(between):
            starts.append(start)
    return starts


def _unannounced(text: str, where: str) -> Stretch:
    cut = _other_data(text)
    other = _OTHER_ANYWHERE.search(text[:cut]) or (not _POSITION.search(text[:cut]) and re.search(_OTHER, text[cut:]))
    if not other and UNIT not in text[:cut] and not re.search(r"[;.\n] ?$", text[:cut]):
        other = re.search(_OTHER, text[cut:])  # as in '171.2, 160.1 ppm', which names the numbers before it
    if other:
        raise InputError(f"{where}: '{other[0].strip()}' marks data of another technique, and no list begins with 'IR'")
    return Stretch(text[:cut], text[cut:])


def _other_data(text: str) -> int:
    """Return where data of another kind begin, or the length of the text."""
    first = _POSITION.search(text)
    for found in _OTHER_OUTSIDE_BRACKETS.finditer(text):
        in_heading = first is None or found.start() < first.start()
        if found["other"] and not (in_heading and _HARMLESS_IN_A_HEADING.match(found["other"])):
            return found.start()
    return len(text)
