"""Reads the cells of a peak table, which hold more than bare numbers: '3500-3200', '1715 cm-1 (s)', '35 %T'."""

import re
from dataclasses import dataclass, replace

from expertir.formats.band_lists.markup import UNIT, plain_text
from expertir.formats.band_lists.positions import ranges_in_full
from expertir.formats.band_lists.words import known_words
from expertir.formats.tables.cells import Row, is_number

_VALUE = r"(?:[1-4][ ,]\d{3}(?:\.\d+)?|\d+(?:[.,]\d\d?(?!\d)|\.\d+)?)"
_ITEM = re.compile(
    rf" ?(?:[~≈<>]|ca\.?|about)? ?(?P<from>{_VALUE})(?: ?(?:-|to|~|÷) ?(?P<to>{_VALUE}))?"
    rf"(?P<words>(?:[ {UNIT}†‡]|\([^()]*\)|μm|[A-Za-z][A-Za-z.-]*|, ?(?=[a-z]))*+)(?:[,;/] ?|$)"
)
_WITH_A_UNIT = re.compile(r"(\d+(?:[.,]\d+)?) ?(% ?[TR]|abs\.?|a\.?u\.?|A|cm\W{0,2}[1¹])", re.IGNORECASE)
_LABELLED_NUMBER = re.compile(r"([^\W\d][^:=\d]{0,30}?)\"?\s*[:=][\s,;\"]*(-?\d+(?:[.,]\d+)?)")
_LONGEST_CELL = 200


@dataclass(frozen=True)
class CellBand:
    position: float
    span: float
    words: tuple[str, ...]
    """Its strength and width, where the cell gives them."""


def bands_in(cell: str) -> list[CellBand]:
    """Return the positions in a cell, or nothing if it holds anything but positions, units and strengths."""
    if len(cell) > _LONGEST_CELL or not re.search(r"\d", cell):
        return []
    text, bands, at = ranges_in_full(plain_text(cell).replace(" and ", ", ").strip()), [], 0
    while at < len(text):
        if not (item := _ITEM.match(text, at)):
            return []
        outside = re.findall(r"[A-Za-z.-]+", re.sub(r"\([^()]*\)|μm", " ", item["words"]))
        if not all(known_words(word) or len(word) == 1 for word in outside):  # one letter marks a footnote
            return []
        ends = [_value(item["from"]), _value(item["to"] or item["from"])]
        words = [word for part in re.split(r"[()]", item["words"].replace(UNIT, "")) for word in strength_words(part)]
        bands.append(CellBand(sum(ends) / 2, abs(ends[0] - ends[1]), tuple(words)))
        at = item.end()
    return bands


def strength_words(cell: str) -> list[str]:
    """Return the strengths and widths in a cell that holds nothing else, such as 'very strong' or 'm, br'."""
    words = re.findall(r"[^\s,;()*]+", re.sub(r"(?i)very ", "v", re.sub(r" (?:and|to) ", " ", cell[:_LONGEST_CELL])))
    known = [known_words(word) for word in words]
    return [word for each in known for word in each] if all(known) else []


def split_unit(cell: str) -> tuple[str, str]:
    """Return the number and the unit of a cell such as '35.4 %T'. Any other cell comes back whole, with no unit."""
    found = _WITH_A_UNIT.fullmatch(cell)
    return (found[1], found[2]) if found else (cell, "%" if cell.endswith("%") else "")


def regrouped(row: Row) -> Row:
    """Return a row that was parted at spaces with its ranges, units and runs of words joined into cells again."""
    if list(row.cells) != row.text.split():
        return row
    text = re.sub(r"(?<=\d{3}) ?[-–] (?=\d)|(?<=\d{3}) [-–](?=\d{3})", "-", re.sub(r"± ?[\d.]+", "", row.text))
    cells: list[str] = []
    worded = False
    for word in re.findall(r"\([^()]*\)|\S+", text):
        is_unit = bool(re.fullmatch(r"cm\W{0,2}[1¹]|% ?T?|[µμ]m", word))
        was_worded, worded = worded, not (is_unit or bands_in(word) or is_number(word) or strength_words(word))
        if cells and (is_unit or (worded and was_worded)):
            cells[-1] += f" {word}"
        else:
            cells.append(word)
    return replace(row, cells=cells)


def without_cell_labels(rows: list[Row]) -> list[Row]:
    """Return rows such as 'Position: 1715 Intensity: 12' as bare numbers under one row of headings."""
    pairs = {row.line: _LABELLED_NUMBER.findall(row.text[:300]) for row in rows}
    labels = {line: tuple(label.strip(' \t,;"') for label, _ in found) for line, found in pairs.items()}
    repeated = max((each for each in labels.values() if len(each) > 1), key=list(labels.values()).count, default=())
    if list(labels.values()).count(repeated) < 2 or not repeated:
        return rows
    body = [
        replace(row, cells=[number for _, number in pairs[row.line]]) for row in rows if labels[row.line] == repeated
    ]
    above = [row for row in rows if row.line < body[0].line]
    return [*above, Row(body[0].line, repeated, " ".join(repeated)), *body]


def _value(text: str) -> float:
    return float(re.sub(r"[ ,](?=\d{3})", "", text).replace(",", "."))
