"""Compiles the built-in rules while a wheel is built, so that the first run need not."""

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_PLACE = "expertir/data/compiled"
_COMPILE = "import sys; from expertir.concise.loader import write_compiled; write_compiled(sys.argv[1])"


class CompileRules(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        """Add the compiled rules to the wheel or, for an editable install, to the checkout."""
        self._scratch = tempfile.TemporaryDirectory()
        folder = Path(self.root, _PLACE) if version == "editable" else Path(self._scratch.name)
        subprocess.run([sys.executable, "-B", "-c", _COMPILE, folder], cwd=self.root, check=True)
        if version != "editable":
            build_data["force_include"][str(folder)] = _PLACE

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
