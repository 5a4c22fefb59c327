"""The panels that find the largest load and the longest span."""

from collections.abc import Mapping

from kayu_core.inputs.fields import localised
from kayu_core.inputs.typed import Amount
from kayu_core.render.markup import escape, prose
from kayu_core.study.stretching import Member, Reach, largest_load, longest_span
from kayu_core.working import InputError, Lang, Sheet, Text, joined

from . import panels
from .request import Reply, Request

_SCALE = Text("Which load grows", "Beban yang diperbesar")
_ALL = Text("all, in proportion", "semuanya, sebanding")
_LARGEST = Text("Largest load", "Beban terbesar")
_LONGEST = Text("Longest that passes", "Terpanjang yang memenuhi")
_STILL_PASSES = Text("Still passes at the end of the range", "Masih memenuhi di ujung rentang isian")
_NONE_PASSES = Text(
    "No value that was tried passes. At {values}, not met: {why}",
    "Tidak ada nilai yang dicoba yang memenuhi. Pada {values}, yang tidak dipenuhi: {why}",
)
_BEYOND = Text(
    "Rounded down, then checked by the calculator. One step further, not met: {why}",
    "Dibulatkan ke bawah, lalu diperiksa dengan kalkulator. Selangkah di atasnya, yang tidak dipenuhi: {why}",
)
_NOT_ALL_BELOW = Text(
    "Not every smaller value passes, as happens when one load relieves another. At {values}, not met: {why}",
    "Tidak semua nilai yang lebih kecil memenuhi, misalnya bila satu beban meringankan beban lain. "
    "Pada {values}, yang tidak dipenuhi: {why}",
)
_HELD = Text("Held as they are: {values}; and every other input.", "Yang tetap: {values}; dan semua isian lainnya.")
_ALL_HELD = Text("Every other input is held as it is.", "Semua isian lainnya tetap.")


def load(request: Request) -> Reply:
    """For the load that the request calls `only`, or for all."""
    try:
        member = Member.read(request.calculator, request.inputs, request.lang, "load")
    except InputError as error:
        return {"controls": "", "findings": panels.refusal(request, error)}
    loads = {name: member.variables[name].label for name in member.named("load")}
    only = request.get("only", "") if request.get("only") in loads else ""
    controls = panels.select("only", _SCALE, {"": _ALL, **loads}, only, request.lang) if len(loads) > 1 else ""
    return panels.panel(
        request, controls, lambda: _findings(_LARGEST, member, largest_load(member, only), request.lang)
    )


def span(request: Request) -> Reply:
    def findings() -> str:
        member = Member.read(request.calculator, request.inputs, request.lang, "span")
        return _findings(_LONGEST, member, longest_span(member), request.lang)

    return panels.panel(request, "", findings)


def _findings(title: Text, member: Member, reach: Reach, lang: Lang) -> str:
    best, beyond, below, warnings = reach
    if best and isinstance(best.outcome, Sheet):
        changed = best.amounts
        shown = "".join(
            f"<div>{prose(member.variables[name].label.say(lang))}: <b>{escape(amount.say(lang))}</b></div>"
            for name, amount in changed.items()
        )
        texts = {
            name: localised(amount.link.removesuffix(f" {member.variables[name].field.unit}"), lang)
            for name, amount in changed.items()
        }
        found = panels.answer(title if beyond else _STILL_PASSES, shown, best.outcome, texts, lang)
        found += panels.paragraph(_BEYOND.format(why=panels.shortfall(beyond.outcome)), lang) if beyond else ""
    else:
        assert beyond is not None
        changed = beyond.amounts
        said = _NONE_PASSES.format(values=_listed(member, changed), why=panels.shortfall(beyond.outcome))
        found = f'<p class="kayu-refusal" role="status">{prose(said.say(lang))}</p>'
    if below:
        said = _NOT_ALL_BELOW.format(values=_listed(member, below.amounts), why=panels.shortfall(below.outcome))
        warnings = [said, *warnings]
    held = {name: each.amount for name, each in member.variables.items() if name not in changed and each.amount.value}
    found += panels.paragraph(_HELD.format(values=_listed(member, held)) if held else _ALL_HELD, lang)
    return found + panels.cautions(warnings, lang)


def _listed(member: Member, amounts: Mapping[str, Amount]) -> Text:
    return joined("; ", (joined(" ", (member.variables[name].label, amount)) for name, amount in amounts.items()))
