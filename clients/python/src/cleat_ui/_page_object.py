from typing import TYPE_CHECKING, ClassVar, Generic, TypeVar, cast

from ._connect import PlaywrightScope, SeleniumScope
from ._options import DEFAULT_TIMEOUT, Requests, Timeout
from ._session import Session

if TYPE_CHECKING:
    from typing_extensions import Self

Element = TypeVar("Element")
"""Selenium's `WebElement`, or Playwright's `Locator`."""


class PageObject(Generic[Element]):
    """What the generated classes are built on."""

    tag: ClassVar[str]

    def __init__(self, session: Session) -> None:
        """Use `find`."""
        self._session = session

    @classmethod
    def find(
        cls,
        within: SeleniumScope[Element] | PlaywrightScope[Element],
        selector: str | None = None,
        *,
        timeout: Timeout = DEFAULT_TIMEOUT,
        requests: Requests = False,
    ) -> "Self":
        """Waits for the element, and until it is ready.

        Args:
            within: A Selenium driver or element, or a Playwright page, frame or locator.
            selector: CSS for the element, or for something around it. By default, its tag.
            timeout: How long this and each later wait may take, in milliseconds.
            requests: Whether to wait for the page's own `fetch` and `XMLHttpRequest` too.

        Raises:
            HarnessError: There is no such element, or it stays busy.
        """
        session = Session(within, timeout, requests, f"{cls.__name__}.find")
        session.run("find", cls.tag, selector)
        return cls(session)

    @property
    def host(self) -> Element:
        """The element itself."""
        return cast(Element, self._session.host)
