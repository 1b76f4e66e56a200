"""A stamp holds a digest of everything that a step read and wrote when it last ran. It is kept in git."""

import ast
import hashlib
import json
from pathlib import Path

from expertir.concise.loader import load_rules
from expertir.files.atomic import write_file
from tools.remake.steps import RULE_SMARTS, Step

_TEXT = {".concise", ".csv", ".icl", ".json", ".lark", ".tsv", ".txt", ".yaml"}


def changes(step: Step, root: Path) -> list[str]:
    """Return the inputs and outputs of a step that differ from its stamp: none if the step is up to date."""
    path = _stamp_path(step, root)
    stamped = json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
    return [name for name, digest in _digests(step, root).items() if stamped.get(name) != digest]


def stamp(step: Step, root: Path) -> None:
    """Record that the step's outputs were made from its inputs as they are now."""
    write_file(_stamp_path(step, root), json.dumps(_digests(step, root), indent=1) + "\n", overwrite=True)


def outputs(step: Step, root: Path) -> set[Path]:
    """Return the files that a step has written."""
    return {path for name in step.writes for path in files_of(f"knowledgebase/{name}", root)}


def inputs(step: Step, root: Path) -> set[Path]:
    """Return the files that a step is said to read."""
    return {path for name in step.reads for path in files_of(name, root)}


def files_of(pattern: str, root: Path) -> list[Path]:
    """Return the files that a path or glob names, or that lie below it, less documentation and hidden files."""
    found = (path for match in root.glob(pattern) for path in (match, *match.rglob("*")) if path.is_file())
    kept = (path for path in found if path.suffix not in (".md", ".pyc") and not path.name.startswith("."))
    return sorted(kept, key=Path.as_posix)


def _stamp_path(step: Step, root: Path) -> Path:
    return root / "tools" / "remake" / "stamps" / f"{step.tool}.json"


def _digests(step: Step, root: Path) -> dict[str, str]:
    tool = f"tools/{step.tool.replace('.', '/')}"
    names = [tool if (root / tool).is_dir() else f"{tool}.py", *step.reads]
    return {name: _digest(name, root) for name in (*names, *(f"knowledgebase/{name}" for name in step.writes))}


def _digest(name: str, root: Path) -> str:
    if name == RULE_SMARTS:
        parts = sorted({group.smarts.encode() for group in load_rules().groups.values()})
    else:
        parts = [_content(path) for path in files_of(name, root)]
    return hashlib.sha256(b"\0".join(parts)).hexdigest()[:16]


def _content(path: Path) -> bytes:
    """Return a file's bytes, less what cannot change a result: line ends, and Python's comments and docstrings."""
    content = path.read_bytes()
    if path.suffix == ".py":
        return _code(ast.parse(content)).encode()
    return content.replace(b"\r\n", b"\n") if path.suffix in _TEXT else content


def _code(node: object) -> str:
    """Spell out a syntax tree. Empty fields are skipped, since each version of Python adds some."""
    if isinstance(node, list):
        return ",".join(filter(None, map(_code, node)))
    if not isinstance(node, ast.AST):
        return ascii(node)
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return ""
    fields = (f"{name}={_code(value)}" for name, value in ast.iter_fields(node) if value not in (None, [], ""))
    return f"{type(node).__name__}({','.join(fields)})"
