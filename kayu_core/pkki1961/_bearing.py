"""Crushing at a contact: on end grain, across the grain or at an angle."""

from typing import Annotated

from kayu_core.inputs import calculator
from kayu_core.timber.fields import load
from kayu_core.timber.members.bearing_drawing import finish_bearing
from kayu_core.timber.members.bearing_parts import BEARING_CAPACITY, BEARING_SUMMARY, BEARING_TITLE, Contact
from kayu_core.working import KG_CM, Quantity, Sheet, Source, Term, Text, sin

from .grading import Timber
from .tables import CODE, STRESS_TERMS, Stress

BEARING_RULE = Source(CODE, Text("Stress on a bearing area", "Tegangan pada bidang tumpu"), "course")
AT_AN_ANGLE = Source(
    CODE, Text("Allowable stress at an angle to the grain", "Tegangan izin bersudut terhadap serat"), "unverified"
)
BEARING_STRESS = Term("sigma", Text("Bearing stress", "Tegangan tumpu"))
ANGLED_ALLOWABLE = Term(
    "sigma_allow", Text("Allowable stress at the angle", "Tegangan izin tekan bersudut"), "sigma_alpha_allow"
)


def allowable_at(sheet: Sheet, timber: Timber, angle: Quantity, term: Term = ANGLED_ALLOWABLE) -> Quantity:
    """The allowable compression at an angle to the grain."""
    along, across = timber.allowable(sheet, "c"), timber.allowable(sheet, "c_perp")
    return sheet.step(term, along - (along - across) * sin(angle), source=AT_AN_ANGLE)


def check_bearing(sheet: Sheet, timber: Timber, contact: Contact, P: Quantity) -> None:
    if contact.direction == "angled":
        sigma_allow = allowable_at(sheet, timber, contact.theta)
    else:
        stress: Stress = "c" if contact.direction == "along" else "c_perp"
        sigma_allow = timber.allowable(sheet, stress, STRESS_TERMS[stress][1].named(ANGLED_ALLOWABLE.name))
    A_b = contact.area(sheet)
    sigma = sheet.step(BEARING_STRESS, P / A_b, source=BEARING_RULE)
    sheet.check("bearing", BEARING_TITLE, sigma, sigma_allow, source=BEARING_RULE)
    sheet.step(BEARING_CAPACITY, sigma_allow * A_b)


@calculator(
    BEARING_TITLE,
    BEARING_SUMMARY,
    system=KG_CM,
    example={"strength_class": "III", "bearing_length": "8 cm", "bearing_width": "8 cm", "P": "795 kg"},
)
def bearing(
    sheet: Sheet,
    timber: Timber,
    contact: Contact,
    P: Annotated[Quantity, load(Text("Bearing force", "Gaya tumpu"), "kg")],
) -> None:
    check_bearing(sheet, timber, contact, P)
    finish_bearing(sheet, contact, P)
