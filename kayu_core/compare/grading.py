"""What each code is to call the timber, and the conditions that it serves in."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Annotated, get_args

from kayu_core.inputs import Choice, When
from kayu_core.pkki1961 import tables as pkki
from kayu_core.sni2002 import tables as sni2002
from kayu_core.sni7973 import tables as sni7973
from kayu_core.timber import density as by_density
from kayu_core.timber.fields import grade_field
from kayu_core.timber.strengths import grade_reason
from kayu_core.working import InputError, Quantity, Sheet, Term, Text, joined, same

_CHOSEN, _WEIGHED = When("grading", "chosen"), When("grading", "density")
_GRADING = Choice(
    Text("The timber is known by", "Kayunya diketahui dari"),
    {
        "chosen": Text("a grade that I pick in each code", "mutu pilihan saya untuk tiap peraturan"),
        "density": Text("its density", "kerapatannya"),
    },
    default="chosen",
)
_CLASS = Choice(
    Text("PKKI strength class", "Kelas kuat PKKI"), {name: same(name) for name in pkki.LEAST_GRAVITY}, when=_CHOSEN
)
_GRADE_2002 = replace(
    grade_field(sni2002.GRADE_VALUES), label=Text("SNI 2002 grade", "Kode mutu SNI 2002"), when=_CHOSEN
)
_GRADE_7973 = replace(
    grade_field(sni7973.GRADE_VALUES), label=Text("SNI 7973 grade", "Kode mutu SNI 7973"), when=_CHOSEN
)
_DENSITY = replace(get_args(by_density.Density)[1], when=_WEIGHED)
_MOISTURE = replace(get_args(by_density.Moisture)[1], when=_WEIGHED, default=15)
_QUALITY = Choice(
    Text("Quality class", "Kelas mutu"),
    {name: same(name) for name in pkki.QUALITIES},
    optional=True,
    hint=Text("Left empty, no code takes anything off.", "Bila kosong, tidak ada reduksi pada peraturan mana pun."),
)
_EXPOSURE = Choice(
    Text("Exposure", "Keadaan konstruksi"),
    {key: words for key, (words, _) in pkki.EXPOSURES.items()},
    default="sheltered",
    rare=True,
)

_AIR_DRY = Term("g", Text("Air-dry specific gravity, water included", "Berat jenis kering udara, termasuk airnya"))
_AT_15 = Text("air dry is taken as 15 % moisture", "kering udara diambil pada kadar air 15 %")
_PICKED = Text(
    "Assumed: {grades} describe the same timber. The grading systems do not map onto each other.",
    "Dianggap: {grades} adalah kayu yang sama. Sistem pemilahannya tidak dapat saling dipadankan.",
)
_ESTIMATED = Text(
    "Assumed from the density, each rounded down: {grades}. SNI 2002's estimate of the modulus is used for SNI 7973 "
    "too. This is an estimate, not a grading.",
    "Dianggap dari kerapatan, masing-masing dibulatkan ke bawah: {grades}. Estimasi modulus menurut SNI 2002 dipakai "
    "juga untuk SNI 7973. Ini perkiraan, bukan hasil pemilahan.",
)
_TOO_LIGHT = Text(
    "timber this light is below the lowest grade of {codes}.",
    "kayu seringan ini berada di bawah mutu terendah {codes}.",
)
_SAME_LETTER = Text(
    "Quality {name} is given to every code, although PKKI and the SNI codes set different limits on its defects.",
    "Mutu {name} dipakai untuk semua peraturan, walaupun batas cacatnya pada PKKI dan SNI tidak sama.",
)
_TAKEN_AS_WET = Text(
    "Timber that is not sheltered is taken as wet in service in the SNI codes.",
    "Kayu yang tidak terlindung dianggap basah saat layan pada kedua SNI.",
)
_CODES = {"pkki1961": pkki.CODE, "sni2002": sni2002.CODE, "sni7973": sni7973.CODE}


@dataclass(frozen=True)
class Timber:
    grading: Annotated[str, _GRADING]
    strength_class: Annotated[str | None, _CLASS]
    grade_sni2002: Annotated[str | None, _GRADE_2002]
    grade_sni7973: Annotated[str | None, _GRADE_7973]
    density: Annotated[Quantity | None, _DENSITY]
    moisture: Annotated[Quantity | None, _MOISTURE]
    quality: Annotated[str | None, _QUALITY]
    exposure: Annotated[str, _EXPOSURE]

    def inputs(self, sheet: Sheet) -> Mapping[str, Mapping[str, object]]:
        """By package, the inputs that describe this timber. The sheet says what was assumed."""
        if self.density is None or self.moisture is None:
            grades = dict(zip(_CODES, (self.strength_class, self.grade_sni2002, self.grade_sni7973), strict=True))
        else:
            grades = _estimate(sheet, self.density, self.moisture)
        named = joined(", ", (f"{grade} ({_CODES[package]})" for package, grade in grades.items()))
        sheet.warn((_PICKED if self.density is None else _ESTIMATED).format(grades=named))
        wet = self.exposure != _EXPOSURE.default
        if self.quality:
            sheet.note(_SAME_LETTER.format(name=self.quality))
        if wet:
            sheet.note(_TAKEN_AS_WET)
        by_class = {"strength_class": grades.pop("pkki1961"), "quality": self.quality, "exposure": self.exposure}
        by_grade = {package: {"grade": grade, "quality": self.quality, "wet": wet} for package, grade in grades.items()}
        return {"pkki1961": by_class, **by_grade}


def _estimate(sheet: Sheet, density: Quantity, moisture: Quantity) -> dict[str, str | None]:
    sheet.heading(Text("Grades from the density", "Mutu dari kerapatan"))
    G_15 = by_density.gravity_at_15(sheet, density, moisture)
    g = sheet.step(_AIR_DRY, 1.15 * G_15, why=_AT_15)
    E_w = by_density.estimated_modulus(sheet, G_15)
    grades = {
        "pkki1961": pkki.class_of(g),
        "sni2002": by_density.grade_reached(E_w, sni2002.GRADE_VALUES),
        "sni7973": by_density.grade_reached(E_w, sni7973.GRADE_VALUES),
    }
    if lacking := [_CODES[package] for package, grade in grades.items() if grade is None]:
        raise InputError("density", _TOO_LIGHT.format(codes=joined(", ", lacking)))
    name, grade = str(grades["pkki1961"]), str(grades["sni2002"])
    pkki.write_class(sheet, g, name)
    sheet.branch(grade_reason(grade), E_w, "≥", by_density.grade_modulus(grade), source=by_density.ESTIMATES_SOURCE)
    return grades
