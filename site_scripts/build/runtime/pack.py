"""Writes site/runtime. Each folder is named by a hash of its contents, so a browser may keep it for ever."""

import gzip
import json
import marshal
import shutil
import subprocess
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from site_scripts.build.runtime import bundles, library
from site_scripts.build.runtime.library import HERE, PYODIDE
from site_scripts.build.runtime.trimming import trim
from site_scripts.files import digest, lock, write
from site_scripts.paths import CACHE
from site_scripts.setup.environment import node

SPARE = "spare"
_RECIPE = [PYODIDE / "package.json", *sorted(HERE.glob("*.py"))]
_NOT_FOR_BROWSERS = ("kayu_core/cli", "kayu_core/__main__")


def build_runtime(wheel: Path, site: Path) -> str:
    """Write site/runtime: kayu.js, which every page loads, and all that it fetches. Gives the worker's name."""
    ours = _code(wheel)
    interpreter = _cached("pyodide", _RECIPE, _make_pyodide)
    stdlib = _cached("stdlib", _RECIPE, _make_stdlib)
    recipe: list[Path | str] = [*_RECIPE, json.dumps(ours, sort_keys=True)]
    code = _cached("code", recipe, lambda folder: _make_code(folder, ours, stdlib))

    runtime = site / "runtime"
    shutil.rmtree(runtime, ignore_errors=True)
    pyodide = _publish(runtime, "pyodide", {path.name: path for path in interpreter.glob("pyodide.*")})
    packed = _publish(runtime, "stdlib", {path.stem: path for path in stdlib.glob("*.bin")}, ".bin")
    packed |= _publish(runtime, "code", {path.stem: path for path in code.glob("*.bin")}, ".bin")
    start = packed.pop("start")
    needs = json.loads((code / "needs.json").read_text("utf-8"))
    manifest = {
        "pyodide": pyodide,
        "lock": {"info": json.loads((PYODIDE / "pyodide-lock.json").read_bytes())["info"], "packages": {}},
        "stdlib": start,
        "bundles": {name: file | {"needs": needs.get(name, [])} for name, file in packed.items()},
    }
    write(runtime / "manifest.json", json.dumps(manifest, sort_keys=True))
    subprocess.run(node(HERE / "scripts.mjs", runtime), check=True)
    return next(runtime.glob("worker-*.js")).name


def _code(wheel: Path) -> dict[str, str]:
    """The wheel's modules, by path."""
    files = library.read_zip(wheel)
    return {
        path: source.decode()
        for path, source in files.items()
        if path.endswith(".py") and not path.startswith(_NOT_FOR_BROWSERS)
    }


def _cached(kind: str, recipe: Iterable[Path | str], make: Callable[[Path], None]) -> Path:
    """The folder that `make` fills, made only if the recipe is new."""
    folder = CACHE / "runtime" / f"{kind}-{digest(recipe)}"
    with lock(f"runtime-{kind}"):
        if not (folder / "done").exists():
            print(f"Compiling Python for the browser ({kind})", flush=True)
            make(folder)
            write(folder / "done", "")
    return folder


def _bundle(files: Mapping[str, bytes], homes: Mapping[str, str] | None = None) -> bytes:
    """What importer.py reads: files by module, and the bundles of other modules. Version 2 is alike in every Python."""
    modules = {bundles.module_name(path): (path, files[path]) for path in sorted(files)}
    return marshal.dumps((modules, dict(sorted((homes or {}).items()))), 2)


def _write_packed(path: Path, content: bytes) -> None:
    """Gzipped by us, so that it is small on any host, and checksummed."""
    write(path, gzip.compress(content, mtime=0))


def _make_pyodide(folder: Path) -> None:
    """Named .js, since hosts that do not know .mjs would serve it with a type that browsers refuse to run."""
    loader, script = ((PYODIDE / name).read_text("utf-8") for name in ("pyodide.mjs", "pyodide.asm.mjs"))
    script, wasm = trim(script, (PYODIDE / "pyodide.asm.wasm").read_bytes(), loader)
    write(folder / "pyodide.js", loader)
    write(folder / "pyodide.asm.js", script)
    write(folder / "pyodide.wasm", wasm)


def _make_stdlib(folder: Path) -> None:
    """`start` is what Pyodide imports as it starts; `spare` is the rest, for an import that no trace foresaw."""
    sources = library.sources()
    start, _ = library.precompile(sources, {})
    spare = {path: text for path, text in sources.items() if f"{path}c" not in start}
    zipped = {path: start.pop(path) for path in list(start) if path.startswith(library.ZIPPED)}
    _write_packed(folder / "start.bin", library.zipped(zipped | {"start": _bundle(start)}))
    _write_packed(folder / f"{SPARE}.bin", _bundle(spare))
    write(folder / "spare.json", json.dumps(sorted(map(bundles.module_name, spare))))


def _make_code(folder: Path, ours: Mapping[str, str], stdlib: Path) -> None:
    graph = bundles.ImportGraph(ours)
    spare = json.loads((stdlib / "spare.json").read_bytes())
    compiled, traced = library.precompile(library.sources(), ours, graph.library_modules().intersection(spare))

    plan = bundles.plan(graph, traced)
    homes = dict.fromkeys(spare, SPARE)
    homes |= {bundles.module_name(path): name for name, bundle in plan.items() for path in bundle.files}
    for name, bundle in plan.items():
        files = {f"{path}c": compiled[f"{path}c"] for path in bundle.files}
        _write_packed(folder / f"{name}.bin", _bundle(files, homes if name == bundles.CORE else None))
    write(folder / "needs.json", json.dumps({name: sorted(bundle.needs) for name, bundle in plan.items()}))


def _publish(runtime: Path, kind: str, files: Mapping[str, Path], suffix: str = "") -> dict[str, dict[str, Any]]:
    """Copy files into a folder named by their hash, and describe each for the manifest."""
    folder = f"{kind}-{digest(part for name in sorted(files) for part in (name, files[name]))}"
    (runtime / folder).mkdir(parents=True)
    for name, source in files.items():
        shutil.copyfile(source, runtime / folder / f"{name}{suffix}")
    return {name: {"path": f"{folder}/{name}{suffix}", "size": path.stat().st_size} for name, path in files.items()}
