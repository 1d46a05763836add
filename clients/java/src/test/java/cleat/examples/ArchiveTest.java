package cleat.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cleat.ui.HarnessError;
import cleat.ui.HarnessOptions;
import cleat.ui.TreeHarness;
import cleat.ui.WizardHarness;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.JavascriptExecutor;

/** Drives a wizard with a slow check and a tree of 20,000 rows. No test waits for anything. */
class ArchiveTest extends BrowserTest {
  private WizardHarness wizard;

  @BeforeEach
  void openWizard() {
    driver.get(baseUrl + "/examples/archive/");
    wizard = WizardHarness.find(driver);
  }

  @Test
  void aSlowCheckStopsTheWizard() {
    wizard.fill(Map.of("name", "Archive"));
    wizard.next();
    assertEquals("details", wizard.page());
    assertEquals(Map.of("name", "That name is taken."), wizard.fieldErrors());
  }

  @Test
  void finishSendsTheRowThatWasFound() {
    wizard.fill(Map.of("name", "Spring"));
    wizard.next();
    TreeHarness tree = TreeHarness.find(wizard.host());
    tree.filter("2024-7777");
    assertEquals(List.of("2024", "2024-7777"), tree.rowIds());
    tree.select("2024-7777");
    wizard.next();
    wizard.finish();
    assertEquals(
        "name=Spring&invoice=2024-7777", driver.findElement(By.tagName("output")).getText());
  }

  @Test
  void anyValueIsTypedAsItsText() {
    List<Object> values =
        List.of(
            new BigDecimal("1.50"), Long.MAX_VALUE, LocalDate.of(2025, 3, 1), "Zoë \"Q1\" \\ 春");
    for (Object value : values) {
      wizard.fill(Map.of("name", value));
      assertEquals(value.toString(), driver.findElement(By.name("name")).getDomProperty("value"));
    }
  }

  @Test
  void aFailureSaysWhatIsThereInstead() {
    HarnessOptions hasty = new HarnessOptions().withTimeout(Duration.ofSeconds(1));
    WizardHarness hurried = WizardHarness.find(driver, hasty);
    HarnessError error =
        assertThrows(HarnessError.class, () -> hurried.fill(Map.of("title", "Spring")));
    assertTrue(error.getMessage().contains("Its fields are: \"name\""), error.getMessage());
  }

  @Test
  void aFailureSaysThatAPromptWasNotAnswered() {
    ((JavascriptExecutor) driver).executeScript("addEventListener('click', () => confirm('OK?'))");
    wizard.next();
    HarnessError error = assertThrows(HarnessError.class, wizard::page);
    assertTrue(error.getMessage().contains("closed a prompt"), error.getMessage());
  }
}
