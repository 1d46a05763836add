import re

import pytest
from playwright.sync_api import Page
from selenium.common.exceptions import TimeoutException
from selenium.webdriver.remote.webdriver import WebDriver
from selenium.webdriver.support.wait import WebDriverWait

from cleat_ui import TreeHarness, conditions, expect

PAGE = "/test/scenarios/pages/tree.html"
SELECT_SOON = "setTimeout(() => (files.selectedIds = ['a']), 100)"


def test_a_condition_waits_and_says_what_was_there(driver: WebDriver, base_url: str) -> None:
    driver.get(base_url + PAGE)
    tree = TreeHarness.find(driver, "#files")
    driver.execute_script(SELECT_SOON)
    wait = WebDriverWait(driver, 20, poll_frequency=0.02)
    wait.until(conditions.has_status(tree, re.compile("selected")))
    wait.until_not(conditions.has_selected_ids(tree, []))
    with pytest.raises(TimeoutException, match="to be 'Gone'\\. It was 'One record selected'"):
        WebDriverWait(driver, 0).until(conditions.has_status(tree, "Gone"))


def test_an_assertion_waits_and_says_what_was_there(page: Page, base_url: str) -> None:
    page.goto(base_url + PAGE)
    tree = TreeHarness.find(page, "#files")
    page.evaluate(SELECT_SOON)
    expect(tree).to_have_selected_ids(["a"], timeout=20_000)
    expect(tree).not_to_have_status("")
    with pytest.raises(AssertionError, match=r"row_count\(\) to be 9\. It was 4"):
        expect(tree).to_have_row_count(9, timeout=1)
