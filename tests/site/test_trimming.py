"""Taking the unused symbols out of Pyodide. That it still calculates is shown by every browser test."""

import json
import subprocess

import pytest

from site_scripts.build.runtime.library import PYODIDE
from site_scripts.build.runtime.trimming import trim
from site_scripts.setup.environment import node

LOADER, SCRIPT = ((PYODIDE / name).read_text("utf-8") for name in ("pyodide.mjs", "pyodide.asm.mjs"))
WASM = (PYODIDE / "pyodide.asm.wasm").read_bytes()
LIST_EXPORTS = """
const module = new WebAssembly.Module(require("node:fs").readFileSync(0));
console.log(JSON.stringify(WebAssembly.Module.exports(module)));
"""


def exports(wasm):
    """As an engine reads them. It refuses a module that is not sound."""
    listed = subprocess.run(node("-e", LIST_EXPORTS), input=wasm, capture_output=True, check=True).stdout
    return {(each["name"], each["kind"]) for each in json.loads(listed)}


def test_only_what_the_scripts_mention_is_exported():
    script, wasm = trim(SCRIPT, WASM, LOADER)
    before, after = exports(WASM), exports(wasm)
    assert after >= {("memory", "memory"), ("malloc", "function"), ("Py_Version", "global")}
    assert before - after >= {("ZSTD_freeDStream", "function"), ("in6addr_loopback", "global")}
    assert after < before
    assert "in6addr_loopback" not in script


@pytest.mark.parametrize("renamed", ["updateGOT(", "assignWasmExports(", "=wasmExports["])
def test_a_pyodide_that_links_otherwise_stops_the_build(renamed):
    with pytest.raises(ValueError, match="does not link its symbols"):
        trim(SCRIPT.replace(renamed, f"_{renamed.upper()}"), WASM, LOADER)
