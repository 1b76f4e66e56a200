"""The Rules view: an editor whose edits take effect at once, the decision tree, and evaluation."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from pathlib import PurePath
from typing import Any

import numpy as np

from expertir.chemistry.structure import contains
from expertir.concise.linker import link
from expertir.concise.loader import layers_of
from expertir.concise.problems import Problem
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import LOWEST, Place
from expertir.errors import InputError, UsageError
from expertir.interpreter.changes import Change
from expertir.interpreter.consultation import Consultation, Difference
from expertir.interpreter.trace import Acted, Weighed
from expertir.reports.group_tree import key_bands
from expertir.spectra.peaks import PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.teaching.sources import candidates
from expertir.web import plots, windows
from expertir.web.bench import Bench
from expertir.web.calls import Call, action
from expertir.web.rule_files import OWN_FOLDER, Draft, check_name
from expertir.web.state import EditEffects, Editing, FileEntry, MovedSpectrum, Tab, Values
from expertir.web.storage.entries import get_measurement
from expertir.web.views.open_spectrum import plot_key
from expertir.workshop import evaluation
from expertir.workshop.array_rules import expectation_values
from expertir.workshop.comparison import differing
from expertir.workshop.dataset import Dataset, load_dataset
from expertir.workshop.scores import SAYS_YES_FROM
from expertir.workshop.selection import in_tree_order

OWN_FILES = ":files"

_ANY_STRUCTURE = "*"
_NEW_FILE = """CONCISE 2

* Say here what marks this group in a spectrum.
FUNCTIONALITY {name} "my group"
  STRUCTURE "[CX2]#[NX1]"
  PRIOR -3
  * Say why this band matters.
  stretch: IF ANY PEAK IN 2210-2260 AS "C≡N stretch" INTENSITY 1-10 THEN WEIGH +4 ASSIGN ELSE WEIGH -1 END
END
"""


def first_editing(bench: Bench, drafts: Mapping[str, Draft] | None = None) -> Editing:
    """Return the editor's state with the user's saved copies and these drafts. If they hold errors, ours serve."""
    try:
        state = Editing(bench.rules, bench.rule_files.saved())
    except InputError as error:
        return Editing(bench.rules, problems=(Problem(Place(OWN_FOLDER, 1, 1), str(error)),))
    state = _checked(bench, state) if state.saved else state
    return _checked(bench, replace(state, drafts=drafts)) if drafts else state


def show(call: Call, tab: Tab) -> Values:
    state, files = tab.editing, call.bench.rule_files
    texts = files.originals | _own_texts(state)
    file = state.file if state.file in texts else min(name for name in texts if name.endswith(".concise"))
    in_file = [f for f in in_tree_order(state.rules) if PurePath(f.place.file).name == file]
    chosen = state.rules.functionalities.get(state.group) or next(iter(in_file or in_tree_order(state.rules)))
    problems = [problem for problem in state.problems if not problem.warning or problem.place.file == file]
    values: Values = {"plot": None, "conclusion": None, "differences": [], "answers": {}, "results": {}}
    if tab.consulting:
        consultation = tab.consulting.consultation
        conclusion = consultation.result.conclusions[chosen.name]
        marks = plots.marks(consultation.table.peaks, key_bands(consultation.result, chosen.name))
        curves = [plots.curve(tab.consulting.measurement, "main")]
        values = {
            "plot": plots.plot(plot_key(tab.consulting), curves, marks, windows.shades(conclusion.asked)),
            "conclusion": conclusion,
            "differences": _effect(call.bench, consultation),
            "answers": {asked.query.id: asked for asked in conclusion.asked},
            "results": {
                (event.action if isinstance(event, Acted) else event.weight).place: event
                for event in conclusion.trace
                if isinstance(event, Acted | Weighed)
            },
        }
    return values | {
        "state": state,
        "file": file,
        "text": texts[file],
        "files": sorted(texts),
        "in_file": in_file if chosen in in_file else [chosen, *in_file],
        "chosen": chosen,
        "tree": chosen if chosen.body or not chosen.parent else state.rules.functionalities[chosen.parent],
        "problems": sorted(problems, key=lambda problem: problem.warning),
        "flags": [(p.place.line, p.message, p.warning) for p in problems if p.place.file == file],
        "other_drafts": files.other_drafts(state.drafts),
        "sources": _sources(call, tab),
        "edited": state.rules.version != call.bench.rules.version,
        "splits": evaluation.Split,
        "own_folder": OWN_FOLDER,
    }


@action
def pane(call: Call, tab: Tab) -> Tab:
    return _with(tab, pane=call.text("pane"))


@action
def open_file(call: Call, tab: Tab) -> Tab:
    return _with(tab, file=PurePath(call.text("file")).name, group="")


@action
def group(call: Call, tab: Tab) -> Tab:
    found = tab.editing.rules.find(call.text("name"))
    return replace(_with(tab, group=found.name, file=PurePath(found.place.file).name), view="rules")


@action
def new_file(call: Call, tab: Tab) -> Tab:
    name = check_name(f"{call.text('name').removesuffix('.concise')}.concise")
    if name in call.bench.rule_files.originals | call.bench.rule_files.saved() | _own_texts(tab.editing):
        raise UsageError(f"there is already a file {name}; choose it from the list, or take another name")
    stem = "".join(letter for letter in PurePath(name).stem.upper() if letter.isascii() and letter.isalnum())
    return _with(_drafted(call, tab, name, _NEW_FILE.format(name=f"MY-{stem or 'GROUP'}")), group="")


@action
def edit(call: Call, tab: Tab) -> Tab:
    """Take the editor's text as the draft of the file that the request names."""
    text = call.fields.get("text", "").replace("\r\n", "\n")
    return replace(_drafted(call, tab, call.text("file"), text), view="rules")


@action
def save(call: Call, tab: Tab) -> Tab:
    state, name = tab.editing, call.text("file")
    if name not in state.drafts:
        call.said.append(f"{name} has no unsaved edits.")
        return tab
    draft = state.drafts[name]
    # The saved files must load without the drafts of the others.
    problems = state.problems if len(state.drafts) == 1 else _linked(call.bench, {**state.saved, name: draft.text})[1]
    if error := next((problem for problem in problems if not problem.warning), None):
        raise InputError(f"{error.place}: {error.message}. Mend that before saving; your draft is kept.")
    aside = call.bench.rule_files.save(name, draft.text, state.saved.get(name))
    call.bench.rule_files.drop(draft)
    call.said.append(f"Saved as {OWN_FOLDER}/{name}. Every new tab uses it.")
    if aside:
        call.said.append(f"It had been changed elsewhere; that version is now {aside}.")
    return _with(tab, saved={**state.saved, name: draft.text}, drafts=_without(state.drafts, name))


@action
def revert(call: Call, tab: Tab) -> Tab:
    """Drop the unsaved edits, or if there are none the user's copy. The text is set aside, not destroyed."""
    state, name, files = tab.editing, call.text("file"), call.bench.rule_files
    if name in state.drafts:
        aside = files.set_aside(name, state.drafts[name].text)
        files.drop(state.drafts[name])
        state = replace(state, drafts=_without(state.drafts, name))
    elif name in (on_disk := files.saved()):
        aside = files.set_aside(name, on_disk[name])
        files.remove(name)
        state = replace(state, saved=_without(state.saved, name))
    else:
        raise UsageError(f"{name} has no edits")
    call.said.append(f"Your text was set aside as {aside}.")
    return _in_force(call.bench, tab, replace(state, revision=state.revision + 1))


@action
def restore(call: Call, tab: Tab) -> Tab:
    state, files = tab.editing, call.bench.rule_files
    draft, name = files.draft(call.text("draft")), call.text("draft").partition("~")[2]
    if call.text("discard"):
        call.said.append(f"That draft was set aside as {files.set_aside(name, draft.text)}.")
        files.drop(draft)
        return tab
    state = replace(state, drafts={**state.drafts, name: draft}, file=name, group="", revision=state.revision + 1)
    return _in_force(call.bench, tab, state)


@action
def evaluate(call: Call, tab: Tab) -> Tab:
    rules, original = tab.editing.rules, call.bench.rules
    names = [rules.find(name).name for name in call.text("names").split()]
    dataset, split = _dataset(call), call.word("split", evaluation.Split) or evaluation.Split.ALL

    def track(items: Any) -> Any:
        return call.progress.track(items, len(items), "Evaluating")

    after = evaluation.evaluate(dataset, rules, names, split, track=track)
    edited = [name for name in names if original.fingerprints.get(name) not in (None, rules.fingerprints[name])]
    before = {one.name: one for one in evaluation.evaluate(dataset, original, edited, split, track=track)}
    if len(dataset.refused):
        call.said.append(f"{len(dataset.refused)} left out, the first being {dataset.refused[0]}")
    results = tuple((one, before.get(one.name)) for one in after)
    return _with(tab, evaluations=results, evaluated=(call.text("source"), rules.version))


@action
def compare(call: Call, tab: Tab) -> Tab:
    """Find the spectra on which the user's edits take a rule across one half, in either direction."""
    old, new, source = call.bench.rules, tab.editing.rules, call.text("source")
    if not (names := differing(old, new)):
        raise UsageError("edit a rule first; no weight, window or query differs from ours")
    entries = [entry for entry in tab.files if entry.key] if source == OWN_FILES else []
    dataset = _own_dataset(call, entries) if source == OWN_FILES else _dataset(call)
    sides, known = (
        [expectation_values(dataset, rules, names) for rules in (old, new)],
        {**old.functionalities, **new.functionalities},
    )
    moved = []
    for name in names:
        before, after = (side.get(name, np.full(len(dataset), LOWEST)) for side in sides)
        for row in np.flatnonzero((before >= SAYS_YES_FROM) != (after >= SAYS_YES_FROM)).tolist():
            smiles = str(dataset.smiles[row])
            unknown = smiles == _ANY_STRUCTURE or known[name].material
            has_group = None if unknown else contains(smiles, known[name].smarts)
            title = entries[row].name if entries else str(dataset.titles[row] or dataset.sources[row])
            number = entries[row].number if entries else None
            moved.append(MovedSpectrum(title, number, name, float(before[row]), float(after[row]), has_group))
    return _with(tab, effects=EditEffects(source, new.version, len(dataset), tuple(moved)), pane="effect")


def _sources(call: Call, tab: Tab) -> list[tuple[str, str]]:
    """Return the spectra that the open pane can work on. Only the effect of an edit needs no structures."""
    sources = [] if tab.editing.pane == "tree" else list(call.bench.sources())
    if tab.editing.pane == "effect" and sum(bool(entry.key) for entry in tab.files) > 1:
        sources.insert(0, (OWN_FILES, "the spectra under Files"))
    return sources


def _own_dataset(call: Call, entries: list[FileEntry]) -> Dataset:
    tables = []
    for entry in call.progress.track(entries, len(entries), "Picking peaks"):
        table = as_peak_table(get_measurement(call.bench.store, entry.work.get("table", entry.key)))
        tables.append(replace(table, structure=entry.work.get("smiles") or table.structure or _ANY_STRUCTURE))
    return Dataset.of(tables)


def _dataset(call: Call) -> Dataset:
    paths, libraries = call.bench.source(call.text("source"))
    if paths:
        return load_dataset(paths, track=lambda files: call.progress.track(files, len(files), "Picking peaks"))
    spectra = candidates((), libraries, None, call.said.append)
    return Dataset.of(map(as_peak_table, call.progress.track(spectra, None, "Picking peaks")))


def _drafted(call: Call, tab: Tab, name: str, text: str) -> Tab:
    state, files = tab.editing, call.bench.rule_files
    earlier, drafts = state.drafts.get(name), _without(state.drafts, name)
    if text != state.saved.get(name, files.originals.get(name)):
        drafts[name] = files.keep(name, text, call.tab_id, earlier)
    elif earlier:
        files.drop(earlier)
    return _in_force(call.bench, tab, replace(state, drafts=drafts, file=name))


def _in_force(bench: Bench, tab: Tab, state: Editing) -> Tab:
    state, consulting = _checked(bench, state), tab.consulting
    if consulting and consulting.consultation.rules is not state.rules:
        consulting = replace(consulting, consultation=consulting.consultation.with_rules(state.rules))
    return replace(tab, editing=state, consulting=consulting)


def _checked(bench: Bench, state: Editing) -> Editing:
    rules, problems = _linked(bench, _own_texts(state))
    return replace(state, problems=tuple(problems), rules=rules or state.rules)


def _linked(bench: Bench, texts: Mapping[str, str]) -> tuple[RuleBase | None, list[Problem]]:
    """Return the rules and their problems. load_rules would also cache every draft, at twice the cost."""
    return link([dict(layer) for layer in layers_of(bench.rule_paths, texts)], advise=True)


def _effect(bench: Bench, consultation: Consultation) -> list[Difference]:
    if consultation.rules.version == bench.rules.version:
        return []
    return consultation.differences(_unedited(bench.rules, consultation.original.table, consultation.history))


@lru_cache(maxsize=8)
def _unedited(rules: RuleBase, table: PeakTable, history: tuple[Change, ...]) -> Consultation:
    return replace(Consultation.start(table, rules), history=history)


def _own_texts(state: Editing) -> dict[str, str]:
    return {**state.saved, **{name: draft.text for name, draft in state.drafts.items()}}


def _without(items: Mapping[str, Any], name: str) -> dict[str, Any]:
    return {key: value for key, value in items.items() if key != name}


def _with(tab: Tab, **changes: Any) -> Tab:
    return replace(tab, editing=replace(tab.editing, **changes))
