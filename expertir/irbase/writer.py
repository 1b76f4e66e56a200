"""Writes a knowledge base. A change touches only the lines of its own compounds, so edits and comments survive."""

import dataclasses
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from expertir import limits
from expertir.errors import InputError, UsageError, did_you_mean
from expertir.files.atomic import write_file
from expertir.files.documents import dump_yaml, header
from expertir.files.text import read_text
from expertir.irbase.description import ANY_WIDTH, BandWindow, CompoundBand, Description, Phase, Shape
from expertir.irbase.knowledge_base import KIND, VERSION, key_of, parse_knowledge_base

_PREAMBLE = """\
# Compound descriptions for 'expertir mixture'. Edit them freely. Positions are in cm⁻¹; intensities run to 20.
# A band is sought in its window, within the 'major' or 'minor' intensity limits; without limits it is not sought,
# unless it is a shoulder or under 1.5: the graded scoring seeks those anyway.
"""
_ONE_LINE = 100_000


def as_document(compound: Description) -> dict[str, Any]:
    """Return plain values for YAML and JSON; what is unknown or usual is left out."""
    return _given(
        name=compound.name,
        phase=str(compound.phase),
        structure=compound.structure,
        functionalities=list(compound.functionalities),
        source=compound.source,
        bands=[_band(band) for band in compound.bands],
    )


def knowledge_base_text(compounds: Iterable[Description], comment: str = "") -> str:
    remarks = "".join(f"# {line}\n" for line in comment.splitlines())
    start = dump_yaml({**header(KIND, VERSION), "compounds": []}).replace(" []", "")
    return _PREAMBLE + remarks + start + "".join(map(_block, compounds))


def add_compounds(path: Path, compounds: Sequence[Description], replace: bool = False) -> list[Description]:
    """Add all of them or none, and create the file if need be. A compound already there is kept unless `replace`.

    Returns them as they were stored: a second spectrum under one name becomes 'NAME (2)'.
    """
    compounds = list(_distinctly_named(compounds))
    text = read_text(path, limits.DOCUMENT_BYTES) if path.exists() else knowledge_base_text(())
    known = parse_knowledge_base(text, str(path))
    new = {key_of(compound) for compound in compounds}
    for compound in known:
        if key_of(compound) in new and not replace:
            raise InputError(f"{path} already describes '{compound.name}'; pass --name, or --force to replace it")
    _rewrite(path, text, [key_of(compound) not in new for compound in known], compounds)
    return compounds


def remove_compounds(path: Path, names: Sequence[str]) -> int:
    """Remove the compounds named, and return how many descriptions went."""
    text = read_text(path, limits.DOCUMENT_BYTES)
    known = parse_knowledge_base(text, str(path))
    going = {number for name in names for number in find_compound(name, known, str(path))}
    _rewrite(path, text, [number not in going for number in range(len(known))], ())
    return len(going)


def find_compound(name: str, compounds: Sequence[Description], source: str) -> list[int]:
    """Return the index of each description of that name, whatever its case."""
    found = [number for number, compound in enumerate(compounds) if compound.name.casefold() == name.casefold()]
    if not found:
        raise UsageError(f"'{name}' is not in {source}{did_you_mean(name, (compound.name for compound in compounds))}")
    return found


def _distinctly_named(compounds: Iterable[Description]) -> Iterator[Description]:
    seen: Counter[tuple[str, Phase]] = Counter()
    for compound in compounds:
        seen[key_of(compound)] += 1
        count = seen[key_of(compound)]
        yield compound if count == 1 else dataclasses.replace(compound, name=f"{compound.name} ({count})")


def _rewrite(path: Path, text: str, keep: list[bool], added: Sequence[Description]) -> None:
    import yaml

    lines = (text.rstrip("\n") + "\n").splitlines(keepends=True)
    root: Any = yaml.compose(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    key, listed = root.value[-1]
    if key.value != "compounds" or root.flow_style or getattr(listed, "flow_style", False):
        raise InputError(f"{path}: to be changed it must end with 'compounds:', and each compound begin with '- name:'")
    for kept, node in reversed(list(zip(keep, listed.value, strict=True))):
        if not kept:
            del lines[node.start_mark.line : _last_line(node) + 1]
    indent = " " * listed.start_mark.column if keep else ""
    text = "".join(lines) + "".join(_block(compound, indent) for compound in added)
    if len(text.encode(errors="replace")) > limits.DOCUMENT_BYTES:
        raise InputError(f"{path} would pass {limits.DOCUMENT_BYTES / 1e6:g} MB; keep so many compounds in a library")
    parse_knowledge_base(text, str(path))  # what cannot be read back is never written
    write_file(path, text, overwrite=True)


def _last_line(node: Any) -> int:
    """Return the last line of a YAML node's content, before any comments, which belong to the next compound."""
    while isinstance(node.value, list) and not node.flow_style:
        node = node.value[-1][1] if isinstance(node.value[-1], tuple) else node.value[-1]
    return int(node.end_mark.line - (node.end_mark.column == 0))


def _block(compound: Description, indent: str = "") -> str:
    import yaml

    def flow(value: object) -> str:
        dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
        style: dict[str, Any] = {"default_flow_style": True, "sort_keys": False, "allow_unicode": True}
        return str(yaml.dump([value], Dumper=dumper, width=_ONE_LINE, **style)).strip()[1:-1]

    document = as_document(compound)
    bands = [f"- {flow(band)}" for band in document.pop("bands")]
    lines = [*(f"{key}: {flow(value)}" for key, value in document.items()), "bands:", *bands]
    return "".join(f"{indent}{'  ' if number else '- '}{line}\n" for number, line in enumerate(lines))


def _band(band: CompoundBand) -> dict[str, Any]:
    return _given(
        position=_plain(band.position),
        intensity=_plain(band.intensity),
        width=band.width and str(band.width),
        fwhm=band.fwhm and _plain(band.fwhm),
        shape=band.shape != Shape.NORMAL and str(band.shape),
        origin=band.origin,
        **_window(band.window),
        major=list(band.major or ()),
        minor=list(band.minor or ()),
        essential=band.essential and _window(band.essential),
        alternative=band.alternative and _window(band.alternative),
    )


def _window(window: BandWindow) -> dict[str, Any]:
    widths = window.widths != ANY_WIDTH and [str(width) for width in window.widths]
    return _given(window=[_plain(window.low), _plain(window.high)], widths=widths, rule=window.rule)


def _given(**values: Any) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value}


def _plain(number: float) -> float:
    return int(number) if number == int(number) else float(number)
