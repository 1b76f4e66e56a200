import json
from dataclasses import replace

import pytest
from rdkit import Chem

from expertir.errors import InputError
from expertir.formats.collections.collection import Collection, read_collection
from expertir.formats.options import ReadOptions
from expertir.spectra.sample import State
from tests.library.makers import compound, save


def read(*paths, **options):
    outcomes = list(read_collection(paths, **options))
    return [one for outcome in outcomes for one in outcome.results], [e for outcome in outcomes for e in outcome.errors]


def write_molfile(path, smiles):
    path.write_text(Chem.MolToMolBlock(Chem.MolFromSmiles(smiles)))


def test_an_index_outranks_a_molfile_which_outranks_the_file(tmp_path):
    for seed, name in enumerate("abc"):
        save(tmp_path / f"{name}.jdx", compound(seed, structure="C"))
    for name in "bc":
        write_molfile(tmp_path / f"{name}.MOL", "CC")
    (tmp_path / "index.csv").write_text("file,name,smiles,state,shelf\nc.jdx,propane,CCC,vapor,B2\n")
    found, errors = read(tmp_path)
    assert ([one.structure for one in found], errors) == (["C", "CC", "CCC"], [])
    assert found[0].notes == ("index.csv has no line for it",)
    assert (found[2].title, found[2].sample.state, found[2].metadata["shelf"]) == ("propane", State.VAPOR, "B2")
    assert read(tmp_path, options=ReadOptions(state=State.ATR))[0][2].sample.state == State.ATR


@pytest.mark.parametrize(
    "content",
    [
        'file,name,smiles\nrun/a.jdx,"1,2-dichloroéthane",ClCCCl\n'.encode("utf-16"),
        "Our shelf\r\n\r\nFile name;Name;SMILES;\r\nrun\\A.JDX;1,2-dichloroéthane;ClCCCl;\r\n;;;\r\n".encode("cp1252"),
        "smiles\tname\tfile\nClCCCl \t1,2-dichloroéthane\ta\n".encode("utf-8-sig"),
    ],
)
def test_an_index_however_it_was_saved(tmp_path, content):
    save(tmp_path / "run" / "a.jdx", compound(1))
    (tmp_path / "list.csv").write_bytes(content)
    [found], errors = read(tmp_path / "run", index=tmp_path / "list.csv")
    assert (found.title, found.structure, errors) == ("1,2-dichloroéthane", "ClCCCl", [])
    assert any("Windows-1252" in note for note in found.notes) == content.startswith(b"Our")


def test_an_index_as_the_path_reads_its_files_and_tells_folders_apart(tmp_path):
    for folder in "xy":
        save(tmp_path / folder / "a.jdx", compound(1))
    (tmp_path / "list.csv").write_text("file,name\ny/a.jdx,second\nx/a.jdx,first\ngone.jdx,third\n")
    found, [error] = read(tmp_path / "list.csv")
    assert [one.title for one in found] == ["second", "first"]
    assert "gone.jdx" in error


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("a.jdx,x,C1CC,", "not a valid SMILES"),
        ("a.jdx,x,C,wet", "not a sample state"),
        ("a.jdx,x,,\na.jdx,y,,", "both"),
    ],
)
def test_a_bad_line_refuses_its_file_only(tmp_path, lines, message):
    for name in "ab":
        save(tmp_path / f"{name}.jdx", compound(1, title=name))
    (tmp_path / "index.csv").write_text(f"file,name,smiles,state\n{lines}\n")
    [found], [error] = read(tmp_path)
    assert found.title == "b"
    assert message in error and "index.csv:2" in error


def test_a_comma_in_an_unquoted_name_is_not_misread(tmp_path):
    (tmp_path / "index.csv").write_text("file,name,smiles\na.jdx,1,2-dichloroethane,ClCCCl\n")
    with pytest.raises(InputError, match=r"index\.csv:2: more cells"):
        Collection([tmp_path])


def test_a_webbook_download(tmp_path):
    path = save(tmp_path / "67-64-1-IR.jdx", compound(1, metadata={"cas": "67-64-1", "owner": "Public domain"}))
    path.write_text(path.read_text().replace("##XUNITS", "##$NIST SOURCE=COBLENTZ\n##XUNITS"))
    write_molfile(tmp_path / "67-64-1-2d.mol", "CC(C)=O")
    [found], _ = read(tmp_path)
    assert (found.structure, found.metadata["licence"]) == ("CC(C)=O", "Public domain")
    assert found.metadata["source"] == "NIST Chemistry WebBook (COBLENTZ)"


def test_a_chemotion_download_gives_one_spectrum_a_dataset_and_falls_back_on_the_edited_copy(tmp_path):
    def analysis(name, smiles):
        files = [{"filename": f"{name}{end}", "identifier": f"8/{name}{end[1]}"} for end in (".edit.jdx", ".dx")]
        return {"cano_smiles": smiles, "content": "IR (ATR) = 1700", "datasets": [{"attacments": files}]}

    (tmp_path / "meta_data.json").write_text(json.dumps([analysis("A", "CCO"), analysis("B", "CCN")]))
    folder = tmp_path / "JCAMP-DX Files" / "IR_data" / "exp"
    for name in ("Ad", "Ae", "Be"):
        save(folder / name, replace(compound(1), title="Baseline Correction"))
    (folder / "Bd").write_text("broken")
    found, errors = read(tmp_path)
    assert [(one.title, one.structure, one.source[-2:]) for one in found] == [("A", "CCO", "Ad"), ("B", "CCN", "Be")]
    assert (found[0].sample.state, found[0].metadata["licence"], errors) == (State.ATR, "CC BY-SA 4.0", [])
    assert len(Collection([folder])) == 2


def test_the_real_downloads(shared_data):
    found, errors = read(shared_data / "chemotion_download", shared_data / "webbook_download")
    assert (len(found), errors) == (15 + 317, [])
    assert all(one.structure and one.metadata["source"] and one.metadata["licence"] for one in found)
