from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from typing import Any, cast
from weakref import WeakKeyDictionary

from selenium.common.exceptions import (
    NoAlertPresentException,
    NoSuchElementException,
    StaleElementReferenceException,
    TimeoutException,
    UnexpectedAlertPresentException,
    WebDriverException,
)
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.actions.action_builder import ActionBuilder
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.remote.file_detector import UselessFileDetector
from selenium.webdriver.remote.webdriver import WebDriver
from selenium.webdriver.remote.webelement import WebElement

from ._agent import ABSENT, AGENT
from ._driver import PAGE_LEFT, Input, InputError, Reply, first_line
from ._failure import HarnessError

CALL = "return window.cleatAgent ? window.cleatAgent.call(arguments[0], arguments[1]) : 'absent'"
KEYS = {
    "Backspace": Keys.BACKSPACE,
    "Control": Keys.CONTROL,
    "Enter": Keys.ENTER,
    "Escape": Keys.ESCAPE,
    "F2": Keys.F2,
    "Insert": Keys.INSERT,
    "Meta": Keys.META,
    "Shift": Keys.SHIFT,
}
CUT_SHORT = (NoSuchElementException, StaleElementReferenceException, TimeoutException)
PROMPT_CLOSED = (
    "The driver closed a prompt that the test had not answered. Answer it first, or if it opens "
    'after a delay, set the capability unhandledPromptBehavior to "ignore".'
)
NEEDS_CHROMIUM = (
    "With Selenium, shake() needs Chrome or Edge, since it must run a script before the page's own."
)

_page_scripts: WeakKeyDictionary[WebDriver, str] = WeakKeyDictionary()


class SeleniumDriver:
    """Performs the agent's input through WebDriver."""

    elements = "node"

    def __init__(self, driver: WebDriver, scope: WebElement | None = None) -> None:
        self._driver = driver
        self._scope = scope
        self.dismisses_prompts = (
            bool(driver.capabilities.get("webSocketUrl"))
            and driver.capabilities.get("unhandledPromptBehavior") == "dismiss and notify"
        )

    def call(self, request: str, *, is_find: bool) -> Reply | None:
        scope = self._scope if is_find else None
        try:
            # `find` is often the first command on a page, so it brings the agent along.
            reply = ABSENT if is_find else self._driver.execute_script(CALL, request, scope)
            if reply == ABSENT:
                reply = self._driver.execute_script(f"{AGENT}\n{CALL}", request, scope)
        except UnexpectedAlertPresentException as error:
            if self.open_prompt() is None:
                raise HarnessError(PROMPT_CLOSED) from error
            return None
        except WebDriverException as error:
            if isinstance(error, CUT_SHORT) or PAGE_LEFT.search(error.msg or ""):
                return None
            raise
        return cast(Reply | None, reply)

    def perform(self, action: Input) -> None:
        try:
            self._perform(action)
        except WebDriverException as error:
            raise InputError(first_line(error.msg)) from error

    def open_prompt(self) -> str | None:
        if self.dismisses_prompts:
            return None
        try:
            return self._driver.switch_to.alert.text
        except WebDriverException as error:
            if isinstance(error, NoAlertPresentException) or PAGE_LEFT.search(error.msg or ""):
                return None
            raise

    def step(self, title: str) -> AbstractContextManager[None]:
        return nullcontext()

    def run_on_each_page(self, script: str) -> None:
        driver = self._driver
        if not self._is_chromium or _page_scripts.get(driver) == script:
            return
        _page_scripts[driver] = script
        # A Grid may not pass it on, and an older Selenium's remote driver has no such method.
        with suppress(WebDriverException, AttributeError):
            driver.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": script})

    @contextmanager
    def script_on_each_page(self, script: str) -> Iterator[None]:
        if not self._is_chromium:
            raise HarnessError(NEEDS_CHROMIUM)
        send = self._driver.execute_cdp_cmd
        added = send("Page.addScriptToEvaluateOnNewDocument", {"source": script})
        try:
            yield
        finally:
            send("Page.removeScriptToEvaluateOnNewDocument", added)

    @property
    def _is_chromium(self) -> bool:
        return bool({"goog:chromeOptions", "ms:edgeOptions"} & self._driver.capabilities.keys())

    def _perform(self, action: Input) -> None:
        match action:
            case {"type": "click", "element": element}:
                element.click()
            case {"type": "type", "element": element, "text": text}:
                self._send_keys(element, text)
            case {"type": "press", "element": element, "key": key}:
                self._send_keys(element, _code(action.get("modifier")) + _code(key))
            case {"type": "choose", "toggle": options}:
                for option in options:
                    option.click()
            case {"type": "upload", "element": element, "paths": paths}:
                element.clear()
                if paths:
                    element.send_keys("\n".join(paths))
            case {"type": "pointer"}:
                self._use_pointer(action)
            case {"type": "release"}:
                ActionBuilder(self._driver).clear_actions()
            case _:
                raise NotImplementedError(f"The agent asked for {action['type']}.")

    def _send_keys(self, element: Any, keys: str) -> None:
        # A remote driver would upload a file that happens to be named as the text is.
        with self._driver.file_detector_context(UselessFileDetector):
            element.send_keys(keys)

    def _use_pointer(self, action: Input) -> None:
        chain = ActionChains(self._driver, duration=0)
        chain.move_to_element_with_offset(action["element"], action["x"], action["y"])
        match action["action"], action.get("modifier"):
            case "click", None:
                chain.click()
            case "click", modifier:
                chain.key_down(_code(modifier)).click().key_up(_code(modifier))
            case "down", _:
                chain.click_and_hold()
            case "up", _:
                chain.release()
        chain.perform()


def _code(key: str | None) -> str:
    """WebDriver's code for a key. A letter is its own code."""
    return KEYS.get(key, key) if key else ""
