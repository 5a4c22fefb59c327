"""Work that is done ahead of time must cost a mere reader nothing, hold nothing up and never show a stale verdict."""

from playwright.sync_api import expect

from tests.browser.samples import SHEAR

NAME = "pkki1961.shear"
NEXT_PAGE, ITS_CODE = "beams/deflection/", "pkki1961.deflection.bin"
_WATCH = """root => {
  window.seen = [];
  const note = ({ type }) =>
    queueMicrotask(() => seen.push([type, root.dataset.state, root.querySelector(".kayu-brief").textContent]));
  for (const type of ["kayu:verdict", "kayu:result"]) root.addEventListener(type, note);
}"""


def requests_of(course):
    fetched = []
    course.page.context.on("request", lambda request: fetched.append(request.url))
    return lambda ending: sum(address.endswith(ending) for address in fetched)


def go_to_the_foot(page):
    link = page.locator(".md-footer__link--next")
    link.hover()
    return link


def test_a_link_starts_one_python_before_the_pages_script_has_come(visit):
    course, held = visit(), []
    count = requests_of(course)
    course.page.route("**/kayu-*.js", lambda route: held.append(route))
    with course.page.context.expect_event("request", lambda request: request.url.endswith("pkki1961.shear.bin")):
        course.page.goto(course.address(NAME, f"calc={NAME}&strength_class=I&section=6/12&V=90"), wait_until="commit")
    course.page.locator("h1").wait_for()
    held[0].continue_()
    course.calculator(NAME).assert_equals_python({"strength_class": "I", "section": "6/12", "V": 90})
    assert (len(course.page.workers), count("pyodide.wasm")) == (1, 1)


def test_the_next_page_is_fetched_ahead_only_for_a_reader_who_has_calculated(visit):
    course = visit()
    count, page = requests_of(course), course.page
    calculator = course.open(NAME)
    go_to_the_foot(page)
    page.wait_for_timeout(500)
    assert count(NEXT_PAGE) == 0
    calculator.enter(SHEAR)
    assert calculator.settle() == "ready"
    with page.context.expect_event("request", lambda request: request.url.endswith(ITS_CODE)):
        link = go_to_the_foot(page)
    link.click()
    assert course.calculator("pkki1961.deflection").settle() == "ready"
    assert (count(NEXT_PAGE), count(ITS_CODE)) == (1, 1)


def test_a_stalled_guess_does_not_hold_up_the_calculator_in_use(visit):
    course, held = visit(), []
    calculator = course.follow(NAME, SHEAR)
    assert calculator.settle() == "ready"
    course.page.context.route(f"**/{ITS_CODE}", lambda route: held.append(route))
    with course.page.context.expect_event("request", lambda request: request.url.endswith(ITS_CODE)):
        go_to_the_foot(course.page)
    calculator.control("V").fill("451 kg")
    calculator.assert_equals_python(SHEAR | {"V": "451 kg"})
    held[0].abort()


def test_a_failed_guess_is_not_held_against_the_click(visit):
    course = visit()
    assert course.follow(NAME, SHEAR).settle() == "ready"
    course.page.evaluate("window.stillHere = true")
    course.page.route(f"**/{NEXT_PAGE}", lambda route: route.abort(), times=1)
    with course.page.expect_event("requestfailed"):
        link = go_to_the_foot(course.page)
    link.click()
    expect(course.page).to_have_url(f"{course.url}en/{NEXT_PAGE}")
    assert course.page.evaluate("window.stillHere")


def test_on_a_slow_device_the_verdict_comes_ahead_of_the_sheet_and_only_for_the_last_keystroke(visit):
    course = visit()
    calculator = course.follow(NAME, {"strength_class": "II", "section": "8/15", "V": "600 kg"})
    assert calculator.settle() == "ready"
    course.page.workers[0].evaluate("() => { let now = 0; performance.now = () => (now += 1000); }")
    calculator.control("V").fill("601")
    assert calculator.settle() == "ready"
    calculator.root.evaluate(_WATCH)
    calculator.control("V").evaluate(
        """box => ["120", "1200"].forEach((value) => Object.assign(box, { value }).dispatchEvent(
          new Event("input", { bubbles: true })))"""
    )
    assert calculator.settle() == "ready"
    said = "Fails, ratio 1.25"  # 1.5 × 1200 / (8 × 15) / 12
    assert course.page.evaluate("seen") == [["kayu:verdict", "loading", said], ["kayu:result", "ready", said]]


def test_a_link_to_a_calculator_that_is_not_on_the_page_does_not_keep_python_going(visit):
    course = visit()
    course.page.goto(course.address(NAME, "calc=pkki1961.absent"))
    calculator = course.calculator(NAME)
    expect(calculator.notice).to_be_visible()
    course.page.wait_for_timeout(500)
    assert not course.page.workers
    calculator.enter(SHEAR)
    calculator.assert_equals_python(SHEAR)
