"""Drives a wizard with a slow check and a tree of 20,000 rows. No test waits for anything."""

import pytest
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webdriver import WebDriver
from selenium.webdriver.remote.webelement import WebElement

from cleat_ui import HarnessError, TreeHarness, WizardHarness

Wizard = WizardHarness[WebElement]


@pytest.fixture
def wizard(driver: WebDriver, base_url: str) -> Wizard:
    driver.get(f"{base_url}/examples/archive/")
    return WizardHarness.find(driver)


def test_a_slow_check_stops_the_wizard(wizard: Wizard) -> None:
    wizard.fill({"name": "Archive"})
    wizard.next()
    assert wizard.page() == "details"
    assert wizard.field_errors() == {"name": "That name is taken."}


def test_finish_sends_the_row_that_was_found(driver: WebDriver, wizard: Wizard) -> None:
    wizard.fill({"name": "Spring"})
    wizard.next()
    tree = TreeHarness.find(wizard.host)
    tree.filter("2024-7777")
    assert tree.row_ids() == ["2024", "2024-7777"]
    tree.select("2024-7777")
    wizard.next()
    wizard.finish()
    assert driver.find_element(By.TAG_NAME, "output").text == "name=Spring&invoice=2024-7777"


@pytest.mark.usefixtures("wizard")
def test_a_failure_says_what_is_there_instead(driver: WebDriver) -> None:
    with pytest.raises(HarnessError, match='Its fields are: "name"'):
        WizardHarness.find(driver, timeout=1000).fill({"title": "Spring"})
