"""What MIXIR knows about samples: correlation_tables/irbase/mixir.yaml."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from expertir.errors import UsageError
from expertir.files.documents import read_yaml
from expertir.irbase.fields import WAVENUMBERS_CM, EntryFields
from expertir.irbase.tables import table_path
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Hidden, Width

VERSION = 1


@dataclass(frozen=True)
class SwampingRule:
    width: Width
    within_cm: float
    ratio: float
    attenuation: float


@dataclass(frozen=True)
class MixirTable:
    interferences: Mapping[str, tuple[Window, ...]]
    doubtful_in_fit: tuple[tuple[Window, float], ...]
    swamping: tuple[SwampingRule, ...]

    def hidden_by(self, names: Iterable[str]) -> list[Hidden]:
        regions = []
        for name in names:
            if name.lower() not in self.interferences:
                raise UsageError(f"'{name}' is not a known interference; choose from {', '.join(self.interferences)}")
            regions += [Hidden(*window, f"hidden by {name}") for window in self.interferences[name.lower()]]
        return regions


def load_table(folder: Path | None = None) -> MixirTable:
    path = table_path("mixir.yaml", folder)
    known = ("format", "version", "interferences", "doubtful_in_fit", "swamping")
    document = EntryFields(read_yaml(path, "mixir-table", VERSION), str(path), known)
    named = document.part("interferences")

    def rows(key: str, *columns: str) -> list[EntryFields]:
        return [
            EntryFields(row, f"{path}: {key}, row {n}", columns) for n, row in enumerate(document.items(key), start=1)
        ]

    return MixirTable(
        {
            str(name).lower(): tuple(EntryFields({name: row}, named.place).span(name) for row in named.items(name))
            for name in named.values
        },
        tuple(
            (row.span("region"), row.number("weight", (0, 1))) for row in rows("doubtful_in_fit", "region", "weight")
        ),
        tuple(
            SwampingRule(
                row.word("width", Width),
                row.number("within", WAVENUMBERS_CM),
                row.number("ratio", (0, 20)),
                row.number("attenuation", (0.01, 1)),
            )
            for row in rows("swamping", "width", "within", "ratio", "attenuation")
        ),
    )
