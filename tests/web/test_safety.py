import socket

import pytest

from expertir import limits
from expertir.formats.export import Format, to_text
from expertir.web.bench import Bench
from expertir.web.server import Server
from tests.builders import spectrum, write_csv

HERE = "http://127.0.0.1:8470"
MARKUP = "<script>alert(1)</script>\"'><img src=x>"
KETONE = [(2950, 0.4, 40), (1715, 1.0, 20), (1360, 0.4, 15)]


@pytest.mark.parametrize(
    ("host", "origin", "status"),
    [
        ("127.0.0.1:8470", HERE, 200),
        ("localhost:8470", "http://localhost:8470", 200),
        ("other.example:8470", "http://other.example:8470", 403),
        ("127.0.0.1.other.example:8470", HERE, 403),
        ("127.0.0.1:9", "http://127.0.0.1:9", 403),
        ("127.0.0.1:8470", "http://other.example", 403),
        ("127.0.0.1:8470", "http://127.0.0.1:9", 403),
        ("127.0.0.1:8470", "null", 403),
        ("127.0.0.1:8470", None, 403),
    ],
)
def test_only_its_own_pages_are_answered(tab, host, origin, status):
    headers = {"Host": host} | ({"Origin": origin} if origin else {})
    client = tab.app.test_client()
    assert client.post("/do/page.load", base_url=HERE, headers=headers).status_code == status
    with client.get("/", base_url=HERE, headers=headers) as response:
        assert response.status_code == (status if origin else 200)
        assert "default-src 'none'" in response.headers["Content-Security-Policy"]


def test_it_listens_on_loopback_and_names_a_port_that_is_taken(cli, folder):
    server = Server(Bench(folder), 0)
    assert server.address.startswith("http://127.0.0.1:")
    server.close()
    with socket.create_server(("127.0.0.1", 0)) as taken:
        finished = cli("serve", "--port", taken.getsockname()[1], "--no-browser", "--folder", folder)
    assert finished.status == 1 and "--port" in finished.err
    assert "no such folder" in cli("serve", "--folder", folder / "missing").err


def test_uploads_are_limited(start, monkeypatch):
    monkeypatch.setattr(limits, "UPLOAD_BYTES", 1000)
    client = start().app.test_client()
    answer = client.post("/do/opening.typed", base_url=HERE, headers={"Origin": HERE}, data={"bands": "1" * 200_000})
    assert answer.status_code == 413


def test_files_outside_the_working_folder_are_refused(tab, folder):
    outside = write_csv(folder.parent / "outside.csv", spectrum(KETONE))
    write_csv(folder / "inside.csv", spectrum(KETONE))
    (folder / "link.csv").symlink_to(outside)
    (folder / "data").mkdir()
    (folder / "data" / "link.csv").symlink_to(outside)
    for name in ("../outside.csv", str(outside), "link.csv"):
        assert "outside the working folder" in tab.refused("opening.stored", name=name)
    for source in ("..", "data"):
        assert "outside the working folder" in tab.refused("files.add_folder", folder=source)
        assert "outside the working folder" in tab.refused("libraries.add", name="lab", source=source)
        assert "outside the working folder" in tab.refused("teach.make", source=source)
        assert "outside the working folder" in tab.refused("rules.evaluate", source=source, names="ESTER")
    for name in ("../escaped.concise", "a/b.concise", "script.py"):
        assert "not a name for a rule file" in tab.refused("rules.edit", file=name, text="x")
    assert "outside the working folder" in tab.refused("libraries.choose", library="../lab.irlib")
    assert "no draft" in tab.refused("rules.restore", draft="../../inside.csv")
    tab.do("opening.stored", name="inside.csv")
    tab.do("opening.upload", upload=("../../dropped.csv", outside.read_bytes()))
    assert sorted(path.name for path in folder.parent.rglob("[!.]*.*")) == [
        "inside.csv",
        *["link.csv"] * 2,
        "outside.csv",
    ]


def test_a_title_stays_text_in_every_view(tab):
    tab.do("opening.upload", upload=(f"{MARKUP}.jdx", to_text([spectrum(KETONE, title=MARKUP)], Format.JCAMP).encode()))
    for view in ("consult", "files", "search", "mixtures", "rules"):
        tab.do("page.go", view=view)
        assert "alert(1)" in tab.html and "<script" not in tab.html and "<img src=x" not in tab.html


def test_tabs_share_nothing_and_old_ones_are_read_back_from_the_store(tab, new_tab, monkeypatch):
    tab.do("opening.example", name="ethanol")
    assert "Drop a spectrum" in new_tab().text
    copy = new_tab(tab.id)
    copy.do("consult.set_value", name="ALCOHOL", value=0.01)
    tab.do("page.go", view="consult")
    assert copy.id != tab.id and "Changes (1)" in copy.text and "Changes (1)" not in tab.text
    monkeypatch.setattr(limits, "BROWSER_TABS", 1)
    new_tab()
    tab.do("page.go", view="consult")
    assert "Changes" in tab.text and "ethanol" in tab.text
    tab.id = "unknown"
    assert "starts afresh" in tab.do("page.go", view="consult")["message"]
