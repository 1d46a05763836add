package cleat.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cleat.examples.Chromium;
import cleat.examples.Site;
import cleat.ui.HarnessError;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.json.Json;

/** Runs the scenarios that all clients share, and prints a line of JSON for each. */
public final class RunScenarios {
  private static final Json JSON = new Json();
  private static final Map<String, Class<?>> FAILURES =
      Map.of("harness", HarnessError.class, "argument", IllegalArgumentException.class);

  private RunScenarios() {}

  public static void main(String[] args) throws IOException {
    String text = Files.readString(Site.ROOT.resolve("test/scenarios/scenarios.json"));
    List<Map<String, Object>> scenarios = JSON.toType(text, Json.LIST_OF_MAPS_TYPE);
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    boolean hasFailed = false;
    WebDriver driver = Chromium.start();
    try (Site site = new Site()) {
      for (Map<String, Object> scenario : scenarios) {
        driver.get(site.url() + scenario.get("page"));
        String detail = firstFault((List<?>) scenario.get("steps"), new Steps(driver));
        String status = detail.isEmpty() ? "passed" : "failed";
        out.println(
            oneLine(Map.of("name", scenario.get("name"), "status", status, "detail", detail)));
        hasFailed |= !detail.isEmpty();
      }
    } finally {
      driver.quit();
    }
    System.exit(hasFailed ? 1 : 0);
  }

  /** What went wrong, or an empty text. */
  private static String firstFault(List<?> steps, Steps performer) {
    for (Object step : steps) {
      try {
        check((Map<?, ?>) step, performer);
      } catch (Throwable fault) {
        return oneLine(step) + ": " + fault;
      }
    }
    return "";
  }

  private static void check(Map<?, ?> step, Steps performer) throws Throwable {
    Object value;
    try {
      value = performer.perform(step);
    } catch (RuntimeException error) {
      checkFailure(step.get(step.containsKey("fails") ? "fails" : "mayFail"), error);
      return;
    }
    assertFalse(step.containsKey("fails"), "It did not fail.");
    if (step.containsKey("returns")) {
      assertEquals(step.get("returns"), value instanceof Integer n ? Long.valueOf(n) : value);
    }
    if (step.get("count") instanceof Number count) {
      assertEquals(count.intValue(), ((List<?>) value).size());
    }
    if (step.get("attributes") instanceof Map<?, ?> attributes) {
      attributes.forEach(
          (name, it) -> assertEquals(it, ((WebElement) value).getDomAttribute((String) name)));
    }
  }

  private static void checkFailure(Object expected, RuntimeException error) {
    if (!(expected instanceof Map<?, ?> failure)
        || !FAILURES.get(failure.get("kind")).isInstance(error)) {
      throw error;
    }
    for (Object words : (List<?>) failure.get("includes")) {
      assertTrue(error.getMessage().contains((String) words), error.getMessage());
    }
  }

  private static String oneLine(Object value) {
    return JSON.toJson(value).replaceAll("\\R\\s*", " ");
  }
}
