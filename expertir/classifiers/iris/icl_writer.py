"""Writes IRIS classifier files, in the columns of the guide's section 2.9. SMARTS is our one added keyword."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from expertir.classifiers.iris.models import (
    Classifier,
    Discriminant,
    ExpertIntervals,
    Inputs,
    Neighbours,
    Numbers,
    ThreeLayerNet,
)
from expertir.classifiers.iris.performance import Performance
from expertir.files.atomic import write_file


def write_classifiers(path: Path, classifiers: Iterable[Classifier], overwrite: bool = False) -> None:
    write_file(path, format_classifiers(classifiers), overwrite=overwrite)


def format_classifiers(classifiers: Iterable[Classifier]) -> str:
    return "".join(f"{line}\n" for classifier in classifiers for line in _lines(classifier))


def _lines(classifier: Classifier) -> Iterator[str]:
    model = classifier.model
    kind = f"KNN_{model.measure}" if isinstance(model, Neighbours) else classifier.method.upper()
    yield _text("CLASSNAME", classifier.name)
    yield _text("COMMENTS", classifier.comments)
    if classifier.formula:
        yield _text("MOLFORM", classifier.formula)
    yield _text("CLASSTYPE", kind)
    yield _text("CLASSINIT", classifier.made_by)
    if classifier.sets or not isinstance(model, ExpertIntervals):
        yield _text("CLASSFILE", classifier.sets)
    if isinstance(model, Neighbours):
        yield from _neighbours(model, classifier.performance)
    else:
        yield from _intervals(model) if isinstance(model, ExpertIntervals) else _function(model)
        if classifier.performance:
            yield from (_field("CLASSPNTS"), f"{len(classifier.performance.absent):8d}")
            yield from _limits(classifier.performance)
    if classifier.smarts:
        yield _text("SMARTS", classifier.smarts)
    yield from (_field(keyword, text) for keyword, text in classifier.other_fields)
    yield "## CLASSEND"


def _field(keyword: str, value: str = "") -> str:
    return f"## {keyword:<10}= {value}"


def _text(keyword: str, value: str) -> str:
    return _field(keyword, " ".join(value.splitlines()))


def _real(value: float) -> str:
    return f" {value:11.6f}"


def _rows(values: Numbers) -> Iterator[str]:
    return ("".join(map(_real, values[start : start + 5])) for start in range(0, len(values), 5))


def _block(keyword: str, values: Numbers) -> Iterator[str]:
    yield _field(keyword)
    yield from _rows(values)


def _function(model: Discriminant | ThreeLayerNet) -> Iterator[str]:
    yield _field("NOINPNEUR", f"{len(model.inputs.features):8d}")
    if isinstance(model, Discriminant):
        yield from (*_inputs(model.inputs), *_block("LDACOEFFS", model.coefficients))
        return
    yield _field("NOHIDNEUR", f"{len(model.hidden_offsets):8d}")
    yield from (_field("LEARNRATE", _real(model.learning_rate)), _field("MOMENFACT", _real(model.momentum)))
    yield from (*_inputs(model.inputs), _field("NETCOEFFS"), _field("COEFFSW21"))
    yield from (line for weights in model.hidden_weights for line in _rows(weights))
    yield from (*_block("OFFSETS2", model.hidden_offsets), *_block("COEFFSW32", model.output_weights))
    yield from (*_block("OFFSETS3", (model.output_offset,)), _field("FQ_VALUE T", _real(model.rms_error)))


def _inputs(inputs: Inputs) -> Iterator[str]:
    yield from (_field("TRANSFACT"), *_block("MEANVALUE", inputs.means), *_block("VARIANCES", inputs.variances))
    yield _field("FEATURES")
    yield from (f"{f.kind}{f.low:8d}{0:8d}{f.high - f.low:8d}{0:8d}" for f in inputs.features)


def _intervals(model: ExpertIntervals) -> Iterator[str]:
    yield from (_field("NOINPNEUR", f"{len(model.intervals):8d}"), _field("FEATURES"))
    yield from (f"CHI{i.high:8d}{i.low:8d}{i.strongest:8d}{i.weakest:8d}" for i in model.intervals)


def _neighbours(model: Neighbours, performance: Performance | None) -> Iterator[str]:
    digits = model.affiliations
    yield _text("LIBNAME", model.library)
    yield from (_field("LIBSIZE", f"{len(digits):8d}"), _field("NUMHITS", f"{model.hits:8d}"))
    yield from _limits(performance) if performance else ()
    yield _field("CLASSAFF")
    yield from (f"{start + 1:6d}    {digits[start : start + 50]}" for start in range(0, len(digits), 50))


def _limits(performance: Performance) -> Iterator[str]:
    for keyword, limits in (("CLASSLIM0", performance.absent), ("CLASSLIM1", performance.present)):
        yield _field(keyword)
        yield from (f"{_real(output)}{precision:8.2f}{recall:8.2f}" for output, precision, recall in limits)
