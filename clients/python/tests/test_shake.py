from collections.abc import Callable
from typing import Any

import pytest
from playwright.sync_api import Page, expect
from selenium.webdriver.remote.webdriver import WebDriver
from selenium.webdriver.support.wait import WebDriverWait

from cleat_ui import HarnessError, shake

PAGE = "/test/scenarios/pages/shaken.html"

Shaken = tuple[Any, Callable[[], None]]


@pytest.fixture(params=["driver", "page"])
def shaken(request: pytest.FixtureRequest, base_url: str) -> Shaken:
    within = request.getfixturevalue(request.param)

    def in_selenium(driver: WebDriver) -> None:
        driver.get(base_url + PAGE)
        driver.find_element("id", "load").click()
        wait = WebDriverWait(driver, 20, poll_frequency=0.01)
        wait.until(lambda _: driver.find_element("id", "status").text == "Loaded")

    def in_playwright(page: Page) -> None:
        page.goto(base_url + PAGE)
        page.locator("#load").click()
        expect(page.locator("#status")).to_have_text("Loaded", timeout=20_000)

    return (
        within,
        lambda: in_selenium(within) if request.param == "driver" else in_playwright(within),
    )


def test_finds_a_redirect_that_is_taken_for_success(shaken: Shaken) -> None:
    with pytest.raises(HarnessError, match="1 finding in 5 runs") as caught:
        shake(*shaken, state=lambda: {"notes": 1})
    [finding] = caught.value.findings
    assert (finding.id, finding.step, finding.got) == ("signed-out-1", 1, "Loaded")
    assert finding.request == {"method": "GET", "url": "/test/scenarios/pages/note.txt"}


def test_passes_and_says_what_is_untried(shaken: Shaken) -> None:
    result = shake(*shaken, only=["late", "failed"], max_runs=3)
    assert (result.runs, result.requests, result.untried) == (3, 1, ["failed-1"])


def test_names_what_stops_it(shaken: Shaken) -> None:
    within, journey = shaken
    with pytest.raises(ValueError, match='not "slow"'):
        shake(within, journey, only="slow")
    with pytest.raises(HarnessError, match="failed undisturbed: Failed: No tea"):
        shake(within, lambda: pytest.fail("No tea"))
    with pytest.raises(HarnessError, match=r"state\(\) failed after run 1: ZeroDivisionError"):
        shake(within, journey, state=lambda: 1 / 0)
    with pytest.raises(HarnessError, match=r"state\(\) returned nothing"):
        shake(within, journey, state=lambda: None)
    with pytest.raises(HarnessError, match="It returned a set"):
        shake(within, journey, state=lambda: {"notes": {1}})
    with pytest.raises(HarnessError, match="made no request"):
        shake(within, journey, ignore=["note.txt"])
