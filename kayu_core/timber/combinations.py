"""Load combinations: from a code's list to every sum that must be tried."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from itertools import product
from typing import NamedTuple

from kayu_core.working import Quantity, Source, Text, joined, same, total

LoadFactors = tuple[tuple[str, float], ...]
"""Each load's name with its factor."""

DEAD, LIVE = Text("Dead load", "Beban mati"), Text("Live load", "Beban hidup")
ROOF, RAIN = Text("Roof live load", "Beban hidup atap"), Text("Rain", "Beban hujan")
WIND, QUAKE = Text("Wind", "Beban angin"), Text("Earthquake", "Beban gempa")
FLUID, SOIL = Text("Fluid pressure", "Tekanan fluida"), Text("Soil pressure", "Tekanan tanah")

_PERMANENT = "D"
_OR = Text("or", "atau")

COMBINATION = Text("Combination", "Kombinasi")


class Duration(NamedTuple):
    """How long a load lasts, as λ or C_D. `factor` is None where the reader has not said."""

    factor: float | None
    why: Text
    source: Source
    allowable_stress: bool = False
    """The loads are unfactored and `factor` is C_D, as in SNI 7973's DTI."""


def of_combination(number: str) -> Text:
    return Text("combination {number}", "kombinasi {number}").format(number=number)


class Formula(NamedTuple):
    """A line of a code's list. In `terms`, spaces part what is added and bars part the alternatives."""

    number: str
    terms: str

    @property
    def slots(self) -> list[LoadFactors]:
        pattern = re.compile(r"(-?[0-9.]+)([A-Za-z]+)")
        return [tuple((name, float(factor)) for factor, name in pattern.findall(slot)) for slot in self.terms.split()]

    @property
    def text(self) -> Text:
        either = [joined(" ", [part for term in slot for part in (_OR, _sum_text((term,)))][1:]) for slot in self.slots]
        return joined(
            " + ",
            [
                same("({x})").format(x=text) if len(slot) > 1 else text
                for slot, text in zip(self.slots, either, strict=True)
            ],
        )


class Combination(NamedTuple):
    """One sum, of loads that are present."""

    number: str
    factors: LoadFactors
    duration: Duration
    source: Source

    @property
    def text(self) -> Text:
        return _sum_text(self.factors)

    def effect(self, loads: Mapping[str, Quantity]) -> Quantity:
        terms = ((factor, loads[name]) for name, factor in self.factors if name in loads)
        return total(_times(factor, load) if factor > 0 else -_times(-factor, load) for factor, load in terms)


def _times(factor: float, load: Quantity) -> Quantity:
    return load if factor == 1 else factor * load


def _sum_text(factors: LoadFactors) -> Text:
    template = " ".join(f"{'+' if factor > 0 else '−'} {{{name}}}{name}" for name, factor in factors)
    return same(re.sub(r"^\+ |(?<=^−) ", "", template)).format(
        **{name: "" if abs(factor) == 1 else abs(factor) for name, factor in factors}
    )


def expand(
    formulas: Iterable[Formula],
    present: Collection[str],
    duration: Callable[[Formula, LoadFactors], Duration],
    source: Source,
    may_relieve: bool,
) -> list[Combination]:
    """Every alternative of every formula, for the loads that are present.

    Where a load may relieve another, each load but the dead one is also tried absent. Of two equal sums, the
    one that lasts longer is kept, since it is the worse.
    """
    found: dict[frozenset[tuple[str, float]], Combination] = {}
    for formula in formulas:
        choices: list[list[LoadFactors]] = []
        for slot in formula.slots:
            options: list[LoadFactors] = [(term,) for term in slot if term[0] in present]
            choices.append([*options, ()] if not options or (may_relieve and slot[0][0] != _PERMANENT) else options)
        for picked in product(*choices):
            if factors := tuple(term for choice in picked for term in choice):
                new = Combination(formula.number, factors, duration(formula, factors), source)
                old = found.get(frozenset(factors))
                if old is None or (new.duration.factor or 0) < (old.duration.factor or 0):
                    found[frozenset(factors)] = new
    return list(found.values())
