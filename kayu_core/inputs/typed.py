"""Reading numbers and units as people type them."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from kayu_core.working.digits import MOST_FIGURES, Lang, format_number
from kayu_core.working.quantity import NOISE, Quantity
from kayu_core.working.text import Text, same
from kayu_core.working.units import UNITS, convert, unit_text, with_unit

LONGEST_TEXT = 100
_TINY = 1e-9

_ALIKE = str.maketrans("−–—×✕′’‘`″“”º˚，．", "---xx''''\"\"\"°°,.", "\u200b\u200e\u200f\ufeff")
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ ?
    (?: (?:(?P<whole>[0-9]+)\ )? (?P<top>[0-9]+)\ ?/\ ?(?P<bottom>[0-9]+)
      | (?P<digits>[0-9]{1,3}(?:\ [0-9]{3})+(?:[.,][0-9]+)?(?![0-9]) | [.,]?[0-9][0-9.,]*)
        (?:(?:e|\ ?[x*]\ ?10\ ?\^\ ?)(?P<power>[-+]?[0-9]{1,3}) | \ ?[x*]\ ?10(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}))?
    )\ ?(?P<unit>.*)""",
    re.VERBOSE,
)
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_UNIT_WORDS = {
    "kgf": "kg", "kilogram": "kg", "ton": "t", "tonf": "t", "tf": "t", "tonne": "t", "newton": "n",
    "meter": "m", "metre": "m", "sentimeter": "cm", "centimeter": "cm", "centimetre": "cm",
    "milimeter": "mm", "millimeter": "mm", "millimetre": "mm", "inch": "in", "inche": "in", "inci": "in",
    "derajat": "deg", "degree": "deg", "celsius": "c", "persen": "%", "percent": "%", "gr": "g", "gram": "g",
    "per": "/", "tonm": "tm", "kgfm": "kgm", "kgfcm": "kgcm", "tfm": "tm",
}  # fmt: skip
_SPELLINGS = {unit.lower().replace("*", ""): unit for unit in UNITS} | {"n/mm2": "MPa", "kn/m2": "kPa", "c": "degC"}

_TOO_LONG = Text("too long; use at most {most} characters.", "terlalu panjang; paling banyak {most} karakter.")
_NOT_TEXT = Text("give one number or a short text.", "isikan satu angka atau teks pendek.")
_NOT_A_NUMBER = Text("“{typed}” cannot be read as a number.", "“{typed}” tidak terbaca sebagai angka.")
_UNKNOWN_UNIT = Text(
    "“{typed}” is not a unit known here. Use, say, {unit}.", "satuan “{typed}” tidak dikenal. Pakai misalnya {unit}."
)
_WRONG_UNIT = Text(
    "{typed} is a unit of something else. Use, say, {unit}.",
    "{typed} adalah satuan besaran lain. Pakai misalnya {unit}.",
)
_NO_UNIT = Text("give a plain number, without “{typed}”.", "isikan angka saja, tanpa “{typed}”.")
_OUT_OF_RANGE = Text(
    "{value} is outside the range, which is {range}.", "{value} berada di luar rentang, yaitu {range}."
)
_TOO_SMALL = Text(
    "“{typed}” is too close to zero; type 0 if you mean it.",
    "“{typed}” terlalu dekat dengan nol; tulis 0 bila itu maksudnya.",
)
_AMBIGUOUS = Text(
    "does “{typed}” mean {small} or {large}? Type the one you mean.",
    "apakah “{typed}” berarti {small} atau {large}? Ketik yang Anda maksud.",
)


class Unreadable(Exception):
    """Why one typed value cannot be used. The reader of all the inputs adds the field's name."""

    def __init__(self, cause: Text) -> None:
        self.cause = cause


class Amount(NamedTuple):
    """A number in the unit that it was typed in."""

    value: float
    unit: str

    def to(self, unit: str) -> float:
        return convert(self.value, self.unit, unit)

    def say(self, lang: Lang) -> str:
        return with_unit(format_number(self.value, lang, MOST_FIGURES), self.unit)

    @property
    def digits(self) -> str:
        """Digits that read back as exactly this value."""
        return repr(self.value + 0.0).removesuffix(".0")

    @property
    def link(self) -> str:
        return f"{self.digits} {self.unit}".strip()


class Range(NamedTuple):
    unit: str
    low: float
    high: float
    or_zero: bool = False

    def holds(self, amount: Amount) -> bool:
        value = amount.to(self.unit)
        inside = self.low - NOISE * abs(self.low) <= value <= self.high + NOISE * abs(self.high)
        return inside or (self.or_zero and value == 0)

    @property
    def text(self) -> Text:
        words = (
            Text("0, or {low} to {high}", "0, atau {low} sampai {high}")
            if self.or_zero
            else Text("{low} to {high}", "{low} sampai {high}")
        )
        return words.format(low=self.low, high=Amount(self.high, self.unit))


def tidy(raw: object) -> str:
    """Typed text in lower case, with one kind of space, minus, times and prime."""
    if (isinstance(raw, int) and abs(raw) >= 10**LONGEST_TEXT) or (isinstance(raw, str) and len(raw) > LONGEST_TEXT):
        raise Unreadable(_TOO_LONG.format(most=LONGEST_TEXT))
    if not isinstance(raw, (str, int, float)):
        raise Unreadable(_NOT_TEXT)
    return " ".join(str(raw).translate(_ALIKE).lower().split())


def quoted(raw: object) -> str:
    """What was typed, safe to repeat in a message."""
    return "".join(c if c.isprintable() else " " for c in str(raw)[:LONGEST_TEXT]).strip()


def read_amount(raw: object, within: Range, lang: Lang) -> Amount:
    """Read a number with or without a unit. Where it has two readings, the range decides or the reader is asked."""
    return (
        _read_text(raw, within, lang) if isinstance(raw, str) and len(raw) <= LONGEST_TEXT else _read(raw, within, lang)
    )


@lru_cache(maxsize=256)
def _read_text(text: str, within: Range, lang: Lang) -> Amount:
    """A keystroke leaves every other field as it was."""
    return _read(text, within, lang)


def _read(raw: object, within: Range, lang: Lang) -> Amount:
    readings = [Amount(raw.value, raw.unit)] if isinstance(raw, Quantity) else _readings(raw, within.unit, lang)
    readings = [_like(reading, within.unit) for reading in readings]
    inside = [reading for reading in readings if within.holds(reading)]
    if not inside:
        raise Unreadable(_OUT_OF_RANGE.format(value=readings[0], range=within.text))
    if len(inside) > 1:
        small, large = inside
        written = same(small.digits.replace(".", "," if lang == "id" else ".")), large.digits
        raise Unreadable(_AMBIGUOUS.format(typed=quoted(raw), small=written[0], large=written[1]))
    if 0 < abs(inside[0].value) < _TINY:
        raise Unreadable(_TOO_SMALL.format(typed=quoted(raw)))
    return inside[0]


def _readings(raw: object, unit: str, lang: Lang) -> list[Amount]:
    found = _NUMBER.fullmatch(tidy(raw))
    values = _values(found, lang if isinstance(raw, str) else "en") if found else []
    if not found or not values or not all(map(math.isfinite, values)) or re.match(r"[0-9.,/+-]", found["unit"]):
        raise Unreadable(_NOT_A_NUMBER.format(typed=quoted(raw)))
    typed_unit = read_unit(found["unit"], unit) if found["unit"] else unit
    return [Amount(value, typed_unit) for value in values]


def _values(found: re.Match[str], lang: Lang) -> list[float]:
    sign = -1 if found["sign"] == "-" else 1
    if found["top"]:
        bottom = int(found["bottom"])
        return [sign * (int(found["whole"] or 0) + int(found["top"]) / bottom)] if bottom else []
    power = found["power"] or (found["raised"] or "0").translate(_LOWERED)
    return [sign * float(f"{digits}e{power}") for digits in _plain_digits(found["digits"].replace(" ", ""), lang)]


def _plain_digits(digits: str, lang: Lang) -> list[str]:
    """Each way to read the marks: as a decimal mark first, then as thousands marks."""
    readings = [digits.replace(",", ".")] if re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits) else []
    own_mark = "," if lang == "id" else "."
    if readings and own_mark in digits:
        return readings
    for thousands, decimal in (".,", ",."):
        if re.fullmatch(rf"[1-9][0-9]{{0,2}}(\{thousands}[0-9]{{3}})+(\{decimal}[0-9]+)?", digits):
            readings.append(digits.replace(thousands, "").replace(decimal, "."))
    return readings


def read_unit(typed: str, like: str) -> str:
    """The spelling in UNITS of a typed unit. `like` is the field's own, for the message."""
    words = re.sub(r"[a-z]+", lambda word: _UNIT_WORDS.get(word[0].removesuffix("s"), word[0]), typed)
    key = re.sub(r"[ *·⋅.^-]", "", words.translate(_LOWERED)).replace("''", "in").replace('"', "in").replace("°", "deg")
    key = re.sub(r"(?<=m)['1]$", "", key)  # m' and m¹ are the running metre
    if key in _SPELLINGS:
        return _SPELLINGS[key]
    raise Unreadable((_UNKNOWN_UNIT if like else _NO_UNIT).format(typed=quoted(typed), unit=unit_text(like)))


def _like(amount: Amount, unit: str) -> Amount:
    """The amount, if its unit measures what `unit` measures."""
    match amount.unit, unit:
        case "%", "":
            return Amount(amount.value / 100, "")
        case "deg", "degC":
            return Amount(amount.value, "degC")
        case "kg", "g":
            return Amount(amount.value * 1000, "g")
    if amount.unit not in UNITS or UNITS[amount.unit].kind != UNITS[unit].kind:
        raise Unreadable((_WRONG_UNIT if unit else _NO_UNIT).format(typed=unit_text(amount.unit), unit=unit_text(unit)))
    return amount
