"""A bar chart that sets two values of each thing side by side."""

from collections.abc import Sequence
from typing import NamedTuple

from kayu_core.working import Drawing, Text
from kayu_core.working.digits import rounded
from kayu_core.working.drawing import Style
from kayu_core.working.text import as_text

_LEFT, _RIGHT, _TOP, _PITCH, _BAR = 52, 284, 46, 36, 11
_STYLES: tuple[Style, Style] = ("wood", "positive")


class Pair(NamedTuple):
    label: str
    first: float
    second: float


def paired_bars(title: Text, description: Text, legend: tuple[Text, Text], pairs: Sequence[Pair]) -> Drawing:
    """All to one scale. A negative value runs to the left."""
    drawing = Drawing(title, description, _TOP + _PITCH * len(pairs))
    for line, (words, style) in enumerate(zip(legend, _STYLES, strict=True)):
        drawing.rectangle(_LEFT, 4 + 17 * line, 16, _BAR, style)
        drawing.label((_LEFT + 22, 14 + 17 * line), words, anchor="start")
    values = [0, *(value for pair in pairs for value in (pair.first, pair.second))]
    scale = (_RIGHT - _LEFT) / (max(values) - min(values) or 1)
    zero = _LEFT - min(values) * scale
    for row, pair in enumerate(pairs):
        top = _TOP + _PITCH * row
        drawing.label((4, top + 16), pair.label, anchor="start")
        for y, value, style in zip((top, top + _BAR + 3), (pair.first, pair.second), _STYLES, strict=True):
            drawing.rectangle(zero, y, value * scale, _BAR, style)
            digits = as_text(float(rounded(value)))
            drawing.label((zero + max(value, 0) * scale + 5, y + 10), digits, anchor="start")
    drawing.line((zero, _TOP - 4), (zero, drawing.height - 6))
    return drawing
