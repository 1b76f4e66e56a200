"""Hit lists as JSON, as CSV, and in the format of IRIS (guide, section 2.6). Loading goes by content."""

import csv
import io
import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from expertir import limits
from expertir.errors import InputError, UsageError
from expertir.files import documents
from expertir.files.documents import Document, reading_fields
from expertir.files.spreadsheet import to_csv, unguard_cell
from expertir.files.text import read_text
from expertir.library.search import iris_hit_file
from expertir.library.search.hits import Hit, HitList, SearchVerdict, Shared, Trust
from expertir.library.search.settings import Method
from expertir.library.store.entry import Entry
from expertir.library.store.library import Library
from expertir.spectra.sample import State

SUFFIXES = (".csv", ".json", ".hit")

_KIND, _VERSION = "hit-list", 1
_CSV_FORMAT = f"expertir-{_KIND} {_VERSION}"
_HIT_KEYS = ("rank", "hqi", "name", "library", "number", "cas", "formula", "smiles", "state", "source")
_TRUST_KEYS = ("verdict", "first_right", "in_library", "material")
_BY_NAME = "name"


def entry_json(entry: Entry) -> Document:
    return {"smiles" if key == "structure" else key: value for key, value in asdict(entry).items()}


def hit_list_json(hit_list: HitList) -> Document:
    rows = ({"rank": rank, "hqi": hit.hqi, **entry_json(hit.entry)} for rank, hit in enumerate(hit_list.hits, start=1))
    return {
        "file": hit_list.file,
        "title": hit_list.title,
        "method": hit_list.method or _BY_NAME,
        "searched": hit_list.searched,
        "hits": [{key: row[key] for key in _HIT_KEYS} for row in rows],
        "trust": asdict(hit_list.trust) if hit_list.trust else None,
        "shared": [asdict(shared) for shared in hit_list.shared],
        "notes": list(hit_list.notes),
    }


def check_suffix(path: Path) -> str:
    if path.suffix.lower() not in SUFFIXES:
        raise UsageError(f"{path}: a hit list's name must end in .csv, .json or, for the IRIS format, .hit")
    return path.suffix.lower()


def hit_lists_text(hit_lists: Sequence[HitList], suffix: str) -> str:
    """Return the hit lists as the text of a file with one of SUFFIXES."""
    if suffix == ".hit":
        return "".join(map(iris_hit_file.write, hit_lists))
    described = [hit_list_json(hit_list) for hit_list in hit_lists]
    if suffix == ".json":
        return json.dumps(documents.header(_KIND, _VERSION) | {"hit_lists": described}, indent=1) + "\n"
    rows = (
        [one["file"], one["title"], *hit.values(), one["method"], one["searched"]]
        + [(one["trust"] or {}).get(key, "") for key in _TRUST_KEYS]
        + [_CSV_FORMAT]
        for one in described
        for hit in one["hits"]
    )
    return to_csv([["file", "title", *_HIT_KEYS, "method", "searched", *_TRUST_KEYS, "format"], *rows])


def load_hit_lists(path: Path, libraries: Sequence[Library] = ()) -> list[HitList]:
    """Return the hit lists in a file. The IRIS format holds no names, so those are looked up in `libraries`."""
    text, source = read_text(path, limits.DOCUMENT_BYTES), str(path)
    if text.lstrip().startswith("{"):
        document = documents.check_header(documents.parse_json(text, source), _KIND, _VERSION, source)
        with reading_fields(source):
            return [_restored(one) for one in document["hit_lists"]]
    if iris_hit_file.recognises(text):
        return [_named(hit_list, libraries) for hit_list in iris_hit_file.read(text, source)]
    return _from_csv(text, source)


def _restored(one: Document) -> HitList:
    trust = one.get("trust")
    return HitList(
        title=str(one["title"]),
        file=str(one["file"]),
        method=None if one["method"] == _BY_NAME else Method(one["method"]),
        hits=tuple(_hit(hit) for hit in one["hits"]),
        searched=int(one["searched"]),
        trust=_trust(trust) if trust else None,
        shared=tuple(Shared(**shared) for shared in one.get("shared", ())),
        notes=tuple(map(str, one.get("notes", ()))),
    )


def _trust(stored: Document) -> Trust:
    first_right, in_library = _probability(stored["first_right"]), _probability(stored["in_library"])
    return Trust(SearchVerdict(stored["verdict"]), first_right, in_library, str(stored.get("material", "")))


def _hit(hit: Document) -> Hit:
    texts: dict[str, Any] = {key: str(hit[key]) for key in ("name", "library", "cas", "formula", "source")}
    entry = Entry(number=int(hit["number"]), structure=str(hit["smiles"]), state=State(hit["state"]), **texts)
    return Hit(entry, int(hit["hqi"]))


def _probability(value: object) -> float:
    number = float(str(value).replace(",", "."))
    if not 0 <= number <= 1:
        raise ValueError(f"{value} is not a probability")
    return number


def _from_csv(text: str, source: str) -> list[HitList]:
    header = re.search(r'(?i)([,;\t|])[ "]*hqi\b|\bhqi[ "]*([,;\t|])', text[:5000])
    if header is None:
        raise InputError(f"{source}: not a hit list; those are saved by 'expertir search --output'")
    above, separator = text.count("\n", 0, header.end()), header[1] or header[2]
    reader = csv.reader(io.StringIO(text.split("\n", above)[-1]), delimiter=separator, skipinitialspace=True)
    lists: list[HitList] = []
    try:
        columns = [column.strip().lower() for column in next(reader)]
        for cells in (cells for cells in reader if any(cell.strip() for cell in cells)):
            with reading_fields(f"{source}:{above + reader.line_num}"):
                _add_row(lists, dict(zip(columns, (unguard_cell(c.strip()) for c in cells), strict=False)), source)
    except csv.Error as error:
        raise InputError(f"{source}:{above + reader.line_num}: not readable as CSV: {error}") from error
    if not lists:
        raise InputError(f"{source}: it holds no hits")
    return lists


def _add_row(lists: list[HitList], row: dict[str, Any], source: str) -> None:
    kind, _, version = row["format"].partition(" ")
    documents.check_header({"format": kind, "version": int(version)}, _KIND, _VERSION, source)
    new = _restored(row | {"hits": [row], "trust": row if row["verdict"] else None})
    if int(row["rank"]) == 1:
        lists.append(new)
    elif (
        lists
        and (new.file, new.title) == (lists[-1].file, lists[-1].title)
        and new.hits[0].hqi <= lists[-1].hits[-1].hqi
    ):
        lists[-1] = replace(lists[-1], hits=lists[-1].hits + new.hits)
    else:
        raise InputError(f"{source}: hit {row['rank']} of {new.title} is out of place; sort by file, then by rank")


def _named(hit_list: HitList, libraries: Iterable[Library]) -> HitList:
    hits, missing = [], set()
    for hit in hit_list.hits:
        named = [one for one in libraries if iris_hit_file.short_name(one.name).lower() == hit.entry.library.lower()]
        if len(named) > 1:
            raise InputError(
                f"'{hit.entry.library}' in the hit list may be {named[0].name} or {named[1].name}; name one"
            )
        found = named[0].entries([hit.entry.number]) if named else []
        hits.append(Hit(found[0], hit.hqi) if found else hit)
        if not named:
            missing.add(hit.entry.library)
    notes = tuple(
        f"the IRIS format holds no names; to see them, name {name} with --library" for name in sorted(missing)
    )
    return replace(hit_list, hits=tuple(hits), notes=notes)
