"""Loads the built-in rules and a user's own. Parsing is slow, so a checked rule base is cached as JSON."""

import json
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import fields, is_dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from expertir import limits
from expertir.concise import syntax
from expertir.concise.bands import Band, BandRange
from expertir.concise.problems import Problem, RuleError
from expertir.concise.rulebase import RuleBase
from expertir.errors import InputError
from expertir.files.cache import cache_path, fetch, store
from expertir.files.text import read_text
from expertir.resources import data_folder

Layers = tuple[tuple[tuple[str, str], ...], ...]

COMPILED = Path(__file__).parents[1] / "data" / "compiled"
"""Where the build puts the built-in rules, compiled. They are used only while no rule file has changed."""

_SUFFIXES = (".concise", ".yaml", ".yml")
_NODES = {name: node for name, node in vars(syntax).items() if is_dataclass(node)} | {
    "Band": Band,
    "BandRange": BandRange,
}


def load_rules(paths: Iterable[str | Path] = (), *, texts: Mapping[str, str] | None = None) -> RuleBase:
    """The built-in rules, overlaid by each of `paths` and then by `texts` (unsaved files, by name).

    A path is a rule file, a band table or a folder of them; `classic` means the 1990 examples. A functionality or
    band replaces an earlier one of the same name. Raises RuleError with every error found.
    """
    return _load(layers_of(paths, texts))


def check_rules(paths: Iterable[str | Path] = (), *, texts: Mapping[str, str] | None = None) -> list[Problem]:
    """Every error and warning, for the same arguments as load_rules."""
    from expertir.concise.linker import link

    return link([dict(layer) for layer in layers_of(paths, texts)], advise=True)[1]


def builtin_texts() -> dict[str, str]:
    """By the names that traces show: rules/esters.concise, correlation_tables/bands/esters.yaml."""
    root = data_folder("rules").parent
    folders = (data_folder("rules"), data_folder("rules") / "materials", data_folder("correlation_tables") / "bands")
    files = [file for folder in folders if folder.is_dir() for file in _files_in(folder)]
    return {path.relative_to(root).as_posix(): read_text(path) for path in files}


def rule_text(file: str) -> str:
    """The text of the file that a Place names."""
    return builtin_texts().get(file) or read_text(Path(file), limits.RULE_FILE_BYTES)


def _files_in(folder: Path) -> list[Path]:
    return sorted(p for p in folder.iterdir() if p.suffix.lower() in _SUFFIXES and not p.name.startswith("."))


def layers_of(paths: Iterable[str | Path], texts: Mapping[str, str] | None) -> Layers:
    """Return the built-in files, then those of each path, then `texts`: each as pairs of name and text."""
    layers = [builtin_texts()]
    for path in map(Path, paths):
        if str(path) == "classic" and not path.exists():
            path = data_folder("rules") / "classic"
        files = _files_in(path) if path.is_dir() else [path]
        if not files:
            raise InputError(f"{path}: this folder holds no .concise or .yaml file")
        # A user's own rules/esters.concise must not be mistaken for the built-in file of that name.
        names = [f"./{file}" if file.as_posix() in layers[0] else str(file) for file in files]
        layers.append({n: read_text(file, limits.RULE_FILE_BYTES) for n, file in zip(names, files, strict=True)})
        if empty := [name for name, text in layers[-1].items() if not text.strip()]:
            raise InputError(f"{empty[0]}: the file is empty")
    return tuple(tuple(layer.items()) for layer in (*layers, texts or {}))


def write_compiled(folder: str | Path) -> None:
    """Compile the built-in rules into `folder`, which a wheel carries as COMPILED. Raise OSError if that fails."""
    layers = layers_of((), None)
    path = Path(folder, _cache_path(layers).name)
    _store(path, _linked(layers))
    fetch(path)


@lru_cache(maxsize=8)
def _load(layers: Layers) -> RuleBase:
    cached = _cache_path(layers)
    for path in (COMPILED / cached.name, cached):
        with suppress(OSError, ValueError, TypeError, KeyError):
            return _decode(fetch(path))
    base = _linked(layers)
    _store(cached, base)
    return base


def _cache_path(layers: Layers) -> Path:
    """Return a path whose name changes with any rule, band or module of the compiler."""
    compiler = [path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.*"))]
    return cache_path("rules", ".json", json.dumps(layers).encode(), *compiler)


def _linked(layers: Layers) -> RuleBase:
    from expertir.concise.linker import link

    base, problems = link([dict(layer) for layer in layers])
    if base is None:
        raise RuleError(problems)
    return base


def _store(path: Path, base: RuleBase) -> None:
    parts = (*base.functionalities.values(),), (*base.bands.values(),), base.examples, (*base.fingerprints.values(),)
    store(path, json.dumps(_encode(parts), separators=(",", ":")))


def _encode(value: Any) -> Any:
    if isinstance(value, tuple):
        return {"": [_encode(item) for item in value]}
    if is_dataclass(value):
        return {type(value).__name__: [_encode(getattr(value, field.name)) for field in fields(value)]}
    return value


def _decode(data: bytes) -> RuleBase:
    def build(pairs: list[tuple[str, Any]]) -> Any:
        ((kind, values),) = pairs
        return _NODES[kind](*values) if kind else tuple(values)  # type: ignore[operator]

    functionalities, bands, examples, prints = json.loads(data, object_pairs_hook=build)
    named = {functionality.name: functionality for functionality in functionalities}
    return RuleBase(named, {band.name: band for band in bands}, examples, dict(zip(named, prints, strict=True)))
