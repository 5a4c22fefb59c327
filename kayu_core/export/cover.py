"""What a handed-in sheet says about itself, and the measures that its formats share."""

import re
from typing import NamedTuple

from kayu_core.inputs.catalogue import PACKAGES
from kayu_core.inputs.links import percent_encoded
from kayu_core.render.notation import width
from kayu_core.render.outline import Content, Grid
from kayu_core.version import __version__
from kayu_core.working.digits import Lang
from kayu_core.working.sheet import Sheet
from kayu_core.working.text import Text

EQUATION_ROOM = 40
"""Ems, by the generous count of `width`, in a line of A4."""

_MADE_WITH = Text("Calculated with Kayu {version} ({name}).", "Dihitung dengan Kayu {version} ({name}).")
_CITE_AS = Text("Reference: {citation}", "Rujukan: {citation}")
LINK = Text("Open this calculation:", "Buka perhitungan ini:")
_UNPRINTABLE = re.compile("[\x00-\x20\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]+")
_TEXT_ROOM = 44


class Cover(NamedTuple):
    """The reader's additions; each may be empty. They are text and never markup."""

    title: str = ""
    name: str = ""
    link: str = ""
    citation: str = ""


class Front(NamedTuple):
    """A cover made fit to print."""

    title: str
    subtitle: str
    name: str
    colophon: list[str]
    link: str


def one_line(typed: str) -> str:
    """Without line breaks and the control characters that XML, TeX and RIS cannot hold."""
    return _UNPRINTABLE.sub(" ", typed).strip()


def web_address(link: str) -> str:
    """A web address with nothing in it that could end an attribute or a TeX group; anything else is dropped."""
    if not link.startswith(("http://", "https://")):
        return ""
    unsafe = r"[^A-Za-z0-9._~:/?#@!&()*+,;=%\[\]-]"
    return percent_encoded(one_line(link), unsafe)


def full_title(calculator: str, title: Text, lang: Lang) -> str:
    """A calculator's title, with its code unless it names that itself."""
    said, code = title.say(lang), PACKAGES[calculator.partition(".")[0]].say(lang)
    return said if code.partition(":")[0] in said or not code[-1].isdigit() else f"{said} ({code})"


def front(sheet: Sheet, lang: Lang, cover: Cover) -> Front:
    own, title = full_title(sheet.calculator, sheet.title, lang), one_line(cover.title)
    colophon = [_MADE_WITH.format(version=__version__, name=sheet.calculator).say(lang)]
    if citation := one_line(cover.citation):
        colophon.append(_CITE_AS.format(citation=citation).say(lang))
    return Front(title or own, own if title else "", one_line(cover.name), colophon, web_address(cover.link))


def column_shares(grid: Grid) -> list[float]:
    """Each column's share of the page. Where the words do not fit, the wordiest columns give way."""
    columns = list(zip(*filter(None, (grid.head, *grid.rows)), strict=True))
    least = [max(_ems(cell, whole=False) for cell in column) + 1.2 for column in columns]
    most = [max(_ems(cell, whole=True) for cell in column) + 1.2 for column in columns]
    given = min(1, max(0, _TEXT_ROOM - sum(least)) / max(sum(most) - sum(least), 1e-9))
    widths = [low + given * (high - low) for low, high in zip(least, most, strict=True)]
    return [each / sum(widths) for each in widths]


def _ems(cell: Content, *, whole: bool) -> float:
    if not isinstance(cell, str):
        return width(cell)
    return 0.52 * (len(cell) if whole else max(map(len, cell.split(" "))))
