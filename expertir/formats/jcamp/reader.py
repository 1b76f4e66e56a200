"""Reads JCAMP-DX, with PerkinElmer's early variant and the IRIS ASCII spectrum, which borrow its labels."""

import re
from contextlib import suppress
from dataclasses import replace

import numpy as np

from expertir import limits
from expertir.errors import InputError
from expertir.formats.band_lists.words import width_of
from expertir.formats.fields import descriptive
from expertir.formats.jcamp import asdf, ntuples
from expertir.formats.jcamp.blocks import Block, Table, split_blocks
from expertir.formats.options import Kind
from expertir.formats.other_techniques import refuse_other_technique
from expertir.formats.record import OtherDataError, Record, check_count, check_found, check_total
from expertir.spectra.peaks import Width
from expertir.spectra.spectrum import Floats

_SIGN = re.compile(
    r"^[ \t]*##[ \t]*(JCAMP|END\b|XY[ _-]?(DATA|POINTS)|PEAK[ _-]?(TABLE|ASSIGN)|IR(SPECTRUM|DATA))", re.I | re.M
)
_ASSIGNED = re.compile(r"\(([^()<]*)(?:<[^<>]*>)?")  # ChemSpectra leaves the brackets open
_TWO_COMMA_NUMBERS = re.compile(r"\s*(\d+),\d+(?:,\s*|[ \t;]+)(-?\d+),\d+(?:[Ee][-+]?\d+)?[ \t;]*")
_SHARED_BY_A_LINK = ("origin", "owner", "smiles", "cas", "formula", "state", "sampling")


def recognises(text: str) -> bool:
    return "##" in text and bool(_SIGN.search(text))


def read(text: str, name: str) -> list[Record]:
    """Return every infrared curve and peak table. A damaged peak table after a sound curve costs only a note."""
    blocks = split_blocks(text)
    claims = [table.values.get("NPOINTS", "") for block in blocks for table in block.tables]
    check_total(len(claims), sum(int(claim) for claim in claims if re.fullmatch("[0-9]{1,7}", claim)), name)
    records: list[Record] = []
    others: list[OtherDataError] = []
    shared: dict[str, str] = {}
    points = 0
    for block in blocks:
        fields = descriptive(block.fields)
        try:
            refuse_other_technique(fields.get("data type", ""), name)
        except OtherDataError as other:
            others.append(other)
            continue
        if not block.tables:
            shared |= {key: fields[key] for key in _SHARED_BY_A_LINK if key in fields}
        for table in block.tables:
            try:
                record = _record(table, block.ended, name)
                if not len(record.x):
                    continue
                _check_end(block, table, text, name)
            except InputError:
                if not (table.label.startswith("PEAK") and records and records[-1].kind != Kind.PEAKS):
                    raise
                note = f"the peak table from line {table.line} is damaged and was passed over"
                records[-1] = replace(records[-1], notes=(*records[-1].notes, note))
                continue
            if records and record.kind == Kind.PEAKS and not record.y_label:  # the peaks of the curve before it
                record = replace(record, x_label=record.x_label or records[0].x_label, y_label=records[0].y_label)
            check_total(len(records) + 1, points := points + len(record.x), name)
            page = table.values.get("PAGE", "") if len(block.tables) > 1 else ""
            title = " ".join(f"{fields.get('title', '')} {page}".split())
            records.append(replace(record, title=title, fields=shared | fields))
    if not records:
        raise others[0] if others else InputError(f"{name}: a JCAMP-DX file with no data, only a header")
    _check_blocks(blocks, name)
    return records


def _check_end(block: Block, table: Table, text: str, name: str) -> None:
    """Raise InputError if the block has no ##END, unless its point count was met on a finished line."""
    counted = table.values.get("NPOINTS") and text.rstrip(" \t").endswith("\n")
    if not (block.ended or counted or table.label == "IRDATA"):
        raise InputError(f"{name}: the data stop without ##END=; the file is cut short, so export it again")


def _check_blocks(blocks: list[Block], name: str) -> None:
    """Raise InputError if blocks are missing from the end of the file."""
    link, inner = blocks[0], blocks[1:]
    promised = link.values.get("BLOCKS", "")
    if (
        not link.ended
        and re.fullmatch("[0-9]{1,9}", promised)
        and sum(b.ended or bool(b.tables) for b in inner) < int(promised)
    ):
        raise InputError(f"{name}: ##BLOCKS={promised}, but fewer are complete; the file is cut short")
    if inner and not inner[-1].ended and not inner[-1].tables and "TITLE" in inner[-1].values:
        raise InputError(f"{name}: the last block stops before its data; the file is cut short")


def _record(table: Table, ended: bool, name: str) -> Record:
    if table.label == "DATATABLE":
        table = ntuples.as_simple_table(table, name)
    if table.label == "IRSPECTRUM":
        table = _from_perkin_elmer(table, name)
    claimed = table.number("NPOINTS", name)
    most = limits.POINTS if claimed is None else check_count(claimed, name)
    if not table.text.strip():
        return Record(np.empty(0), np.empty(0))
    evenly = "++" in table.form or (table.label == "XYDATA" and "XY" not in table.form)
    record = _evenly_spaced(table, most, claimed, ended, name) if evenly else _pairs(table, claimed, ended, name)
    y_label = table.values.get("YUNITS", "absorbance" if table.label == "IRDATA" else "")
    return replace(record, x_label=table.values.get("XUNITS", ""), y_label=y_label)


def _factor(table: Table, label: str, name: str) -> float:
    factor = table.number(label, name)
    if factor == 0:
        raise InputError(f"{name}: ##{label}=0 would make every value zero")
    return factor or 1.0


def _evenly_spaced(table: Table, most: int, claimed: float | None, ended: bool, name: str) -> Record:
    found = asdf.decode(table.text, most, name, table.line)
    count_notes = _check_count(len(found.y), claimed, ended, name)
    if len(found.y) < 2:
        raise InputError(f"{name}: a JCAMP-DX file with no data to speak of: fewer than two points")
    y = found.y * _factor(table, "YFACTOR", name)
    x, notes = _abscissa(table, found, most, name)
    notes = count_notes + notes + _scale_notes(table, y, name)
    if found.last_check_failed:
        notes += ("the last line of data could not be checked, because its check value is zero",)
    return Record(x, y, notes=notes, kind=Kind.CURVE)


def _check_count(found: int, claimed: float | None, ended: bool, name: str) -> tuple[str, ...]:
    """Return a note if a finished block is one point off its count, as many writers' are. Raise if it is more."""
    if claimed is not None and ended and abs(found - claimed) == 1:
        return (f"##NPOINTS says {claimed:.0f}, but the data hold {found}; all of them were read",)
    check_found(found, found if claimed is None else claimed, name)
    return ()


def _scale_notes(table: Table, y: Floats, name: str) -> tuple[str, ...]:
    """Return a note if ##FIRSTY belies the scale of y and nothing confirms it. Shimadzu puts the lowest y there."""
    first = table.number("FIRSTY", name)
    if first is None or not abs(first - y[0]) > 0.05 * max(abs(first), np.fmax.reduce(np.abs(y))):
        return ()
    low, high = np.nanmin(y), np.nanmax(y)
    with suppress(InputError):
        if (stated := table.number("MAXY", name)) is not None and abs(stated - high) <= 0.02 * abs(high):
            return ()
    if abs(first - low) <= 0.02 * (high - low):
        return ()
    return (f"the first y value is {y[0]:.5g}, but ##FIRSTY says {first:.5g}; ##YFACTOR may be wrong",)


def _abscissa(table: Table, found: asdf.Ordinates, claimed: int, name: str) -> tuple[Floats, tuple[str, ...]]:
    """Return the axis that the header gives, checked against the abscissa that begins each line."""
    count, factor = len(found.y), _factor(table, "XFACTOR", name)
    line_x = found.line_x * factor
    first, last, step = (table.number(label, name) for label in ("FIRSTX", "LASTX", "DELTAX"))
    first = float(line_x[0]) if first is None else first
    if last is not None:
        step = (last - first) / (count - 1)
        if abs(count - claimed) == 1 and claimed > 1:  # ##LASTX may belong to either count; the lines show which
            steps = (step, (last - first) / (claimed - 1))
            step = min(steps, key=lambda one: np.abs(line_x - first - one * found.line_start).sum())
    elif found.line_start[-1] > 0:
        step = (line_x[-1] - first) / found.line_start[-1]
    if not step:
        raise InputError(f"{name}: the x axis is not defined; it needs ##FIRSTX and a different ##LASTX")
    x, expected = first + step * np.arange(count), first + step * found.line_start
    slack = 2 * abs(step) + min(abs(factor), 1e-3 * np.abs(x).max())  # writers round, and some are a point out
    astray = ~(np.abs(line_x - expected) <= slack)
    counting = np.abs(np.diff(found.line_x)) == np.diff(found.line_start)  # some writers number the points instead
    if not astray.any() or (len(counting) and counting.all() and "FIRSTX" in table.values and last is not None):
        return x, ()
    if "FIRSTX" in table.values and (np.abs(line_x * (expected.sum() / line_x.sum()) - expected) <= slack).all():
        return x, ("##XFACTOR does not fit the lines of data; the axis was taken from ##FIRSTX and ##LASTX",)
    drift = np.abs(line_x - expected).max()
    if drift < 0.0025 * np.ptp(x) and (np.diff(line_x) * step > 0).all():
        return x, (f"the lines of data stray up to {drift:.2g} from the axis in the header, which was used",)
    at = int(astray.argmax())
    raise InputError(
        f"{name}: a line of data begins at x = {line_x[at]:g} where the header implies {expected[at]:g}; "
        "lines are missing or out of order, or ##FIRSTX or ##LASTX is wrong"
    )


def _pairs(table: Table, claimed: float | None, ended: bool, name: str) -> Record:
    """Return the points of (XY..XY), (XYW..XYW) or assigned peaks. A multiplicity or an assignment is passed over."""
    variables = re.match(r"\(?([A-Z]*)", table.form)
    columns = (variables[1] if variables else "").replace("A", "") or "XY"
    if "X" not in columns:
        raise InputError(f"{name}:{table.line - 1}: the data form {table.form[:30]} is not known")
    if table.label == "PEAKASSIGNMENTS":
        groups = [[cell.strip() or "?" for cell in group.split(",")] for group in _ASSIGNED.findall(table.text)]
        words = [word for group in groups for word in (group + ["?"] * len(columns))[: len(columns)]]
    else:
        text = re.sub(r"(\d+),(\d+)", r"\1.\2", table.text) if _commas_are_decimal(table, claimed) else table.text
        words = re.sub(r"[,;()]", " ", text).split()
    if len(words) % len(columns):
        raise InputError(f"{name}: the values do not divide into groups of {columns}; the file is cut short or damaged")
    try:
        by_letter = {
            letter: np.array([word.replace("?", "nan") for word in words[at :: len(columns)]], dtype=float)
            for at, letter in enumerate(columns)
            if letter in "XYW"
        }
    except ValueError as error:
        raise InputError(f"{name}: the table from line {table.line} is damaged: {str(error)[:80]}") from None
    x = by_letter["X"] * _factor(table, "XFACTOR", name)
    y = by_letter.get("Y", np.full(len(x), np.nan)) * _factor(table, "YFACTOR", name)
    peaks = table.label.startswith("PEAK")
    notes = _check_count(len(x), claimed, ended, name)
    widths: tuple[Width | float | None, ...] = tuple(float(w) if w > 0 else None for w in by_letter.get("W", ()))
    if peaks and len(classes := table.values.get("$WIDTHS", "").split()) == len(x):
        widths = tuple(map(width_of, classes))
    return Record(x, y, notes=notes, kind=Kind.PEAKS if peaks else None, widths=widths)


def _commas_are_decimal(table: Table, claimed: float | None) -> bool:
    """Return whether a line such as '3350,45 29,50' is one point with decimal commas, not two of whole numbers."""
    if "." in table.text or not _TWO_COMMA_NUMBERS.match(table.text):
        return False
    lines = table.text.strip().split("\n")
    found = [_TWO_COMMA_NUMBERS.fullmatch(line) for line in lines if line.strip()]
    if not all(found):
        return False
    if claimed is not None:
        return abs(claimed - len(found)) < abs(claimed - 2 * len(found))
    x = np.array([[float(line[1]), float(line[2])] for line in found if line])
    if table.label.startswith("PEAK"):
        return bool(x[:, 1].min() < 150)
    return len(set(np.sign(np.diff(x.ravel())))) > 1


def _from_perkin_elmer(table: Table, name: str) -> Table:
    """Return the same table under standard labels. Its x factor is the step, and its y factor divides."""
    values = dict(table.values)
    for label, standard in (
        ("XYUNITS", ("XUNITS", "YUNITS")),
        ("XYSTART", ("FIRSTX", "FIRSTY")),
        ("XYFINAL", ("LASTX", "LASTY")),
        ("XYFACTORS", ("DELTAX", "YFACTOR")),
    ):
        values.update(zip(standard, (part.strip() for part in values.get(label, "").split(",")), strict=False))
    table = replace(table, label="XYDATA", form="(X++(Y..Y))", values=values)
    values["YFACTOR"] = repr(1 / _factor(table, "YFACTOR", name))
    return table
