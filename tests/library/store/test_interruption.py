"""Another process is stopped in the middle of a write, with part of it already in the file."""

import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

from expertir.library.search.searcher import Searcher
from expertir.library.store.additions import add
from expertir.library.store.library import Library
from tests.library.makers import compound, library_of, names

WRITER = """
import sys
from pathlib import Path
from expertir.library.store.additions import add
from expertir.library.store.library import Library
from tests.library.makers import compound

library = Library(Path(sys.argv[1]))
add(library, [compound(2)])
with library.database.transaction(write=True) as sql:
    sql.execute(f"PRAGMA cache_size = {sys.argv[2]}")
    add(library, [compound(seed) for seed in range(3, 23)])
    print("writing", flush=True)
    input()
"""


@contextmanager
def writing(path, cached_pages):
    command = [sys.executable, "-c", WRITER, str(path), str(cached_pages)]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=Path(__file__).parents[3], **pipes) as writer:
        try:
            assert writer.stdout.readline() == "writing\n"
            yield writer
        finally:
            writer.kill()


def search(path, seed):
    with Library(path) as library:
        return Searcher([library]).search(compound(seed))


def test_a_kill_in_mid_write_loses_nothing_that_was_stored(tmp_path):
    path = tmp_path / "a.irlib"
    library_of([compound(1)], path).close()
    before = path.stat().st_size
    with writing(path, cached_pages=2):
        assert path.stat().st_size > before + 200_000  # the half-done write has reached the file itself
    assert Path(f"{path}-journal").exists()
    assert names(search(path, 2)) == ["compound 2", "compound 1"]
    with Library(path) as library, library.database.transaction() as sql:
        assert sql.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    with Library(path) as library:
        assert [one.added for one in add(library, [compound(2), compound(3)])] == [False, True]


def test_a_search_during_an_import_sees_what_has_been_stored(tmp_path):
    path = tmp_path / "a.irlib"
    library_of([compound(1)], path).close()
    with writing(path, cached_pages=1000) as writer:
        assert names(search(path, 2)) == ["compound 2", "compound 1"]
        writer.communicate("\n")
    assert search(path, 9).searched == 22


def test_a_search_waits_while_the_file_itself_is_being_written(tmp_path):
    path = tmp_path / "a.irlib"
    library_of([compound(1)], path).close()
    with writing(path, cached_pages=2) as writer:
        finish = threading.Timer(0.2, writer.communicate, ["\n"])
        finish.start()
        assert names(search(path, 9))[0] == "compound 9"
        finish.join()
