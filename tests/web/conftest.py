import html
import io
import os
import re
import shutil
import subprocess
import sys

import pytest

from expertir.web.bench import Bench
from expertir.web.server import create_app

ADDRESS = "http://127.0.0.1:8470"


class Tab:
    """Stands in for a page: it sends actions and keeps the latest view."""

    def __init__(self, app, tab_id="", **fields):
        self.app, self.id, self.html = app, tab_id, ""
        self.do("page.load", **fields)

    def another(self):
        return Tab(self.app)

    def send(self, action, /, upload=None, uploads=(), **fields):
        files = {"file": [(io.BytesIO(data), name) for name, data in ([upload] if upload else uploads)]}
        headers = {"Origin": ADDRESS, "Tab": self.id}
        response = self.app.test_client().post(f"/do/{action}", base_url=ADDRESS, headers=headers, data=files | fields)
        assert response.status_code == 200
        self.id, self.html = response.json["tab"], response.json.get("html", self.html)
        return response.json

    def do(self, action, /, **fields):
        answer = self.send(action, **fields)
        assert "error" not in answer
        return answer

    def refused(self, action, /, **fields):
        return self.send(action, **fields)["error"]

    @property
    def text(self):
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", self.html)).split())


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "lab").mkdir()
    return tmp_path / "lab"


@pytest.fixture
def start(folder):
    """Starts the workbench anew on the same folder, with no socket, and gives a new tab or reloads an old one."""
    return lambda tab_id="", **named: Tab(create_app(Bench(folder, **named)), tab_id, reloaded=1)


@pytest.fixture
def tab(start):
    return start()


@pytest.fixture
def new_tab(tab):
    return lambda copy_of="": Tab(tab.app, copy_of)


@pytest.fixture(scope="session")
def browser():
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if chromium is None:
        (pytest.fail if os.environ.get("EXPERTIR_REQUIRE_BROWSER") else pytest.skip)("there is no Chromium on PATH")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu", "--disable-quic"])
        yield launched
        launched.close()


class Served:
    """The real command, on a free port."""

    def __init__(self, folder):
        self.folder, self.port = folder, "0"
        self.start()

    def start(self):
        command = ["expertir", "serve", "--port", self.port, "--no-browser", "--folder", str(self.folder)]
        self.process = subprocess.Popen([sys.executable, "-m", *command], stdout=subprocess.PIPE, text=True)
        found = next(filter(None, (re.search(r"http://\S+:(\d+)/", line) for line in self.process.stdout)))
        self.address, self.port = found[0], found[1]

    def kill(self):
        self.process.kill()
        self.process.communicate()


@pytest.fixture(scope="session")
def served(browser, tmp_path_factory):
    server = Served(tmp_path_factory.mktemp("served"))
    yield server
    server.kill()


class Visitor:
    """A page in Chromium. Each step waits until the view has settled."""

    def __init__(self, page):
        self.page = page

    def settle(self):
        self.page.wait_for_selector("#app[aria-busy=false]")

    def button(self, name, within=None):
        return (within or self.page).get_by_role("button", name=name, exact=True).first

    def press(self, *names, within=None):
        for name in names:
            self.button(name, within).click()
            self.settle()

    def keys(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
            self.settle()

    def enter(self, label, text):
        self.page.get_by_label(label, exact=True).fill(text)
        self.keys("Enter")

    def choose(self, label, value):
        self.page.get_by_role("combobox", name=label).select_option(value)
        self.settle()

    def download(self, name):
        with self.page.expect_download() as started:
            self.press(name)
        return started.value.path().read_text(encoding="utf-8")

    def drop(self, *files):
        """Each is a name and its text."""
        script = """files => {
            const dataTransfer = new DataTransfer();
            for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        }"""
        self.page.evaluate(script, [[name, text if isinstance(text, str) else text.decode()] for name, text in files])
        self.settle()

    def text(self, selector="main"):
        self.settle()
        return " ".join(self.page.locator(selector).first.inner_text().split())

    def count(self, selector):
        return self.page.locator(selector).count()


@pytest.fixture
def visit(browser, served):
    """Opens browser tabs. Any console error, dialog or request for another address fails the test."""
    address, faults = served.address, []
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    context.set_default_timeout(120_000)
    context.on("console", lambda message: message.type in ("error", "warning") and faults.append(message.text))
    context.on("weberror", lambda error: faults.append(str(error.error)))
    context.on("dialog", lambda dialog: (faults.append(dialog.type), dialog.accept()))
    context.on("request", lambda request: request.url.startswith((address, "data:")) or faults.append(request.url))

    def opened(page=None):
        if page is None:
            page = context.new_page()
            page.goto(address)
        visitor = Visitor(page)
        visitor.settle()
        return visitor

    yield opened
    context.close()
    assert faults == []
