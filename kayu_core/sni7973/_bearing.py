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
from kayu_core.timber.strengths import BEARING
from kayu_core.working import N_MM, Quantity, Reference, Sheet, Source, Text

from .axial import crushing_strength
from .grading import Timber
from .loading import LOAD_KINDS, Basis
from .tables import CODE

BEARING_RULE = Source(CODE, Text("Bearing resistance", "Tahanan tumpu"), "nds")
AREA_FACTOR_RULE = Source(CODE, Text("Bearing area factor", "Faktor luas tumpu"), "nds")
AT_AN_ANGLE = Source(CODE, Text("Bearing at an angle to the grain", "Tumpuan bersudut terhadap serat"), "nds")
PLATE_RULE = Source(
    CODE,
    Text("Steel plate under end grain", "Pelat baja pada tumpuan ujung"),
    "nds",
    references=(Reference("Bearing at Supports", "https://web.mst.edu/jthomas/classes/5260/concept/06/08/index.html"),),
)

_NO_DURATION = Text(
    "Across the grain, neither the time factor λ nor C_D applies.",
    "Pada arah tegak lurus serat, faktor efek waktu λ maupun C_D tidak berlaku.",
)


def check_bearing(sheet: Sheet, timber: Timber, contact: SniContact, P: Quantity, duration: Duration) -> None:
    if contact.direction == "across":
        strength = _across(sheet, timber, contact, duration)
    elif contact.direction == "along":
        contact.without_area_factor(sheet)
        strength = crushing_strength(sheet, timber, duration)
    else:
        both = timber.for_several_strengths()
        along, across = crushing_strength(sheet, both, duration), _across(sheet, both, contact, duration)
        strength = sheet.step(ANGLED_STRENGTH, hankinson(along, across, contact.theta), source=AT_AN_ANGLE)
    capacity = sheet.step(BEARING_CAPACITY, strength * contact.area(sheet), source=BEARING_RULE)
    sheet.check("bearing", BEARING_TITLE, P, capacity, source=BEARING_RULE)
    contact.check_plate(sheet, P, capacity, PLATE_RULE)


def _across(sheet: Sheet, timber: Timber, contact: SniContact, duration: Duration) -> Quantity:
    timber.in_service(sheet, BEARING)  # written first, so that the factors stand in the table's order
    C_b = contact.area_factor(sheet, AREA_FACTOR_RULE, None if timber.tagged else BEARING.term)
    return timber.adjusted(sheet, BEARING, duration, C_b)


@calculator(
    BEARING_TITLE,
    BEARING_SUMMARY,
    system=N_MM,
    example={
        "grade": "E15",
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
    if contact.direction == "across":
        sheet.note(_NO_DURATION)
    finish_bearing(sheet, contact, P_u)
