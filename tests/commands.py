"""Every command and subcommand, by its full name."""

import importlib
from functools import cache

import typer

from expertir.cli import MODULES


@cache
def every_command():
    found = {name: typer.main.get_command(importlib.import_module(module).app) for name, module in MODULES.items()}
    return found | {
        f"{name} {sub}": one for name, group in found.items() for sub, one in getattr(group, "commands", {}).items()
    }
