"""Starts the Chromium that is on `PATH`, or at `CHROME_PATH`, with no window."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, sync_playwright
from selenium import webdriver
from selenium.webdriver.remote.webdriver import WebDriver

CHROME = os.environ.get("CHROME_PATH") or shutil.which("chromium")
CHROMEDRIVER = os.environ.get("CHROMEDRIVER_PATH") or shutil.which("chromedriver")
ARGUMENTS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-dev-shm-usage",
    "--disable-gpu",
    "--disable-quic",
    "--disable-smooth-scrolling",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


def start_selenium() -> WebDriver:
    """A browser here, or on the Grid at `SELENIUM_REMOTE_URL`."""
    os.environ.update(SE_OFFLINE="true", SE_AVOID_STATS="true")
    options = webdriver.ChromeOptions()
    for argument in ["--headless", "--window-size=1100,900", *ARGUMENTS]:
        options.add_argument(argument)
    # Chromium refuses to start as root with its sandbox on.
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    if grid := os.environ.get("SELENIUM_REMOTE_URL"):
        return webdriver.Remote(grid, options=options)
    if CHROME:
        options.binary_location = CHROME
    return webdriver.Chrome(options=options, service=webdriver.ChromeService(CHROMEDRIVER))


@contextmanager
def start_playwright() -> Iterator[Browser]:
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=CHROME, args=ARGUMENTS) as browser,
    ):
        yield browser
