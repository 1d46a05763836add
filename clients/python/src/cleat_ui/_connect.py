"""Chooses the driver for what a test passes in. Only the library in use has to be installed."""

from typing import Any, Protocol, TypeVar

from ._driver import Driver, first_line
from ._failure import HarnessError

Element_co = TypeVar("Element_co", covariant=True)


class SeleniumScope(Protocol[Element_co]):
    """A `WebDriver` or a `WebElement`."""

    def find_element(self, by: str, value: str) -> Element_co: ...


class PlaywrightScope(Protocol[Element_co]):
    """A synchronous `Page`, `Frame`, `FrameLocator` or `Locator`."""

    def locator(self, selector: str, /) -> Element_co: ...


def connect(within: Any, timeout: float, caller: str) -> Driver:
    if type(within).__module__.startswith("playwright.sync_api"):
        return _connect_playwright(within, timeout, caller)
    if hasattr(within, "find_element"):
        from ._selenium import SeleniumDriver

        if hasattr(within, "execute_script"):
            return SeleniumDriver(within)
        if hasattr(within, "parent"):
            return SeleniumDriver(within.parent, within)
    raise _wrong_type(within, caller)


def _connect_playwright(within: Any, timeout: float, caller: str) -> Driver:
    from playwright.sync_api import Error, Frame, FrameLocator, Locator, Page

    from ._playwright import PlaywrightDriver

    if isinstance(within, Page | Frame):
        frame = within.main_frame if isinstance(within, Page) else within
        return PlaywrightDriver(frame, timeout)
    if not isinstance(within, Locator | FrameLocator):
        raise _wrong_type(within, caller)
    locator = within if isinstance(within, Locator) else within.locator(":root")
    try:
        element = locator.element_handle(timeout=timeout)
    except Error as error:
        reason = first_line(error.message)
        raise HarnessError(f"Could not find the element to search in: {reason}") from error
    owner = element.owner_frame() or locator.page.main_frame
    # An element does not outlive its page, and a frame does.
    return PlaywrightDriver(owner, timeout, element if locator is within else None)


def _wrong_type(within: Any, caller: str) -> TypeError:
    given = f"{type(within).__module__}.{type(within).__name__}"
    return TypeError(
        f"{caller}() takes a Selenium driver or element, or a page, frame or locator of "
        f"Playwright's synchronous API, not {given}."
    )
