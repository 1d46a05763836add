from collections.abc import Iterator

import pytest
from browsers import start_playwright, start_selenium
from playwright.sync_api import Page
from project_site import serve_project
from selenium.webdriver.remote.webdriver import WebDriver


@pytest.fixture(scope="session")
def base_url() -> Iterator[str]:
    with serve_project() as url:
        yield url


@pytest.fixture(scope="session")
def driver() -> Iterator[WebDriver]:
    with start_selenium() as driver:
        yield driver


@pytest.fixture(scope="session")
def page() -> Iterator[Page]:
    with start_playwright() as browser:
        yield browser.new_page()
