"""Pyodide without its means of linking extension modules, of which the site loads none.

As shipped, it prepares over 8,000 symbols for them each time it starts. The interpreter's code is not changed.
"""

import re
from collections.abc import Container

_UNLINKED = {
    # Gives every export an address, for an extension to import.
    "updateGOT(origExports);": "",
    # Indexes every function that has an address, so as not to give it a second.
    "updateTableMap(0,wasmTable.length)": "",
    # Compiles a wrapper for each function of OpenGL. Their addresses are left null instead.
    "if(entry.value==-1){": 'if(symName.startsWith("emscripten_gl"))entry.value=0;if(entry.value==-1){',
}
_BINDING = re.compile(r'(?<![\w$])([\w$]+)=Module\["\1"\]=wasmExports\["([\w$]+)"\](?:\.value>>>0)?(?:;|(?=}))')
_DECLARATION = re.compile(r"var ([\w$,]+);(?=function assignWasmExports)")
_WORD = re.compile(r"[\w$]+")
_HEADER = 8
_EXPORT_SECTION = 7


def trim(script: str, wasm: bytes, loader: str) -> tuple[str, bytes]:
    """Emscripten's script and its WebAssembly, with only the exports that the script or Pyodide's loader mentions."""
    declaration = _DECLARATION.search(script)
    if not declaration or not _BINDING.search(script) or any(script.count(old) != 1 for old in _UNLINKED):
        raise ValueError("This Pyodide does not link its symbols in the way that trimming.py expects")
    mentioned = set(_WORD.findall(_BINDING.sub("", script.replace(declaration[0], "")) + loader))
    kept = mentioned | {word[1:] for word in mentioned if word.startswith("_")}
    unbound = {variable for variable, name in _BINDING.findall(script) if name not in kept}
    variables = ",".join(variable for variable in declaration[1].split(",") if variable not in unbound)
    script = _BINDING.sub(lambda binding: "" if binding[1] in unbound else binding[0], script)
    for old, new in (_UNLINKED | {declaration[0]: f"var {variables};"}).items():
        script = script.replace(old, new)
    return script, only_exports(wasm, kept)


def only_exports(wasm: bytes, names: Container[str]) -> bytes:
    """The same module, exporting nothing but `names`."""
    section = _HEADER
    size, start = _read_number(wasm, section + 1)
    while wasm[section] != _EXPORT_SECTION:
        section = start + size
        size, start = _read_number(wasm, section + 1)
    count, entry = _read_number(wasm, start)
    entries = []
    for _ in range(count):  # each is a name, a byte for its kind, and an index
        length, name = _read_number(wasm, entry)
        _, end = _read_number(wasm, name + length + 1)
        if wasm[name : name + length].decode() in names:
            entries.append(wasm[entry:end])
        entry = end
    body = _number(len(entries)) + b"".join(entries)
    return wasm[: section + 1] + _number(len(body)) + body + wasm[start + size :]


def _read_number(wasm: bytes, at: int) -> tuple[int, int]:
    """An unsigned LEB128 number, and the place after it."""
    if wasm[at] < 0x80:
        return wasm[at], at + 1
    rest, end = _read_number(wasm, at + 1)
    return wasm[at] & 0x7F | rest << 7, end


def _number(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _number(value >> 7)
