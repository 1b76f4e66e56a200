"""expertir classifiers: train and manage IRIS substructure classifiers."""

from pathlib import Path
from typing import Annotated

import typer

from expertir.classifiers.iris import classifier_list
from expertir.classifiers.iris.features import FeatureSet
from expertir.classifiers.iris.icl_reader import open_classifiers, read_classifiers
from expertir.classifiers.iris.icl_writer import write_classifiers
from expertir.classifiers.iris.models import Classifier, ClassifierType
from expertir.classifiers.iris.substructures import substructure_for
from expertir.classifiers.iris.summary import inputs_of, summary_of
from expertir.cli.shared import options as opt
from expertir.cli.shared.terminal import say, say_json, say_notes, say_table
from expertir.cli.spectra.recipes import parse_window
from expertir.files.atomic import refuse_existing
from expertir.formats.options import state_named
from expertir.spectra.sample import State

app = opt.new_app("Train and manage IRIS substructure classifiers.\n\nExample: expertir classifiers list ann")

Source = Annotated[Path, typer.Argument(metavar="FILE", help="An IRIS classifier file, or our ann, lda, knn or exs.")]
Edited = Annotated[Path, typer.Argument(metavar="FILE", help="The IRIS classifier file to change.")]
Which = Annotated[str, typer.Argument(metavar="NAME", help="A classifier's name, or its number in the list.")]


@app.command()
def train(
    smarts: Annotated[str, typer.Argument(metavar="SMARTS", help="The substructure.")],
    library: Annotated[Path, typer.Option(metavar="FILE", help="A spectral library with structures.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The classifier file to write.")],
    name: Annotated[str | None, typer.Option("--name", metavar="NAME", help="Up to 11 characters.")] = None,
    method: Annotated[
        ClassifierType, typer.Option("--type", case_sensitive=False, help="The type.")
    ] = ClassifierType.ANN,
    features: Annotated[
        FeatureSet, typer.Option(case_sensitive=False, help="How intervals are chosen; not for KNN.")
    ] = FeatureSet.STEPWISE,
    interval: Annotated[
        list[str] | None, typer.Option(metavar="LOW-HIGH", help="An expert interval in cm⁻¹; may be repeated.")
    ] = None,
    size: Annotated[int, typer.Option(min=5, metavar="N", help="The most compounds of each class in a set.")] = 5000,
    hits: Annotated[int, typer.Option(min=1, metavar="N", help="KNN: the length of the hit list.")] = 25,
    measure: Annotated[
        str, typer.Option(metavar="NAME", help="KNN: search by squares, absolute, product, correlation or peaks.")
    ] = "correlation",
    state: Annotated[
        State | None,
        typer.Option("--only-state", parser=state_named, metavar="STATE", help="Only entries in this state."),
    ] = None,
    seed: opt.Seed = 0,
    force: opt.Force = False,
    json: opt.Json = False,
) -> None:
    """Train a classifier for a SMARTS, and test it on compounds that it did not learn from.

    Without --interval, ours are used for the 20 shipped substructures, and the whole spectrum is searched for others.

    Example: expertir classifiers train "[NX1]#[CX2]" --name nitrile --interval 2210-2260 --library lab.irlib -o cn.icl
    """
    from expertir.classifiers.iris import train as training
    from expertir.classifiers.iris.neighbours import letters_of
    from expertir.library.store.library import Library

    refuse_existing(output, force)
    substructure = substructure_for(smarts, name, [parse_window(text, "--interval") for text in interval or ()])
    recipe = training.TrainingPlan(method, features, size, letters_of(measure), hits, seed)
    with Library(library) as opened:
        trained = training.train(opened, substructure, recipe, state)
    write_classifiers(output, [trained], force)
    _show(trained, json)
    if not json:
        say_notes(training.cautions(trained))
        say(f"Written to {output}. Apply it with: expertir classify FILE --classifiers {output}")


@app.command("list")
def list_them(file: Source = Path("ann"), json: opt.Json = False) -> None:
    """List the classifiers in a file, with their recall at 90% precision.

    Example: expertir classifiers list lda
    """
    rows = []
    for number, classifier in enumerate(open_classifiers(file), start=1):
        summary = summary_of(classifier)
        if json:
            say_json({"number": number} | summary)
        figures = ("" if summary[key] is None else f"{summary[key]:.1f}" for key in ("recall_absent", "recall_present"))
        rows.append((number, classifier.name, classifier.method.upper(), *figures, classifier.comments))
    if not json:
        say_table(("", "name", "type", "finds absent %", "finds present %", "comments"), rows, right=(0, 3, 4))


@app.command(context_settings={"ignore_unknown_options": True})
def show(file: Source, name: Which, json: opt.Json = False) -> None:
    """Show one classifier's features, and its recall at each precision.

    Example: expertir classifiers show ann prim-OH
    """
    classifiers = open_classifiers(file)
    _show(classifiers[classifier_list.place_of(classifiers, name)], json)


@app.command()
def append(
    file: Edited,
    others: Annotated[list[Path], typer.Argument(metavar="OTHER", help="Files, or our ann, lda, knn or exs.")],
) -> None:
    """Add the classifiers of other files to FILE, creating it if need be.

    Example: expertir classifiers append mine.icl ann cn.icl
    """
    own = read_classifiers(file) if file.exists() else []
    joined = classifier_list.appended(own, [one for path in others for one in open_classifiers(path)])
    write_classifiers(file, joined, overwrite=True)
    say(f"{file}: {len(joined) - len(own)} added; {len(joined)} in all")


@app.command(context_settings={"ignore_unknown_options": True})
def rename(
    file: Edited, name: Which, new_name: Annotated[str, typer.Argument(metavar="NEW_NAME", help="Up to 11 characters.")]
) -> None:
    """Rename a classifier.

    Example: expertir classifiers rename mine.icl prim-OH CH2OH
    """
    write_classifiers(file, classifier_list.renamed(read_classifiers(file), name, new_name), overwrite=True)
    say(f"{file}: {name} is now {new_name}")


@app.command(context_settings={"ignore_unknown_options": True})
def remove(
    file: Edited, names: Annotated[list[str], typer.Argument(metavar="NAME", help="Names, or numbers in the list.")]
) -> None:
    """Remove classifiers from a file.

    Example: expertir classifiers remove mine.icl methyl methylene
    """
    before = read_classifiers(file)
    after = classifier_list.removed(before, names)
    write_classifiers(file, after, overwrite=True)
    say(f"{file}: {len(before) - len(after)} removed; {len(after)} left")


def _show(classifier: Classifier, json: bool) -> None:
    if json:
        say_json(summary_of(classifier))
        return
    say(f"{classifier.name}: {classifier.comments}", "bold")
    for heading, text in (("SMARTS", classifier.smarts), ("sets", classifier.sets)):
        if text:
            say(f"  {heading:<7} {text}")
    for number, line in enumerate(inputs_of(classifier)):
        say(f"  {'' if number else 'reads':<7} {line}")
    if performance := classifier.performance:
        rows = [(wanted, *(f"{r:.1f}" for r in performance.recalls(wanted))) for wanted in (70, 80, 90, 95, 99)]
        say_table(("precision %", "finds absent %", "finds present %"), rows, right=range(3))
