"""The plain steps of a scenario, which use no page object, in Selenium and in Playwright."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from browsers import start_playwright, start_selenium
from playwright.sync_api import Browser, Dialog
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webdriver import WebDriver


class SeleniumPage:
    def __init__(self, driver: WebDriver) -> None:
        self.root = driver

    def open(self, url: str) -> None:
        self.root.get(url)

    def element(self, selector: str) -> Any:
        return self.root.find_element(By.CSS_SELECTOR, selector)

    def text(self, selector: str) -> str:
        return str(self.element(selector).get_property("textContent")).strip()

    def attribute(self, element: Any, name: str) -> Any:
        return element.get_dom_attribute(name)

    def enter_frame(self, selector: str | None) -> None:
        if selector:
            self.root.switch_to.frame(self.element(selector))
        else:
            self.root.switch_to.default_content()

    def expect_prompt(self, answer: str) -> None:
        """Selenium answers afterwards."""

    def answer_prompt(self, answer: str) -> None:
        getattr(self.root.switch_to.alert, answer)()


class PlaywrightPage:
    def __init__(self, browser: Browser) -> None:
        self.page = browser.new_page(viewport={"width": 1100, "height": 800})
        self.root: Any = self.page
        self.answers: list[str] = []
        self.page.on("dialog", self._answer)

    def _answer(self, prompt: Dialog) -> None:
        # A scenario may end with answers that are not saved.
        getattr(prompt, "accept" if prompt.type == "beforeunload" else self.answers.pop())()

    def open(self, url: str) -> None:
        self.page.goto(url)
        self.root = self.page

    def element(self, selector: str) -> Any:
        return self.root.locator(selector).first

    def text(self, selector: str) -> str:
        return str(self.element(selector).text_content()).strip()

    def attribute(self, element: Any, name: str) -> Any:
        return element.get_attribute(name)

    def enter_frame(self, selector: str | None) -> None:
        self.root = self.root.frame_locator(selector) if selector else self.page

    def expect_prompt(self, answer: str) -> None:
        self.answers = [answer]

    def answer_prompt(self, answer: str) -> None:
        assert not self.answers, "No prompt opened."


ScenarioPage = SeleniumPage | PlaywrightPage


@contextmanager
def start_page(library: str) -> Iterator[ScenarioPage]:
    if library == "selenium":
        with start_selenium() as driver:
            yield SeleniumPage(driver)
    else:
        with start_playwright() as browser:
            yield PlaywrightPage(browser)
