package cleat.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cleat.ui.TreeHarness;
import cleat.ui.WizardHarness;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FirstTest extends BrowserTest {
  @Test
  void removesTwoInvoices() {
    driver.get(baseUrl + "/examples/archive/");
    WizardHarness wizard = WizardHarness.find(driver);
    wizard.fill(Map.of("name", "Spring"));
    wizard.next();

    TreeHarness tree = TreeHarness.find(driver, "#invoices");
    tree.select("2024-1", "2025-9000");
    tree.removeSelected();
    assertEquals("2 records deleted", tree.status());
  }
}
