"""expertir report"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Annotated

import typer

from expertir.assessment.methods import Methods
from expertir.cli.shared import options as opt
from expertir.cli.shared.batches import each_result
from expertir.cli.shared.consultation import Overrules, Values, open_consultation, overridden
from expertir.cli.shared.terminal import say
from expertir.errors import UsageError, counted
from expertir.files.atomic import refuse_existing, write_file
from expertir.files.spreadsheet import to_csv
from expertir.interpreter.consultation import Consultation
from expertir.library.opening import open_libraries
from expertir.library.search.hits import HitList
from expertir.library.search.searcher import Searcher
from expertir.reports.html.report import REPORTED_HITS, SUMMARY_HEADINGS, report_html, summary_row
from expertir.spectra.peaks import Measurement

app = opt.new_app()


@lru_cache(maxsize=1)
def _search(libraries: tuple[Path, ...]) -> Callable[[Consultation], HitList | None]:
    if not libraries:
        return lambda _: None
    searcher = Searcher(open_libraries(libraries))
    return lambda consultation: searcher.search(consultation.spectrum or consultation.table, REPORTED_HITS)


@dataclass(frozen=True)
class Summarise:
    methods: Methods
    searched: tuple[Path, ...]
    overrules: tuple[str, ...]
    values: tuple[str, ...]

    def __call__(self, measurement: Measurement) -> tuple[object, ...]:
        consultation = overridden(Consultation.start(measurement, self.methods.rules), self.overrules, self.values)
        return summary_row(self.methods.answer(consultation), _search(self.searched)(consultation))


@app.command()
def report(
    paths: opt.Paths,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="An .html report or a .csv summary.")],
    state: opt.StateOption = None,
    solvent: opt.Solvent = None,
    formula: opt.FormulaOption = None,
    elements: opt.Elements = None,
    overrules: Overrules = None,
    values: Values = None,
    rules_only: opt.RulesOnly = False,
    rules: opt.Rules = None,
    libraries: opt.Libraries = None,
    force: opt.Force = False,
    jobs: opt.Jobs = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    kind: opt.KindOption = None,
) -> None:
    """Write one spectrum or saved consultation as a self-contained HTML report, or many as a CSV summary.

    Example: expertir report sample.jdx -o sample.html --library lab.irlib
    """
    options = opt.read_options(state, x_unit, y_unit, kind, solvent, formula, elements)
    suffix = output.suffix.lower()
    if suffix not in (".html", ".htm", ".csv"):
        raise UsageError(f"{output}: the name must end in .html for a report, or .csv for a summary")
    refuse_existing(output, force)
    searched = tuple(libraries or ())
    methods = Methods.of(rules, () if rules_only else searched, rules_only)
    _search.cache_clear()
    changes = tuple(overrules or ()), tuple(values or ())
    if suffix != ".csv":
        consultation = overridden(
            open_consultation(opt.only_file(paths, "an HTML report"), options, methods.rules), *changes
        )
        write_file(
            output,
            report_html(consultation, methods.answer(consultation), _search(searched)(consultation)),
            overwrite=force,
        )
        say(f"Wrote {output}")
        return
    job = Summarise(methods, searched, *changes)
    rows: list[tuple[object, ...]] = []
    try:
        for row in each_result(job, paths, options, "Interpreting", jobs):
            rows.append(row)
    finally:  # refusals and Ctrl-C end the loop, and lose none of the work before them
        if rows:
            write_file(output, "\ufeff" + to_csv([SUMMARY_HEADINGS, *rows]), overwrite=force)
            say(f"Wrote {counted(len(rows), 'spectrum', 'spectra')} to {output}")
