"""From a cold link to its result, on every lesson and on a calculator's own page, over stock Pyodide's start."""

from collections.abc import Iterator
from statistics import median

from site_scripts.tools.bench.cases import SHEAR
from site_scripts.tools.bench.cold import Link, race, stock, timer
from site_scripts.tools.bench.report import Figure, compared, over
from site_scripts.tools.bench.visits import Bench

_BETWEEN_STOCKS = 4
_SUSPECTS = 3


def measure(bench: Bench) -> Iterator[Figure]:
    with stock() as bare:
        ratios = _every_lesson(bench, bare)
        detail = f"{len(ratios)} lessons, {min(ratios.values()):.2f} to {max(ratios.values()):.2f} at one visit each"
        yield Figure("Cold start over stock: median lesson", median(ratios.values()), None, "×", detail)

        # The largest of many single visits is likely to be an unlucky one, so the slowest lessons are timed afresh.
        suspects = sorted(ratios, key=ratios.__getitem__)[-_SUSPECTS:]
        own, lessons = Link(bench.site, SHEAR.own_link), [Link(site, SHEAR.link) for site in bench.sites]
        has_own = (bench.site / own.address.partition("?")[0]).is_dir()
        links = list(dict.fromkeys([bare, *suspects, *lessons, *[own] * has_own]))
        times = dict(zip(links, race(bench, *links), strict=True))
    suspects.sort(key=times.__getitem__, reverse=True)
    slowest = ", ".join(f"{link.address.partition('?')[0]} {times[link] / times[bare]:.2f}" for link in suspects)
    yield over("Cold start over stock: worst lesson", times[suspects[0]], times[bare], 0.5, slowest)
    if has_own:
        yield over("Cold start over stock: a calculator's own page", times[own], times[bare], 0.35, SHEAR.title)
    yield compared(f"Cold start: {SHEAR.title}", [times[link] for link in lessons])


def _every_lesson(bench: Bench, bare: Link) -> dict[Link, float]:
    """One visit to each, over the mean of stock's times just before and after it."""
    links = [Link(bench.site, bench.heaviest_link(lesson)) for lesson in bench.lessons("id")]
    ratios: dict[Link, float] = {}
    with timer(bench) as timed:
        timed(links[0])  # the browser's own first visit is slow
        before = timed(bare)
        for first in range(0, len(links), _BETWEEN_STOCKS):
            times = {link: timed(link) for link in links[first : first + _BETWEEN_STOCKS]}
            after = timed(bare)
            ratios |= {link: 2 * taken / (before + after) for link, taken in times.items()}
            before = after
    return ratios
