"""Words on their way into HTML, SVG or another format."""

import re
from collections.abc import Mapping
from functools import lru_cache

_SUBSCRIPT = re.compile(r"_\{([^{}]*)\}|(?:(?<=\b[^\W\d_])|(?<=\u0304))_((?:[^\W_]|[⊥∥]|,(?=\w))+)(?!\w)")


@lru_cache(maxsize=1024)
def escape(words: str) -> str:
    """Safe as an element's text and inside a quoted attribute."""
    return words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")


def runs(words: str) -> list[tuple[str, bool]]:
    """Our own words, cut into runs that are subscripts or are not: both `F_{c,0}` and `F_c` have one."""
    if "://" in words:
        before, address, after = re.split(r"(\S*://\S*)", words, maxsplit=1)
        return [*runs(before), (address, False), *runs(after)]
    pieces = _SUBSCRIPT.split(words) if "_" in words else [words]
    return [(piece, index % 3 > 0) for index, piece in enumerate(pieces) if piece]


@lru_cache(maxsize=512)
def prose(words: str) -> str:
    """Our own words as HTML."""
    return "".join(f"<sub>{escape(run)}</sub>" if lowered else escape(run) for run, lowered in runs(words))


def options_html(labels: Mapping[str, str], chosen: object) -> str:
    """The contents of a <select>."""
    return "".join(
        f'<option value="{escape(key)}"{" selected" * (key == chosen)}>{escape(label)}</option>'
        for key, label in labels.items()
    )
