"""Reads a knowledge base: a YAML file of compound descriptions that a knowledge engineer may edit."""

from collections.abc import Iterable
from pathlib import Path

from expertir import limits
from expertir.errors import InputError
from expertir.files.documents import check_header, parse_yaml
from expertir.files.text import read_text
from expertir.irbase.description import STRONGEST, BandWindow, CompoundBand, Description, Limits, Phase, Shape
from expertir.irbase.fields import WAVENUMBERS_CM, EntryFields
from expertir.resources import data_folder
from expertir.spectra.peaks import Width

KIND = "knowledge-base"
VERSION = 1
SHIPPED = ("condensed", "vapor")

_COMPOUND_KEYS = ("name", "phase", "structure", "functionalities", "source", "bands")
_WINDOW_KEYS = ("window", "rule", "widths")
_BAND_KEYS = (
    *("position", "intensity", "width", "fwhm", "shape", "origin", "major", "minor", "essential", "alternative"),
    *_WINDOW_KEYS,
)


def locate(path: Path) -> Path:
    """Return the file meant: `condensed` and `vapor` are ours, unless the user has a file of that name."""
    if str(path) in SHIPPED and not path.is_file():
        return data_folder("knowledgebase") / "mixtures" / f"{path}.yaml"
    return path


def read_knowledge_base(path: Path | str) -> tuple[Description, ...]:
    return parse_knowledge_base(read_text(locate(Path(path)), limits.DOCUMENT_BYTES), str(path))


def parse_knowledge_base(text: str, source: str) -> tuple[Description, ...]:
    document = check_header(parse_yaml(text, source), KIND, VERSION, source)
    listed = EntryFields(document, source, ("format", "version", "compounds")).items("compounds")
    compounds = tuple(_compound(values, source, number) for number, values in enumerate(listed, start=1))
    _refuse_repeats(compounds, source)
    return compounds


def key_of(compound: Description) -> tuple[str, Phase]:
    """Return the name and phase, of which a knowledge base holds one description."""
    return compound.name.casefold(), compound.phase


def _refuse_repeats(compounds: Iterable[Description], source: str) -> None:
    seen = set()
    for compound in compounds:
        if key_of(compound) in seen:
            raise InputError(f"{source}: '{compound.name}' is described twice; rename or remove one")
        seen.add(key_of(compound))


def _compound(values: object, source: str, number: int) -> Description:
    name = EntryFields(values, f"{source}: compound {number}").text("name")
    fields = EntryFields(values, f"{source}: {name or f'compound {number}'}", _COMPOUND_KEYS)
    listed = fields.items("bands")
    if not name or not 0 < len(listed) <= limits.PEAKS:
        fields.refuse(f"a compound needs a name and from 1 to {limits.PEAKS:,} bands")
    bands = (_band(band, fields.place, count) for count, band in enumerate(listed, start=1))
    return Description(
        name=name,
        phase=fields.word("phase", Phase),
        bands=tuple(sorted(bands, key=lambda band: band.position)),
        structure=fields.text("structure", ""),
        functionalities=tuple(map(str, fields.items("functionalities"))),
        source=fields.text("source", ""),
    )


def _band(values: object, place: str, number: int) -> CompoundBand:
    position = EntryFields(values, f"{place}: band {number}").number("position", WAVENUMBERS_CM)
    fields = EntryFields(values, f"{place}: band at {position:g}", _BAND_KEYS)
    if "minor" in fields and "major" not in fields:
        fields.refuse("'minor' needs 'major' beside it; remove both if the band is not to be sought")
    return CompoundBand(
        position,
        fields.number("intensity", (0.1, STRONGEST)),
        _window(fields),
        major=_limits(fields, "major"),
        minor=_limits(fields, "minor"),
        width=fields.word("width", Width) if "width" in fields else None,
        fwhm=fields.number("fwhm", (0.1, 5000)) if "fwhm" in fields else None,
        shape=fields.word("shape", Shape) if "shape" in fields else Shape.NORMAL,
        origin=fields.text("origin", ""),
        essential=_window(fields.part("essential", _WINDOW_KEYS)) if "essential" in fields else None,
        alternative=_window(fields.part("alternative", _WINDOW_KEYS)) if "alternative" in fields else None,
    )


def _window(fields: EntryFields) -> BandWindow:
    return BandWindow(*fields.span("window"), fields.text("rule", "edited"), fields.widths())


def _limits(fields: EntryFields, key: str) -> Limits | None:
    if key not in fields:
        return None
    low, high = fields.span(key, (0, STRONGEST))
    return round(low), round(high)
