"""The commands, flags and JSON keys that programs rely on. public_surface.yaml may grow; nothing leaves it."""

import shlex
from pathlib import Path

import pytest
import yaml

from expertir.formats.collections.starter import starter_spectrum
from expertir.formats.jcamp.writer import write
from tests.commands import every_command
from tests.workshop_builders import NITRILE_RULE, chain_tables

SURFACE = yaml.safe_load(Path(__file__).with_name("public_surface.yaml").read_text(encoding="utf-8"))


def flags_of(command):
    return [flag for one in command.params for flag in one.opts + one.secondary_opts if flag.startswith("-")]


def keys_in(value, path=""):
    """Dotted paths. Lists are looked through, and the name of a group or the id of a query is written as *."""
    if isinstance(value, list):
        return {key for item in value for key in keys_in(item, path)}
    if not isinstance(value, dict) or not value:
        return {path[1:]}
    shown = {name: "*" if name.partition(".")[0].isupper() else name for name in value}
    return {key for name, item in value.items() for key in keys_in(item, f"{path}.{shown[name]}")}


def write_inputs(folder):
    for name in ("ethanol", "toluene"):
        (folder / f"{name}.jdx").write_text(write([starter_spectrum(name)]), encoding="utf-8")
    (folder / "chains").mkdir()
    for table in chain_tables():
        (folder / "chains" / table.source).write_text(write([table]), encoding="utf-8")
    (folder / "cyano.concise").write_text(NITRILE_RULE, encoding="utf-8")
    (folder / "broken.concise").write_text("FUNCTIONALITY", encoding="utf-8")


def test_every_command_and_flag_is_kept_and_listed():
    assert {name: set(flags_of(command)) for name, command in every_command().items()} == {
        name: set(flags.split()) for name, flags in SURFACE["flags"].items()
    }


def test_every_command_with_json_has_its_keys_listed():
    with_json = [name for name, flags in SURFACE["flags"].items() if "--json" in flags.split()]
    assert [name for name in with_json if not any(line.startswith(name) for line in SURFACE["json"])] == []


@pytest.mark.parametrize("line", SURFACE["json"])
def test_json_keys_are_kept(cli, tmp_path, monkeypatch, line):
    monkeypatch.chdir(tmp_path)
    write_inputs(tmp_path)
    if "lab.irlib" in line:
        cli("library", "add", "lab.irlib", "chains" if "train" in line else "toluene.jdx")
    runs = filter(None, (line, SURFACE["second_inputs"].get(line)))
    assert (
        set(SURFACE["json"][line].split()) - keys_in([cli(*shlex.split(run), "--json").json for run in runs]) == set()
    )
