"""Bending of a beam: size, repetitive members and lateral stability."""

from typing import Annotated, NamedTuple

from kayu_core.inputs import Flag, calculator
from kayu_core.mechanics.sections import Axis, Section
from kayu_core.timber.beams import bending_parts as parts
from kayu_core.timber.beams.bending_parts import FACTORED_MOMENT, about
from kayu_core.timber.beams.lateral import HELD, Bracing, effective_lengths, full_stability, stability_factor
from kayu_core.timber.combinations import Duration
from kayu_core.timber.fields import SniSection
from kayu_core.timber.governing import Action, Loads, design_for, factored_field, loads_field
from kayu_core.timber.strengths import BENDING, SIZE_FACTOR
from kayu_core.working import N_MM, Quantity, Sheet, Source, Term, Text, clause_number, minimum, number, sqrt

from .grading import Timber
from .loading import LOAD_KINDS, Basis
from .tables import ADJUSTING_SOURCE, CODE, EQUAL_SIDE

BEAM_BENDING = Source(CODE, Text("Moment resistance of a beam", "Tahanan momen balok"), "nds")
SIZE_SOURCE = Source(CODE, SIZE_FACTOR.label, "course", clause_number("4.3.6"))
REPETITIVE_SOURCE = Source(CODE, Text("Repetitive member factor", "Faktor komponen struktur berulang"), "nds")
BEAM_STABILITY = Source(CODE, Text("Lateral stability of a beam", "Stabilitas lateral balok"), "nds")
EFFECTIVE_LENGTHS = effective_lengths(BEAM_STABILITY)

_REPETITIVE_FACTOR = Term("C_r", REPETITIVE_SOURCE.rule)
_UNBUCKLED = Term("F_b_star", Text("Bending strength without buckling", "Kuat lentur tanpa tekuk"))
_CRITICAL = Term("F_bE", Text("Critical buckling stress in bending", "Tegangan tekuk kritis lentur"))
_FULL_DEPTH, _THICK_FROM, _THIN_UP_TO = number(305, "mm"), number(127, "mm"), number(101.6, "mm")

_NOT_REPETITIVE = Text(
    "The repetitive member factor was not applied: it is for rectangles up to {thickness} thick.",
    "Faktor komponen berulang tidak dipakai: hanya berlaku untuk penampang persegi setebal paling besar {thickness}.",
)
_NO_FORM_FACTOR = Text(
    "No form factor is applied: Table 4.3.1 lists none. That is on the safe side for this section.",
    "Faktor bentuk tidak dipakai karena Tabel 4.3.1 tidak memuatnya. Untuk penampang ini hasilnya di sisi aman.",
)

Repetitive = Annotated[
    bool,
    Flag(
        Text("Repetitive member (joists, rafters)", "Komponen berulang (balok anak, kasau)"),
        hint=Text(
            "Three or more, at most 610 mm apart, joined by a floor or roof that shares out the load.",
            "Tiga batang atau lebih, berjarak paling jauh 610 mm, disatukan lantai atau atap yang membagi beban.",
        ),
        rare=True,
    ),
]


class BendingStrength(NamedTuple):
    F_b_adj: Quantity
    F_b_star: Quantity
    """With every factor but C_L."""
    F_bE: Quantity | None
    """None where the beam cannot buckle."""


def bending_strength(
    sheet: Sheet,
    timber: Timber,
    section: Section,
    duration: Duration,
    bracing: Bracing = HELD,
    repetitive: bool = False,
    axis: Axis = "x",
) -> BendingStrength:
    timber.in_service(sheet, BENDING)  # so that the sheet lists the factors in the formula's order
    own = _size_factor(sheet, timber, section, axis), _repetitive_factor(sheet, timber, section, repetitive)
    F_b_star = timber.adjusted(sheet, BENDING, duration, *own, term=about(_UNBUCKLED, axis))
    if why := bracing.why_stable(section, axis):
        F_bE, C_L = None, full_stability(sheet, why, axis, BEAM_STABILITY)
    else:
        _, R_B = bracing.slenderness(sheet, section, axis, BEAM_STABILITY)
        E_min = timber.stability_modulus(sheet, duration)
        F_bE = sheet.step(about(_CRITICAL, axis), 1.20 * E_min / R_B**2, source=BEAM_STABILITY)
        C_L = stability_factor(sheet, F_bE / F_b_star, axis, BEAM_STABILITY)
    F_b_adj = sheet.step(about(BENDING.adjusted, axis), F_b_star * C_L, source=ADJUSTING_SOURCE)
    return BendingStrength(F_b_adj, F_b_star, F_bE)


def _size_factor(sheet: Sheet, timber: Timber, section: Section, axis: Axis) -> Quantity:
    b, d = section.sides(axis)
    if section.shape == "round":
        b = d = sheet.step(EQUAL_SIDE, sqrt(section.area(sheet)), source=SIZE_SOURCE)
    term, factors = about(SIZE_FACTOR, axis), timber.factors(sheet, BENDING)
    if d <= _FULL_DEPTH:
        why = Text("no deeper than {size}", "tinggi tidak melebihi {size}").format(size=_FULL_DEPTH)
    elif b < _THICK_FROM:
        why = Text("thinner than {size}", "tebal kurang dari {size}").format(size=_THICK_FROM)
    else:
        return factors.sheet.step(term, parts.size_formula(_FULL_DEPTH, d), source=SIZE_SOURCE, of=BENDING.term)
    return factors.take(term, 1, SIZE_SOURCE, why)


def _repetitive_factor(sheet: Sheet, timber: Timber, section: Section, repetitive: bool) -> Quantity:
    shares = repetitive and section.shape == "rectangle" and minimum(section.b, section.h) <= _THIN_UP_TO
    if repetitive and not shares:
        sheet.warn(_NOT_REPETITIVE.format(thickness=_THIN_UP_TO))
    why = Text("shares its load", "berbagi beban") if shares else Text("acts alone", "bekerja sendiri")
    return timber.factors(sheet, BENDING).take(_REPETITIVE_FACTOR, 1.15 if shares else 1, REPETITIVE_SOURCE, why)


def check_bending(
    sheet: Sheet,
    timber: Timber,
    section: Section,
    M: Quantity,
    duration: Duration,
    bracing: Bracing = HELD,
    repetitive: bool = False,
) -> None:
    F_b = bending_strength(sheet, timber, section, duration, bracing, repetitive).F_b_adj
    capacity = sheet.step(parts.MOMENT_CAPACITY, F_b * section.modulus(sheet), source=BEAM_BENDING)
    sheet.check("bending", parts.BENDING_TITLE, M, capacity, source=BEAM_BENDING)
    sheet.step(parts.REQUIRED_MODULUS, M / F_b)


@calculator(
    parts.BENDING_TITLE,
    parts.SNI_SUMMARY,
    system=N_MM,
    example={
        "grade": "E15",
        "section": "6/20",
        "M": "5.6 kN*m",
        "unbraced_length": "4 m",
        "load_case": "uniform",
        "time_factor": 0.8,
    },
)
def bending(
    sheet: Sheet,
    timber: Timber,
    section: SniSection,
    M: Annotated[Quantity | None, factored_field(FACTORED_MOMENT, "kN*m")],
    bracing: Bracing,
    repetitive: Repetitive,
    basis: Basis,
    loads: Annotated[Loads, loads_field(LOAD_KINDS, "kN*m", "M")],
) -> None:
    M_u = design_for(
        sheet,
        basis,
        Action(FACTORED_MOMENT, "kN*m", M, loads),
        lambda on, M_u, duration: check_bending(on, timber, section, M_u, duration, bracing, repetitive),
    )
    if section.shape != "rectangle":
        sheet.note(_NO_FORM_FACTOR)
    bracing.warn_if_unused(sheet)
    f_b = sheet.step(parts.SNI_STRESS, M_u / section.modulus(sheet))
    parts.finish_bending(sheet, section, f_b, bracing.unbraced_length)
