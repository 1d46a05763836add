from selenium.webdriver.remote.webdriver import WebDriver

from cleat_ui import TreeHarness, WizardHarness


def test_removes_two_invoices(driver: WebDriver, base_url: str) -> None:
    driver.get(f"{base_url}/examples/archive/")
    wizard = WizardHarness.find(driver)
    wizard.fill({"name": "Spring"})
    wizard.next()

    tree = TreeHarness.find(driver, "#invoices")
    tree.select("2024-1", "2025-9000")
    tree.remove_selected()
    assert tree.status() == "2 records deleted"
