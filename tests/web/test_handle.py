"""The browser's entry point, through JSON as the worker calls it."""

import json
from importlib import import_module

import pytest

from kayu_core import __version__
from kayu_core.web import ACTIONS, handle

SHEAR = {"strength_class": "II", "section": "8/15", "V": "600 kg"}


def ask(action, lang="en", calculator="pkki1961.shear", **members):
    return json.loads(handle(json.dumps({"action": action, "lang": lang, "calculator": calculator, **members})))


def solve(inputs, lang="en"):
    return ask("solve", lang, fields=list(inputs.items()))


def open_link(inputs, lang="en"):
    return ask("open", lang, query=f"calc=pkki1961.shear&{inputs}")


@pytest.mark.parametrize("action", ACTIONS)
def test_every_action_names_a_function(action):
    module, _, function = ACTIONS[action].partition(":")
    assert callable(getattr(import_module(module), function))


def test_a_solved_form_gives_the_sheet_the_verdict_and_the_link():
    reply = solve(SHEAR, "id")
    assert 'data-name="tau" data-value="7.5"' in reply["html"]  # 1.5 × 600 / (8 × 15)
    assert (reply["ok"], reply["verdict"]) == (True, "Memenuhi, rasio 0,625")  # 7.5 / 12
    assert reply["query"].startswith("calc=pkki1961.shear&")
    assert '<option value="tau">' in reply["steps"]
    assert reply["version"] == __version__


def test_the_verdict_is_told_ahead_of_the_sheet_but_never_for_bad_input():
    def told(inputs):
        parts = []
        handle(json.dumps({"action": "solve", "calculator": "pkki1961.shear", "fields": inputs}), parts.append)
        return [json.loads(part) for part in parts]

    (brief,) = told(SHEAR | {"V": "1200 kg"})
    assert (brief["ok"], brief["verdict"]) == (False, "Fails, ratio 1.25")  # 1.5 × 1200 / (8 × 15) / 12
    assert "html" not in brief
    assert told(SHEAR | {"V": "much"}) == []


def test_an_error_comes_with_the_echoes_of_the_other_fields_and_no_sheet():
    reply = solve(SHEAR | {"section": "wide"})
    assert [error["field"] for error in reply["errors"]] == ["section"]
    assert reply["echoes"]["V"] == "600\u00a0kg"
    assert "html" not in reply


def test_a_forms_link_opens_the_same_sheet():
    typed = solve(SHEAR | {"V": "0,6125 t", "override.tau_allow": "9,5"}, "id")
    opened = ask("open", "id", query=typed["query"])
    assert opened["html"] == typed["html"]
    assert solve(dict(opened["fields"]), "id")["html"] == typed["html"]
    assert "notice" not in opened


@pytest.mark.parametrize(("linked", "shown"), [("1.250+kg", "1,25 kg"), ("1,250.5+kg", "1250,5 kg")])
def test_a_link_is_read_in_english_on_an_indonesian_page(linked, shown):
    assert dict(open_link(f"strength_class=ii&section=8/15&V={linked}", "id")["fields"]) == {
        "strength_class": "II",
        "section": "8/15 cm",
        "V": shown,
    }


def test_a_link_without_its_version_may_have_been_cut():
    assert "cut short" in open_link("strength_class=II&section=8/15&V=60")["notice"]


def test_what_can_be_read_of_a_damaged_link_is_kept():
    reply = open_link("strength_class=II&section=7.5/15&V", "id")
    assert dict(reply["fields"]) == {"strength_class": "II", "section": "7,5/15"}
    assert "rusak" in reply["notice"]
    assert "html" not in reply


def test_an_unknown_calculator_is_an_error():
    assert ask("solve", calculator="os.system", fields=[])["errors"][0]["field"] == "calculator"
