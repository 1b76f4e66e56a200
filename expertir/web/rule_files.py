"""The user's own copies of rule files, and drafts of them. The files that come with expertir are never written."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from itertools import count
from pathlib import Path, PurePath

from expertir import limits
from expertir.concise.loader import builtin_texts, rule_text
from expertir.concise.rulebase import RuleBase
from expertir.errors import InputError
from expertir.files.atomic import write_file
from expertir.files.text import decode, read_text
from expertir.web.folder import WorkingFolder

OWN_FOLDER = "my-rules"
_DRAFTS, _REPLACED = f"{OWN_FOLDER}/.drafts", f"{OWN_FOLDER}/.replaced"
_NAME = re.compile(r"\w[\w .+()-]{0,80}\.(concise|yaml|yml)")


@dataclass(frozen=True)
class Draft:
    """Unsaved text. It is on disk too, under the name `kept_as`."""

    text: str
    kept_as: str


class RuleFiles:
    """A file goes by its bare name, such as esters.concise."""

    def __init__(self, folder: WorkingFolder, rules: RuleBase) -> None:
        self._folder = folder
        given = {functionality.place.file for functionality in rules.functionalities.values()} - {*builtin_texts()}
        self.originals = {PurePath(file).name: text for file, text in builtin_texts().items()}
        self.originals |= {PurePath(file).name: rule_text(file) for file in sorted(given)}

    def saved(self) -> dict[str, str]:
        names = (path.name for path in sorted(self._folder.path(OWN_FOLDER).glob("*")) if _NAME.fullmatch(path.name))
        return {name: self._read(self._path(OWN_FOLDER, name)) for name in names}

    def save(self, name: str, text: str, seen: str | None) -> str | None:
        """Write the user's copy. One that is no longer as this tab had `seen` it is set aside; return its name."""
        path, aside = self._path(OWN_FOLDER, name), None
        if path.exists() and (found := self._read(path)) not in (seen, text):
            aside = self.set_aside(name, found)
        write_file(path, text, overwrite=True)
        return aside

    def set_aside(self, name: str, text: str) -> str:
        names = (f"{_REPLACED}/{number}~{check_name(name)}" for number in count(1))
        free = next(aside for aside in names if not self._folder.path(aside).exists())
        write_file(self._folder.path(free), text)
        return free

    def remove(self, name: str) -> None:
        self._path(OWN_FOLDER, name).unlink(missing_ok=True)

    def keep(self, name: str, text: str, tab: str, earlier: Draft | None) -> Draft:
        """Write a draft. Each tab has a file of its own, so that two on one rule do not overwrite each other."""
        if len(text.encode(errors="replace")) > limits.RULE_FILE_BYTES:
            raise InputError(f"{name} is over the limit of {limits.RULE_FILE_BYTES / 1e6:g} MB")
        draft = Draft(text, f"{tab[:8]}~{check_name(name)}")
        write_file(self._draft_path(draft.kept_as), text, overwrite=True)
        if earlier and earlier.kept_as != draft.kept_as:
            self.drop(earlier)
        return draft

    def drop(self, draft: Draft) -> None:
        """Delete a draft's file, unless another tab has written to it since."""
        with suppress(InputError, OSError):
            if self.draft(draft.kept_as).text == decode(draft.text.encode(errors="replace")):
                self._draft_path(draft.kept_as).unlink()

    def draft(self, kept_as: str) -> Draft:
        return Draft(self._read(self._draft_path(kept_as)), kept_as)

    def other_drafts(self, own: Mapping[str, Draft]) -> dict[str, datetime]:
        """Return the drafts of other tabs, open or closed, with the time of their last edit."""
        taken = {draft.kept_as for draft in own.values()}
        found = (path for path in sorted(self._folder.path(_DRAFTS).glob("*~*")) if path.name not in taken)
        return {path.name: datetime.fromtimestamp(path.lstat().st_mtime) for path in found}

    def _draft_path(self, kept_as: str) -> Path:
        if not re.fullmatch(rf"\w+~{_NAME.pattern}", kept_as):
            raise InputError(f"there is no draft {kept_as}")
        return self._folder.path(f"{_DRAFTS}/{kept_as}")

    def _path(self, folder: str, name: str) -> Path:
        return self._folder.path(f"{folder}/{check_name(name)}")

    def _read(self, path: Path) -> str:
        return read_text(path, limits.RULE_FILE_BYTES)


def check_name(name: str) -> str:
    if not _NAME.fullmatch(name):
        raise InputError(f"'{name}' is not a name for a rule file; use letters, digits and hyphens: my-esters.concise")
    return name
