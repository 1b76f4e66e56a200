"""Make the DATA folder from the public downloads: python -m tools.build_corpus DATA --webbook FOLDER --chemotion FOLDER

It writes corpus.csv, corpus.npz, groups.yaml and, from Chemotion, typed_peak_lists.tsv. left_out.csv gives the reason
for each file that is not in the corpus. The spectra stay their owners': do not pass the folder on.
"""

import argparse
import csv
import io
import sys
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import numpy as np

from expertir.cli.shared.terminal import complain, progress, say
from expertir.errors import InputError, counted
from expertir.files.atomic import refuse_existing, write_file
from expertir.files.documents import parse_yaml, reading_fields
from expertir.files.text import read_text
from expertir.formats.collections.collection import Collection
from expertir.spectra.grid import GRID
from tools.build_corpus.entries import COLUMNS, CorpusEntry, LeftOutError, entry_of
from tools.build_corpus.typed_lists import typed_lists

GROUPS_FILE = Path(__file__).with_name("groups.yaml")


def read_downloads(
    downloads: Mapping[str, Path], splits: Mapping[str, str]
) -> tuple[list[CorpusEntry], list[tuple[str, str, str]]]:
    """Return the entries in each repository's folder, and the path, reason and detail for each spectrum left out."""
    groups = {name: group["smarts"] for name, group in parse_yaml(read_text(GROUPS_FILE), str(GROUPS_FILE)).items()}
    entries: dict[tuple[str, bytes], CorpusEntry] = {}
    left_out = []
    for repository, folder in downloads.items():
        collection = Collection([folder])
        for outcome in progress(collection, len(collection), repository):
            path = (
                outcome.path.relative_to(folder) if outcome.path.is_relative_to(folder) else outcome.path
            ).as_posix()
            left_out += [(path, "unreadable", error) for error in outcome.errors]
            for spectrum in outcome.results:
                try:
                    entry = entry_of(spectrum, repository, path, groups, splits)
                except InputError as error:
                    reason = str(error) if isinstance(error, LeftOutError) else "a faulty structure"
                    left_out.append((path, reason, spectrum.structure or ""))
                    continue
                first = entries.setdefault((entry.cells["compound"], entry.curve.tobytes()), entry)
                if first is not entry:
                    left_out.append((path, "a copy", first.cells["path"]))
    return list(entries.values()), left_out


def build(data: Path, downloads: Mapping[str, Path], splits: Mapping[str, str], overwrite: bool) -> None:
    """Write the DATA folder, and say what went into it. Raise InputError if nothing did."""
    refuse_existing(data / "corpus.csv", overwrite)
    entries, left_out = read_downloads(downloads, splits)
    for reason, count in Counter(reason for _, reason, _ in left_out).most_common():
        say(f"{count:,} left out: {reason}")
    if not entries:
        raise InputError("the downloads hold no spectrum with a structure; nothing was written")
    arrays = io.BytesIO()
    np.savez_compressed(arrays, wavenumber=GRID, absorbance=np.array([entry.curve for entry in entries]))
    files: dict[str, str | bytes] = {
        "groups.yaml": read_text(GROUPS_FILE),
        "left_out.csv": _csv([("path", "reason", "detail"), *left_out]),
        "corpus.npz": arrays.getvalue(),
        "corpus.csv": _csv([COLUMNS, *([entry.cells[column] for column in COLUMNS] for entry in entries)]),
    }
    lists = dict.fromkeys(typed_lists(downloads["chemotion"])) if "chemotion" in downloads else {}
    files["typed_peak_lists.tsv"] = "".join(f"{smiles}\t{text}\n" for smiles, text in (("smiles", "text"), *lists))
    for name, content in files.items():
        write_file(data / name, content, overwrite=True)
    compounds = len({entry.cells["compound"] for entry in entries})
    held_out = sum(entry.cells["split"] != "train" for entry in entries)
    say(
        f"{data}: {counted(len(entries), 'spectrum', 'spectra')} of {counted(compounds, 'compound')}, "
        f"{held_out:,} of the spectra for validation; {counted(len(lists), 'typed band list')}"
    )


def _csv(rows: Iterable[Sequence[str]]) -> str:
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(rows)
    return stream.getvalue()


def _splits_in(index: Path) -> dict[str, str]:
    with reading_fields(str(index)):
        return {row["compound"]: row["split"] for row in csv.DictReader(io.StringIO(read_text(index)))}


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.build_corpus", description=__doc__)
    add = parser.add_argument
    add("data", type=Path, metavar="DATA", help="the folder to write")
    add("--webbook", type=Path, metavar="FOLDER", help="JCAMP-DX files, with molfiles, an index CSV or CAS numbers")
    add("--chemotion", type=Path, metavar="FOLDER", help="the unpacked deposit, with meta_data.json")
    add("--keep-split", type=Path, metavar="CSV", help="an earlier corpus.csv, whose compounds keep their split")
    add("--force", action="store_true", help="replace the corpus in DATA")
    options = parser.parse_args(arguments)
    downloads = {name: folder for name in ("webbook", "chemotion") if (folder := getattr(options, name))}
    if not downloads:
        parser.error("give --webbook, --chemotion or both")
    if absent := [folder for folder in downloads.values() if not folder.is_dir()]:
        parser.error(f"{absent[0]} is not a folder")
    try:
        build(options.data, downloads, _splits_in(options.keep_split) if options.keep_split else {}, options.force)
    except InputError as error:
        complain(str(error))
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
