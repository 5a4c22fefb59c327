"""A pitched roof's loads on one purlin, resolved normal to the slope (⊥) and along it (∥)."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Annotated, NamedTuple, get_args

from kayu_core.inputs import Number
from kayu_core.mechanics.beams.reading import INTENSITY, Reading
from kayu_core.mechanics.sections import Section
from kayu_core.timber.beams.self_weight import Density, self_weight
from kayu_core.timber.combinations import DEAD
from kayu_core.timber.fields import Span
from kayu_core.timber.references import ROOF_TRUSS
from kayu_core.working import Quantity, Reference, Sheet, Source, Term, Text, cos, joined, sin

ROOF_LOADS = Source(
    "",
    Text("Loads on a purlin, and the wind coefficients", "Beban pada gording dan koefisien angin"),
    "secondary",
    references=(
        ROOF_TRUSS,
        Reference("Perhitungan beban atap", "https://ml.scribd.com/doc/98621567/menghitung-beban-atap"),
        Reference(
            "Beban Hidup Batang tarik Beban Mati Beban P",
            "https://text-id.123dok.com/document/lq5n0wx3q-beban-hidup-batang-tarik-beban-mati-beban-p.html",
        ),
    ),
)
WINDWARD, LEEWARD = "W_1", "W_2"
LOAD_NAMES = {
    "D": Text("dead load", "beban mati"),
    "Lr": Text("worker", "pekerja"),
    WINDWARD: Text("windward", "di pihak angin"),
    LEEWARD: Text("leeward", "di belakang angin"),
}
NORMAL, ALONG = Text("normal to the roof", "tegak lurus atap"), Text("along the slope", "sejajar atap")

_SLOPE = Number(Text("Slope of the roof", "Kemiringan atap"), "deg", 0, 65, symbol="alpha")
_SPACING = Number(
    Text("Spacing of the purlins, along the slope", "Jarak gording, diukur miring"),
    "m",
    0.1,
    6,
    symbol="s",
    hint=Text("From a plan, divide by cos α.", "Bila diambil dari denah, bagilah dengan cos α."),
)
_SPAN = replace(get_args(Span)[1], hint=Text("From truss to truss.", "Jarak antarkuda-kuda."))
_COVERING = Number(
    Text("Weight of the covering, per m² of slope", "Berat penutup atap, per m² bidang miring"),
    "kg/m2",
    2,  # so that a weight in kN/m² with no unit is refused
    1000,
    symbol="w",
    or_zero=True,
    role="load",
    hint=Text(
        "With all that the purlin carries for good. Tiles, battens and rafters: 50 kg/m².",
        "Beserta semua yang dipikul gording secara tetap. Genteng, reng dan kasau: 50 kg/m².",
    ),
)
_WORKER = Number(
    Text("Weight of the worker", "Beban pekerja"), "kg", 10, 2000, symbol="P", default=100, or_zero=True, role="load"
)
_WIND = Number(
    Text("Wind pressure", "Tekanan tiup angin"),
    "kg/m2",
    5,
    1000,
    symbol="p",
    optional=True,
    or_zero=True,
    role="load",
    hint=Text(
        "Before any coefficient. PPIUG 1983 asks for at least 25 kg/m².",
        "Sebelum dikalikan koefisien. PPIUG 1983 meminta paling sedikit 25 kg/m².",
    ),
)
_SAG_RODS = Number(
    Text("Sag rods in one span", "Jumlah trekstang dalam satu bentang"),
    "",
    0,
    3,
    symbol="n_r",
    whole=True,
    default=0,
    hint=Text("Evenly spaced, and anchored at the ridge.", "Berjarak sama, dan dijangkarkan di bubungan."),
)

_DEAD = Term("q_D", joined(", ", (DEAD, Text("vertical", "vertikal"))))
_SIDE_SPAN = Term("span_y", Text("Span for the load along the slope", "Bentang untuk beban sejajar atap"), "l")
_NO_WIND = Text(
    "No wind pressure was given, so wind and uplift were not checked.",
    "Tekanan angin tidak diisi, jadi beban angin dan gaya angkatnya tidak diperiksa.",
)


class Component(NamedTuple):
    """The loads in one direction, by kind, and the span that they act on. The worker is the one point load."""

    loads: Mapping[str, Quantity]
    span: Quantity


@dataclass(frozen=True)
class Roof:
    slope: Annotated[Quantity, _SLOPE]
    spacing: Annotated[Quantity, _SPACING]
    span: Annotated[Quantity, _SPAN]
    covering: Annotated[Quantity, _COVERING]
    density: Density
    worker: Annotated[Quantity, _WORKER]
    wind: Annotated[Quantity | None, _WIND]
    sag_rods: Annotated[Quantity, _SAG_RODS]

    def resolve(self, sheet: Sheet, section: Section) -> tuple[Component, Component]:
        """The loads normal to the roof, positive towards it, and those down the slope."""
        line = Reading(sheet.system).shown.unit(INTENSITY)
        weight = self.covering * self.spacing + self_weight(sheet, section, self.density)
        vertical = {"D": (sheet.step(_DEAD, weight, also=line), "q_D", line)}
        if self.worker > 0:
            vertical["Lr"] = self.worker, "P", ""
        normal: dict[str, Quantity] = {}
        along: dict[str, Quantity] = {}
        for kind, (load, name, also) in vertical.items():
            for loads, mark, words, share in ((normal, "perp", NORMAL, cos), (along, "par", ALONG, sin)):
                term = Term(f"{name}_{mark}", _label(words, kind))
                loads[kind] = sheet.step(term, load * share(self.slope), also=also)
        if self.wind is None:
            sheet.warn(_NO_WIND)
        elif self.wind > 0:
            windward = sheet.step(_coefficient(WINDWARD), 0.02 * self.slope - 0.4, source=ROOF_LOADS)
            leeward = sheet.lookup(_coefficient(LEEWARD), -0.4, source=ROOF_LOADS, why=Text("suction", "isap"))
            for kind, c in ((WINDWARD, windward), (LEEWARD, leeward)):
                term = Term(f"q_{kind}", _label(NORMAL, kind))
                normal[kind] = sheet.step(term, c * self.wind * self.spacing, source=ROOF_LOADS, also=line)
        bay = sheet.step(_SIDE_SPAN, self.span / (self.sag_rods + 1)) if self.sag_rods > 0 else self.span
        return Component(normal, self.span), Component(along, bay)


def _label(direction: Text, kind: str) -> Text:
    return Text("Load {direction}: {kind}", "Beban {direction}: {kind}").format(
        direction=direction, kind=LOAD_NAMES[kind]
    )


def _coefficient(kind: str) -> Term:
    return Term(f"c_{kind}", joined(", ", (Text("Wind coefficient", "Koefisien angin"), LOAD_NAMES[kind])))
