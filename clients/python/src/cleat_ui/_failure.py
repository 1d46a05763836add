class HarnessError(Exception):
    """A page object's failure: what it sought, what is there instead, and the last log lines."""
