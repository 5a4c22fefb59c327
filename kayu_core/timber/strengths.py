"""The properties of graded timber, and the adjustments that both SNI codes make for service conditions."""

from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

from kayu_core.working import Quantity, Sheet, Source, Table, Term, Text, same

Row = Literal["b", "t", "c", "c_perp", "v", "E"]


class Property(NamedTuple):
    """A strength or a stiffness."""

    row: Row
    """Which of a table's factors apply to it."""
    term: Term
    adjusted: Term


def _property(row: Row, name: str, en: str, id: str) -> Property:
    reference = Term(name, Text(f"Reference {en}", f"{id} acuan"))
    return Property(row, reference, Term(f"{name}_adj", Text(f"Adjusted {en}", f"{id} terkoreksi")))


BENDING = _property("b", "F_b", "bending strength", "Kuat lentur")
TENSION = _property("t", "F_t", "tensile strength along the grain", "Kuat tarik sejajar serat")
COMPRESSION = _property("c", "F_c", "compressive strength along the grain", "Kuat tekan sejajar serat")
BEARING = _property("c_perp", "F_c_perp", "compressive strength across the grain", "Kuat tekan tegak lurus serat")
SHEAR = _property("v", "F_v", "shear strength", "Kuat geser")
STRENGTHS = (BENDING, TENSION, COMPRESSION, SHEAR, BEARING)
ELASTICITY = _property("E", "E", "modulus of elasticity", "Modulus elastisitas")

QUALITY_RATIO = Term("quality_ratio", Text("Strength ratio of the quality class", "Rasio kekuatan kelas mutu"), "r")
WET_FACTOR = Term("C_M", Text("Wet service factor", "Faktor layan basah"))
HEAT_FACTOR = Term("C_t", Text("Temperature factor", "Faktor temperatur"))
SIZE_FACTOR = Term("C_F", Text("Size factor", "Faktor ukuran"))
TIME_FACTOR = Term("time_factor", Text("Time effect factor", "Faktor efek waktu"), "lambda")
STABILITY_PHI = Term("phi_s", Text("Resistance factor for stability", "Faktor tahanan stabilitas"))

QUALITY_SOURCE = Source(
    "SNI 2002", Text("Strength ratios of the quality classes", "Rasio kekuatan kelas mutu"), "course"
)
QUALITY_RATIOS = {"A": 0.80, "B": 0.63, "C": 0.50}
QUALITY_TABLE = Table(
    QUALITY_SOURCE.rule,
    (Text("Quality class", "Kelas mutu"), QUALITY_RATIO.symbol),
    tuple(QUALITY_RATIOS.items()),
    QUALITY_SOURCE,
    Text(
        "They multiply strengths, not E. SNI 7973's table of factors has none, but courses apply them there too.",
        "Rasio ini mengalikan kekuatan, bukan E. Tabel faktor SNI 7973 tidak memuatnya, "
        "tetapi perkuliahan lazim memakainya juga.",
    ),
)

WET_FACTORS: dict[Row, float] = {"b": 0.85, "t": 1.0, "c": 0.8, "v": 0.97, "c_perp": 0.67, "E": 0.9}
HEAT_BANDS = (38, 52, 65)
"""The top of each band of temperature, in °C."""
HEAT_FACTORS = {"tension or E": (1.0, 0.9, 0.9), "dry": (1.0, 0.8, 0.7), "wet": (1.0, 0.7, 0.5)}
RESISTANCE_FACTORS: dict[Row, float] = {"b": 0.85, "t": 0.80, "c": 0.90, "v": 0.75, "c_perp": 0.90, "E": 0.85}

DRY, WET = Text("dry", "kering"), Text("wet", "basah")
_TOO_WEAK_TO_REDUCE = Text(
    "wet, but the reference value is at most {limit} MPa", "basah, tetapi nilai acuannya paling besar {limit} MPa"
)


@cache
def grade_reason(grade: str) -> Text:
    return Text("grade {grade}", "kode mutu {grade}").format(grade=grade)


@dataclass(frozen=True)
class Factors:
    """Writes the factors of one property on a sheet.

    A stiffness that is not itself being checked has a `tag`, so `C_M` becomes `C_M_E`, and an override of
    `C_M` passes it by.
    """

    sheet: Sheet
    of: Property
    tag: str = ""

    def take(self, term: Term, value: float, source: Source, why: Text | None = None) -> Quantity:
        tagged = term.named(f"{term.name}_{self.tag}") if self.tag and term is not STABILITY_PHI else term
        return self.sheet.lookup(tagged, value, source=source, why=why, of=self.of.term)

    def resistance(self, source: Source) -> Quantity:
        row = self.of.row
        term = STABILITY_PHI if row == "E" else Term(f"phi_{row[0]}", Text("Resistance factor", "Faktor tahanan"))
        return self.take(term, RESISTANCE_FACTORS[row], source)

    def quality(self, quality: str | None) -> Quantity:
        why = (
            Text("class {name}", "kelas mutu {name}").format(name=quality)
            if quality
            else Text("no class given", "kelas mutu tidak diisi")
        )
        return self.take(QUALITY_RATIO, QUALITY_RATIOS[quality] if quality else 1, QUALITY_SOURCE, why)

    def wet(self, wet: bool, reference: Quantity, exempt_up_to: dict[Row, float], source: Source) -> Quantity:
        limit = exempt_up_to.get(self.of.row, 0)
        if wet and reference <= limit:
            return self.take(WET_FACTOR, 1, source, _TOO_WEAK_TO_REDUCE.format(limit=limit))
        return self.take(WET_FACTOR, WET_FACTORS[self.of.row] if wet else 1, source, WET if wet else DRY)

    def heat(self, temperature: Quantity, wet: bool, source: Source) -> Quantity:
        band = next(index for index, top in enumerate(HEAT_BANDS) if temperature <= top)
        row = HEAT_FACTORS["tension or E" if self.of.row in ("t", "E") else "wet" if wet else "dry"]
        return self.take(HEAT_FACTOR, row[band], source, heat_band(band))


@cache
def heat_band(index: int) -> Text:
    return same((f"{HEAT_BANDS[index - 1]} < " if index else "") + f"t ≤ {HEAT_BANDS[index]} °C")
