"""What the page objects need from Selenium or Playwright."""

import re
from contextlib import AbstractContextManager
from typing import Any, Protocol

Reply = dict[str, Any]
Input = dict[str, Any]

# Drivers have no one error for a page that leaves in the middle of a call.
PAGE_LEFT = re.compile(
    "unloaded|by navigation|navigated|(find|execution) context|belong to the document", re.I
)


class InputError(Exception):
    """The browser refused an input. The agent decides whether to try again."""


class Driver(Protocol):
    """Carries requests to the agent, and performs the input that it asks for."""

    elements: str
    """How the agent should hand back an element: as a `node` or as a `selector`."""

    dismisses_prompts: bool
    """Whether it closes a prompt as it opens, as a driver with BiDi on does by default."""

    def call(self, request: str, *, is_find: bool) -> Reply | None:
        """The agent's reply, or `None` if a page load or a prompt cut the call short."""

    def perform(self, action: Input) -> None:
        """Clicks, types or uploads."""

    def open_prompt(self) -> str | None:
        """The text of the alert, confirm or prompt box that waits for the test's answer."""

    def step(self, title: str) -> AbstractContextManager[None]:
        """Makes a command one step of the library's trace, if it has traces."""

    def run_on_each_page(self, script: str) -> None:
        """Has later pages run a script before their own, where the browser allows that."""

    def script_on_each_page(self, script: str) -> AbstractContextManager[object]:
        """The same for a while only. It fails where the browser does not allow that."""


def first_line(message: str | None) -> str:
    return (message or "").strip().partition("\n")[0]
