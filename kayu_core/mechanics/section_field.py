"""Reading a section as people write it: 8/12, 80x120 mm, Ø12, or ◇10 for a square on its corner."""

import re
from dataclasses import KW_ONLY, dataclass

from kayu_core.inputs.fields import Place, Scalar, Understood
from kayu_core.inputs.typed import Amount, Range, Unreadable, quoted, read_amount, tidy
from kayu_core.working import Term, Text, joined, same
from kayu_core.working.entries import Given
from kayu_core.working.quantity import named
from kayu_core.working.text import as_text

from .sections import Section, Shape

SIDES = Range("cm", 0.5, 150)
_LARGEST_BARE = 40  # above this, a size with no unit probably means mm

_SIDE = r"([-+]?[0-9.,]+(?: [0-9]{3})?) ?([a-wyz\"]*)"
_PATTERNS: dict[Shape, re.Pattern[str]] = {
    "rectangle": re.compile(rf"(?:(?:balok|kayu|kolom) )?{_SIDE} ?[/x*] ?{_SIDE}"),
    "round": re.compile(rf"(?:[ø⌀∅φϕфo]|d|dia\.?|diameter|bulat|bundar|round) ?=? ?{_SIDE}"),
    "diamond": re.compile(rf"(?:[◇◊◆♦]|diamond|diagonal|wajik) ?{_SIDE}"),
}
_FORMS: dict[Shape, Text] = {
    "rectangle": Text("width/depth as 8/12 or 80x120 mm", "lebar/tinggi seperti 8/12 atau 80x120 mm"),
    "round": Text("round as Ø12 or D12", "bulat seperti Ø12 atau D12"),
    "diamond": Text(
        "a square on its corner as “diagonal 10”, by its side",
        "bujur sangkar pada sudutnya seperti “diagonal 10”, menurut sisinya",
    ),
}
_ECHOES: dict[Shape, Text] = {
    "rectangle": Text("{b} wide × {h} deep", "lebar {b} × tinggi {h}"),
    "round": Text("round, diameter {h}", "bulat, diameter {h}"),
    "diamond": Text("square of side {h}, on its corner", "bujur sangkar bersisi {h}, berdiri pada sudutnya"),
}
_ACCEPTS = Text("{forms}; sizes of {range}", "{forms}; ukuran {range}")
_NOT_A_SECTION = Text(
    "“{typed}” is not a section that can be used here. Write {forms}.",
    "“{typed}” bukan penampang yang dapat dipakai di sini. Tulis {forms}.",
)
_PROBABLY_MM = Text(
    "is “{typed}” in mm? A size with no unit is in cm, which would be very large. Add mm or cm.",
    "apakah “{typed}” dalam mm? Ukuran tanpa satuan dibaca sebagai cm, dan itu sangat besar. Tambahkan mm atau cm.",
)
_WIDTH, _DEPTH = Text("Width", "Lebar"), Text("Depth", "Tinggi")
_DIAMETER, _SQUARE_SIDE = same("Diameter"), Text("Side of the square", "Sisi bujur sangkar")


@dataclass(frozen=True, eq=False)
class SectionField(Scalar):
    """Gives a Section, and puts its sizes on the sheet: `b` and `h` (or `d`), a diameter `D`, or a side `a`."""

    label: Text = Text("Section", "Penampang")  # noqa: RUF009 - a Text is immutable
    _: KW_ONLY
    shapes: tuple[Shape, ...] = ("rectangle", "round", "diamond")
    depth: str = "h"
    """What the code calls a rectangle's depth."""

    @property
    def accepts(self) -> Text:
        return _ACCEPTS.format(forms=self._forms, range=SIDES.text)

    @property
    def _forms(self) -> Text:
        return joined("; ", [_FORMS[shape] for shape in self.shapes])

    def read(self, raw: object, place: Place) -> Understood:
        shape, sides = self._sides(raw, place)
        names = {
            "rectangle": [("b", _WIDTH), (self.depth, _DEPTH)],
            "round": [("D", _DIAMETER)],
            "diamond": [("a", _SQUARE_SIDE)],
        }[shape]
        unit = place.system.length
        sizes = [named(Term(*name), side.to(unit), unit) for name, side in zip(names, sides, strict=True)]
        givens = tuple(Given(*name, as_text(side), size) for name, side, size in zip(names, sides, sizes, strict=True))
        echo = _ECHOES[shape].format(b=sides[0], h=sides[-1])
        return Understood(Section(shape, sizes[0], sizes[-1]), echo, _link(shape, sides), givens)

    def _sides(self, raw: object, place: Place) -> tuple[Shape, list[Amount]]:
        text = tidy(raw)
        for shape in self.shapes:
            if found := _PATTERNS[shape].fullmatch(text):
                digits, units = found.groups()[::2], found.groups()[1::2]
                shared = next(filter(None, units), "")
                if not shared and any(_bare_size(each, place) > _LARGEST_BARE for each in digits):
                    raise Unreadable(_PROBABLY_MM.format(typed=quoted(raw)))
                return shape, [
                    read_amount(f"{each} {unit or shared}", SIDES, place.lang)
                    for each, unit in zip(digits, units, strict=True)
                ]
        raise Unreadable(_NOT_A_SECTION.format(typed=quoted(raw), forms=self._forms))


def _bare_size(digits: str, place: Place) -> float:
    try:
        return read_amount(digits, SIDES, place.lang).value
    except Unreadable:  # too large for cm may still be right for mm
        return read_amount(digits, SIDES._replace(high=10 * SIDES.high), place.lang).value


def _link(shape: Shape, sides: list[Amount]) -> str:
    if shape != "rectangle":
        return ("Ø" if shape == "round" else "diagonal ") + sides[0].link
    b, h = sides
    return f"{b.digits if b.unit == h.unit else b.link}/{h.link}"
