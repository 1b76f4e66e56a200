import pytest

from expertir.chemistry import known_compounds
from expertir.formats.collections.starter import starter_spectrum
from expertir.formats.jcamp.writer import write
from expertir.identification import catalogue

FORMULAS = ("C7H8", "C8H10", "C4H10O", "C2H6O", "C8H18", "C7H8O", "C6H5Cl", "C4H8O2")


@pytest.fixture
def small_catalogue(monkeypatch):
    """The compounds of a few formulas stand in for all, under an index of their own."""
    monkeypatch.setattr(
        known_compounds, "every_compound", lambda: (c for f in FORMULAS for c in known_compounds.with_formula(f))
    )
    sources = (*catalogue._sources(), repr(FORMULAS).encode())
    monkeypatch.setattr(catalogue, "_sources", lambda: sources)


@pytest.fixture
def files(tmp_path, monkeypatch):
    """toluene.jdx and 1-butanol.jdx, in the working folder."""
    monkeypatch.chdir(tmp_path)
    for name in ("toluene", "1-butanol"):
        (tmp_path / f"{name}.jdx").write_text(write([starter_spectrum(name)]), encoding="utf-8")
    return tmp_path
