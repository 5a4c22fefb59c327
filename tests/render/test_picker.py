"""The list of steps to override."""

import pytest
from lxml import html

from kayu_core.inputs.catalogue import calculator_names, find_calculator
from kayu_core.render.picker import steps_options


def groups(name):
    calculator = find_calculator(name)
    listed = html.fragments_fromstring(steps_options(calculator.solve(calculator.example), "en"))
    return [{option.get("value"): option.text for option in group} for group in listed]


def factors(name):
    return groups(name)[0]


@pytest.mark.parametrize("name", calculator_names())
def test_no_two_steps_under_one_heading_read_alike(name):
    for group in groups(name):
        assert len(set(group.values())) == len(group), group


def test_a_factor_says_what_it_multiplies_only_beside_its_like():
    assert factors("sni7973.bolts")["C_M"].endswith("CM on Z")
    assert factors("sni7973.bolts")["C_M_t"].endswith("CM on Ft")
    assert factors("sni7973.shear")["C_M"].endswith("CM")
