"""The query of a link to a calculation: `calc=NAME&span=3+m&override.C_M=0.8&loads.0.kind=point&version=0.1.0`.

Numbers have a decimal point whatever the page's language, so a link is read as English. An input that it leaves
out takes its default. Readers keep these links, so whatever one release writes, every later one must read.
"""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from kayu_core.version import __version__
from kayu_core.working.errors import InputError
from kayu_core.working.text import Text

from .fields import Understood
from .typed import quoted

LONGEST_LINK = 100_000
_TRACKING = re.compile(r"utm_\w+|fbclid|gclid|igsh(id)?|mibextid")  # added by chat and social apps
_TOO_LONG = Text("The link is longer than {most} characters.", "Tautan ini lebih panjang dari {most} karakter.")
_DAMAGED = Text("The link is damaged at “{part}”.", "Tautan ini rusak pada “{part}”.")
_TWICE = Text("The link gives “{name}” twice.", "Tautan ini memuat “{name}” dua kali.")
_NO_CALCULATOR = Text("The link names no calculator.", "Tautan ini tidak menyebut kalkulatornya.")


class Link(NamedTuple):
    calculator: str
    inputs: dict[str, str]
    version: str | None
    """The release that wrote it; None if it was written by hand."""


def write_query(calculator: str, understood: Mapping[str, Understood]) -> str:
    """The query, without its question mark. The version ends it, so a link that lacks one may have been cut."""
    pairs = {"calc": calculator, **{name: each.link for name, each in understood.items()}, "version": __version__}
    return "&".join(f"{_escape(name)}={_escape(text)}" for name, text in pairs.items())


def read_query(query: str) -> Link:
    if len(query) > LONGEST_LINK:
        raise InputError("link", _TOO_LONG.format(most=LONGEST_LINK))
    pairs: dict[str, str] = {}
    for part in filter(None, query.removeprefix("?").replace("&amp;", "&").split("&")):
        name, equals, text = (_unescape(piece, part) for piece in part.partition("="))
        if not name or not equals:
            raise InputError("link", _DAMAGED.format(part=quoted(part)))
        if name in pairs:
            raise InputError("link", _TWICE.format(name=quoted(name)))
        if not _TRACKING.fullmatch(name):
            pairs[name] = text
    if "calc" not in pairs:
        raise InputError("link", _NO_CALCULATOR)
    calculator, version = pairs.pop("calc"), pairs.pop("version", None)
    return Link(calculator, pairs, None if version is None else quoted(version))


# urllib.parse would do the rest, at the price of ipaddress and more in every reader's download.
def percent_encoded(text: str, unsafe: str) -> str:
    """`unsafe` is a pattern for the characters to encode."""
    return re.sub(unsafe, lambda found: "".join(f"%{byte:02X}" for byte in found[0].encode()), text)


@lru_cache(maxsize=256)
def _escape(text: str) -> str:
    return percent_encoded(text, r"[^A-Za-z0-9._/ -]").replace(" ", "+")


def _unescape(text: str, part: str) -> str:
    try:
        return re.sub(
            r"(?:%[0-9A-Fa-f]{2})+", lambda run: bytes.fromhex(run[0].replace("%", "")).decode(), text.replace("+", " ")
        )
    except UnicodeDecodeError:
        raise InputError("link", _DAMAGED.format(part=quoted(part))) from None
