"""The two promises: whatever the first release offered keeps working, and whatever its users stored keeps opening.

test_public_surface.py holds the product to public_surface.yaml, and test_stored_formats.py opens every sample. The
frozen lists here keep anything from leaving either.
"""

import hashlib
import inspect
import re
from operator import attrgetter
from pathlib import Path

import pytest
import yaml

import expertir
from expertir.api import ReadKeywords

HERE = Path(__file__).parent
API, RELEASED, TODAY = (
    yaml.safe_load(path.read_text(encoding="utf-8"))
    for path in (HERE / "api.yaml", HERE / "public_surface.yaml", HERE.parent / "public_surface.yaml")
)


def spelled(parameter):
    mark = {parameter.KEYWORD_ONLY: "*", parameter.VAR_KEYWORD: "**"}.get(parameter.kind, "")
    return parameter.name + mark + ("" if parameter.default is parameter.empty else f"={parameter.default}")


@pytest.mark.parametrize("part", ["flags", "json"])
def test_no_command_flag_or_key_has_left_the_list(part):
    lost = {name: set(words.split()) - set(TODAY[part].get(name, "").split()) for name, words in RELEASED[part].items()}
    assert {name: words for name, words in lost.items() if words or name not in TODAY[part]} == {}


def test_every_name_is_public_and_in_the_manual():
    names = {*API["names"].split(), *(name.partition(".")[0] for name in API["parameters"])}
    assert names <= set(expertir.__all__)
    assert set(API["keywords"].split()) <= set(ReadKeywords.__annotations__)
    manual = (HERE.parents[1] / "docs" / "api.md").read_text(encoding="utf-8")
    attributes = {word for words in API["attributes"].values() for word in words.split()}
    in_code = set(re.findall(r"[\w.]+", " ".join(re.findall(r"`([^`\n]+)`", manual))))
    assert {*expertir.__all__, *attributes} - in_code == set()


@pytest.mark.parametrize("name", API["parameters"])
def test_every_call_is_still_valid(name):
    released = API["parameters"][name].split()
    today = [spelled(one) for one in inspect.signature(attrgetter(name)(expertir)).parameters.values()]
    by_place = [word for word in released if "*" not in word]
    assert today[: len(by_place)] == by_place
    assert set(released) <= set(today)
    assert [word for word in today if word not in released and "=" not in word and "**" not in word] == []


def test_every_attribute_is_still_there(tmp_path):
    spectrum = expertir.starter_spectrum("ethanol")
    expertir.write(spectrum, tmp_path / "ethanol.jdx")
    result, table = expertir.interpret(spectrum), expertir.pick_peaks(spectrum)
    why, checked = expertir.why(result, "ALCOHOL"), expertir.verify(result, "CCO")
    hits, mixture = expertir.search(spectrum), expertir.mixture(spectrum)
    objects = {
        "spectrum": spectrum,
        "peak": table.peaks[0],
        "peak table": table,
        "interpretation": result.interpretation,
        "conclusion": result.interpretation.groups["ALCOHOL"],
        "assessment": result,
        "assessed group": result.groups["ALCOHOL"],
        "asked query": why.supporting[0].asked,
        "consultation": expertir.consult(table),
        "outcome": next(expertir.interpret_files(tmp_path, rules_only=True)),
        "why": why,
        "reason": why.supporting[0],
        "verification": checked,
        "checked group": checked.confirmed[0],
        "hit list": hits,
        "hit": hits.hits[0],
        "mixture": mixture,
        "component": mixture.components[0],
    }
    for kind, names in API["attributes"].items():
        values = [attrgetter(name)(objects[kind]) for name in names.split()]
        assert not any(map(callable, values)), kind
    assert (type(result), type(result.interpretation)) == (expertir.Assessment, expertir.Interpretation)
    assert {expertir.InputError, expertir.UsageError} <= set(expertir.ExpertirError.__subclasses__())


def test_the_released_samples_are_unchanged():
    contents = {name: (HERE.parent / "samples" / name).read_bytes().replace(b"\r\n", b"\n") for name in API["samples"]}
    assert {name: hashlib.sha256(data).hexdigest()[:16] for name, data in contents.items()} == API["samples"]
