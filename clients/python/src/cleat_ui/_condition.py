from selenium.common.exceptions import NoSuchElementException

from ._expectation import Expectation


class Condition(Expectation):
    """A condition for `WebDriverWait`."""

    def __call__(self, driver: object) -> bool:
        if self.holds():
            return True
        # A wait goes on after this exception, and its own then repeats the `stacktrace`.
        raise NoSuchElementException(self.describe(), stacktrace=[self.describe()])
