"""A whole sheet as HTML."""

from kayu_core.working.digits import Lang
from kayu_core.working.entries import Given
from kayu_core.working.quantity import Quantity
from kayu_core.working.sheet import Sheet
from kayu_core.working.sources import Source
from kayu_core.working.text import Text

from . import parts, words
from .markup import escape, prose


def sheet_html(sheet: Sheet, lang: Lang) -> str:
    """The verdict comes first. Each of the sheet's values stands once with `data-name` and `data-value`."""
    remarks = words.remarks(sheet, lang)
    matrix = words.factor_matrix(sheet)
    warning = words.WARNING.say(lang)
    warnings = "".join(f'<p class="kayu-warning"><b>{warning}.</b> {prose(said)}</p>' for said in remarks["warning"])
    drawings = "".join(parts.figure_html(drawing, lang) for drawing in sheet.drawings())
    givens = "".join(_given(given, lang) for given in sheet.givens)
    working = "".join([parts.entry_html(entry, sheet, lang) for entry in sheet.entries])
    sources = [_source(source, lang) for source in sheet.sources]
    return (
        f'{_verdict(sheet, lang)}<div class="kayu-sheet"><div>{warnings}</div>'
        f"<div>{parts.checks_html(sheet, lang) if sheet.checks else ''}</div>"
        f'<div class="kayu-drawings">{drawings}</div>'
        + _section(words.INPUTS, lang, givens and f'<dl class="kayu-givens">{givens}</dl>')
        + f"<div>{parts.table_html(matrix, lang) if matrix else ''}</div>"
        + _section(words.WORKING, lang, working and f'<div class="kayu-steps">{working}</div>')
        + _section(words.NOTES, lang, _list(list(map(prose, remarks["note"]))))
        + _section(words.NOT_CHECKED, lang, _list(list(map(prose, remarks["not_checked"]))))
        + _section(words.SOURCES, lang, _list(sources))
        + "</div>"
    )


def notebook_html(sheet: Sheet, lang: Lang) -> str:
    """A sheet that needs nothing from the page around it."""
    from .style import stylesheet

    title = f'<p class="kayu-title">{prose(sheet.title.say(lang))}</p>'
    return (
        f'<div class="kayu-notebook" lang="{lang}"><style>{stylesheet()}</style>{title}{sheet_html(sheet, lang)}</div>'
    )


def _verdict(sheet: Sheet, lang: Lang) -> str:
    ok, ratio, reasons = words.verdict(sheet)
    utilisation = sheet.utilisation
    data = "" if utilisation is None else parts.data_attributes("utilisation", utilisation)
    said = f"<strong>{words.VERDICTS[ok].say(lang)}</strong>"
    headline = said if ok is None else f"{parts.mark_html(ok)} {said}"
    if ratio is not None:
        shown = f"<b{data}>{words.ratio_words(ratio, lang)}</b>"
        headline += f' <span class="kayu-ratio">{words.RATIO.say(lang)} {shown}</span>'
    elif data:
        headline += f"<span hidden{data}></span>"
    details = "".join(f' <div class="kayu-reason">{prose(reason.say(lang))}</div>' for reason in reasons)
    answers = "".join(_answer(answer, lang) for answer in words.answers(sheet))
    return (
        f'<div class="kayu-verdict" {parts.OK_ATTRIBUTES[ok]}><div class="kayu-headline">{headline}</div>{details}'
        + (answers and f'<dl class="kayu-answers">{answers}</dl>')
        + "</div>"
    )


def _answer(answer: Quantity, lang: Lang) -> str:
    label = prose(answer.term.label.say(lang)) if answer.term else ""
    symbol = f"{parts.symbol_html(answer.term.symbol)} = " if answer.term else ""
    return f" <div><dt>{label}</dt> <dd>{symbol}<b>{parts.value_html(answer, lang)}</b></dd></div>"


def _given(given: Given, lang: Lang) -> str:
    quantity = given.quantity
    data = "" if quantity is None else parts.data_attributes(given.name, quantity.value)
    symbol = f"{parts.symbol_html(quantity.term.symbol)} = " if quantity and quantity.term else ""
    shown = prose(words.given_words(given, lang))
    return f"<div><dt>{prose(given.label.say(lang))}</dt><dd{data}>{symbol}{shown}</dd></div>"


def _source(source: Source, lang: Lang) -> str:
    links = "; ".join(f'<a href="{escape(url)}" rel="noopener">{escape(title)}</a>' for title, url in source.references)
    return f"{prose(source.rule.say(lang))} {parts.source_html(source, lang)} {links}"


def _list(items: list[str]) -> str:
    return f'<ul class="kayu-remarks">{"".join(f"<li>{item}</li>" for item in items)}</ul>' if items else ""


def _section(title: Text, lang: Lang, body: str) -> str:
    """An empty section keeps its place, so that the others stay put when the page is patched."""
    return f"<div><h3>{title.say(lang)}</h3>{body}</div>" if body else "<div></div>"
