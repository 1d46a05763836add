package cleat.examples;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cleat.ui.Conditions;
import cleat.ui.TreeHarness;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.FindBy;
import org.openqa.selenium.support.PageFactory;
import org.openqa.selenium.support.ui.WebDriverWait;

class ConditionsTest extends BrowserTest {
  @FindBy(id = "files")
  WebElement files;

  @Test
  void waitsForAnElementOfPageFactoryAndSaysWhatWasThere() {
    driver.get(baseUrl + "/test/scenarios/pages/tree.html");
    PageFactory.initElements(driver, this);
    TreeHarness tree = TreeHarness.find(files);
    ((JavascriptExecutor) driver).executeScript("setTimeout(() => files.selectedIds = ['a'], 100)");

    WebDriverWait wait = new WebDriverWait(driver, Duration.ofSeconds(20), Duration.ofMillis(20));
    wait.until(Conditions.hasStatus(tree, Pattern.compile("selected")));
    wait.until(Conditions.hasSelectedIds(tree, List.of("a")));
    WebDriverWait brief = new WebDriverWait(driver, Duration.ZERO);
    String message =
        assertThrows(TimeoutException.class, () -> brief.until(Conditions.hasRowCount(tree, 9)))
            .getMessage();
    assertTrue(message.contains("rowCount() to be 9. It was 4"), message);
  }
}
