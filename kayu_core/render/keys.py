"""Keys for the caches of printed formulas. A keystroke leaves most steps as they were, and every formula's symbols."""

from typing import Generic, TypeVar

from kayu_core.working.quantity import Quantity

Key = tuple[object, ...]
T = TypeVar("T")


class Keyed(Generic[T]):
    """An item, equal to any other that has the same key."""

    __slots__ = ("item", "key")

    def __init__(self, item: T, key: Key) -> None:
        self.item = item
        self.key = key

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Keyed) and self.key == other.key


def fingerprint(q: Quantity) -> Key:
    """All that decides how an expression is printed, in symbols and in numbers."""
    return (q.op, *map(fingerprint, q.args)) if q.args else (q.op, q.value, q.unit, q.term and q.term.notation)


def shape(q: Quantity) -> Key:
    """All that decides how it is printed in symbols."""
    return (q.op, *map(shape, q.args)) if q.args else (q.op, q.unit, q.term.notation if q.term else q.value)
