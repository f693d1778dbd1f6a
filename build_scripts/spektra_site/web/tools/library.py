"""Write /packed: the engine and the part of the standard library that it needs, as bytecode.

``core.zip`` has what a spectrum needs. The rest is cut into parts, one for each set of modules that are
wanted together, which the page fetches when a call first imports from them.

This runs in a newly started Pyodide, so what is imported by now is what Pyodide needs to start.
"""

# ruff: noqa: E402
import sys

# First, since what this script imports for itself need not be downloaded.
AT_START = set(sys.modules)

import ast
import codecs
import contextlib
import importlib.util
import marshal
import re
import zipfile
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

ENGINE, PACKED = Path("/engine"), Path("/packed")
STANDARD_LIBRARY = "/lib/python{}{}.zip".format(*sys.version_info)

CORE = (
    *("spektra_worker", "spektra_app.commands.spectrum", "spektra_app.commands.places"),
    *("spektra_app.places.gazetteer", "spektra_app.places.coordinates"),
)
"""With all that they import as they load, these give the spectrum of typed values or of a place."""

# The standard library imports these from inside functions that the engine calls.
LATE_IMPORTS = ("encodings.ascii", "encodings.cp437", "encodings.latin_1", "xml.parsers.expat")
CATALOGUES = (
    *("sni1726.messages", "sni1726.messages.structures"),
    *("spektra_app.messages", "spektra_app.messages.files"),
)
UNCHECKED_HASH = (1).to_bytes(4, "little") + bytes(8)

_files: dict[str, tuple[str, bytes]] = {}
"""Each module's path and source."""


def module_name(path: str) -> str:
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


@cache
def tree(module: str) -> ast.Module:
    return ast.parse(_files[module][1])


def statements(node: ast.AST, late: bool) -> Iterator[ast.AST]:
    """The statements that run: as the module loads or, with ``late``, in its functions too."""
    for field in ("body", "orelse", "handlers", "finalbody", "cases"):
        for child in getattr(node, field, ()):
            only_for_types = isinstance(child, ast.If) and getattr(child.test, "id", "") == "TYPE_CHECKING"
            if not only_for_types and (late or not isinstance(child, ast.FunctionDef)):
                yield child
                yield from statements(child, late)


def imported(module: str, late: bool) -> Iterator[str]:
    """The names that a module imports, of which some are no modules."""
    package = module if _files[module][0].endswith("__init__.py") else module.rpartition(".")[0]
    for node in statements(tree(module), late):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            yield from (base, *(f"{base}.{alias.name}" for alias in node.names))


def quoted(module: str, pattern: bytes) -> set[str]:
    """What matches a pattern right after a quotation mark in a module's source, its examples aside."""
    source = re.sub(rb">>> .*", b"", _files[module][1])
    return {found.decode() for found in re.findall(b'"' + pattern, source)}


@cache
def needs(module: str, late: bool) -> frozenset[str]:
    """The modules that one needs directly: its package, its imports and the topics of its messages."""
    # The package itself lists its modules, whose names look like the codes of messages.
    topics = set() if module == "sni1726" else quoted(module, rb"([a-z_]+)\.[\w{]")
    messages = [f"{catalogue}.{topic}" for catalogue in CATALOGUES for topic in topics]
    return frozenset({module.rpartition(".")[0], *imported(module, late), *messages} & _files.keys())


def reached(roots: Iterable[str], known: set[str], late: set[str]) -> set[str]:
    """All that some modules need, beyond those ``known``. The functions of those in ``late`` count too."""
    found, waiting = set[str](), list(roots)
    while waiting:
        if (module := waiting.pop()) not in found and module not in known:
            found.add(module)
            waiting += needs(module, module in late)
    return found


def load_standard(modules: Iterable[str]) -> set[str]:
    """Import what the engine's modules take from the standard library, and name all that is loaded then."""
    for module in modules:
        for name in imported(module, True):
            if name.partition(".")[0] in sys.stdlib_module_names:
                with contextlib.suppress(ModuleNotFoundError):  # It was a function's name, or a class's.
                    importlib.import_module(name)
        for codec in quoted(module, rb'((?:utf|cp|mac|iso|win)[-\w]+)"'):
            with contextlib.suppress(LookupError):
                codecs.lookup(codec)
    origins = (
        getattr(getattr(each, "__spec__", None), "origin", None) or "" for each in sys.modules.values()
    )
    paths = [
        origin.removeprefix(f"{STANDARD_LIBRARY}/")
        for origin in origins
        if origin.startswith(STANDARD_LIBRARY)
    ]
    with zipfile.ZipFile(STANDARD_LIBRARY) as standard:
        _files.update({module_name(path): (path, standard.read(path)) for path in paths})
    return set(map(module_name, paths))


def compiled(module: str) -> bytes:
    """Bytecode without docstrings, but for those which Pyodide reads from its own package."""
    path, source = _files[module]
    optimize = 0 if path.startswith("_pyodide/") else 2
    return marshal.dumps(compile(source, path, "exec", dont_inherit=True, optimize=optimize))


def main() -> None:
    """Write the files uncompressed: each is compressed whole, which packs better."""
    for file in ENGINE.rglob("*.py"):
        path = file.relative_to(ENGINE).as_posix()
        if "/_released/" not in path:
            _files[module_name(path)] = path, file.read_bytes()
    engine = set(_files)
    first = reached((*CORE, *CATALOGUES), set(), set())
    for name in LATE_IMPORTS:
        importlib.import_module(name)
    standard = load_standard(engine)
    needs.cache_clear()
    # A codec is looked up by name, which no import shows.
    at_once = {name for name in standard if name in AT_START or name.startswith("encodings")}
    core = reached([*first, *(AT_START & engine), *at_once - AT_START], AT_START & standard, set()) | at_once

    commands = {name for name in engine if name.rpartition(".")[0] == "spektra_app.commands"}
    late_roots = {*commands, *(name for module in core & engine for name in needs(module, True))} - core
    wanted = {root: reached([root], core, engine) for root in sorted(late_roots)}
    groups: dict[tuple[str, ...], list[str]] = {}
    for module in sorted(_files.keys() - core):
        groups.setdefault(tuple(root for root in wanted if module in wanted[root]), []).append(module)
    part_of = {module: number for number, group in enumerate(groups.values()) for module in group}
    parts = {
        module: sorted({part_of[each] for each in reached([module], core, engine)}) for module in part_of
    }

    PACKED.mkdir()
    for number, group in enumerate(groups.values()):
        content = {module: (_files[module][0].endswith("__init__.py"), compiled(module)) for module in group}
        (PACKED / str(number)).write_bytes(marshal.dumps(content))
    _files["spektra_parts"] = "spektra_parts.py", f"PARTS = {parts!r}".encode()
    with zipfile.ZipFile(PACKED / "core.zip", "w") as archive:
        for module in sorted(core):
            content_of = importlib.util.MAGIC_NUMBER + UNCHECKED_HASH + compiled(module)
            archive.writestr(zipfile.ZipInfo(f"{_files[module][0]}c"), content_of)


main()
