"""One catalogue of full size for all the tests. Each of them changes another part of it."""

import os
import re
import sqlite3
import subprocess
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import pytest
from browsers import start_selenium
from selenium.webdriver.remote.webdriver import WebDriver

SERVE = Path(__file__).parents[3] / "examples/catalogue/serve.py"


@pytest.fixture(scope="session")
def database_file(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Path]:
    file = tmp_path_factory.mktemp("catalogue") / "catalogue.sqlite3"
    yield file
    file.unlink(missing_ok=True)


@pytest.fixture(scope="session")
def url(database_file: Path) -> Iterator[str]:
    env = os.environ | {"PORT": "0", "DATABASE": str(database_file)}
    command = [os.environ["PYTHON"], str(SERVE)]
    with subprocess.Popen(command, env=env, stdout=subprocess.PIPE, text=True) as server:
        try:
            addresses = (re.search(r"http://\S+", line) for line in server.stdout)
            yield next(filter(None, addresses))[0]
        finally:
            server.terminate()


@pytest.fixture
def database(url: str, database_file: Path) -> Iterator[sqlite3.Connection]:
    """Reads the file itself, and not through the server."""
    with closing(sqlite3.connect(database_file)) as connection:
        yield connection


@pytest.fixture(scope="session")
def browser() -> Iterator[WebDriver]:
    with start_selenium() as driver:
        driver.set_window_size(1400, 900)
        yield driver


@pytest.fixture
def driver(browser: WebDriver, url: str) -> WebDriver:
    browser.get(url)
    return browser
