"""The three result files of IRIS's mixture analysis (guide, section 2.8), and the same results as JSON."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from expertir import limits
from expertir.errors import InputError
from expertir.files.atomic import refuse_existing, write_file
from expertir.files.documents import Document
from expertir.files.text import read_text
from expertir.library.regression.least_squares import Course, Regression, Scan
from expertir.library.search.hits import Hit
from expertir.library.search.iris_hit_file import hit_columns, read_hit_columns

_STARS = " *** "
_HIT_WIDTH = 22
_AMOUNTS_A_LINE = 5


def regression_text(regression: Regression) -> str:
    """Return the .mrg file. Three stars mark an amount whose interval takes in zero."""
    lines = [
        _one_line(regression.scan.title),
        f"Number of spectra = {len(regression.terms)}; significance = {1 - regression.confidence:.3g}",
        f"{'Compound':60} {'Value':>8}{'+/-':>8}",
    ]
    for term in regression.terms:
        name = _one_line(term.hit.entry.name)
        lines.append(f"{name:60.60} {term.amount:8.3f}{term.interval:8.3f}{'' if term.significant else _STARS}")
    return "\n".join([*lines, ""])


def scan_text(scan: Scan) -> str:
    lines = [_one_line(scan.title), f"Number of spectra = {len(scan.courses)}"]
    for rank, course in enumerate(scan.courses, start=1):
        column = [f"{amount:14.6f}" for amount in (0.0,) * (rank - 1) + course.amounts]
        lines += [_hit_line(rank, course.hit), _one_line(course.hit.entry.name)]
        lines += ["".join(column[at : at + _AMOUNTS_A_LINE]) for at in range(0, len(column), _AMOUNTS_A_LINE)]
    return "\n".join([*lines, ""])


def statistics_text(scan: Scan) -> str:
    """Return the .mst file. Three stars mark a negative mean."""
    captions = f"{'Hit HQI  Library Entry Compound':60}{'Mean':>8}{'':5}{'St.dev.':>8}{'R.s.d.':>8}"
    lines = [_one_line(scan.title), f"Number of spectra = {len(scan.courses)}", captions]
    for rank, course in enumerate(scan.courses, start=1):
        line = f"{_hit_line(rank, course.hit):60.60}{course.mean:8.3f}{_STARS if course.mean < 0 else '':5}"
        line += "" if course.deviation is None else f"{course.deviation:8.3f}"
        lines.append(line + ("" if course.rsd is None else f"{min(course.rsd, 99999.9):8.1f}"))
    return "\n".join([*lines, ""])


RESULT_FILES: dict[str, Callable[[Regression], str]] = {
    ".mrg": regression_text,
    ".mrs": lambda regression: scan_text(regression.scan),
    ".mst": lambda regression: statistics_text(regression.scan),
}


def result_paths(stem: Path) -> list[Path]:
    base = stem.with_suffix("") if stem.suffix.lower() in RESULT_FILES else stem
    return [Path(f"{base}{suffix}") for suffix in RESULT_FILES]


def save_results(regression: Regression, stem: Path, overwrite: bool = False) -> None:
    """Write the three files, or none if one of them exists already."""
    for path in result_paths(stem):
        refuse_existing(path, overwrite)
    for path in result_paths(stem):
        write_file(path, RESULT_FILES[path.suffix](regression), overwrite=overwrite)


def load_scan(path: Path) -> Scan:
    """Return the scan in an .mrs file. The numbers of a hit may be laid out over any number of lines."""
    text = read_text(path, limits.DOCUMENT_BYTES)
    lines = [(f"{path}:{number}", line) for number, line in enumerate(text.split("\n"), start=1) if line.strip()]
    count = re.fullmatch(r"(?:[^=]*=)?\s*([0-9]{1,3})\s*", lines[1][1]) if len(lines) > 1 else None
    if not count or not 1 <= int(count[1]) <= limits.REGRESSION_HITS:
        raise InputError(f"{path}: not a scan file (.mrs); its second line should give the number of spectra")
    size, waiting, courses = int(count[1]), lines[:1:-1], []
    try:
        for at in range(size):
            (place, line), (_, name) = waiting.pop(), waiting.pop()
            hit = read_hit_columns(
                line.rstrip().removesuffix(name.strip()) if line.rstrip().endswith(name.strip()) else line[:_HIT_WIDTH],
                place,
            )
            amounts: list[float] = []
            while len(amounts) < size:
                amounts += _numbers(*waiting.pop())
            if len(amounts) > size:
                raise InputError(f"{place}: this hit has {len(amounts)} values where {size} are announced")
            courses.append(Course(Hit(replace(hit.entry, name=name.strip()), hit.hqi), tuple(amounts[at:])))
    except IndexError as error:
        raise InputError(f"{path}: it ends in hit {len(courses) + 1} of the {size} that it announces") from error
    return Scan(lines[0][1].strip(), tuple(courses))


def scan_json(scan: Scan) -> list[Document]:
    return [
        {"rank": rank, "name": course.hit.entry.name, "hqi": course.hit.hqi}
        | {"library": course.hit.entry.library, "number": course.hit.entry.number}
        | {"mean": course.mean, "deviation": course.deviation, "rsd": course.rsd, "steady": course.steady}
        | {"scan": list(course.amounts)}
        for rank, course in enumerate(scan.courses, start=1)
    ]


def regression_json(regression: Regression) -> Document:
    hit_list = regression.hit_list
    terms = ({"amount": t.amount, "interval": t.interval, "significant": t.significant} for t in regression.terms)
    return {
        "file": hit_list.file,
        "title": hit_list.title,
        "confidence": regression.confidence,
        "explained": regression.explained,
        "hits": [course | term for course, term in zip(scan_json(regression.scan), terms, strict=True)],
        "notes": [*hit_list.notes, *regression.notes],
    }


def _numbers(place: str, line: str) -> list[float]:
    try:
        numbers = [float(word) for word in line.split()]
    except ValueError:
        numbers = [math.nan]
    if not all(abs(number) < 1e9 for number in numbers):
        raise InputError(f"{place}: expected pseudo-concentrations such as 0.512, found '{line.strip()[:40]}'")
    return numbers


def _hit_line(rank: int, hit: Hit) -> str:
    return f"{hit_columns(rank, hit)} {_one_line(hit.entry.name)}"


def _one_line(text: str) -> str:
    return " ".join(text.split()) or "unnamed"
