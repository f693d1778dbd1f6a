"""The site's ``app/`` folder: scripts, styles, Pyodide and map layers, each named by its content."""

from __future__ import annotations

import json
import shutil
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sni1726.editions import DEFAULT_EDITION, EDITIONS, ZONED_EDITION, rules_of

from .map_files import map_files
from .notices import notices
from .python import python_files
from .toolchain import WEB, cached, files_under, folder_digest, lock_digest, packages, run_node, workspace

LOOKUP = "data/lookup"
SERVICE_WORKER = "app/service-worker.js"

_MANIFEST = "manifest.json"
_CALCULATOR = "calculator/main"
# Python downloads and starts while the page is still being read. `engine/client.ts` takes the worker over.
_EARLY_ENGINE = """<script>if (self.Worker && self.WebAssembly) {
const worker = new Worker("WORKER", {type: "module"}), events = [];
worker.onmessage = worker.onerror = (event) => { events.push(event) };
self.earlyEngine = {worker, events};
}</script>"""


@dataclass(frozen=True, slots=True)
class Entry:
    """The files of one ``*.entry.ts``, as paths from the site's root."""

    script: str
    style: str | None
    imports: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Bundle:
    """The entries by name: ``src/calculator/main.entry.ts`` is ``calculator/main``."""

    entries: Mapping[str, Entry]
    worker: str = ""

    def tags(self, name: str, root: str) -> str:
        """The HTML that loads an entry, for a page from which ``root`` leads to the site's root."""
        entry = self.entries[name]
        tags = [_EARLY_ENGINE.replace("WORKER", root + self.worker)] if name == _CALCULATOR else []
        tags += [f'<link rel="stylesheet" href="{root}{entry.style}">'] if entry.style else []
        tags += [f'<link rel="modulepreload" href="{root}{path}">' for path in entry.imports]
        return "\n".join([*tags, f'<script type="module" src="{root}{entry.script}"></script>'])


def build(site: Path, overlay: Path | None = None) -> Bundle:
    """Replace ``site/app``. The site's ``data`` must be written: the scripts are tied to its checksums.

    The files in ``overlay`` are laid over ``web/src``: tests add an entry so, and the benchmark its baseline.
    """
    python, python_value = python_files()
    layers, map_value = map_files(site / "data")
    values = {
        "python": python_value,
        "map": map_value,
        "lookup": lookup_checksums(site),
        "editions": _editions(),
    }
    key = [folder_digest(WEB / name) for name in ("src", "tools", "licences")]
    key += [lock_digest(), folder_digest(Path(__file__).parent, "*.py"), json.dumps(values)]
    key += [folder_digest(overlay)] if overlay else []
    scripts = cached("scripts", key, lambda folder: _bundle(folder, values, overlay))

    app = site / "app"
    if app.exists():
        shutil.rmtree(app)
    app.mkdir(parents=True)
    for name, source in (python | layers | files_under(scripts / "app")).items():
        shutil.copyfile(source, app / name)
    built = json.loads((scripts / _MANIFEST).read_bytes())
    entries = {
        name: Entry(e["script"], e["style"], tuple(e["imports"])) for name, e in built["entries"].items()
    }
    return Bundle(entries, built["worker"])


def lookup_checksums(site: Path) -> dict[str, int]:
    """The CRC-32 of each lookup file, by which the engine knows the data of its own release."""
    return {name: zlib.crc32(path.read_bytes()) for name, path in files_under(site / LOOKUP).items()}


def _editions() -> dict[str, Any]:
    """What the scripts need to know of each edition."""
    asked = ("zoned", "has_tl", "use_risks")
    rules = {year: {name: getattr(rules_of(year), name) for name in asked} for year in EDITIONS}
    return {"usual": str(DEFAULT_EDITION), "zoned": str(ZONED_EDITION), "rules": rules}


def _bundle(folder: Path, values: Mapping[str, Any], overlay: Path | None) -> None:
    with workspace() as web:
        if overlay:
            shutil.copytree(overlay, web / "src", dirs_exist_ok=True)
        given = json.dumps({"out": str(folder), "values": values})
        built = json.loads(run_node("tools/bundle.mjs", cwd=web, doing="Bundling the scripts", given=given))
    (folder / built["serviceWorker"]).rename(folder / SERVICE_WORKER)
    (folder / "app/THIRD-PARTY.txt").write_bytes(notices(packages(), built["packages"]).encode())
    (folder / _MANIFEST).write_text(json.dumps(built), encoding="utf-8")
