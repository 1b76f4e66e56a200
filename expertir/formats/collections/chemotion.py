"""The Chemotion IR deposit: meta_data.json, and JCAMP-DX files named by identifier in a folder `exp` below it."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from expertir import limits
from expertir.files.documents import parse_json, reading_fields
from expertir.files.text import read_text
from expertir.formats.collections.labels import Label
from expertir.spectra.sample import State

METADATA = "meta_data.json"

_SOURCE = "Chemotion IR, doi 10.22000/OGoEQGlsZGElrgst"
_LICENCE = "CC BY-SA 4.0"
_LEVELS = 5  # the spectra are in dataset/JCAMP-DX Files/IR_data.tar.xz/IR_data/exp, and the metadata in dataset
_ENDING = re.compile(r"(?:\.\d)?(\.edit|\.peak)?(?:\.[a-z]+)?$", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class DepositEntry:
    """One measurement. Its files hold the same curve: the instrument's own first, then the edited copies."""

    files: tuple[str, ...]
    label: Label


def metadata_above(folder: Path) -> Path | None:
    """Return the deposit's metadata file, if `folder` is its folder of spectra."""
    here = folder.absolute()
    if here.name != "exp":
        return None
    return next(
        (parent / METADATA for parent in [here, *here.parents][:_LEVELS] if (parent / METADATA).is_file()), None
    )


def read_datasets(path: Path) -> dict[str, DepositEntry]:
    """Return the dataset that each file belongs to, by the file's name."""
    analyses = parse_json(read_text(path, limits.DOCUMENT_BYTES), str(path))
    with reading_fields(str(path)):
        listed = [(analysis, dataset) for analysis in analyses for dataset in analysis["datasets"] or ()]
        found = [one for analysis, dataset in listed for one in _measurements(analysis, dataset)]
    return {name: dataset for dataset in found for name in dataset.files}


def _measurements(analysis: dict[str, Any], dataset: dict[str, Any]) -> list[DepositEntry]:
    """Return a dataset's measurements. Files that differ only in their ending, as X.dx and X.edit.jdx, are one."""
    attached = dataset.get("attacments") or dataset.get("attachments") or []  # the deposit's own spelling first
    copies = defaultdict(list)
    for file in attached:
        name, edited, _ = _ENDING.split(file["filename"], maxsplit=1)
        copies[name].append((edited or "", file["identifier"].rsplit("/", 1)[-1]))
    fields = {
        "source": _SOURCE,
        "licence": _LICENCE,
        "authors": "; ".join(author["name"] for author in analysis.get("authors") or ()),
        "instrument": (dataset.get("instrument") or "").strip(),
        "chemotion sample": str(analysis.get("sample_id") or ""),
        "chemotion analysis": str(analysis.get("analysis_id") or ""),
    }
    label = Label(
        structure=str(analysis.get("cano_smiles") or ""),
        state=State.ATR if re.search(r"\bATR\b", analysis.get("content") or "") else None,
        fields={key: value for key, value in fields.items() if value},
    )
    return [
        DepositEntry(tuple(file for _, file in sorted(files)), replace(label, name=name))
        for name, files in copies.items()
    ]
