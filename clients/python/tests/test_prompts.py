import pytest
from selenium.webdriver.remote.webdriver import WebDriver

from cleat_ui import HarnessError, WizardHarness


def test_says_that_a_prompt_was_not_answered(driver: WebDriver, base_url: str) -> None:
    driver.get(f"{base_url}/examples/archive/")
    wizard = WizardHarness.find(driver)
    driver.execute_script("addEventListener('click', () => confirm('Sure?'))")
    wizard.next()
    with pytest.raises(HarnessError, match="closed a prompt that the test had not answered"):
        wizard.page()
