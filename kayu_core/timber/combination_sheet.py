"""A sheet of every load combination, with no member to check.

A short member's resistance is proportional to its time factor, so the worst is the largest force over that factor.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product
from string import ascii_lowercase
from typing import Annotated, NamedTuple

from kayu_core.inputs import Choice, Named, When
from kayu_core.working import Cell, Drawing, InputError, Quantity, Sheet, Table, Term, Text, same
from kayu_core.working.digits import rounded
from kayu_core.working.units import unit_text

from .bar_drawing import Pair, paired_bars
from .combinations import COMBINATION, Combination, of_combination
from .governing import COMBINATIONS_TITLE, GOVERNS, REVERSES, Basis, Loads, known_factor, loads_field

SUMMARY = Text(
    "Works out every combination with its time factor: the largest, the one that governs, and any reversal.",
    "Menghitung semua kombinasi beserta faktor waktunya: yang terbesar, yang menentukan, dan yang berbalik arah.",
)


class _Kind(NamedTuple):
    words: Text
    unit: str
    symbol: str


_KINDS = {
    "loads": _Kind(Text("forces", "gaya"), "kN", "P"),
    "moments": _Kind(Text("moments", "momen"), "kN*m", "M"),
    "line_loads": _Kind(Text("line loads", "beban merata"), "kN/m", "q"),
}
Combine = Annotated[
    str,
    Choice(Text("Combine", "Yang dikombinasikan"), {key: kind.words for key, kind in _KINDS.items()}, default="loads"),
]

_COMBINED = Term("U", Text("Combination {index}", "Kombinasi {index}"))
_LARGEST = Term("U_max", Text("Largest: combination {index}", "Terbesar: kombinasi {index}"))
_GOVERNING = Term("U", Text("Governing: combination {index}", "Menentukan: kombinasi {index}"))
_REVERSED = Term("U_reversed", Text("Reversed: combination {index}", "Berbalik arah: kombinasi {index}"), "U_rev")
_DEMAND = Term("U_equivalent", Text("The largest U over its factor", "U dibagi faktornya, yang terbesar"), "U_eq")
_NONE_GIVEN = Text("give at least one.", "isikan sedikitnya satu.")
_NOT_THE_LARGEST = Text(
    "The largest value is not the one that governs: combination {number} is smaller, but lasts longer.",
    "Yang menentukan bukan nilai terbesar: kombinasi {number} lebih kecil, tetapi bekerja lebih lama.",
)
_MEMBERS_DIFFER = Text(
    "Members whose resistance does not follow the time factor. For a slender column or beam, or for bearing across "
    "the grain in SNI 7973, the largest value may govern. Give their calculators the unfactored loads.",
    "Batang yang tahanannya tidak sebanding dengan faktor waktu. Pada kolom atau balok langsing, atau tumpuan tegak "
    "lurus serat menurut SNI 7973, nilai terbesarlah yang mungkin menentukan. Isikan beban tak terfaktor pada "
    "kalkulatornya.",
)
_PATTERNS = Text(
    "Loads on part of the structure only, and wind from other directions: each is a case of its own.",
    "Beban pada sebagian struktur saja, dan angin dari arah lain: masing-masing merupakan kasus tersendiri.",
)
_MOST_BARS = 12
_DRAWING = Text("The combinations compared, {unit}", "Perbandingan kombinasi, {unit}")
_WORST_ONLY = Text("The worst combinations compared, {unit}", "Perbandingan kombinasi terberat, {unit}")
_DESCRIPTION = Text(
    "Two bars for each combination: its value, and its value over its time factor.",
    "Dua batang untuk tiap kombinasi: nilainya, dan nilainya dibagi faktor waktu.",
)
_LONGEST_GOVERNS = Text("U/{factor}: the longest bar governs", "U/{factor}: yang terpanjang menentukan")


class _Line(NamedTuple):
    name: str
    combination: Combination
    value: Quantity
    factor: Quantity

    @property
    def demand(self) -> Quantity:
        return self.value / self.factor

    @property
    def severity(self) -> float:
        return abs(float(rounded(self.demand.value, 10)))


def effects_field(kinds: Mapping[str, Text], name: str) -> Named:
    """The input `name`: a code's unfactored loads, as forces, moments or line loads."""
    words, unit, symbol = _KINDS[name]
    label = Text("Unfactored {what}", "Nilai {what} tak terfaktor").format(what=words)
    return replace(loads_field(kinds, unit, symbol, label, When("combine", name)), rare=False)


def write_combinations(sheet: Sheet, basis: Basis, name: str, loads: Loads | None) -> None:
    """`name` is that of the input which holds the loads."""
    if not loads:
        raise InputError(name, _NONE_GIVEN)
    sheet.heading(Text("Each combination", "Tiap kombinasi"))
    combinations = basis.combinations(loads, any(load < 0 for load in loads.values()))
    lines = list(_lines(sheet, basis, sorted(combinations, key=lambda each: each.number), loads))
    largest = max(lines, key=lambda line: abs(float(rounded(line.value.value, 10))))
    worst = max(lines, key=lambda line: line.severity)
    opposed = [line for line in lines if line.value.value * worst.value.value < 0]
    reversal = max(opposed, key=lambda line: line.severity, default=None)

    sheet.heading(Text("Which governs", "Yang menentukan"))
    sheet.table(_table(basis, lines, worst))
    sheet.step(_DEMAND, worst.demand, why=GOVERNS.format(number=worst.name))
    sheet.answer(_pick(sheet, _GOVERNING, worst))
    sheet.answer(sheet.step(basis.duration_term, worst.factor, source=worst.combination.duration.source))
    sheet.answer(_pick(sheet, _LARGEST, largest))
    if abs(worst.value) < abs(largest.value):
        sheet.note(_NOT_THE_LARGEST.format(number=worst.name))
    if reversal:
        sheet.answer(_pick(sheet, _REVERSED, reversal))
        sheet.warn(REVERSES.format(sum=reversal.combination.text, value=reversal.value))
    sheet.not_checked(_MEMBERS_DIFFER, _PATTERNS)
    sheet.draw(lambda: _chart(basis, lines, [worst, largest, reversal or worst]))


def _indices(combinations: Sequence[Combination]) -> Iterator[str]:
    """Each formula's number, with letters after it where it has alternatives: 1, 2, 3a, 3b."""
    counts = Counter(combination.number for combination in combinations)
    for number, count in counts.items():
        letters = ("".join(each) for size in (1, 2) for each in product(ascii_lowercase, repeat=size))
        yield from (number + (next(letters) if count > 1 else "") for _ in range(count))


def _lines(sheet: Sheet, basis: Basis, combinations: Sequence[Combination], loads: Loads) -> Iterator[_Line]:
    for index, combination in zip(_indices(combinations), combinations, strict=True):
        value = sheet.step(_COMBINED.indexed(index), combination.effect(loads), source=combination.source)
        duration = combination.duration
        # λ belongs to a formula, but C_D to the loads that are in the sum.
        term = basis.duration_term.indexed(index if duration.allowable_stress else combination.number)
        why = None if duration.why == of_combination(combination.number) else duration.why
        factor = sheet.lookup(term, known_factor(duration), source=duration.source, why=why)
        yield _Line(index, combination, value, factor)


def _pick(sheet: Sheet, term: Term, line: _Line) -> Quantity:
    named = replace(term, label=term.label.format(index=line.name))
    return sheet.step(named, line.value, source=line.combination.source, why=line.combination.text)


def _table(basis: Basis, lines: Sequence[_Line], worst: _Line) -> Table:
    factor = basis.duration_term.symbol
    head: tuple[Cell, ...] = (
        same("No."),
        COMBINATION,
        _COMBINED.symbol,
        factor,
        f"U/{factor.markup}",
    )
    rows = tuple((x.name, x.combination.text, x.value.value, x.factor.value, x.demand.value) for x in lines)
    title = same("{title}, {unit}").format(title=COMBINATIONS_TITLE, unit=unit_text(worst.value.unit))
    return Table(title, head, rows, worst.combination.source, governing=lines.index(worst))


def _chart(basis: Basis, lines: Sequence[_Line], always: Sequence[_Line]) -> Drawing:
    ranked = [*always, *sorted(lines, key=lambda line: -line.severity)]
    shown = list(dict.fromkeys(line.name for line in ranked))[:_MOST_BARS]
    pairs = [Pair(f"U_{{{x.name}}}", x.value.value, x.demand.value) for x in lines if x.name in shown]
    title = (_DRAWING if len(pairs) == len(lines) else _WORST_ONLY).format(unit=unit_text(lines[0].value.unit))
    legend = same("U"), _LONGEST_GOVERNS.format(factor=basis.duration_term.symbol.markup)
    return paired_bars(title, _DESCRIPTION, legend, pairs)
