import json
from collections.abc import Callable, Iterable, Sequence
from typing import Any, cast

from ._agent import AGENT
from ._connect import PlaywrightScope, SeleniumScope
from ._failure import Finding, HarnessError
from ._options import DEFAULT_TIMEOUT
from ._session import Session


class ShakeResult(dict[str, Any]):
    """What `shake()` did, when it found nothing. It is a `dict` too."""

    @property
    def runs(self) -> int:
        """How often the journey ran, the two undisturbed runs included."""
        return cast(int, self["runs"])

    @property
    def requests(self) -> int:
        """How many requests the journey makes."""
        return cast(int, self["requests"])

    @property
    def untried(self) -> list[str]:
        """The ids of the runs that were left out, or that showed nothing."""
        return cast(list[str], self.get("untried", []))


def shake(
    within: SeleniumScope[Any] | PlaywrightScope[Any],
    journey: Callable[[], object],
    *,
    state: Callable[[], object] | None = None,
    only: str | Sequence[str] | None = None,
    ignore: str | Sequence[str] = (),
    max_runs: int = 100,
) -> ShakeResult:
    """Runs a journey many times, with one thing going wrong each time. Use a test database.

    Args:
        within: A Selenium driver of Chrome or Edge, or a Playwright page.
        journey: Resets the data, opens the page and uses it.
        state: Returns what the server holds, as JSON.
        only: Some of `late`, `twice`, `failed`, `signed-out` and `lost`, or one finding's id.
        ignore: Parts of URLs to leave alone, such as analytics and long polls.
        max_runs: How often the journey may run, the two undisturbed runs included.

    Raises:
        HarnessError: With `findings` if the page goes wrong, or if the journey cannot be shaken.
    """
    for name, function in [("journey", journey), ("state", state or dict)]:
        if not callable(function):
            raise TypeError(f"shake(): {name} must be a function, not {function!r}.")
    session = Session(within, DEFAULT_TIMEOUT, False, "shake")
    # Before the page is touched, in case the browser cannot do it.
    with session.driver.script_on_each_page(";"):
        pass
    options = {"hasState": bool(state), "only": only, "ignore": ignore, "maxRuns": max_runs}
    turn = session.run("beginShake", options)
    cause = None
    while turn.get("script"):
        print(turn["progress"], flush=True)
        with session.driver.script_on_each_page(f"{AGENT}\n{turn['script']}"):
            try:
                _, error = _attempt(journey)
            finally:
                log = _end_run(session)
        held, state_error = _attempt(lambda: json.dumps(state and state(), default=_as_text))
        cause = error or state_error
        report = {"error": _reason(error), "state": held, "stateError": _reason(state_error)}
        turn = session.run("judgeRun", {"memo": turn["memo"], "log": log, **report})
    if findings := turn.get("findings"):
        raise HarnessError(turn["failure"], findings=[Finding(each) for each in findings])
    if turn.get("failure"):
        raise HarnessError(turn["failure"]) from cause
    print(turn["progress"], flush=True)
    return ShakeResult(turn["result"])


def _as_text(value: object) -> str:
    """Writes a date or a decimal. The text of a set or a query would hide a second write."""
    if isinstance(value, Iterable) and not isinstance(value, bytes):
        kind = type(value).__name__
        raise TypeError(f"It returned a {kind}, which JSON cannot hold. Use a list or a dict.")
    return str(value)


def _end_run(session: Session) -> object:
    try:
        return session.run("endRun")
    except HarnessError:
        # WebDriver's first command after a prompt that nobody expected only closes it.
        return session.run("endRun")


def _attempt(work: Callable[[], object]) -> tuple[object, BaseException | None]:
    try:
        return work(), None
    except (KeyboardInterrupt, SystemExit):
        raise
    # What `pytest.fail` raises is no `Exception`.
    except BaseException as error:
        return None, error


def _reason(error: BaseException | None) -> str | None:
    return None if error is None else f"{type(error).__name__}: {error}".strip()
