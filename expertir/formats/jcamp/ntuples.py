"""NTUPLES, in which one header lists the variables and each page holds a table of two of them (JCAMP-DX 5)."""

import re
from dataclasses import replace

from expertir.errors import InputError
from expertir.formats.jcamp.blocks import Table

_FORM = re.compile(r"\((?:(\w+)\+\+\((\w+)\.\.\2\)|(\w+)\.\.\3)\)")
_LISTS = ("SYMBOL", "VARNAME", "UNITS", "FIRST", "LAST", "FACTOR", "VARDIM")


def as_simple_table(page: Table, name: str) -> Table:
    """Return a page's ##DATA TABLE as the XYDATA, XYPOINTS or PEAK TABLE that it stands for."""
    lists = {label: [cell.strip() for cell in page.values.get(label, "").split(",")] for label in _LISTS}
    symbols = [symbol.upper() for symbol in lists["SYMBOL"][:20] if symbol] or ["X", "Y"]
    form = _FORM.match(page.form[:100])
    pairs = [(x, y) for x in symbols for y in symbols if form and ((x, y) == form.group(1, 2) or x + y == form[3])]
    if not form or not pairs:
        raise InputError(f"{name}:{page.line - 1}: the data form {page.form[:30]} names no two variables of ##SYMBOL")
    x, y = (
        {label: cells[at] if at < len(cells) else "" for label, cells in lists.items()}
        for at in map(symbols.index, pairs[0])
    )
    values = {"NPOINTS": page.values.get("NPOINTS") or (y["VARDIM"] or x["VARDIM"] if form[1] else "")}
    for axis, variable in (("X", x), ("Y", y)):
        unitless = variable["UNITS"].upper() in ("", "ARBITRARY UNITS") and len(variable["VARNAME"]) > 1
        values[f"{axis}UNITS"] = variable["VARNAME" if unitless else "UNITS"]
        values[f"{axis}FACTOR"] = variable["FACTOR"]
    values |= {"FIRSTX": x["FIRST"], "LASTX": x["LAST"]}  # the first y is that of one page only, so it checks nothing
    values = page.values | {label: value for label, value in values.items() if value}
    if form[1]:
        return replace(page, label="XYDATA", form="(X++(Y..Y))", values=values)
    return replace(page, label="PEAKTABLE" if "PEAK" in page.form else "XYPOINTS", form="(XY..XY)", values=values)
