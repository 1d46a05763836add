from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from typing import Any, cast
from weakref import WeakKeyDictionary

from playwright.sync_api import ElementHandle, Error, Frame, Locator, Page, Position

from ._agent import ABSENT, AGENT
from ._driver import PAGE_LEFT, Input, InputError, Reply, first_line
from ._failure import HarnessError

CALL = "([request, scope]) => window.cleatAgent ? window.cleatAgent.call(request, scope) : 'absent'"

_page_scripts: WeakKeyDictionary[Page, str] = WeakKeyDictionary()


class PlaywrightDriver:
    """Performs the agent's input in one frame of a synchronous Playwright page."""

    elements = "selector"
    dismisses_prompts = False

    def __init__(self, frame: Frame, timeout: float, scope: ElementHandle | None = None) -> None:
        self._frame = frame
        self._timeout = timeout
        self._scope = scope
        self._is_button_down = False

    def call(self, request: str, *, is_find: bool) -> Reply | None:
        arguments = [request, self._scope if is_find else None]
        try:
            answer = self._frame.evaluate(CALL, arguments)
            if answer == ABSENT:
                self._frame.evaluate(AGENT)
                answer = self._frame.evaluate(CALL, arguments)
        except Error as error:
            if self._frame.is_detached() and not self._frame.page.is_closed():
                raise HarnessError(
                    "The frame that the element was in has left the page."
                ) from error
            if PAGE_LEFT.search(error.message):
                return None
            raise
        return None if answer == ABSENT else cast(Reply | None, self._with_locators(answer))

    def perform(self, action: Input) -> None:
        try:
            self._perform(action)
        except Error as error:
            raise InputError(first_line(error.message)) from error

    def open_prompt(self) -> str | None:
        # In Playwright the test's `dialog` listener answers a prompt as it opens.
        return None

    @contextmanager
    def step(self, title: str) -> Iterator[None]:
        tracing = self._frame.page.context.tracing
        tracing.group(title)
        try:
            yield
        finally:
            with suppress(Error):
                tracing.group_end()

    def run_on_each_page(self, script: str) -> None:
        page = self._frame.page
        if _page_scripts.get(page) != script:
            _page_scripts[page] = script
            page.add_init_script(script)

    def script_on_each_page(self, script: str) -> AbstractContextManager[object]:
        added = self._frame.page.add_init_script(script)
        if added is None:
            raise HarnessError(
                "shake() needs a newer Playwright, whose init scripts can be undone."
            )
        return added

    def _with_locators(self, value: Any) -> Any:
        match value:
            case {"$selector": selector}:
                return self._frame.locator(selector)
            case dict():
                return {key: self._with_locators(each) for key, each in value.items()}
            case list():
                return [self._with_locators(each) for each in value]
        return value

    def _perform(self, action: Input) -> None:
        timeout = self._timeout
        match action:
            case {"type": "click", "element": element}:
                element.click(timeout=timeout)
            case {"type": "type", "element": element, "text": text}:
                # The keys have no time limit, because a long text takes long.
                self._focus(element)
                self._frame.page.keyboard.type(text)
            case {"type": "press", "element": element, "key": key}:
                modifier = action.get("modifier")
                self._focus(element)
                element.press(f"{modifier}+{key}" if modifier else key, timeout=timeout)
            case {"type": "choose", "element": element, "indexes": indexes}:
                element.select_option(index=indexes, timeout=timeout)
            case {"type": "upload", "element": element, "paths": paths}:
                element.set_input_files(paths, timeout=timeout)
            case {"type": "pointer", "element": element}:
                self._use_pointer(element, action)
            case {"type": "release"}:
                self._set_button(is_down=False)
            case _:
                raise NotImplementedError(f"The agent asked for {action['type']}.")

    def _focus(self, element: Locator) -> None:
        """Keys go to whatever has focus, which may be another field."""
        element.focus(timeout=self._timeout)
        has_focus = "(node) => node.contains(node.getRootNode().activeElement)"
        if not element.evaluate(has_focus, timeout=self._timeout):
            raise Error("It does not take focus. A modal dialog may be open above it.")

    def _use_pointer(self, element: Locator, action: Input) -> None:
        position = Position(x=action["left"], y=action["top"])
        if action["action"] == "click":
            modifiers = [action["modifier"]] if action.get("modifier") else []
            element.click(position=position, modifiers=modifiers, timeout=self._timeout)
            return
        # During a drag the tree holds the pointer, and Playwright would take the row for covered.
        element.hover(position=position, force=True, timeout=self._timeout)
        if action["action"] != "move":
            self._set_button(is_down=action["action"] == "down")

    def _set_button(self, *, is_down: bool) -> None:
        if is_down == self._is_button_down:
            return
        mouse = self._frame.page.mouse
        (mouse.down if is_down else mouse.up)()
        self._is_button_down = is_down
