from tests.formats.samples import jcamp


def test_a_plot_is_written_once(cli, tmp_path):
    (tmp_path / "a.jdx").write_text(jcamp(TITLE=r"$\nonsense$ <b>"))
    call = ("plot", tmp_path / "a.jdx", "-o", tmp_path / "a.svg", "--stack")
    assert cli(*call).status == 0
    assert "<svg" in (tmp_path / "a.svg").read_text()
    assert "--force" in cli(*call).err


def test_nothing_is_drawn_where_nothing_was_read(cli, tmp_path):
    assert cli("plot", tmp_path / "missing", "-o", tmp_path / "a.png").status == 1
    assert not (tmp_path / "a.png").exists()
