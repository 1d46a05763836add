from playwright.sync_api import Page, expect

from cleat_ui import TreeHarness, WizardHarness


def test_selects_an_invoice(page: Page, base_url: str) -> None:
    page.goto(f"{base_url}/examples/archive/")
    wizard = WizardHarness.find(page)
    wizard.fill({"name": "Spring"})
    wizard.next()

    tree = TreeHarness.find(page, "#invoices")
    tree.select("2025-9000")
    expect(tree.row("2025-9000")).to_have_attribute("aria-selected", "true")
