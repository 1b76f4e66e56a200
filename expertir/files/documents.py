"""YAML and JSON documents that carry a format name and a version.

Each begins `format: expertir-<kind>` and `version: N`. A newer version is refused with a clear message.
"""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from expertir import limits
from expertir.errors import InputError
from expertir.files.text import read_text

Document = dict[str, Any]


def header(kind: str, version: int) -> Document:
    """Return the two entries with which a document of this kind begins."""
    return {"format": f"expertir-{kind}", "version": version}


def check_header(document: object, kind: str, newest: int, source: str) -> Document:
    """Return the document if it is of this kind and no newer than `newest`. Raise InputError otherwise."""
    if not isinstance(document, dict) or document.get("format") != f"expertir-{kind}":
        raise InputError(f"{source}: not an expertir {kind.replace('-', ' ')} file (no 'format: expertir-{kind}')")
    check_version(document.get("version"), newest, source)
    return document


def check_version(version: object, newest: int, source: str) -> None:
    if type(version) is not int or version < 1:
        raise InputError(f"{source}: the format version must be a whole number from 1, not {version!r}")
    if version > newest:
        raise InputError(
            f"{source}: written by a newer expertir (format version {version}; this one reads up to {newest}); "
            "upgrade expertir to open it"
        )


def read_yaml(path: Path, kind: str, newest: int) -> Document:
    return check_header(parse_yaml(read_text(path, limits.DOCUMENT_BYTES), str(path)), kind, newest, str(path))


def read_json(path: Path, kind: str, newest: int) -> Document:
    return check_header(parse_json(read_text(path, limits.DOCUMENT_BYTES), str(path)), kind, newest, str(path))


def parse_json(text: str, source: str) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(f"{source}:{error.lineno}:{error.colno}: not valid JSON: {error.msg}") from error
    except (RecursionError, ValueError) as error:
        raise InputError(f"{source}: the JSON is nested too deeply, or holds an endless number") from error


def parse_yaml(text: str, source: str) -> Any:
    """Return the plain values in YAML text. Raise InputError, naming `source` and the line, if it is faulty."""
    import yaml

    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    try:
        _check_events(yaml.parse(text, loader), source)
        return yaml.load(text, loader)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        place = f"{source}:{mark.line + 1}:{mark.column + 1}" if mark else source
        raise InputError(f"{place}: not valid YAML: {error.problem}") from error
    except (yaml.YAMLError, ValueError) as error:
        raise InputError(f"{source}: not valid YAML: {str(error).splitlines()[0]}") from error


def dump_yaml(document: Document) -> str:
    import yaml

    return yaml.safe_dump(document, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120)


@contextmanager
def reading_fields(source: str) -> Iterator[None]:
    """Turn a missing or mistyped field, met while building objects from a document, into an InputError."""
    try:
        yield
    except KeyError as error:
        raise InputError(f"{source}: the entry {error} is missing") from error
    except (TypeError, ValueError, AttributeError, IndexError, OverflowError) as error:
        raise InputError(f"{source}: an entry has the wrong form ({error})") from error


def _check_events(events: Iterator[Any], source: str) -> None:
    """Refuse deep nesting, aliases that multiply, and a key given twice (the loader would keep only the last)."""
    import yaml

    nodes = 0
    sizes: dict[str, int] = {}
    opened: list[tuple[Any, int, list[Any]]] = []  # start event, nodes before it, its scalar keys and values
    for event in events:
        if isinstance(event, yaml.NodeEvent):
            if opened:
                opened[-1][2].append(event)
            nodes += sizes.get(event.anchor or "", 1) if isinstance(event, yaml.AliasEvent) else 1
        if isinstance(event, yaml.CollectionStartEvent):
            opened.append((event, nodes - 1, []))
            if event.anchor:
                sizes[event.anchor] = limits.YAML_NODES  # until it closes: an alias inside it never ends
        elif isinstance(event, yaml.CollectionEndEvent):
            start, before, children = opened.pop()
            if start.anchor:
                sizes[start.anchor] = nodes - before
            if isinstance(start, yaml.MappingStartEvent):
                _check_keys([key for key in children[::2] if isinstance(key, yaml.ScalarEvent)], source)
        if len(opened) > limits.DOCUMENT_NESTING:
            raise InputError(f"{source}: nested more than {limits.DOCUMENT_NESTING} levels deep")
        if nodes > limits.YAML_NODES:
            raise InputError(f"{source}: more than {limits.YAML_NODES:,} values once aliases are expanded")


def _check_keys(keys: list[Any], source: str) -> None:
    seen = set()
    for key in keys:
        if key.value in seen:
            raise InputError(f"{source}:{key.start_mark.line + 1}: '{key.value}' is given twice; keep one")
        seen.add(key.value)
