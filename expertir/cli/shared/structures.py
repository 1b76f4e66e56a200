"""Structures as they are given on the command line."""

from pathlib import Path

from expertir import limits
from expertir.chemistry.names import Compound, look_up_compound
from expertir.chemistry.structure import from_molfile
from expertir.errors import InputError, UsageError
from expertir.files.text import read_text


def typed_compound(text: str) -> Compound:
    """Return the compound of a SMILES, a name, a CAS number, or the path of a molfile."""
    if text.lower().endswith((".mol", ".sdf")):
        return drawn_compound(Path(text))
    try:
        return look_up_compound(text)
    except InputError as error:
        raise UsageError(str(error)) from error


def drawn_compound(molfile: Path) -> Compound:
    """Return the compound in a molfile."""
    return Compound(from_molfile(read_text(molfile, limits.DOCUMENT_BYTES), str(molfile)))
