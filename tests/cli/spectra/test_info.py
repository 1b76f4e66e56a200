import pytest

from tests.formats.samples import PEAK_LISTS, Y, omnic, rows


def test_json_gives_the_files_own_values_and_a_bad_file_stops_nothing(cli, tmp_path):
    (tmp_path / "a.txt").write_text("nothing")
    (tmp_path / "b.csv").write_text("cm-1,%T\n" + rows(y=100 - 50 * Y))
    (tmp_path / "c.spg").write_bytes(omnic([Y, Y]))
    done = cli("info", tmp_path, "--json")
    first, *group = done.json
    assert (done.status, "a.txt" in done.err) == (1, True)
    assert [first[key] for key in ("points", "x_min", "x_max", "y_unit")] == [101, 1000, 3000, "%T"]
    assert [first["y_min"], first["y_max"]] == pytest.approx([54, 99])
    assert [(each["file"], each["block"]) for each in group] == [(str(tmp_path / "c.spg"), n) for n in (1, 2)]


def test_a_guess_is_shown_until_it_is_overruled(cli, tmp_path):
    (tmp_path / "a.csv").write_text(rows())
    (tmp_path / "b.txt").write_text(PEAK_LISTS["journal"])
    shown = cli("info", tmp_path).out
    assert "is a guess" in shown and "3 peaks" in shown and "pellet" in shown
    assert "is a guess" not in cli("info", tmp_path / "a.csv", "--y-unit", "absorbance").out


def test_clutter_in_a_folder_is_passed_over_and_an_empty_folder_is_named(cli, tmp_path):
    assert "the folder is empty" in cli("info", tmp_path).err
    for name in ("Thumbs.db", "desktop.ini", "~$open.xlsx", ".DS_Store"):
        (tmp_path / name).touch()
    (tmp_path / "a.csv").write_text(rows())
    done = cli("info", tmp_path, "--json")
    assert (done.status, len(done.json)) == (0, 1)
