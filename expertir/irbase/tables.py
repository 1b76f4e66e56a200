"""IRBASE's own knowledge: the functionalities and the metarules, read from correlation_tables/irbase."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from expertir.chemistry.structure import contains
from expertir.errors import InputError, UsageError, did_you_mean
from expertir.files.documents import read_yaml
from expertir.irbase.description import BandWindow, Widths
from expertir.irbase.fields import WAVENUMBERS_CM, EntryFields
from expertir.resources import data_folder
from expertir.spectra.measurement import Window

VERSION = 1

_SHIFTS_CM = (-1000.0, 1000.0)


@dataclass(frozen=True)
class ExpectedBand:
    origin: str
    """The functionality's name, then the vibration's."""
    region: Window
    shift: Window
    widths: Widths
    essential: Window | None
    alternative: BandWindow | None


@dataclass(frozen=True)
class FunctionalityBands:
    name: str
    smarts: str
    bands: tuple[ExpectedBand, ...]


@dataclass(frozen=True, eq=False)
class Tables:
    functionalities: Mapping[str, FunctionalityBands]
    metarules: Mapping[str, Mapping[str, Any]]
    """For each metarule, what it `says` and its figures."""

    def found_in(self, smiles: str) -> tuple[FunctionalityBands, ...]:
        return tuple(group for group in self.functionalities.values() if contains(smiles, group.smarts))

    def named(self, names: Iterable[str]) -> tuple[FunctionalityBands, ...]:
        by_folded = {name.casefold(): group for name, group in self.functionalities.items()}
        for name in (names := tuple(names)):
            if name.casefold() not in by_folded:
                hint = did_you_mean(name, self.functionalities) or "; 'expertir irbase functionalities' lists them"
                raise UsageError(f"'{name}' is not one of IRBASE's functionalities{hint}")
        return tuple(dict.fromkeys(by_folded[name.casefold()] for name in names))


def table_path(name: str, folder: Path | None = None) -> Path:
    """Return the user's file of that name if `folder` has one, else ours."""
    ours = data_folder("correlation_tables") / "irbase"
    if folder is None:
        return ours / name
    names = sorted(path.name for path in ours.glob("*.yaml"))
    if not any((folder / known).is_file() for known in names):
        raise InputError(f"{folder}: not a folder with any of {', '.join(names)}; copy them from {ours}")
    return folder / name if (folder / name).is_file() else ours / name


def load_tables(folder: Path | None = None) -> Tables:
    """Return our tables, with the functionalities and metarules of the user's `folder` laid over them."""
    if folder is None:
        return _shipped()
    functionalities = _functionalities(table_path("functionalities.yaml", folder))
    return Tables({**_shipped().functionalities, **functionalities}, _metarules(table_path("metarules.yaml", folder)))


@cache
def _shipped() -> Tables:
    metarules = read_yaml(table_path("metarules.yaml"), "metarules", VERSION)["metarules"]
    return Tables(_functionalities(table_path("functionalities.yaml")), metarules)


def _metarules(path: Path) -> dict[str, dict[str, Any]]:
    """Return our metarules with the file's figures in place of ours, whose form they must have."""
    rules = {name: dict(rule) for name, rule in _shipped().metarules.items()}
    given = EntryFields(read_yaml(path, "metarules", VERSION), str(path)).part("metarules", rules)
    for name in given.values:
        fields = given.part(name, rules[name])
        for key in fields.values:
            ours = rules[name][key]
            if isinstance(ours, list):
                rules[name][key] = fields.numbers(key, len(ours), WAVENUMBERS_CM)
            else:
                bounds = (-20.0 if key == "upper_offset" else 0.0, 1000.0)
                rules[name][key] = fields.text(key) if isinstance(ours, str) else fields.number(key, bounds)
    return rules


def _functionalities(path: Path) -> dict[str, FunctionalityBands]:
    groups = EntryFields(read_yaml(path, "functionalities", VERSION), str(path)).part("functionalities")
    found = {}
    for name in groups.values:
        fields = groups.part(name, ("smarts", "bands"))
        bands = fields.part("bands")
        expected = tuple(_expected(f"{name} {band}", bands, band) for band in bands.values)
        found[str(name)] = FunctionalityBands(str(name), fields.text("smarts"), expected)
    return found


def _expected(origin: str, bands: EntryFields, band: str) -> ExpectedBand:
    fields = bands.part(band, ("region", "shift", "widths", "essential", "alternative"))
    alternative = None
    if "alternative" in fields:
        other = fields.part("alternative", ("window", "widths"))
        alternative = BandWindow(*other.span("window"), "alternative-band", other.widths())
    essential = fields.span("essential", _SHIFTS_CM) if "essential" in fields else None
    shift = fields.span("shift", _SHIFTS_CM)
    return ExpectedBand(origin, fields.span("region"), shift, fields.widths(), essential, alternative)
