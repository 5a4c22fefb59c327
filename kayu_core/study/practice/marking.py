"""Marking a student's answers. A mark never gives the right answer away."""

import math
from collections.abc import Mapping
from typing import Literal, NamedTuple

from kayu_core.inputs.typed import Amount, Range, Unreadable, read_amount
from kayu_core.working import Lang, Text
from kayu_core.working.text import joined
from kayu_core.working.units import GRAVITY, unit_text

from .exercise import RATIO, Exercise, Question
from .problems import Mistake

State = Literal["blank", "unreadable", "right", "follows", "wrong"]

VERDICT = "ok"
TOLERANCE = 0.01
DRIFT = 0.04
"""How far the rounding of earlier answers may carry a later one. No variant's ratio is this near to 1."""
_LARGEST = 1e15

_BLANK = Text("Not answered.", "Belum dijawab.")
_RIGHT = Text("Right.", "Benar.")
_WRONG = Text("Not right.", "Belum benar.")
_FOLLOWS = Text(
    "Not right, but it follows correctly from your earlier answers.",
    "Belum benar, tetapi sudah sesuai dengan jawaban Anda sebelumnya.",
)
_DRIFTED = Text(
    "The rounding of your earlier answers has built up too far. Carry more figures.",
    "Pembulatan pada jawaban sebelumnya menumpuk terlalu jauh. Pakai lebih banyak angka penting.",
)
_MISTAKE = Text("Not right. This is the number you get by {words}.", "Belum benar. Angka ini muncul bila {words}.")
_SIGN = Text("The size is right, but not the sign.", "Besarnya benar, tetapi tandanya terbalik.")
_UNITS = Text(
    "This looks like a slip of units: it is out by a factor of {factor}. It was read in {unit}.",
    "Tampaknya satuannya keliru: angkanya meleset {factor} kali lipat. Jawaban ini dibaca dalam {unit}.",
)
_POWER = Text(
    "This is out by a factor of {factor}. Check the units that went into it, and the decimal mark.",
    "Angkanya meleset {factor} kali lipat. Periksa satuan yang Anda masukkan ke rumus, dan letak komanya.",
)
_NOTHING = Text("Type at least one answer, then check.", "Isi dulu sedikitnya satu jawaban, lalu periksa.")
_ALL_RIGHT = Text("Every answer is right.", "Semua jawaban benar.")
_SO_FAR = Text("Right so far: {done} of {all} answered.", "Sejauh ini benar: {done} dari {all} sudah dijawab.")
_FIRST = Text("The first wrong answer is at step {step}.", "Kesalahan pertama ada pada langkah {step}.")
_ONLY = Text(
    "Your later answers are right or follow from it, so mend that step and carry it through.",
    "Jawaban sesudahnya benar atau hanya terbawa, jadi perbaiki langkah itu lalu hitung ulang.",
)
_UNREAD = Text("The answer at step {step} cannot be read.", "Jawaban pada langkah {step} tidak terbaca.")


class Mark(NamedTuple):
    state: State
    words: Text
    mistake: Mistake | None = None


def mark(exercise: Exercise, typed: Mapping[str, str], lang: Lang) -> dict[str, Mark]:
    """A mark for each question in order, and for the verdict, which is typed as "true" or "false"."""
    marks: dict[str, Mark] = {}
    earlier: dict[str, float] = {}
    for question in exercise.questions:
        if not (text := typed.get(question.name, "")).strip():
            marks[question.name] = Mark("blank", _BLANK)
            continue
        try:
            answer = read_amount(text, Range(question.unit, -_LARGEST, _LARGEST), lang)
        except Unreadable as fault:
            marks[question.name] = Mark("unreadable", joined(": ", (question.label, fault.cause)))
            continue
        accepted = {name: value for name, value in earlier.items() if marks[name].state == "right"}
        marks[question.name] = _judge(exercise, question, answer, earlier, accepted)
        earlier[question.name] = answer.to(question.right.unit)
    if exercise.sheet.ok is not None:
        marks[VERDICT] = _judge_verdict(exercise.sheet.ok, typed.get(VERDICT, ""), earlier.get(RATIO))
    return marks


def summary(marks: Mapping[str, Mark]) -> Text:
    states = [each.state for each in marks.values()]
    if "unreadable" in states:
        return _UNREAD.format(step=states.index("unreadable") + 1)
    if wrong := [step for step, state in enumerate(states, 1) if state in ("wrong", "follows")]:
        first = _FIRST.format(step=wrong[0])
        return joined(" ", (first, _ONLY)) if "follows" in states and states.count("wrong") == 1 else first
    done = states.count("right")
    return _ALL_RIGHT if done == len(states) else _SO_FAR.format(done=done, all=len(states)) if done else _NOTHING


def agrees(value: float, expected: float | None, unit: str) -> bool:
    """Within hand rounding. A factor or ratio may also be rounded to two decimals, where that costs under 2 %."""
    if expected is None:
        return False
    slack = max(TOLERANCE * abs(expected), 0 if unit else min(0.005, 2 * TOLERANCE * abs(expected)))
    return abs(value - expected) <= slack * (1 + 1e-9)


def _judge(
    exercise: Exercise, question: Question, answer: Amount, earlier: Mapping[str, float], accepted: Mapping[str, float]
) -> Mark:
    name, (right, unit) = question.name, question.right
    value = answer.to(unit)
    if agrees(value, right, unit):
        return Mark("right", _RIGHT)
    if agrees(value, exercise.following(name, accepted), unit):
        return Mark("right", _RIGHT) if abs(value - right) <= DRIFT * abs(right) else Mark("wrong", _DRIFTED)
    if agrees(value, exercise.following(name, earlier), unit):
        return Mark("follows", _FOLLOWS)
    for mistake, answers in exercise.mistaken:
        if agrees(value, answers.get(name), unit) and not agrees(answers[name], right, unit):
            return Mark("wrong", _MISTAKE.format(words=mistake.words), mistake)
    if agrees(-value, right, unit):
        return Mark("wrong", _SIGN)
    if factor := _slip(value, right, unit):
        return Mark("wrong", (_UNITS if unit else _POWER).format(factor=factor, unit=unit_text(answer.unit)))
    return Mark("wrong", _WRONG)


def _slip(value: float, right: float, unit: str) -> float | None:
    """The factor by which a wrong choice of units would put the answer out, if it is out by such a one."""
    if value * right <= 0:
        return None
    factor = max(value / right, right / value)
    forces = any(force in unit for force in ("N", "kg", "Pa"))
    for base in (1, GRAVITY, 1 / GRAVITY) if forces else (1,):
        nearest = base * 10.0 ** round(math.log10(factor / base))
        if nearest > 2 and abs(factor / nearest - 1) <= TOLERANCE:
            return nearest
    return None


def _judge_verdict(ok: bool, typed: str, own_ratio: float | None) -> Mark:
    if typed not in ("true", "false"):
        return Mark("blank", _BLANK)
    if (typed == "true") == ok:
        return Mark("right", _RIGHT)
    return Mark("follows", _FOLLOWS) if own_ratio is not None and (own_ratio <= 1) != ok else Mark("wrong", _WRONG)
