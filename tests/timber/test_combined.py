"""Axial force with bending, against the equations worked in plain arithmetic."""

from itertools import pairwise
from math import sqrt

import pytest
from pytest import approx

from kayu_core import InputError, pkki1961, sni7973
from tests.sheets import warnings

DTI = {"grade": "E15", "method": "DTI"}  # F_b 13.8, F_t = F_c 12.2, E_min 7500
STUD = DTI | {"section": "5/10", "length": "3 m", "length_weak": 0}
POST = {"strength_class": "II", "section": "Ø12", "length": "1.8 m"}  # λ = 60, so ω = 5/3


def curve(ratio, c):
    return (1 + ratio) / (2 * c) - sqrt(((1 + ratio) / (2 * c)) ** 2 - ratio / c)


def test_pkki_adds_the_buckling_stress_and_each_weighed_bending_stress():
    sheet = pkki1961.combined(strength_class="II", section="10/12", length="2 m", P=2000, M=60, M_y=20)
    omega = 300 / (300 - 2 * 200 * sqrt(12) / 10)
    assert sheet["sigma"].value == approx(omega * 2000 / 120 + 0.85 * (6000 / 240 + 2000 / 200))
    assert sheet.utilisation == approx(sheet["interaction"].value) == approx(sheet["sigma"].value / 85)


def test_pkki_tension_is_on_the_net_section_and_needs_no_length():
    sheet = pkki1961.combined(strength_class="II", section="6/12", T=2200, M=40, net_area_ratio=0.8)
    assert sheet["interaction"].value == approx(2200 / 57.6 / 85 + 4000 / 115.2 / 100)


def test_pkki_agrees_with_the_column_and_the_beam_when_the_other_action_is_absent():
    assert pkki1961.combined(**POST, P=3000, M=0).utilisation == approx(
        pkki1961.compression(**POST, P=3000).utilisation
    )
    beam = {"strength_class": "I", "section": "5/30", "M": 300, "unbraced_length": "4 m"}
    assert pkki1961.combined(**beam, P=0).utilisation == approx(pkki1961.bending(**beam).utilisation)


def test_sni_compression_with_two_moments_and_lateral_buckling():
    sheet = sni7973.combined(
        **DTI, section="5/15", length="3 m", length_weak="1.5 m", unbraced_length="3 m", P=15, M=0.8, M_y=0.1
    )
    f_c, f_1, f_2 = 2, 0.8e6 / 187500, 0.1e6 / 62500
    F_1, F_2, F_bE = 0.822 * 7500 / 20**2, 0.822 * 7500 / 30**2, 1.2 * 7500 / (1.84 * 3000 * 150 / 50**2)
    F_c, F_b = 12.2 * curve(F_2 / 12.2, 0.8), 13.8 * curve(F_bE / 13.8, 0.95)
    expected = (f_c / F_c) ** 2 + f_1 / (F_b * (1 - f_c / F_1)) + f_2 / (13.8 * (1 - f_c / F_2 - (f_1 / F_bE) ** 2))
    assert sheet["interaction"].value == approx(expected)
    assert sheet.utilisation == approx(expected)


@pytest.mark.parametrize("force", ["P", "T"])
@pytest.mark.parametrize(
    ("check", "given", "size"), [(sni7973.combined, DTI, 1), (pkki1961.combined, {"strength_class": "II"}, 100)]
)
def test_turning_the_section_and_its_moments_together_changes_nothing(check, given, size, force):
    given = given | {"length": "3 m", "length_weak": "1.5 m", "unbraced_length": "3 m", force: 3 * size}
    upright = check(**given, section="5/15", M=0.8 * size, M_y=0.1 * size)
    flat = check(**given, section="15/5", M=0.1 * size, M_y=0.8 * size)
    assert flat["interaction"].value == approx(upright["interaction"].value)


def test_sni_tension_checks_both_edges():
    stocky = sni7973.combined(**DTI, section="6/12", T=36, M=0.72)
    assert stocky["interaction"].value == approx(5 / 12.2 + 5 / 13.8)
    slender = sni7973.combined(**DTI, section="4/20", T=8, M=1.6, unbraced_length="5 m")
    F_bE = 1.2 * 7500 / (1.84 * 5000 * 200 / 40**2)
    assert slender["interaction"].value == approx((6 - 1) / (13.8 * curve(F_bE / 13.8, 0.95)))
    assert any("smallest tension" in note.text.en for note in slender.notes)


def test_sni_has_no_jump_between_a_slight_pull_and_a_slight_push():
    given = DTI | {"section": "4/20", "length": "1 m", "unbraced_length": "4 m", "M": 1.2, "M_y": 0.1}
    assert sni7973.combined(**given, T=1e-5).utilisation == approx(sni7973.combined(**given, P=1e-5).utilisation, 1e-4)


def test_the_result_only_worsens_through_and_beyond_the_buckling_load():
    euler = 0.822 * 7500 / 30**2 * 5000 / 1000
    sheets = [sni7973.combined(**STUD, P=euler * k, M=0.2) for k in (0.5, 0.9, 0.998, 0.9995, 1, 1.001, 1.5, 20)]
    for before, after in pairwise(sheets):
        assert after["interaction"].value > before["interaction"].value
        assert after.utilisation > before.utilisation
    assert all(sheet.ok is False and "buckles about x" in warnings(sheet) for sheet in sheets[3:])


def test_column_and_lateral_buckling_add_up_without_a_moment_about_y():
    sheet = sni7973.combined(**DTI, section="4/20", length="1.9 m", unbraced_length="6 m", P=14, M=1.1)
    spent = 1.75 / (0.822 * 7500 / 47.5**2) + (4.125 / (9000 / 1380)) ** 2
    check = next(check for check in sheet.checks if check.name == "buckling_y")
    assert check.demand.value == approx(spent)
    assert not check.ok


def test_unfactored_loads_are_combined_with_their_own_moments():
    member = {"grade": "E15", "section": "6/12", "length": "2 m"}
    sheet = sni7973.combined(**member, loads={"D": 20, "L": 1}, moments={"D": 0.5, "L": 0.02})
    assert sheet.utilisation == approx(sni7973.combined(**member, P=28, M=0.7, time_factor=0.6).utilisation)


def test_wind_can_turn_a_strut_into_a_tie_which_keeps_its_slenderness_limit():
    member = {"grade": "E15", "section": "6/12", "length": "1 m"}
    sheet = sni7973.combined(**member, loads={"D": 5, "W": -40}, moments={"D": 0.1, "W": -0.5})
    assert sheet["T"].value == approx(1.6 * 40e3 - 0.9 * 5e3)
    assert sheet.utilisation == approx(sni7973.combined(**member, T=59.5, M=0.71, time_factor=1).utilisation)
    assert "slenderness" in [check.name for check in sheet.checks]
    assert "others pull" in warnings(sheet)


def test_a_tie_that_wind_compresses_needs_a_length():
    tie = {"grade": "E15", "section": "6/12", "moments": {"D": 0.4}}
    assert sni7973.combined(**tie, loads={"D": -12}).ok
    with pytest.raises(InputError, match="in compression"):
        sni7973.combined(**tie, loads={"D": -12, "W": 22})


@pytest.mark.parametrize(
    ("change", "warned"),
    [({}, True), ({"length_weak": 0}, False), ({"unbraced_length": 0}, False), ({"section": "10/10"}, False)],
)
def test_a_column_free_to_sway_but_taken_as_braced_in_bending_is_pointed_out(change, warned):
    sheet = sni7973.combined(**DTI | {"section": "6/12", "length": "2 m", "P": 5, "M": 0.2} | change)
    assert ("free to move sideways" in warnings(sheet)) is warned
    assert sheet["C_L"].value == 1


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"M": 1}, "0 for bending alone"),
        ({"P": 1}, "give a moment"),
        ({"P": 1, "T": 1, "M": 1}, "not both"),
        ({"loads": {"D": 1}, "M": 1}, "all factored"),
        ({"loads": {"D": 1}}, "give a moment"),
        ({"moments": {"D": 1}}, "go with the unfactored moments"),
    ],
)
def test_incomplete_or_mixed_actions_are_refused(given, cause):
    with pytest.raises(InputError, match=cause):
        sni7973.combined(**STUD, **given)


def test_a_flat_pkki_member_is_not_said_to_be_braced_when_it_is_not():
    sheet = pkki1961.combined(strength_class="II", section="15/8", T=100, M=50, M_y=10, unbraced_length="4 m")
    assert "no weaker sideways" in str(sheet)
    assert "held throughout" not in str(sheet)
