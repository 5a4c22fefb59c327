"""The interaction of axial force with bending about one axis or both, by SNI 2002."""

from collections.abc import Mapping
from typing import NamedTuple

from kayu_core.mechanics.sections import Axis, Section
from kayu_core.sni2002.grading import Timber
from kayu_core.sni2002.tables import CODE
from kayu_core.timber.beams.bending import about, form_factor
from kayu_core.timber.beams.biaxial import INTERACTION, Moments
from kayu_core.timber.beams.lateral import Bracing
from kayu_core.timber.combinations import Duration
from kayu_core.timber.members.beam_column import INTERACTION_HEADING
from kayu_core.timber.members.margins import BENDING_SHARE, PUSH_SHARE, margin
from kayu_core.timber.strengths import BENDING
from kayu_core.working import Quantity, Sheet, Source, Term, Text, total

from .bending import BEAM_BENDING, FORM_FACTORS, moment_resistance

COMPRESSION_WITH_BENDING = Source(
    CODE, Text("Interaction of compression and bending", "Interaksi tekan dan lentur"), "unverified"
)
TENSION_WITH_BENDING = Source(
    CODE, Text("Interaction of tension and bending", "Interaksi tarik dan lentur"), "unverified"
)
TWO_MOMENTS = Source(
    "", Text("Two bending stresses add at a corner", "Dua tegangan lentur berjumlah di sudut penampang"), "derived"
)

PUSH = Term("P_r", Text("Design compressive resistance", "Tahanan tekan rencana"))
_RESISTANCE = Term("M_r", Text("Design moment resistance about {index}", "Tahanan momen rencana sumbu {index}"))
_SIDEWAYS = about(Term("M_adj", Text("Adjusted moment resistance", "Tahanan momen terkoreksi")), "y")
_MAGNIFIED = Term("M_m", Text("Magnified moment about {index}", "Momen yang diperbesar, sumbu {index}"))
_PULL_SHARE = Term("u_t", Text("Share used by tension", "Bagian tarik"))
_TURNED = Text("Bending about y, worked with the axes exchanged", "Lentur sumbu y, dihitung dengan sumbu ditukar")


class Bent(NamedTuple):
    M: Quantity
    M_r: Quantity
    """λ φ_b M′."""


class Pushed(NamedTuple):
    P: Quantity
    P_r: Quantity
    """λ φ_c P′, with buckling about the weaker axis."""
    phi_c: Quantity
    P_e: Mapping[Axis, Quantity]
    """An axis that is braced throughout is absent."""


def bend(
    sheet: Sheet,
    timber: Timber,
    section: Section,
    moments: Moments,
    moduli: Mapping[Axis, Quantity],
    duration: Duration,
    bracing: Bracing,
) -> dict[Axis, Bent]:
    """Each moment with its resistance. `moduli` are the section's own, or less where it has holes."""
    bent = {}
    for axis, M in moments.items():
        if turned := axis == "y" and not bracing.why_stable(section, "y"):  # lying flat, so this moment can tip it
            sheet.heading(_TURNED)
            upright = Section(section.shape, section.h, section.b, section.pieces)
            M_adj = moment_resistance(sheet.scope("turned"), timber, upright, duration, bracing)
        else:
            M_adj = _adjusted(sheet, timber, section, duration, bracing, axis)
        W = section.modulus(sheet, axis)
        time_factor, phi_b = timber.design_factors(sheet, BENDING, duration)
        whole = time_factor * phi_b * M_adj
        formula = whole if moduli[axis] is W else whole * moduli[axis] / W
        bent[axis] = Bent(M, sheet.step(_RESISTANCE.indexed(axis), formula, source=BEAM_BENDING))
        if turned:
            sheet.heading(INTERACTION_HEADING)
    return bent


def with_compression(sheet: Sheet, bent: Mapping[Axis, Bent], pushed: Pushed | None = None) -> Quantity:
    """The sum that must not exceed 1. Without `pushed` it is that of bending alone."""
    if pushed is None:
        return sheet.step(INTERACTION, total(M / M_r for M, M_r in bent.values()), source=TWO_MOMENTS)
    source = COMPRESSION_WITH_BENDING
    shares = [sheet.step(PUSH_SHARE, (pushed.P / pushed.P_r) ** 2, source=source)]
    for axis, (M, M_r) in bent.items():
        if axis in pushed.P_e:
            B = margin(sheet, axis, [pushed.P / (pushed.phi_c * pushed.P_e[axis])], source)
            M = sheet.step(_MAGNIFIED.indexed(axis), M / B, source=source)
        shares.append(sheet.step(BENDING_SHARE.indexed(axis), M / M_r, source=source))
    return sheet.step(INTERACTION, total(shares), source=source)


def with_tension(sheet: Sheet, bent: Mapping[Axis, Bent], T: Quantity, T_r: Quantity) -> Quantity:
    """The plain sum. M_r keeps its C_L: no credit is taken for the tension steadying the compression edge."""
    source = TENSION_WITH_BENDING
    shares = [sheet.step(_PULL_SHARE, T / T_r, source=source)]
    shares += [sheet.step(BENDING_SHARE.indexed(axis), M / M_r, source=source) for axis, (M, M_r) in bent.items()]
    return sheet.step(INTERACTION, total(shares), source=source)


def _adjusted(
    sheet: Sheet, timber: Timber, section: Section, duration: Duration, bracing: Bracing, axis: Axis
) -> Quantity:
    if axis == "x":
        return moment_resistance(sheet, timber, section, duration, bracing)
    F_b, C_f = timber.adjusted(sheet, BENDING), form_factor(sheet, section, FORM_FACTORS, BENDING.term)
    return sheet.step(_SIDEWAYS, F_b * section.modulus(sheet, "y") * C_f, source=BEAM_BENDING)
