package cleat.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.openqa.selenium.support.ui.ExpectedConditions.textToBe;

import cleat.ui.Finding;
import cleat.ui.HarnessError;
import cleat.ui.Shake;
import cleat.ui.ShakeOptions;
import cleat.ui.ShakeResult;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.support.ui.WebDriverWait;

class ShakeTest extends BrowserTest {
  private void load() {
    driver.get(baseUrl + "/test/scenarios/pages/shaken.html");
    driver.findElement(By.id("load")).click();
    new WebDriverWait(driver, Duration.ofSeconds(20), Duration.ofMillis(10))
        .until(textToBe(By.id("status"), "Loaded"));
  }

  @Test
  void findsARedirectThatIsTakenForSuccess() {
    ShakeOptions options = new ShakeOptions().withState(() -> Map.of("notes", List.of(1)));
    HarnessError error =
        assertThrows(HarnessError.class, () -> Shake.run(driver, this::load, options));
    Finding.Request request = new Finding.Request("GET", "/test/scenarios/pages/note.txt");
    String expected = "a message that the request failed";
    assertEquals(
        List.of(new Finding("signed-out-1", "signed-out", request, 1, expected, "Loaded")),
        error.findings());
  }

  @Test
  void passesAndSaysWhatIsUntried() {
    ShakeOptions options = new ShakeOptions().withOnly("late", "failed").withMaxRuns(3);
    assertEquals(
        new ShakeResult(3, 1, List.of("failed-1")), Shake.run(driver, this::load, options));
  }

  @Test
  void namesWhatStopsIt() {
    ShakeOptions slow = new ShakeOptions().withOnly("slow");
    assertThrows(IllegalArgumentException.class, () -> Shake.run(driver, this::load, slow));
    HarnessError error =
        assertThrows(HarnessError.class, () -> Shake.run(driver, () -> fail("No tea")));
    assertTrue(
        error.getMessage().matches("The journey failed undisturbed: .*No tea"), error.getMessage());
  }
}
