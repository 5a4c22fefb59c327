"""The tables of factors that both SNI codes have. The site reads them; no calculator imports them."""

from collections.abc import Mapping

from kayu_core.working import Cell, Cited, Source, Table, Term, Text, joined, same

from .combinations import COMBINATION, Formula
from .governing import LIVE_LOAD, LIVE_TIME_FACTORS
from .strengths import (
    BENDING,
    COMPRESSION,
    ELASTICITY,
    HEAT_BANDS,
    HEAT_FACTORS,
    STRENGTHS,
    TIME_FACTOR,
    WET_FACTOR,
    WET_FACTORS,
    Property,
    Row,
    heat_band,
)

FORMULA_HEAD: tuple[Cell, ...] = (same("No."), COMBINATION)


def by_property(
    title: Text,
    source: Source,
    term: Term,
    factors: Mapping[Row, float],
    modulus: Property = ELASTICITY,
    note: Text | None = None,
) -> Table:
    """One factor, for each strength and for the modulus."""
    columns = (*STRENGTHS, modulus)
    row: tuple[Cell, ...] = (term.symbol, *(factors[column.row] for column in columns))
    return Table(title, ("", *(column.term.symbol for column in columns)), (row,), source, note)


def wet_table(source: Source, exempt_up_to: Mapping[Row, float]) -> Table:
    note = Text(
        "For moisture above 19 % in service; dry timber takes 1. The factor for F_b is 1 where F_b ≤ {b} MPa, "
        "and that for F_c is 1 where F_c ≤ {c} MPa.",
        "Untuk kadar air layan di atas 19 %; kayu kering memakai 1. Faktor untuk F_b menjadi 1 bila F_b ≤ {b} MPa, "
        "dan untuk F_c bila F_c ≤ {c} MPa.",
    ).format(b=exempt_up_to[BENDING.row], c=exempt_up_to[COMPRESSION.row])
    return by_property(Text("Wet service factors", "Faktor layan basah"), source, WET_FACTOR, WET_FACTORS, note=note)


def heat_table(source: Source) -> Table:
    names = {
        "tension or E": Text("F_t and E", "F_t dan E"),
        "dry": Text("Others, dry", "Lainnya, kering"),
        "wet": Text("Others, wet", "Lainnya, basah"),
    }
    return Table(
        Text("Temperature factors, C_t", "Faktor temperatur, C_t"),
        ("", *map(heat_band, range(len(HEAT_BANDS)))),
        tuple((names[key], *factors) for key, factors in HEAT_FACTORS.items()),
        source,
    )


def combinations_table(
    formulas: Mapping[Formula, float | None], source: Source, time_source: Source, note: Text
) -> Table:
    """A time factor of None depends on the kind of live load."""
    by_use = joined("; ", [joined(" ", (value, LIVE_LOAD.options[key])) for key, value in LIVE_TIME_FACTORS.items()])
    rows = tuple(
        (formula.number, formula.text, by_use if factor is None else _cited(factor, source, time_source))
        for formula, factor in formulas.items()
    )
    title = Text("Load combinations and their time factors", "Kombinasi beban dan faktor waktunya")
    return Table(title, (*FORMULA_HEAD, TIME_FACTOR.symbol), rows, source, note)


def _cited(factor: float, source: Source, own: Source) -> Cell:
    return factor if own == source else Cited(factor, own)
