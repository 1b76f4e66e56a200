import csv
from dataclasses import replace

import numpy as np
import pytest
from rdkit import Chem

from expertir.chemistry.structure import molecule
from expertir.formats.collections.corpus import read_corpus
from expertir.formats.collections.starter import starter_spectra, starter_spectrum
from expertir.formats.jcamp.writer import write
from expertir.spectra.grid import on_grid
from tools.build_corpus.__main__ import main
from tools.build_corpus.entries import split_of

STRUCTURES = {
    "a": "C[C@H](O)CC",
    "b": "C[C@@H](O)CC",
    "imidic": "CC(O)=N",
    "salt": "CC(=O)[O-].[Na+]",
    "heavy": "[2H]OC",
    "tin": "C[Sn](C)(C)C",
    "unnamed": None,
}


def lines(path, **dialect):
    with path.open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream, **dialect))


@pytest.fixture
def download(tmp_path):
    folder, measured = tmp_path / "download", starter_spectrum("ethanol")
    folder.mkdir()
    for number, (name, smiles) in enumerate(STRUCTURES.items(), start=1):
        spectrum = replace(measured, y=measured.y**number, title=name, structure=smiles, metadata={})
        (folder / f"{name}.jdx").write_text(write([spectrum]), encoding="utf-8")
    (folder / "copy.jdx").write_bytes((folder / "a.jdx").read_bytes())
    (folder / "cut.jdx").write_bytes((folder / "a.jdx").read_bytes()[:900])
    return folder


def test_every_file_is_in_the_corpus_or_left_out_with_a_reason(download, tmp_path):
    assert main([str(tmp_path / "data"), "--webbook", str(download)]) == 0
    a, b, imidic = read_corpus(tmp_path / "data" / "corpus.csv")
    assert a.metadata["compound"] == b.metadata["compound"] == "BTANRVKWQNVYAZ"
    assert (imidic.structure, imidic.metadata["groups"]) == ("CC(N)=O", "METHYL CARBONYL AMIDE NH2")
    expected = on_grid(starter_spectrum("ethanol"))
    assert on_grid(a) == pytest.approx(expected / np.nanmax(expected), abs=2e-3, nan_ok=True)
    assert {line["path"]: line["reason"] for line in lines(tmp_path / "data" / "left_out.csv")} == {
        "copy.jdx": "a copy",
        "cut.jdx": "unreadable",
        "heavy.jdx": "a labelled isotope",
        "salt.jdx": "a salt or a mixture",
        "tin.jdx": "a metal, or no carbon",
        "unnamed.jdx": "no structure",
    }


def test_a_corpus_is_replaced_only_when_forced_and_may_keep_its_split(download, tmp_path):
    (tmp_path / "corpus.csv").write_text("compound,split\nBTANRVKWQNVYAZ,kept\n")
    arguments = [str(tmp_path), "--webbook", str(download), "--keep-split", str(tmp_path / "corpus.csv")]
    assert main(arguments) == 1
    assert main([*arguments, "--force"]) == 0
    assert [line["split"] for line in lines(tmp_path / "corpus.csv")][:2] == ["kept", "kept"]


def test_an_eighth_of_the_compounds_is_for_validation():
    assert np.mean([split_of(f"KEY{number}") == "validation" for number in range(4000)]) == pytest.approx(1 / 8, 0.1)


def test_the_compounds_that_ship_as_redrawn_spectra_are_never_for_validation():
    shipped = [one.structure for one in starter_spectra(redrawn=True) if "redrawn" in one.metadata]
    assert {split_of(Chem.MolToInchiKey(molecule(smiles))[:14]) for smiles in shipped} == {"train"}


def test_the_chemotion_sample_gives_the_corpus_s_own_lines(shared_data, tmp_path):
    assert main([str(tmp_path), "--chemotion", str(shared_data / "chemotion_download")]) == 0
    known = {line["compound"]: line for line in lines(shared_data / "corpus.csv") if line["source"] == "chemotion"}
    both = [(line, known[line["compound"]]) for line in lines(tmp_path / "corpus.csv") if line["compound"] in known]
    assert len(both) >= 8
    for column in ("formula", "state", "source", "groups"):
        assert [ours[column] for ours, _ in both] == [theirs[column] for _, theirs in both]
    tsv = {"delimiter": "\t", "quoting": csv.QUOTE_NONE}
    assert lines(tmp_path / "typed_peak_lists.tsv", **tsv)[0] == lines(shared_data / "typed_peak_lists.tsv", **tsv)[0]
