"""Reads the sheets of an .xlsx workbook as tables."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from expertir import limits
from expertir.errors import InputError
from expertir.formats.record import Record
from expertir.formats.tables import reader as table
from expertir.formats.tables.cells import Row, plain_signs


def recognises(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04") and b"xl/" in data and b"xl/workbook.bin" not in data


def read(data: bytes, name: str) -> list[Record]:
    """A sheet without a table of numbers is passed over. Formulas count by the values that were saved with them."""
    sheets = _sheets(data, name)
    found = {title: table.read_rows(rows, f"{name}, sheet {title}") for title, rows in sheets.items() if rows}
    several = sum(map(bool, found.values())) > 1
    records = [
        replace(record, title=record.title or title * several) for title, each in found.items() for record in each
    ]
    if not records:
        raise InputError(f"{name}: no sheet holds a column of wavenumbers beside a column of values")
    return records


def _sheets(data: bytes, name: str) -> dict[str, list[Row]]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > limits.FILE_BYTES:
                raise InputError(f"{name}: unpacked, it is over the limit of {limits.FILE_BYTES / 1e6:g} MB")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which hold no data
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            return {sheet.title: list(_rows(sheet, name)) for sheet in book.worksheets}
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML parsers raise
        raise InputError(f"{name}: the workbook is cut short or damaged; save it again, or as CSV") from error


def _rows(sheet: Any, name: str) -> Iterator[Row]:
    sheet.reset_dimensions()  # the size that a sheet claims is often wrong
    seen = 0
    for line, values in enumerate(sheet.iter_rows(values_only=True), start=1):
        seen += len(values) + 1
        if seen > limits.CELLS_IN_A_SHEET:
            raise InputError(f"{name}: sheet {sheet.title} is over the limit of {limits.CELLS_IN_A_SHEET:,} cells")
        cells = ["" if value is None else plain_signs(str(value)).strip() for value in values]
        if any(cells):
            yield Row(line, cells, ",".join(cells[:8]).strip(","))
