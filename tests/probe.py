"""A small site around the browser's building blocks, and a server whose line can be made to fail."""

import base64
import json
import re
import shutil
import socket
import threading
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
from built_site import SUB_PATH

from spektra_site import bundle
from spektra_site.bundle.toolchain import WEB
from spektra_site.serve import make_server

ENTRY = Path(__file__).parent / "probe_entry"
THEME = WEB.parent / "theme" / "assets"

CALL = """async ([command, options, files, language]) => {
    const bytes = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
    const uploads = files.map(([option, name, data]) => [option, {name, data: bytes(data)}]);
    const outcome = await engine.run(command, options, Object.fromEntries(uploads), language);
    const file = outcome.result?.file;
    if (file) file.data = btoa(Array.from(file.data, (byte) => String.fromCharCode(byte)).join(""));
    return JSON.stringify(outcome);
}"""


def write_site(folder, source, title="Probe"):
    """Write the probe's site, with the data of the built site ``source`` unless it has its own by now."""
    if not (folder / "data").exists():
        shutil.copytree(source / "data/lookup", folder / "data/lookup")
        for grid in source.glob("data/grid_*.nc"):
            shutil.copy(grid, folder / "data")
        shutil.copytree(THEME, folder / "assets")
    app = bundle.build(folder, ENTRY)
    for path in ("kalkulator/", "en/kalkulator/", "wilayah/a/", "en/wilayah/b/"):
        root = "../" * path.count("/")
        entry = "probe/main" if "kalkulator" in path else "offline/register"
        styles = "".join(
            f'<link rel="stylesheet" href="{root}assets/{name}.css">' for name in ("theme", "atlas")
        )
        (folder / path).mkdir(parents=True, exist_ok=True)
        (folder / path / "index.html").write_text(
            f'<!doctype html><html lang="{"en" if path.startswith("en/") else "id"}"><meta charset="utf-8">'
            f'<title>{title} {path}</title><link rel="icon" href="data:,">{styles}{app.tags(entry, root)}'
            f'<body data-md-color-scheme="default"><main><h1>{title}</h1><div id="map"></div></main></html>',
            encoding="utf-8",
        )
    bundle.write_offline(folder)
    return folder


class Line:
    """The way to a server. Paths that match ``cut`` get no answer; others are logged, and may be ``slow``."""

    def __init__(self, url):
        self.url = url
        self.cut = self.slow = None
        self.paths = []

    def lets_through(self, connection):
        first = connection.recv(4096, socket.MSG_PEEK).decode("latin-1").split()
        if len(first) < 2 or (self.cut and re.search(self.cut, first[1])):
            return False
        self.paths.append(first[1].removeprefix(SUB_PATH))
        if self.slow and re.search(self.slow, first[1]):
            time.sleep(1)
        return True


@contextmanager
def unreliably_served(folder):
    """Serve a folder over a ``Line``. Unlike Playwright's own switch, it cuts off service workers too."""
    with make_server(folder, prefix=SUB_PATH) as server:
        line = Line(f"http://127.0.0.1:{server.server_port}{SUB_PATH}")
        answer = server.finish_request
        server.finish_request = lambda connection, peer: (
            line.lets_through(connection) and answer(connection, peer)
        )
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.05}, daemon=True).start()
        yield line
        server.shutdown()


def start_engine(page, url):
    """Open a calculator page of the probe, and start its engine as ``engine``, logging its ``states``."""
    page.goto(url)
    page.evaluate(
        "() => { engine = new Engine(); states = []; engine.watch((state) => states.push(state)); }"
    )


def call(page, command, options, files=None, language="en"):
    """The outcome of a call in the browser. ``files`` maps an option to a name and bytes."""
    uploads = [(key, name, base64.b64encode(data).decode()) for key, (name, data) in (files or {}).items()]
    outcome = json.loads(page.evaluate(CALL, [command, options, uploads, language]))
    if file := outcome.get("result", {}).get("file"):
        file["data"] = base64.b64decode(file["data"])
    return outcome


@pytest.fixture(scope="session")
def probe_site(built_site, tmp_path_factory):
    return write_site(tmp_path_factory.mktemp("probe"), built_site)


@pytest.fixture
def line(probe_site):
    with unreliably_served(probe_site) as served:
        yield served


@pytest.fixture(scope="module")
def engine_page(browser, probe_site):
    """A page whose engine a whole module shares."""
    with unreliably_served(probe_site) as served, browser.new_context(service_workers="block") as context:
        page = context.new_page()
        start_engine(page, f"{served.url}en/kalkulator/")
        yield page
