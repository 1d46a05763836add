package cleat.ui;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.Interactive;
import org.openqa.selenium.remote.RemoteWebElement;
import org.openqa.selenium.remote.UselessFileDetector;

/** Performs the clicks, keys and uploads that the agent asks for. */
final class Inputs {
  private static final Map<String, Keys> KEYS =
      Map.of(
          "Backspace", Keys.BACK_SPACE,
          "Control", Keys.CONTROL,
          "Enter", Keys.ENTER,
          "Escape", Keys.ESCAPE,
          "F2", Keys.F2,
          "Insert", Keys.INSERT,
          "Meta", Keys.META,
          "Shift", Keys.SHIFT);

  private final WebDriver driver;

  Inputs(WebDriver driver) {
    this.driver = driver;
  }

  void perform(Map<?, ?> input) {
    WebElement element = (WebElement) input.get("element");
    switch ((String) input.get("type")) {
      case "click" -> element.click();
      case "type" -> type(element, (String) input.get("text"));
      case "press" -> type(element, code(input.get("modifier")) + code(input.get("key")));
      case "choose" -> ((List<?>) input.get("toggle")).forEach(it -> ((WebElement) it).click());
      case "upload" -> upload(element, (List<?>) input.get("paths"));
      case "pointer" -> usePointer(element, input);
      case "release" -> ((Interactive) driver).resetInputState();
      default -> throw new IllegalStateException("The agent asked for " + input.get("type") + ".");
    }
  }

  private static void type(WebElement element, String keys) {
    // A driver's file detector would upload a file that happens to be named as the text is.
    if (element instanceof RemoteWebElement remote) {
      remote.setFileDetector(new UselessFileDetector());
    }
    element.sendKeys(keys);
  }

  private static void upload(WebElement element, List<?> paths) {
    element.clear();
    if (!paths.isEmpty()) {
      element.sendKeys(paths.stream().map(String::valueOf).collect(Collectors.joining("\n")));
    }
  }

  private void usePointer(WebElement element, Map<?, ?> input) {
    int x = ((Number) input.get("x")).intValue();
    int y = ((Number) input.get("y")).intValue();
    Actions moved = new Actions(driver, Duration.ZERO).moveToElement(element, x, y);
    String modifier = code(input.get("modifier"));
    Actions gesture =
        switch ((String) input.get("action")) {
          case "click" ->
              modifier.isEmpty() ? moved.click() : moved.keyDown(modifier).click().keyUp(modifier);
          case "down" -> moved.clickAndHold();
          case "up" -> moved.release();
          default -> moved;
        };
    gesture.perform();
  }

  /** WebDriver's code for a key. A letter is its own code. */
  private static String code(Object key) {
    return key == null ? "" : (KEYS.containsKey(key) ? KEYS.get(key) : key).toString();
  }
}
