"""The hit list file of IRIS (guide, section 2.6): three lines of heading, then each hit as I4, I4, A8, I6.

The guide does not print the words that IRIS has for its methods, so they are ours, and loading goes by key words.
"""

import re

from expertir.errors import InputError
from expertir.library.search.hits import Hit, HitList
from expertir.library.search.settings import Method
from expertir.library.store.entry import Entry

_METHODS = {  # the description, and what it is known by; the first that fits is taken
    Method.FORWARD: ("Forward peak search", "forward"),
    Method.REVERSE: ("Reverse peak search", "reverse"),
    Method.PEAK_PRODUCT: ("Peak scalar product", "peak"),
    Method.SQUARES: ("Sum of squared differences", "square"),
    Method.ABSOLUTE: ("Sum of absolute value differences", "absolute"),
    Method.PRODUCT: ("Scalar product", "product"),
    Method.CORRELATION: ("Correlation coefficient", "correlation"),
    Method.ROBUST: ("Robust", "robust"),
    None: ("Name search", "name"),
}
_HEADING = re.compile(r"^(.*)\n\s*Search method:(.*)\n\s*Number of hits\s*=\s*([0-9]{1,6})\b", re.I | re.M)
_HIT = re.compile(r"\s*[0-9]{1,4}\s+([0-9]{1,3})(.+?)\s*([0-9]{1,9})\s*")  # where the columns have been disturbed
_COLUMNS = re.compile(r"[ 0-9]{3}[0-9] ([ 0-9]{2}[0-9])(.{8})([ 0-9]{5}[0-9]{1,4})\s*")


def short_name(library: str) -> str:
    return " ".join(library.split())[:8].strip()


def hit_columns(rank: int, hit: Hit) -> str:
    return f"{rank:4d}{hit.hqi:4d}{short_name(hit.entry.library):>8}{hit.entry.number:6d}"


def read_hit_columns(line: str, place: str) -> Hit:
    if not (found := _COLUMNS.fullmatch(line) or _HIT.fullmatch(line[:200])):
        raise InputError(f"{place}: '{line.strip()[:40]}' is not a hit; expected its rank, HQI, library and number")
    return Hit(Entry(name="", library=found[2].strip(), number=int(found[3])), int(found[1]))


def write(hit_list: HitList) -> str:
    heading = [
        " ".join(hit_list.title.split()) or "unnamed",
        f"Search method: {_METHODS[hit_list.method][0]}",
        f"Number of hits = {len(hit_list.hits)}",
    ]
    return "\n".join([*heading, *(hit_columns(rank, hit) for rank, hit in enumerate(hit_list.hits, start=1)), ""])


def recognises(text: str) -> bool:
    return bool(_HEADING.search(text[:5000]))


def read(text: str, source: str) -> list[HitList]:
    """Return the hit lists in an IRIS file, which may hold several, one after another."""
    lines = [(number, line) for number, line in enumerate(text.split("\n"), start=1) if line.strip()]
    starts = [at for at, (_, line) in enumerate(lines) if line.strip().lower().startswith("search method:")]
    return [
        _one(lines[max(a - 1, 0) : b - 1], source) for a, b in zip(starts, [*starts[1:], len(lines) + 1], strict=True)
    ]


def _one(lines: list[tuple[int, str]], source: str) -> HitList:
    if not (heading := _HEADING.match("\n".join(line for _, line in lines[:3]))):
        raise InputError(f"{source}:{lines[0][0]}: expected a title, 'Search method:' and 'Number of hits ='")
    methods = [method for method, (_, word) in _METHODS.items() if word in heading[2].lower()]
    if not methods:
        known = "; ".join(description for description, _ in _METHODS.values())
        raise InputError(f"{source}:{lines[1][0]}: '{heading[2].strip()}' is not a search method; use one of: {known}")
    hits = tuple(read_hit_columns(line, f"{source}:{number}") for number, line in lines[3:])
    if len(hits) != int(heading[3]):
        raise InputError(f"{source}:{lines[2][0]}: {heading[3]} hits are announced, but {len(hits)} follow")
    return HitList(title=heading[1].strip(), method=methods[0], hits=hits)
