from typing import Any

from ._assertions import Assertions
from ._connect import PlaywrightScope, SeleniumScope
from ._harnesses import Harness, PageHarness
from ._options import DEFAULT_TIMEOUT, Requests, Timeout
from ._page_object import Element
from ._session import Session


def wait_until_ready(
    within: SeleniumScope[Element] | PlaywrightScope[Element],
    *,
    timeout: Timeout = DEFAULT_TIMEOUT,
    requests: Requests = False,
) -> PageHarness[Element]:
    """Waits until the whole page is ready, and returns its page object.

    The arguments are those of `Harness.find`.
    """
    session = Session(within, timeout, requests, "wait_until_ready")
    session.run("waitUntilReady")
    return PageHarness(session)


def expect(page_object: Harness[Any]) -> Assertions:
    """Assertions that retry, as in `expect(tree).to_have_status("2 records deleted")`."""
    return Assertions(page_object)
