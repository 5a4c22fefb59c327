"""Crushing at a contact: on end grain, across the grain or at an angle."""

from typing import Annotated

from kayu_core.inputs import calculator
from kayu_core.timber.combinations import Duration
from kayu_core.timber.curves import hankinson
from kayu_core.timber.governing import Action, Loads, design_for, factored_field, loads_field
from kayu_core.timber.members.bearing_drawing import finish_bearing
from kayu_core.timber.members.bearing_parts import (
    ANGLED_STRENGTH,
    BEARING_CAPACITY,
    BEARING_SUMMARY,
    BEARING_TITLE,
    FACTORED_BEARING,
    SniContact,
)
from kayu_core.timber.strengths import BEARING, COMPRESSION, Property
from kayu_core.working import N_MM, Quantity, Sheet, Source, Term, Text

from .grading import Timber
from .loading import LOAD_KINDS, Basis
from .tables import CODE

BEARING_RULE = Source(CODE, Text("Bearing resistance", "Tahanan tumpu"), "course")
AREA_FACTOR_RULE = Source(CODE, Text("Bearing area factor", "Faktor luas tumpu"), "course")
AT_AN_ANGLE = Source(CODE, Text("Bearing at an angle to the grain", "Tumpuan bersudut terhadap serat"), "course")
PLATE_RULE = Source(CODE, Text("Steel plate under end grain", "Pelat baja pada tumpuan ujung"), "course")
END_GRAIN = Source(
    CODE,
    Text(
        "End-grain bearing strength, taken as the compressive strength along the grain",
        "Kuat tumpu ujung, diambil sama dengan kuat tekan sejajar serat",
    ),
    "unverified",
)
END_STRENGTH = Term("F_g_adj", Text("Adjusted end-grain bearing strength", "Kuat tumpu ujung terkoreksi"))
ADJUSTED_BEARING = Term("P_adj", Text("Adjusted bearing resistance", "Tahanan tumpu terkoreksi"))

ACROSS_FROM = 80
_AS_ACROSS = Text("counts as across the grain", "dianggap tegak lurus serat")


def check_bearing(sheet: Sheet, timber: Timber, contact: SniContact, P: Quantity, duration: Duration) -> None:
    A_b, angle = contact.area(sheet), contact.theta
    if angle >= ACROSS_FROM:
        if contact.direction == "angled":
            sheet.branch(_AS_ACROSS, angle, "≥", ACROSS_FROM, source=AT_AN_ANGLE)
        strength = BEARING
        resistance = A_b * timber.adjusted(sheet, BEARING) * contact.area_factor(sheet, AREA_FACTOR_RULE)
    else:
        contact.without_area_factor(sheet)
        strength = COMPRESSION if contact.direction == "along" else Property("c", ANGLED_STRENGTH, ANGLED_STRENGTH)
        resistance = A_b * _strength_below_the_limit(sheet, timber, contact)
    P_adj = sheet.step(ADJUSTED_BEARING, resistance, source=BEARING_RULE)
    time_factor, phi_c = timber.design_factors(sheet, strength, duration)
    capacity = sheet.step(BEARING_CAPACITY, time_factor * phi_c * P_adj, source=BEARING_RULE)
    sheet.check("bearing", BEARING_TITLE, P, capacity, source=BEARING_RULE)
    contact.check_plate(sheet, P, capacity, PLATE_RULE)


def _strength_below_the_limit(sheet: Sheet, timber: Timber, contact: SniContact) -> Quantity:
    if contact.direction == "along":
        return sheet.step(END_STRENGTH, timber.adjusted(sheet, COMPRESSION), source=END_GRAIN)
    both = timber.for_several_strengths()
    F_g = sheet.step(END_STRENGTH, both.adjusted(sheet, COMPRESSION), source=END_GRAIN)
    return sheet.step(ANGLED_STRENGTH, hankinson(F_g, both.adjusted(sheet, BEARING), contact.theta), source=AT_AN_ANGLE)


@calculator(
    BEARING_TITLE,
    BEARING_SUMMARY,
    system=N_MM,
    example={
        "grade": "E15",
        "quality": "A",
        "bearing_length": "60 mm",
        "bearing_width": "80 mm",
        "end_distance": "200 mm",
        "P": "20 kN",
        "time_factor": 0.6,
    },
)
def bearing(
    sheet: Sheet,
    timber: Timber,
    contact: SniContact,
    P: Annotated[Quantity | None, factored_field(FACTORED_BEARING, "kN")],
    basis: Basis,
    loads: Annotated[Loads, loads_field(LOAD_KINDS, "kN", "P")],
) -> None:
    action = Action(FACTORED_BEARING, "kN", P, loads, "positive")
    P_u = design_for(sheet, basis, action, lambda on, P_u, duration: check_bearing(on, timber, contact, P_u, duration))
    finish_bearing(sheet, contact, P_u)
