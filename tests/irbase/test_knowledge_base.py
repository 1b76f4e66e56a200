from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import InputError, UsageError
from expertir.irbase.description import Phase
from expertir.irbase.knowledge_base import parse_knowledge_base, read_knowledge_base
from expertir.irbase.writer import add_compounds, knowledge_base_text, remove_compounds
from expertir.spectra.peaks import Width
from tests.mixture_builders import compound

SAMPLE = Path(__file__).parents[1] / "samples" / "knowledge-base-1.yaml"
ETHANOL = replace(compound("ethanol", {3340: (16, Width.BROAD), 1050: 20}, structure="CCO"), missing=())


def names(path):
    return [described.name for described in read_knowledge_base(path)]


def test_version_1_opens():
    ethanol, acetone = read_knowledge_base(SAMPLE)
    assert ethanol == ETHANOL
    assert (acetone.bands[0].window.rule, acetone.bands[0].major) == ("edited", (1, 20))


def test_the_shipped_bases():
    vapor, condensed = read_knowledge_base("vapor"), read_knowledge_base("condensed")
    assert [described.phase for described in vapor] == [Phase.VAPOR] * 45
    assert {"water", "acetone", "toluene", "chloroform"} <= {described.name for described in condensed}
    assert all(described.source and described.structure for described in (*vapor, *condensed))


@given(st.text(st.characters(categories=("L", "N", "P", "S", "Zs")), min_size=1, max_size=30).filter(str.strip))
def test_any_name_survives_the_file(name):
    described = replace(ETHANOL, name=name.strip())
    assert parse_knowledge_base(knowledge_base_text([described]), "base") == (described,)


def test_changes_leave_other_compounds_and_comments_as_they_were(tmp_path):
    path = tmp_path / "base.yaml"
    path.write_text(SAMPLE.read_text(encoding="utf-8"), encoding="utf-8")
    acetone = SAMPLE.read_text(encoding="utf-8").partition("# Typed")[2]
    add_compounds(path, [compound("hexane", {2930: 20})] * 2)
    add_compounds(path, [compound("Ethanol", {1052: 20})], replace=True)
    assert names(path) == ["acetone", "hexane", "hexane (2)", "Ethanol"]
    assert remove_compounds(path, ["HEXANE", "ethanol"]) == 2
    assert names(path) == ["acetone", "hexane (2)"]
    assert acetone in path.read_text(encoding="utf-8")
    remove_compounds(path, ["acetone", "hexane (2)"])
    add_compounds(path, [ETHANOL])
    assert names(path) == ["ethanol"]


def test_a_refused_change_changes_nothing(tmp_path):
    path = tmp_path / "base.yaml"
    add_compounds(path, [ETHANOL])
    before = path.read_bytes()
    with pytest.raises(InputError, match="--force"):
        add_compounds(path, [compound("new", {900: 20}), ETHANOL])
    with pytest.raises(UsageError, match="did you mean ethanol"):
        remove_compounds(path, ["ethanole"])
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version: 1", "version: 2", "newer expertir"),
        ("[1044, 1056]", "[1056, 1044]", r"ethanol: band at 1050: 'window' \[1056, 1044\] runs backwards"),
        ("minor: [1, 12]", "minr: [1, 12]", "unknown entry 'minr'; did you mean minor"),
        ("intensity: 16", "intensity: 61", "band at 3340: 'intensity' needs a number from 0.1 to 20, not 61"),
        ("phase: condensed", "phase: liquid", "must be one of condensed, vapor, unknown"),
        ("name: acetone", "name: Ethanol", "described twice"),
        ("name: acetone", "name: no", "put it in quotes"),
    ],
)
def test_a_bad_edit_is_named(old, new, message):
    with pytest.raises(InputError, match=message):
        parse_knowledge_base(SAMPLE.read_text(encoding="utf-8").replace(old, new, 1), "base.yaml")
