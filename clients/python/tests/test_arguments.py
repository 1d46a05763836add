"""What only Python can pass in. The shared scenarios cover the rest."""

from datetime import timedelta
from decimal import Decimal
from pathlib import Path
from typing import Any

import pytest
from playwright.sync_api import Page
from selenium.webdriver.remote.webdriver import WebDriver

from cleat_ui import FieldValue, HarnessError, TreeHarness, WizardHarness


@pytest.mark.parametrize("within", [None, "#files"])
def test_refuses_what_is_no_driver(within: Any) -> None:
    with pytest.raises(TypeError, match=r"TreeHarness\.find\(\) takes a Selenium driver"):
        TreeHarness.find(within)


@pytest.mark.parametrize("timeout", [0, -1, float("nan"), "5", timedelta()])
def test_refuses_a_timeout_that_is_no_time(driver: WebDriver, timeout: Any) -> None:
    with pytest.raises(ValueError, match="milliseconds above 0"):
        TreeHarness.find(driver, timeout=timeout)


def test_takes_a_timedelta(driver: WebDriver, base_url: str) -> None:
    driver.get(f"{base_url}/examples/archive/")
    with pytest.raises(HarnessError, match="within 250 ms"):
        TreeHarness.find(driver, "#missing", timeout=timedelta(seconds=0.25))


def test_says_that_a_locator_matches_nothing(page: Page) -> None:
    with pytest.raises(HarnessError, match="Could not find the element to search in"):
        TreeHarness.find(page.locator("#missing"), timeout=250)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (Decimal("1.50"), "1.50"),
        (2**63, str(2**63)),
        (Path("notes.txt"), str(Path.cwd() / "notes.txt")),
        ('Zoë "Q1" \\ 春', 'Zoë "Q1" \\ 春'),
    ],
)
def test_types_a_value_as_text(page: Page, base_url: str, value: FieldValue, text: str) -> None:
    page.goto(f"{base_url}/examples/archive/")
    WizardHarness.find(page).fill({"name": value})
    assert page.input_value("[name=name]") == text
