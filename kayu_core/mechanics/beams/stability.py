"""What holds up each piece of a beam, a piece being the rigid length between hinges.

Counting reactions cannot tell whether a beam stands: one part may have a support to spare while another falls.
A piece stands once it has a fixed support or is held at two places, by supports or by neighbours that stand.
"""

from bisect import bisect_left, bisect_right
from typing import NamedTuple

from .model import Beam


class Piece(NamedTuple):
    """The length between two hinges or ends. `number` counts from 1 at the left; `held` is where it is carried."""

    number: int
    start: float
    end: float
    held: tuple[float, ...]

    def hangs(self, at: float, beam: Beam) -> bool:
        """Whether it is carried there by a neighbour, through a hinge."""
        return at in self.held and at not in beam.support_at


class MechanismError(ValueError):
    """A beam that moves without bending. `piece` is the leftmost loose piece, held at one place or none."""

    def __init__(self, piece: Piece) -> None:
        super().__init__(f"the piece from {piece.start:g} to {piece.end:g} can move")
        self.piece = piece


def pieces_from_the_top(beam: Beam) -> list[Piece]:
    """The pieces, each before those that carry it: the order in which statics solves them.

    Raises:
        MechanismError: if some piece can move.
    """
    ends = beam.piece_ends
    supports = [support.at for support in beam.supports]
    held = [set(supports[bisect_left(supports, start) : bisect_right(supports, end)]) for start, end in ends]

    def stands(index: int) -> bool:
        return len(held[index]) > 1 or any(map(beam.is_fixed, held[index]))

    def piece(index: int) -> Piece:
        return Piece(index + 1, *ends[index], tuple(sorted(held[index])))

    loose = set(range(len(ends)))
    storeys: list[list[int]] = []
    storey = sorted(filter(stands, loose))
    while storey:
        storeys.append(storey)
        loose.difference_update(storey)
        leaning = set()
        for index in storey:
            for neighbour, hinge in zip((index - 1, index + 1), ends[index], strict=True):
                if neighbour in loose:
                    held[neighbour].add(hinge)
                    leaning.add(neighbour)
        storey = sorted(filter(stands, leaning))
    if loose:
        raise MechanismError(piece(min(loose)))
    return [piece(index) for storey in reversed(storeys) for index in storey]
