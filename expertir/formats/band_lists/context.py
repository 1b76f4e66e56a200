"""Tells, from the words on either side of a number, that it is no band."""

import re

from expertir.formats.band_lists.extent import BRACKET
from expertir.formats.band_lists.markup import UNIT
from expertir.formats.band_lists.words import belongs_in_a_list

_OTHER_UNIT = re.compile(
    r" ?(?:°|º|%(?! ?T)|(?:deg\w*|[nμum]m|mμ|[kMG]?Hz|[mμk]?g|[mμ][lL]|[mμ]?mol|[nμm]M|min|Da|amu|ppm|K|psi|m?bar"
    r"|[Tt]orr|mm ?Hg"
    r"|[kM]?Pa|[mke]?V|scans)(?![\w=-]))"
    r"| ?\((?:M[HW]? ?(?:\+|- ?\d|-\w+\)[-+])|\d+%?, M)"
)
_NAMES_IT = re.compile(
    r"(?i)(?:\b(?:compounds?|compd|cpd|examples?|ex|no|entry|sample|product|intermediate|preparation|figure|fig|table"
    r"|scheme|page|ref|batch|lot|run|model|step)\.?|#|化合物|[实実]施例) ?$"
)
_INTRODUCES = re.compile(rf"(?:^|[:=){UNIT}~νv,;]|IR|max|\b(?:at|about|near|around|ca\.?|bands?|peaks?)) ?$")
_LIST_FOLLOWS = re.compile(rf"(?:{BRACKET}|[^\d;()]){{0,120}}?(?:[:=]|max|\bat(?: about)?) ?~?\d{{3}}")
_DENIED_BEFORE = re.compile(
    r"\b(?:[Nn]o(?!\.)|[Aa]bsence|without|lack\w*|[Dd]isappearance|[Ll]oss|instead)\b((?!\bbut\b|\bnew\b|\bappear"
    r"|presence)[^,;.\d])*$"
)
_DENIED_AFTER = re.compile(
    rf" ?{UNIT}? ?(?:{BRACKET})? ?(?:band |peak )?(?:(?:ha[ds]|was|is|were|are) )?"
    r"(?:disappear(?:ed|s)|absent|vanished|missing|not (?:seen|observed|present))| ?\(absent\)"
)
_REACH = 200


def has_other_unit(text: str, end: int) -> bool:
    """Return whether the number that ends at `end` is a temperature, a mass, a wavelength or the like."""
    bare_celsius = re.fullmatch(r"\D[1-3]\d\d ?o?C[ ,;.]?", text[max(end - 4, 0) : end + 3].rstrip())
    return bool(bare_celsius or _OTHER_UNIT.match(text, end, end + _REACH))


def run_has_other_unit(text: str, start: int) -> bool:
    """Return whether the run of numbers that begins at `start` is closed by another unit, as in '254, 310 nm'."""
    run = re.match(
        rf"(?:[\d.]+ ?(?:{BRACKET})?(?:, | and ))*[\d.]+(?: ?{BRACKET}(?= ?[nm]))?", text[start : start + _REACH]
    )
    return run is not None and bool(
        re.match(r" ?(?:nm|mμ|ppm|Da|amu)\b", text[start + run.end() : start + run.end() + 6])
    )


def is_a_name(text: str, start: int, end: int, in_heading: bool) -> bool:
    """Return whether a number names a compound or an instrument, as in 'compound 214' or 'Nicolet 380:'."""
    before, after = text[max(start - _REACH, 0) : start], text[end : end + _REACH]
    if after.lstrip().startswith(UNIT):
        return False
    if _NAMES_IT.search(before):
        return True
    if not in_heading:
        return False
    if re.search(r"(?:spectr\w+|data|IR) (?:of|for) $", before):
        return not re.match(r", ?\d{3}", after)
    if not before.strip():
        return bool(re.match(rf"[a-z]? ?(?:{BRACKET})? ?: ?\d{{3}}", after))
    return not _INTRODUCES.search(before) and bool(_LIST_FOLLOWS.match(after))


def is_denied(text: str, start: int, end: int) -> bool:
    """Return whether the text says that there is no band at this number."""
    before = text[max(start - 80, 0) : start]
    return bool(_DENIED_BEFORE.search(before) or _DENIED_AFTER.match(text, end, end + _REACH))


def unit_follows(text: str, start: int) -> bool:
    """Return whether cm⁻¹ closes the run of bands that begins at `start`."""
    run, unit, _ = text[start : start + 2 * _REACH].partition(UNIT)
    run = re.sub(BRACKET, " ", run)
    words = re.findall(r"[^\s\d,;.-][^\s,;]*", run)
    return bool(unit) and not re.search(r"\. |;", run) and all(map(belongs_in_a_list, words))
