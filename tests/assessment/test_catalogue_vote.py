from dataclasses import replace

import numpy as np
import pytest

import expertir
from expertir.assessment.curve_reasons import curve_reason
from expertir.classifiers.match import catalogue_vote
from expertir.classifiers.match.catalogue_vote import CatalogueVote, load_voters, voter_names
from expertir.classifiers.network.ensemble import load_network
from expertir.concise.loader import load_rules
from expertir.errors import InputError
from expertir.spectra.spectrum import Spectrum


def vote_on(spectrum):
    return load_voters().vote(load_network().read(spectrum), spectrum.sample.state)


def test_every_compound_has_a_name_and_a_bit_for_each_output_of_the_network():
    voters = load_voters()
    assert voters.labels.shape == (len(voter_names()), -(-len(load_network().patterns) // 8))


def test_the_matches_of_a_common_compound_have_its_groups():
    vote, rules = vote_on(expertir.starter_spectrum("nitrobenzene")), load_rules().functionalities
    shares = dict(zip(load_network().patterns, vote.shares, strict=True))
    assert vote.trust > 0
    assert shares[rules["NITRO"].smarts] > 0.95
    assert shares[rules["ESTER"].smarts] < 0.05


def test_a_curve_that_matches_nothing_gets_no_vote():
    noise = Spectrum(np.arange(400.0, 4000, 2), np.random.default_rng(0).random(1800))
    assert not vote_on(noise).evidence(np.zeros(len(load_network().patterns))).any()


def test_the_vote_pulls_towards_the_matches_and_is_nothing_where_they_agree():
    evidence = CatalogueVote(np.array([1.0, 0.0, 1.0]), 0.5, 0).evidence(np.array([0.0, 0.0, 9.0]))
    assert evidence == pytest.approx([2.3, -2.3, 0], abs=0.01)


def test_why_names_the_best_match_where_the_vote_pulls_against_the_network():
    result = expertir.interpret(expertir.starter_spectrum("toluene"))
    count, best = len(load_network().patterns), voter_names().index("toluene")
    against, agreeing = (replace(result, catalogue=CatalogueVote(np.full(count, x), 1.0, best)) for x in (1.0, 0.0))
    assert "100% of the catalogue's best matches (first: toluene)" in curve_reason(against, "ESTER")
    assert "catalogue" not in curve_reason(agreeing, "ESTER")


def test_a_damaged_file_is_named(tmp_path, monkeypatch):
    (tmp_path / "vote.npz").write_bytes(b"PK")
    monkeypatch.setattr(catalogue_vote, "SHIPPED", tmp_path / "vote.npz")
    with pytest.raises(InputError, match="missing or damaged"):
        load_voters.__wrapped__()
