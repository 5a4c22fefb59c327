"""Expected values are the table's formulas worked by hand."""

import pytest

from kayu_core import InputError, pkki1961
from tests.sheets import failed

JOINT = {"strength_class": "II", "diameter": 2, "main_thickness": 8, "side_thickness": 3, "force": 1000}


def bolts(**changes):
    return pkki1961.bolts(**JOINT | changes)


@pytest.mark.parametrize(
    ("name", "single", "double"),
    [
        ("I", (300, 960), (2000, 1500, 1920)),
        ("II", (240, 860), (1600, 1200, 1720)),
        ("jati", (240, 860), (1600, 1200, 1720)),
        ("III", (150, 680), (960, 720, 1360)),
    ],
)
def test_every_row_of_the_table(name, single, double):
    one, two = bolts(strength_class=name), bolts(strength_class=name, shear_planes=2)
    assert [one[mode].value for mode in ("P_crushing", "P_bending", "P_bolt")] == pytest.approx([*single, min(single)])
    modes = ("P_main", "P_side", "P_bending", "P_bolt")
    assert [two[mode].value for mode in modes] == pytest.approx([*double, min(double)])


def test_single_shear_takes_the_thinner_timber_whichever_it_is():
    assert bolts(main_thickness=3, side_thickness=8)["P_bolt"].value == pytest.approx(240)


def test_the_angle_weakens_crushing_more_than_bending():
    sheet = bolts(angle=30)
    assert (sheet["P_crushing"].value, sheet["P_bending"].value) == pytest.approx((240 * 0.7, 860 * 0.825))


def test_exposure_and_loading_count_but_quality_does_not():
    sheet = bolts(exposure="exposed", loading="wind", quality="B")
    assert sheet["P_bolt"].value == pytest.approx(240 * 5 / 6 * 5 / 4)
    assert any("quality" in note.text.en for note in sheet.notes)


def test_steel_plates_are_not_crushed_and_add_a_quarter():
    sheet = bolts(steel_plates=True, side_thickness=None, shear_planes=2)
    assert sheet["P_bolt"].value == pytest.approx(1.25 * 1600)


@pytest.mark.parametrize(("force", "n"), [(0, 1), (960, 4), ("9.414384 kN", 4), (960.01, 5)])
def test_the_number_is_rounded_up_but_not_by_noise(force, n):
    assert bolts(force=force)["n"].value == n


def test_a_number_provided_is_checked():
    assert bolts().utilisation is None
    assert bolts(n_provided=5).utilisation == pytest.approx(1000 / 1200)
    short = bolts(n_provided=4)
    assert (failed(short), short["n"].value) == (["strength"], 5)


@pytest.mark.parametrize(
    ("diameter", "thickness", "ok"), [(1, 8, True), (0.99, 8, False), (1.2, 8.1, False), ('1/2"', 8.1, True)]
)
def test_least_diameter(diameter, thickness, ok):
    assert bolts(diameter=diameter, main_thickness=thickness).ok is ok
    assert bolts(diameter=diameter, side_thickness=thickness).ok is ok


def test_class_iv_has_no_bolt_load():
    sheet = bolts(strength_class="IV")
    assert failed(sheet) == ["strength_class"]
    assert "P_bolt" not in sheet.values


@pytest.mark.parametrize(
    ("changes", "name", "least"),
    [
        ({}, "end_distance", 14),
        ({"diameter": 1}, "end_distance", 10),
        ({"in_compression": True}, "end_distance", 7),
        ({}, "pitch", 12),
        ({"angle": 45}, "pitch", 11),
        ({"angle": 90}, "pitch", 10),
        ({"rows": 2}, "row_spacing", 6),
        ({}, "edge_distance", 4),
        ({"angle": 90}, "loaded_edge_distance", 10),
        ({"rows": 3}, "side_width", 4 + 6 + 6 + 4),
        ({"angle": 90, "force": 150}, "main_width", 10 + 10 + 4),
    ],
)
def test_each_distance_passes_at_its_least_and_fails_below(changes, name, least):
    assert bolts(**changes, **{name: least}).ok
    assert failed(bolts(**changes, **{name: least - 0.01})) == [name]


@pytest.mark.parametrize("name", ["row_spacing", "loaded_edge_distance"])
def test_a_distance_that_the_joint_lacks_is_not_silently_dropped(name):
    assert any("was not used" in note.text.en for note in bolts(**{name: 5}).notes)


def test_timber_side_members_need_a_thickness():
    with pytest.raises(InputError) as error:
        bolts(side_thickness=None)
    assert error.value.field == "side_thickness"
