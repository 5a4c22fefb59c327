"""Words for the reader. A Text cannot be made in one language only."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Protocol

from .digits import Lang, format_number


class Sayable(Protocol):
    def say(self, lang: Lang) -> str: ...


@dataclass(frozen=True, slots=True)
class Text:
    """Plain text, never markup, in English and Indonesian."""

    en: str
    id: str
    fields: tuple[tuple[str, "Sayable | str | float"], ...] = ()

    def format(self, **fields: "Sayable | str | float") -> "Text":
        """Fill in `{name}`. Numbers, quantities and other texts follow the language when it is said."""
        return Text(self.en, self.id, (*self.fields, *fields.items()))

    def say(self, lang: Lang) -> str:
        words = self.id if lang == "id" else self.en
        return words.format(**{name: say(item, lang) for name, item in self.fields}) if self.fields else words


def say(item: Sayable | str | float, lang: Lang) -> str:
    if isinstance(item, str):
        return item
    return format_number(item, lang) if isinstance(item, (int, float)) else item.say(lang)


def same(words: str) -> Text:
    """A name or formula that reads alike in both languages."""
    return Text(words, words)


def as_text(item: Sayable | str | float) -> Text:
    """A number or a quantity, to be printed in whichever language is asked for."""
    return Text("{item}", "{item}", (("item", item),))


def joined(separator: str, items: Iterable[Sayable | str | float]) -> Text:
    fields = {f"item{index}": item for index, item in enumerate(items)}
    return same(separator.join(f"{{{name}}}" for name in fields)).format(**fields)
