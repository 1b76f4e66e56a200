"""Reads the sheets of an Excel workbook, .xlsx or .xls, as tables."""

import io
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from expertir import limits
from expertir.errors import InputError
from expertir.formats.record import Record
from expertir.formats.tables import reader as table
from expertir.formats.tables.cells import Row, plain_signs


def recognises(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04") and b"xl/" in data and b"xl/workbook.bin" not in data


def read(data: bytes, name: str) -> list[Record]:
    """Return the tables on every sheet. Formulas count by the values that were saved with them."""
    try:
        sheets = _xlsx_sheets(data, name) if recognises(data) else _xls_sheets(data, name)
    except InputError:
        raise
    except Exception as error:  # both libraries let through whatever their parsers raise
        raise InputError(f"{name}: the workbook is cut short, damaged or locked; save it again, or as CSV") from error
    found = {title: table.read_rows(rows, f"{name}, sheet {title}") for title, rows in sheets.items() if rows}
    several = sum(map(bool, found.values())) > 1
    records = [
        replace(record, title=record.title or (title if several else ""))
        for title, each in found.items()
        for record in each
    ]
    if not records:
        raise InputError(f"{name}: no sheet holds a column of wavenumbers beside a column of values")
    return records


def _xlsx_sheets(data: bytes, name: str) -> dict[str, list[Row]]:
    import openpyxl

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.FILE_BYTES:
            raise InputError(f"{name}: unpacked, it is over the limit of {limits.FILE_BYTES / 1e6:g} MB")
    sheets = {}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which hold no data
        for sheet in openpyxl.load_workbook(
            io.BytesIO(data), read_only=True, data_only=True, keep_links=False
        ).worksheets:
            sheet.reset_dimensions()  # the size that a sheet claims is often wrong
            sheets[sheet.title] = list(_rows(sheet.iter_rows(values_only=True), sheet.title, name))
    return sheets


def _xls_sheets(data: bytes, name: str) -> dict[str, list[Row]]:
    """Return the rows of each sheet. `data` is the workbook's stream, taken out of its OLE container."""
    import xlrd

    def value(kind: int, held: object) -> object:
        if kind == xlrd.XL_CELL_ERROR:  # held as a number
            return xlrd.error_text_from_code[held]
        return int(held) if isinstance(held, float) and held.is_integer() and abs(held) < 1e15 else held

    sheets = {}
    for sheet in xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), ragged_rows=True).sheets():
        lines = (list(map(value, sheet.row_types(at), sheet.row_values(at))) for at in range(sheet.nrows))
        sheets[sheet.name] = list(_rows(lines, sheet.name, name))
    return sheets


def _rows(lines: Iterable[Sequence[object]], sheet: str, name: str) -> Iterator[Row]:
    seen = 0
    for line, values in enumerate(lines, start=1):
        seen += len(values) + 1
        if seen > limits.CELLS_IN_A_SHEET:
            raise InputError(f"{name}: sheet {sheet} is over the limit of {limits.CELLS_IN_A_SHEET:,} cells")
        cells = ["" if value is None else plain_signs(str(value)).strip() for value in values]
        if any(cells):
            yield Row(line, cells, ",".join(cells[:8]).strip(","))
