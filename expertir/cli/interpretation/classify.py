"""expertir classify"""

from pathlib import Path
from typing import Annotated

import typer

from expertir.classifiers.iris.icl_reader import open_classifiers
from expertir.classifiers.iris.models import ClassifierType
from expertir.classifiers.iris.panel import DEFAULT_PRECISION, Classification, Decision, Panel
from expertir.cli.shared import options as opt
from expertir.cli.shared.batches import each_result
from expertir.cli.shared.terminal import say, say_json, say_notes, say_reading, say_table
from expertir.spectra.peaks import Measurement

app = opt.new_app()


@app.command()
def classify(
    paths: opt.Paths,
    classifiers: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="FILE", help="An IRIS classifier file, or our ann, lda, knn or exs; may be repeated. [default: ann]"
        ),
    ] = None,
    precision: Annotated[
        float, typer.Option(min=50, max=100, metavar="PERCENT", help="Answer only where this precise.")
    ] = DEFAULT_PRECISION,
    library: opt.Libraries = None,
    state: opt.StateOption = None,
    formula: opt.FormulaOption = None,
    elements: opt.Elements = None,
    x_unit: opt.XUnitOption = None,
    y_unit: opt.YUnitOption = None,
    read_as: opt.KindOption = None,
    json: opt.Json = False,
) -> None:
    """Apply IRIS substructure classifiers: each says present, absent or no answer.

    Your own KNN classifier needs the library it was trained on. For one answer from all methods, use interpret.

    Example: expertir classify sample.jdx --classifiers lda --precision 95
    """
    from expertir.assessment.novelty import strangeness_warning
    from expertir.library.opening import open_libraries

    options = opt.read_options(state, x_unit, y_unit, read_as, formula=formula, elements=elements)
    chosen = [one for path in classifiers or [Path("ann")] for one in open_classifiers(path)]
    panel = Panel(chosen, open_libraries(library) if library else ())

    def job(measurement: Measurement) -> tuple[Measurement, list[Classification]]:
        return measurement, panel.classify(measurement, precision)

    for measurement, results in each_result(job, paths, options, "Classifying"):
        notes = [*measurement.notes, *filter(None, [strangeness_warning(measurement)])]
        if json:
            about = {"file": measurement.source, "title": measurement.title}
            say_json(about | {"classifiers": [_as_json(result) for result in results], "notes": notes})
        else:
            say(f"{measurement.source}: {measurement.title}", "bold")
            say_reading(measurement.reading)
            say_notes(notes)
            _show(results)
            _explain_precision({one.method for one in chosen}, precision)


def _explain_precision(methods: set[ClassifierType], precision: float) -> None:
    if methods != {ClassifierType.EXS}:
        say(f"  Answers need {precision:g}% precision, reckoned as if half of all samples had the substructure.")
    if ClassifierType.EXS in methods:
        say("  EXS answers at any precision. Its 'present' means only that no required band is missing.")


def _as_json(result: Classification) -> dict[str, object]:
    return {
        "name": result.classifier.name,
        "type": result.classifier.method,
        "answer": result.decision,
        "output": None if result.output is None else round(result.output, 4),
        "leaning": result.leaning,
        "precision": result.precision,
        "reason": result.reason,
    }


def _show(results: list[Classification]) -> None:
    rows = []
    for result in sorted(results, key=lambda result: list(Decision).index(result.decision)):
        one = result.classifier
        remark = result.reason or (f"leans to {result.leaning}" if result.leaning != result.decision else "")
        precision = "" if result.precision is None else f"{result.precision:.1f}%"
        output = "" if result.output is None else f"{result.output:.3f}"
        rows.append(
            (one.name, one.comments.partition(";")[0], one.method.upper(), output, result.decision, precision, remark)
        )
    say_table(("classifier", "substructure", "type", "output", "answer", "precision", ""), rows, right=(3, 5))
