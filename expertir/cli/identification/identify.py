"""expertir identify"""

import json
import uuid
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Annotated

import typer

from expertir.chemistry.names import Compound
from expertir.cli.shared import options as opt
from expertir.cli.shared.batches import each_result
from expertir.cli.shared.consultation import Overrules, Values, open_consultation, overridden
from expertir.cli.shared.structures import typed_compound
from expertir.cli.shared.terminal import progress, say_lines
from expertir.concise.loader import load_rules
from expertir.errors import UsageError
from expertir.files.atomic import refuse_existing
from expertir.files.text import read_bytes
from expertir.identification.candidate_files import read_candidates
from expertir.identification.catalogue import whole_catalogue
from expertir.identification.constraints import constraints_for, refuse_used_folder, write_constraints
from expertir.identification.narrowing import FROM_HEADER, with_header_formula
from expertir.identification.ranking import DEFAULT_CANDIDATES, MOST_CANDIDATES, Identifier
from expertir.identification.versus import versus as compare
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.consultation_file import is_consultation
from expertir.reports.json.identification import constraints_json, identification_json, versus_json
from expertir.reports.plots.figures import save_figure
from expertir.reports.plots.identification import identification_figure
from expertir.reports.text.identification import constraint_lines, identification_lines, versus_lines
from expertir.reports.text.lines import Line
from expertir.spectra.peaks import Measurement, PeakTable

app = opt.new_app()


@dataclass(frozen=True)
class Identify:
    """Identifies one spectrum and renders it. It holds only paths and flags, so that other processes can run it."""

    rules: tuple[Path, ...]
    libraries: tuple[Path, ...]
    candidates: Path | None
    header_formula: bool
    mass: int | None
    has: tuple[str, ...]
    lacks: tuple[str, ...]
    overrules: tuple[str, ...]
    values: tuple[str, ...]
    prefer_common: bool
    count: int
    ledgers: int
    versus: tuple[Compound | int, ...]
    constraints: Path | None
    plot: Path | None
    as_json: bool
    token: uuid.UUID = field(default_factory=uuid.uuid4)

    def __call__(self, measurement: Measurement) -> list[Line]:
        told = with_header_formula(measurement) if self.header_formula else measurement
        return self.answer(Consultation.start(told, _identifier(self).assessor.rules))

    def answer(self, consultation: Consultation) -> list[Line]:
        identifier, consultation = _identifier(self), overridden(consultation, self.overrules, self.values)
        if self.versus:
            comparison = compare(identifier, consultation, *self._pair(consultation))
            result = comparison.identification
            found, lines = versus_json(comparison), versus_lines(comparison)
        else:
            result = identifier.identify(consultation)
            found = identification_json(result) if self.as_json else {}
            lines = [] if self.as_json else identification_lines(result, self.ledgers)
        if self.plot:
            save_figure(identification_figure(result), self.plot, overwrite=True)
        if self.constraints:
            constraints = constraints_for(result.assessment, result.narrowing)
            write_constraints(constraints, self.constraints, overwrite=True)
            found["constraints"] = constraints_json(constraints)
            lines += constraint_lines(constraints, self.constraints)
        return [Line(json.dumps(found, allow_nan=False))] if self.as_json else [*lines, Line()]

    def _pair(self, consultation: Consultation) -> list[Compound]:
        ranks = [one for one in self.versus if isinstance(one, int)]
        if not ranks:
            return [one for one in self.versus if isinstance(one, Compound)]
        ranked = replace(_identifier(self), count=max(*ranks, self.count)).identify(consultation).candidates
        if not 1 <= min(ranks) <= max(ranks) <= len(ranked):
            raise UsageError(f"--versus names a rank that is not there; the list has {len(ranked)}")
        return [ranked[one - 1].compound if isinstance(one, int) else one for one in self.versus]


@lru_cache(maxsize=1)
def _identifier(job: Identify) -> Identifier:
    return Identifier.of(
        load_rules(job.rules),
        libraries=job.libraries,
        mass=job.mass,
        has=job.has,
        lacks=job.lacks,
        candidates=read_candidates(job.candidates) if job.candidates else None,
        prefer_common=job.prefer_common,
        count=job.count,
        progress=progress,
    )


@app.command()
def identify(
    paths: Annotated[
        list[Path] | None, typer.Argument(metavar="PATH", help="Spectra, band lists, folders or a saved consultation.")
    ] = None,
    peaks: opt.TypedPeaks = None,
    state: opt.StateOption = None,
    solvent: opt.Solvent = None,
    formula: Annotated[
        str | None, typer.Option(metavar="C4H8O2|header", help="The molecular formula; 'header' takes each file's own.")
    ] = None,
    elements: opt.Elements = None,
    mass: Annotated[int | None, typer.Option(min=1, metavar="N", help="The nominal mass, as of the M⁺ ion.")] = None,
    has: Annotated[
        list[str] | None, typer.Option(metavar="GROUP", help="A group or SMARTS that it has; may be repeated.")
    ] = None,
    lacks: Annotated[list[str] | None, typer.Option(metavar="GROUP", help="One that it lacks, likewise.")] = None,
    overrules: Overrules = None,
    values: Values = None,
    candidates: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Rank these instead: SMILES, names, CAS numbers or SDF.")
    ] = None,
    versus: Annotated[
        tuple[str, str] | None, typer.Option(metavar="A B", help="Compare two structures, or two ranks: --versus 1 2.")
    ] = None,
    no_common: Annotated[bool, typer.Option("--no-common", help="Do not prefer common compounds.")] = False,
    top: Annotated[
        int, typer.Option(min=1, max=MOST_CANDIDATES, metavar="N", help="How many candidates to list.")
    ] = DEFAULT_CANDIDATES,
    ledgers: Annotated[int, typer.Option(min=0, metavar="N", help="How many of them get their ledger shown.")] = 1,
    constraints: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write the formula, good list and bad list for a generator.")
    ] = None,
    libraries: opt.Libraries = None,
    rules: opt.Rules = None,
    plot: opt.Plot = None,
    force: opt.Force = False,
    as_json: opt.Json = False,
    jobs: opt.Jobs = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    kind: opt.KindOption = None,
) -> None:
    """Name a pure compound: rank known structures, or your own, against its spectrum, and say why.

    No library is needed. The first run without a formula indexes the catalogue, which takes up to a minute.

    Example: expertir identify sample.jdx --formula C9H10O2 --has ESTER --ledgers 2
    """
    from_header = (formula or "").lower() == FROM_HEADER
    if bool(paths) == (peaks is not None):
        raise UsageError("give files or --peaks, one or the other")
    if from_header and (elements or not paths):
        raise UsageError("--formula header goes with neither --elements nor --peaks")
    options = opt.read_options(state, x_unit, y_unit, kind, solvent, None if from_header else formula, elements)
    saved = bool(paths and len(paths) == 1 and paths[0].is_file() and is_consultation(read_bytes(paths[0])))
    if plot:
        refuse_existing(plot, force)
    if constraints:
        if not (formula or saved):
            raise UsageError("a structure generator needs the molecular formula; give it with --formula")
        refuse_used_folder(constraints, force)
    job = Identify(
        tuple(rules or ()),
        tuple(libraries or ()),
        candidates,
        from_header,
        mass,
        tuple(has or ()),
        tuple(lacks or ()),
        tuple(overrules or ()),
        tuple(values or ()),
        not no_common,
        top,
        ledgers,
        tuple(int(one) if one.isdecimal() and len(one) <= 3 else typed_compound(one) for one in versus or ()),
        constraints,
        plot,
        as_json,
    )
    rule_base = _identifier(job).assessor.rules
    if overrules or values:  # a mistyped name should stop the batch at once
        overridden(Consultation.start(PeakTable(()), rule_base), job.overrules, job.values)
    answers: Iterable[list[Line]]
    if not paths or saved or plot or constraints:
        path = opt.only_file(paths, "--plot" if plot else "--constraints") if paths else None
        opened = open_consultation(path, options, rule_base, peaks)
        if from_header and saved:
            raise UsageError(f"{path} is a saved consultation, which keeps its own formula")
        answers = [job(opened.spectrum or opened.table) if from_header else job.answer(opened)]
    else:
        if not (formula or candidates or versus) and (len(paths) > 1 or paths[0].is_dir()):
            whole_catalogue(progress)  # once, before the batch and its workers
        answers = each_result(job, paths, options, "Identifying", jobs)
    for lines in answers:
        say_lines(lines)
