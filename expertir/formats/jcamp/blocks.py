"""Splits JCAMP-DX text into blocks of labelled records."""

import math
import re
from dataclasses import dataclass, field

from expertir.errors import InputError
from expertir.formats.fields import lays_out, squeezed

TABLES = ("XYDATA", "XYPOINTS", "PEAKTABLE", "PEAKASSIGNMENTS", "IRSPECTRUM", "IRDATA", "DATATABLE")

_COMMENT = re.compile(r"\$\$.*")
_RECORD = re.compile(r"\n[ \t]*##")
_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([Ee][-+]?\d+)?")


@dataclass
class Table:
    """A data record, with the values that were in force where it stands."""

    label: str
    form: str
    text: str
    line: int
    values: dict[str, str]

    def number(self, label: str, name: str) -> float | None:
        """Return the number that begins a record's value, or None where the record is missing or empty."""
        value = self.values.get(label, "").partition("\n")[0]
        if value in ("", "?"):
            return None
        found = _NUMBER.match(value)
        number = float(found[0].replace(",", ".")) if found else math.nan
        if not found or not math.isfinite(number) or re.match(r"[.,]?\w", value[found.end() :]):
            raise InputError(f"{name}: ##{label}={value[:40]} is not a number")
        return number


@dataclass
class Block:
    fields: dict[str, str] = field(default_factory=dict)
    """By label as the file spells it."""
    values: dict[str, str] = field(default_factory=dict)
    """The title and what lays out the data, by squeezed label."""
    tables: list[Table] = field(default_factory=list)
    ended: bool = False


def split_blocks(text: str) -> list[Block]:
    """Return the blocks in the order they begin. A link block stays open round the blocks it holds."""
    before, *records = _RECORD.split("\n" + (_COMMENT.sub("", text) if "$$" in text else text))
    blocks: list[Block] = []
    opened: list[Block] = []
    line = before.count("\n") + 1
    for record in records:
        head, _, rest = record.partition("\n")
        spelled, _, value = head.partition("=")
        label = squeezed(spelled[:80])
        if not opened or (label == "TITLE" and (opened[-1].tables or "TITLE" in opened[-1].values)):
            opened.append(Block())
            blocks.append(opened[-1])
        block = opened[-1]
        if label == "END":
            opened.pop().ended = True
        elif label in TABLES:
            block.tables.append(Table(label, "".join(value.upper().split()), rest, line + 1, block.values))
            block.values = {key: value for key, value in block.values.items() if key != "NPOINTS"}
        elif label:
            block.fields[spelled] = f"{value}\n{rest}".strip()
            if label == "TITLE" or lays_out(label):
                block.values[label] = block.fields[spelled]
        line += record.count("\n") + 1
    for block in blocks:
        for table in block.tables:
            table.values = block.values | table.values
    return blocks
