"""The Chemotion IR deposit: meta_data.json, and JCAMP-DX files named by identifier in a folder `exp` below it."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from expertir import limits
from expertir.files.documents import parse_json, reading_fields
from expertir.files.text import read_text
from expertir.formats.labels import Label
from expertir.spectra.sample import State

METADATA = "meta_data.json"

_SOURCE = "Chemotion IR, doi 10.22000/OGoEQGlsZGElrgst"
_LICENCE = "CC BY-SA 4.0"
_LEVELS = 4  # the deposit unpacks to dataset/JCAMP-DX Files/IR_data/exp, with the metadata in dataset
_EDITED = re.compile(r"\.(edit|peak)\.jdx$", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Dataset:
    """One measurement. Its files hold the same curve: the instrument's own first, then the edited copies."""

    files: tuple[str, ...]
    label: Label


def metadata_above(folder: Path) -> Path | None:
    here = folder.absolute()
    if here.name != "exp":
        return None
    return next(
        (parent / METADATA for parent in [here, *here.parents][:_LEVELS] if (parent / METADATA).is_file()), None
    )


def read_datasets(path: Path) -> dict[str, Dataset]:
    """The dataset that each file belongs to, by the file's name."""
    analyses = parse_json(read_text(path, limits.DOCUMENT_BYTES), str(path))
    with reading_fields(str(path)):
        datasets = [_dataset(analysis, found) for analysis in analyses for found in analysis["datasets"] or ()]
    return {name: dataset for dataset in datasets for name in dataset.files}


def _dataset(analysis: dict[str, Any], dataset: dict[str, Any]) -> Dataset:
    attached = dataset.get("attacments") or dataset.get("attachments") or []  # the deposit's own spelling first
    attached = sorted(attached, key=lambda file: bool(_EDITED.search(file["filename"])))
    fields = {
        "source": _SOURCE,
        "licence": _LICENCE,
        "authors": "; ".join(author["name"] for author in analysis.get("authors") or ()),
        "instrument": (dataset.get("instrument") or "").strip(),
        "chemotion sample": str(analysis.get("sample_id") or ""),
        "chemotion analysis": str(analysis.get("analysis_id") or ""),
    }
    label = Label(
        name=re.sub(r"(\.\d)?(\.edit|\.peak)?\.j?dx$", "", attached[0]["filename"]) if attached else "",
        structure=str(analysis.get("cano_smiles") or ""),
        state=State.ATR if re.search(r"\bATR\b", analysis.get("content") or "") else None,
        fields={key: value for key, value in fields.items() if value},
    )
    return Dataset(tuple(file["identifier"].rsplit("/", 1)[-1] for file in attached), label)
