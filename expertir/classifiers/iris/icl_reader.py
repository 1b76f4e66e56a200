"""Reads IRIS classifier files (guide, section 2.9; EXS from the Bulgarian IRSS text)."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from expertir import limits
from expertir.classifiers.iris.features import Feature
from expertir.classifiers.iris.icl_fields import ClassifierFields, split_fields
from expertir.classifiers.iris.models import (
    CharacteristicInterval,
    Classifier,
    ClassifierType,
    Discriminant,
    ExpertIntervals,
    Inputs,
    Model,
    Neighbours,
    ThreeLayerNet,
)
from expertir.classifiers.iris.performance import Limit, Performance
from expertir.errors import InputError
from expertir.files.text import read_text
from expertir.resources import data_folder
from expertir.spectra.intervals import FeatureKind


def shipped_path(method: ClassifierType) -> Path:
    return data_folder("knowledgebase") / "classifiers" / f"{method}.icl"


@cache
def shipped_classifiers(method: ClassifierType) -> tuple[Classifier, ...]:
    """Return the classifiers of that type for the 20 substructures of Penchev 1999."""
    return tuple(read_classifiers(shipped_path(method)))


def open_classifiers(path: Path) -> list[Classifier]:
    """Return the classifiers in a file. `ann`, `lda`, `knn` and `exs` name the shipped ones."""
    if str(path).lower() in tuple(ClassifierType) and not path.is_file():
        return list(shipped_classifiers(ClassifierType(str(path).lower())))
    return read_classifiers(path)


def read_classifiers(path: Path) -> list[Classifier]:
    return parse_classifiers(read_text(path, limits.CLASSIFIER_FILE_BYTES), str(path))


def parse_classifiers(text: str, source: str) -> list[Classifier]:
    found = [_classifier(fields) for fields in split_fields(text, source)]
    if not found:
        raise InputError(f"{source}: holds no classifier; make one with 'expertir classifiers train'")
    return found


def _classifier(fields: ClassifierFields) -> Classifier:
    name, kind = fields.text("CLASSNAME"), fields.text("CLASSTYPE").upper()
    if not name:
        raise fields.refuse(fields.start, "the classifier has no name")
    model = _model(kind, fields)
    performance = None
    if isinstance(model, Neighbours):
        performance = _performance(fields, model.hits + 1)
    elif "CLASSPNTS" in fields.lines or not isinstance(model, ExpertIntervals):
        performance = _performance(fields, fields.count("CLASSPNTS"))
    comments, formula, made_by, sets, smarts = map(
        fields.text, ("COMMENTS", "MOLFORM", "CLASSINIT", "CLASSFILE", "SMARTS")
    )
    others = tuple((keyword, "\n".join(text for _, text in lines)) for keyword, lines in fields.lines.items())
    return Classifier(name, model, performance, comments, formula, made_by, sets, smarts, others)


def _model(kind: str, fields: ClassifierFields) -> Model:
    if kind == "LDA":
        inputs = _inputs(fields)
        return Discriminant(inputs, fields.numbers("LDACOEFFS", len(inputs.features)))
    if kind == "ANN":
        return _net(fields)
    if kind == "EXS":
        return ExpertIntervals(tuple(_characteristic_intervals(fields)))
    if kind.startswith("KNN_"):
        return _neighbours(kind.removeprefix("KNN_"), fields)
    raise fields.refuse(fields.start, f"CLASSTYPE is '{kind[:20]}'; it must be LDA, ANN, EXS or a KNN such as KNN_CC")


def _feature_lines(fields: ClassifierFields, kinds: tuple[str, ...]) -> Iterator[tuple[int, str, list[int]]]:
    count, lines = fields.count("NOINPNEUR"), fields.take("FEATURES")
    listed = [(line, text) for line, text in lines if text]
    if len(listed) != count:
        raise fields.refuse(lines[0][0], f"{len(listed)} features are listed, but NOINPNEUR says {count}")
    for line, text in listed:
        kind, numbers = text[:3].upper(), [round(number) for number in fields.numbers_in(line, text[3:])]
        if kind not in kinds or len(numbers) != 4 or min(numbers) < 0:
            raise fields.refuse(line, f"a feature is {' or '.join(kinds)} and four numbers from 0, not '{text[:50]}'")
        yield line, kind, numbers


def _inputs(fields: ClassifierFields) -> Inputs:
    lines = _feature_lines(fields, tuple(FeatureKind))
    features = tuple(Feature(FeatureKind(kind), low, low + width) for _, kind, (low, _, width, _) in lines)
    fields.text("TRANSFACT")
    inputs = Inputs(features, fields.numbers("MEANVALUE", len(features)), fields.numbers("VARIANCES", len(features)))
    if min(inputs.variances) <= 0:
        raise fields.refuse(fields.start, f"a variance of {min(inputs.variances):g} cannot scale a feature")
    return inputs


def _net(fields: ClassifierFields) -> ThreeLayerNet:
    inputs, hidden = _inputs(fields), fields.count("NOHIDNEUR")
    fields.text("NETCOEFFS")
    weights = fields.numbers("COEFFSW21", len(inputs.features) * hidden)
    return ThreeLayerNet(
        inputs,
        tuple(weights[start : start + hidden] for start in range(0, len(weights), hidden)),
        fields.numbers("OFFSETS2", hidden),
        fields.numbers("COEFFSW32", hidden),
        fields.numbers("OFFSETS3", 1)[0],
        *(fields.optional_number(keyword) for keyword in ("LEARNRATE", "MOMENFACT", "FQ_VALUE T")),
    )


def _characteristic_intervals(fields: ClassifierFields) -> Iterator[CharacteristicInterval]:
    for line, _, (high, low, strongest, weakest) in _feature_lines(fields, ("CHI",)):
        if low > high or not weakest <= strongest <= 100:
            raise fields.refuse(
                line, "CHI takes the upper and lower wavenumber, then the upper and lower height to 100"
            )
        yield CharacteristicInterval(low, high, weakest, strongest)


def _neighbours(measure: str, fields: ClassifierFields) -> Neighbours:
    library, size, hits = fields.text("LIBNAME"), fields.count("LIBSIZE"), fields.count("NUMHITS")
    lines = fields.take("CLASSAFF")
    for line, text in lines:
        if text and not re.fullmatch(r"\d+\s+[0-59]+", text):
            raise fields.refuse(line, "a CLASSAFF line is an entry's number, a space, and digits from 0 to 5 or 9")
    affiliations = "".join(text.split()[1] for _, text in lines if text)
    if len(affiliations) != size:
        raise fields.refuse(lines[0][0], f"CLASSAFF has {len(affiliations):,} digits, but LIBSIZE says {size:,}")
    if hits > (learning := affiliations.count("2") + affiliations.count("3")):
        raise fields.refuse(lines[0][0], f"{learning} learning spectra cannot give {hits} hits")
    return Neighbours(measure, library, hits, affiliations)


def _performance(fields: ClassifierFields, points: int) -> Performance:
    sides = []
    for keyword in ("CLASSLIM0", "CLASSLIM1"):
        numbers = fields.numbers(keyword, 3 * points)
        if not all(0 <= share <= 100 for share in numbers[1::3] + numbers[2::3]):
            raise fields.refuse(fields.start, f"a precision or recall in {keyword} is not from 0 to 100")
        sides.append(tuple(map(Limit, numbers[::3], numbers[1::3], numbers[2::3])))
    return Performance(*sides)
