"""Reads JCAMP-DX, with PerkinElmer's early variant and the IRIS ASCII spectrum, which borrow its labels."""

import re
from dataclasses import replace

import numpy as np

from expertir import limits
from expertir.errors import InputError
from expertir.formats.band_lists.words import width_of
from expertir.formats.fields import descriptive
from expertir.formats.jcamp import asdf
from expertir.formats.jcamp.blocks import Block, Table, split_blocks
from expertir.formats.options import Kind
from expertir.formats.other_techniques import refuse_other_technique
from expertir.formats.record import OtherDataError, Record, check_count, check_found, check_total
from expertir.spectra.peaks import Width
from expertir.spectra.spectrum import Floats

_SIGN = re.compile(
    r"^[ \t]*##[ \t]*(JCAMP|END\b|XY[ _-]?(DATA|POINTS)|PEAK[ _-]?(TABLE|ASSIGN)|IR(SPECTRUM|DATA))", re.I | re.M
)
_ASSIGNED = re.compile(r"\(([^()<]*)(?:<[^<>]*>\s*)?\)")
_SHARED_BY_A_LINK = ("origin", "owner", "smiles", "cas", "formula", "state", "sampling")


def recognises(text: str) -> bool:
    return "##" in text and bool(_SIGN.search(text))


def read(text: str, name: str) -> list[Record]:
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
            record = _record(table, name)
            if len(record.x):
                _check_end(block, table, text, name)
                if records and record.kind == Kind.PEAKS and not record.y_label:  # the peaks of the curve before it
                    record = replace(record, x_label=record.x_label or records[0].x_label, y_label=records[0].y_label)
                check_total(len(records) + 1, points := points + len(record.x), name)
                title = " ".join(fields.get("title", "").split())
                records.append(replace(record, title=title, fields=shared | fields))
    if not records:
        raise others[0] if others else InputError(f"{name}: a JCAMP-DX file with no data, only a header")
    _check_blocks(blocks, name)
    return records


def _check_end(block: Block, table: Table, text: str, name: str) -> None:
    """Without ##END, only a point count that was met on a finished line shows that nothing is missing."""
    counted = table.values.get("NPOINTS") and text.rstrip(" \t").endswith("\n")
    if not (block.ended or counted or table.label == "IRDATA"):
        raise InputError(f"{name}: the data stop without ##END=; the file is cut short, so export it again")


def _check_blocks(blocks: list[Block], name: str) -> None:
    link, inner = blocks[0], blocks[1:]
    promised = link.values.get("BLOCKS", "")
    if not link.ended and re.fullmatch("[0-9]{1,9}", promised) and sum(b.ended for b in inner) < int(promised):
        raise InputError(f"{name}: ##BLOCKS={promised}, but fewer are complete; the file is cut short")
    if inner and not inner[-1].ended and not inner[-1].tables and "TITLE" in inner[-1].values:
        raise InputError(f"{name}: the last block stops before its data; the file is cut short")


def _record(table: Table, name: str) -> Record:
    if table.label == "DATATABLE":
        raise InputError(f"{name}: holds NTUPLES, which are not read; export each spectrum as XYDATA or as text")
    if table.label == "IRSPECTRUM":
        table = _from_perkin_elmer(table, name)
    claimed = table.number("NPOINTS", name)
    most = limits.POINTS if claimed is None else check_count(claimed, name)
    if not table.text.strip():
        return Record(np.empty(0), np.empty(0))
    evenly = "++" in table.form or (table.label == "XYDATA" and "XY" not in table.form)
    record = _evenly_spaced(table, most, claimed, name) if evenly else _pairs(table, claimed, name)
    y_label = table.values.get("YUNITS", "absorbance" if table.label == "IRDATA" else "")
    return replace(record, x_label=table.values.get("XUNITS", ""), y_label=y_label)


def _factor(table: Table, label: str, name: str) -> float:
    factor = table.number(label, name)
    if factor == 0:
        raise InputError(f"{name}: ##{label}=0 would make every value zero")
    return factor or 1.0


def _evenly_spaced(table: Table, most: int, claimed: float | None, name: str) -> Record:
    found = asdf.decode(table.text, most, name, table.line)
    check_found(len(found.y), len(found.y) if claimed is None else claimed, name)
    if len(found.y) < 2:
        raise InputError(f"{name}: a JCAMP-DX file with no data to speak of: fewer than two points")
    y = found.y * _factor(table, "YFACTOR", name)
    x, notes = _abscissa(table, found, name)
    first_y = table.number("FIRSTY", name)
    if first_y is not None and abs(first_y - y[0]) > 0.05 * max(abs(first_y), np.fmax.reduce(np.abs(y))):
        notes += (f"the first y value is {y[0]:.5g}, but ##FIRSTY says {first_y:.5g}; ##YFACTOR may be wrong",)
    if found.last_check_failed:
        notes += ("the last line of data could not be checked, because its check value is zero",)
    return Record(x, y, notes=notes, kind=Kind.CURVE)


def _abscissa(table: Table, found: asdf.Ordinates, name: str) -> tuple[Floats, tuple[str, ...]]:
    """The axis that the header gives, checked against the abscissa that begins each line."""
    count, factor = len(found.y), _factor(table, "XFACTOR", name)
    line_x = found.line_x * factor
    first, last, step = (table.number(label, name) for label in ("FIRSTX", "LASTX", "DELTAX"))
    first = float(line_x[0]) if first is None else first
    if last is not None:
        step = (last - first) / (count - 1)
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


def _pairs(table: Table, claimed: float | None, name: str) -> Record:
    """(XY..XY), (XYW..XYW) and assigned peaks. A multiplicity or an assignment is passed over."""
    variables = re.match(r"\(?([A-Z]*)", table.form)
    columns = (variables[1] if variables else "").replace("A", "") or "XY"
    if "X" not in columns:
        raise InputError(f"{name}:{table.line - 1}: the data form {table.form[:30]} is not known")
    if table.label == "PEAKASSIGNMENTS":
        groups = [[cell.strip() or "?" for cell in group.split(",")] for group in _ASSIGNED.findall(table.text)]
        words = [word for group in groups for word in (group + ["?"] * len(columns))[: len(columns)]]
    else:
        commas_are_decimal = "." not in table.text and re.match(r"\s*\d+,\d+(,\s*|[\s;]+)-?\d+,\d+ *\n", table.text)
        text = table.text
        if commas_are_decimal and (claimed is None or claimed == len(text.strip().split("\n"))):
            text = re.sub(r"(\d+),(\d+)", r"\1.\2", text)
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
    if claimed is not None:
        check_found(len(x), claimed, name)
    widths: tuple[Width | float | None, ...] = tuple(float(w) if w > 0 else None for w in by_letter.get("W", ()))
    if peaks and len(classes := table.values.get("$WIDTHS", "").split()) == len(x):
        widths = tuple(map(width_of, classes))
    return Record(x, y, kind=Kind.PEAKS if peaks else None, widths=widths)


def _from_perkin_elmer(table: Table, name: str) -> Table:
    """The same table under standard labels. Its x factor is the step, and its y factor divides."""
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
