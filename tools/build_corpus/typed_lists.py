"""The band lists that chemists typed into the Chemotion deposit's metadata."""

import json
import re
from collections.abc import Iterator
from pathlib import Path

from expertir.chemistry.structure import molecule
from expertir.errors import InputError
from expertir.files.documents import parse_json, reading_fields
from expertir.files.text import read_text
from expertir.formats.collections.chemotion import METADATA

_FEWEST_BANDS = 5


def typed_lists(deposit: Path) -> Iterator[tuple[str, str]]:
    """Yield the SMILES and the text of each analysis that lists bands, whether or not expertir can parse it."""
    for path in sorted(deposit.rglob(METADATA)):
        with reading_fields(str(path)):
            for analysis in parse_json(read_text(path), str(path)):
                smiles, text = analysis.get("cano_smiles") or "", _plain_text(analysis.get("content") or "")
                if len(re.findall(r"\b\d{3,4}\b", text)) >= _FEWEST_BANDS and _is_valid(smiles):
                    yield smiles, text


def _plain_text(content: str) -> str:
    """Return on one line the words of a note, which the deposit holds as a rich-text editor's JSON."""
    try:
        text = "".join(part["insert"] for part in json.loads(content)["ops"] if isinstance(part.get("insert"), str))
    except (ValueError, KeyError, TypeError):
        text = content
    return " ".join(text.split())


def _is_valid(smiles: str) -> bool:
    try:
        return molecule(smiles) is not None
    except InputError:
        return False
