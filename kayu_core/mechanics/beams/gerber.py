"""Where to put the hinges of a Gerber beam of equal spans under a uniform load.

A hinge goes where the wanted moment diagram crosses zero. Every other span is left without hinges, to carry its
neighbours, so that the failure of one span does not bring down the rest.
"""

from collections.abc import Sequence

from .model import Beam, Spread, Support
from .solver import Solution


def hinge_places(spans: int, span: float, end: float, inner: float, second: tuple[float, float]) -> list[float]:
    """The hinges, from their distances to the nearest support.

    Args:
        spans: How many spans there are. The last one has a hinge, as has every second one before it.
        span: The length of each.
        end: The distance in an end span.
        inner: The distance in an inner span.
        second: The distances from the left and right supports in the second span, when it has two hinges.
    """
    places = [span - end] if spans % 2 else []
    for index in range(1 + spans % 2, spans - 1, 2):
        left, right = second if index == 1 else (inner, inner)
        places += [index * span + left, (index + 1) * span - right]
    return [*places, (spans - 1) * span + end]


def equal_spans(spans: int, span: float, q: float, hinges: Sequence[float]) -> Solution:
    """The beam with those hinges, loaded throughout."""
    supports = [Support(index * span, "roller" if index else "pin") for index in range(spans + 1)]
    return Solution(Beam(spans * span, supports, hinges), [Spread(0.0, spans * span, q, q)])


def piece_lengths(beam: Beam) -> list[float]:
    """The lengths between hinges, from left to right."""
    return [end - start for start, end in beam.piece_ends]
