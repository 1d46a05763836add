package cleat.ui;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import org.openqa.selenium.HasCapabilities;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.NoAlertPresentException;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.ScriptTimeoutException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.UnhandledAlertException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chromium.HasCdp;
import org.openqa.selenium.remote.Augmenter;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Carries requests to the agent in the driver's current frame. */
final class Browser {
  private static final String ABSENT = "absent";
  private static final String CALL =
      "return window.cleatAgent ? window.cleatAgent.call(arguments[0], arguments[1]) : 'absent'";

  /** Drivers have no one error for a page that leaves in the middle of a call. */
  private static final Pattern PAGE_LEFT =
      Pattern.compile(
          "unloaded|by navigation|navigated|(find|execution) context|belong to the document",
          Pattern.CASE_INSENSITIVE);

  private static final Map<WebDriver, String> PAGE_SCRIPTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final WebDriver driver;
  private final WebElement scope;

  /** {@code scope} is the element to search under, or {@code null} for the whole page. */
  Browser(WebDriver driver, WebElement scope) {
    this.driver = driver;
    this.scope = scope;
  }

  /** The agent's reply, or {@code null} if a page load or a prompt cut the call short. */
  Map<?, ?> call(String request, boolean isFind) {
    JavascriptExecutor page = (JavascriptExecutor) driver;
    WebElement within = isFind ? scope : null;
    try {
      // find() is often the first command on a page, so it brings the agent along.
      Object reply = isFind ? ABSENT : page.executeScript(CALL, request, within);
      if (ABSENT.equals(reply)) {
        reply = page.executeScript(Agent.SCRIPT + "\n" + CALL, request, within);
      }
      return (Map<?, ?>) reply;
    } catch (UnhandledAlertException error) {
      if (openPrompt().isPresent()) {
        return null;
      }
      throw new HarnessError(
          "The driver closed a prompt that the test had not answered. Answer it first, or if it"
              + " opens after a delay, set the capability unhandledPromptBehavior to \"ignore\".");
    } catch (WebDriverException error) {
      if (isCutShort(error)) {
        return null;
      }
      throw error;
    }
  }

  /** With BiDi on, a driver's default is to dismiss a prompt as it opens. */
  boolean dismissesPrompts() {
    return driver instanceof HasCapabilities it
        && it.getCapabilities().getCapability("webSocketUrl") != null
        && "dismiss and notify"
            .equals(it.getCapabilities().getCapability("unhandledPromptBehavior"));
  }

  /** The text of the alert, confirm or prompt box that waits for the test's answer. */
  Optional<String> openPrompt() {
    if (dismissesPrompts()) {
      return Optional.empty();
    }
    try {
      return Optional.of(driver.switchTo().alert().getText());
    } catch (WebDriverException error) {
      if (error instanceof NoAlertPresentException || isCutShort(error)) {
        return Optional.empty();
      }
      throw error;
    }
  }

  /** Has later pages run a script before their own. Only Chromium's drivers allow that. */
  void runOnEachPage(String script) {
    if (script.equals(PAGE_SCRIPTS.put(driver, script))) {
      return;
    }
    try {
      addPageScript(script);
    } catch (WebDriverException | HarnessError refused) {
      // A Grid may not pass it on. Tracking then starts with the first command on each page.
    }
  }

  /** The same, but it fails where it cannot be done. Returns what undoes it. */
  Runnable addPageScript(String script) {
    // A remote driver shows what its browser can do only once it is augmented.
    boolean isRemote = driver.getClass() == RemoteWebDriver.class;
    if (!((isRemote ? new Augmenter().augment(driver) : driver) instanceof HasCdp chromium)) {
      throw new HarnessError(
          "Shake needs Chrome or Edge, since it must run a script before the page's own.");
    }
    Map<String, Object> added =
        chromium.executeCdpCommand(
            "Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
    return () -> chromium.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", added);
  }

  private static boolean isCutShort(WebDriverException error) {
    return error instanceof StaleElementReferenceException
        || error instanceof NoSuchElementException
        || error instanceof ScriptTimeoutException
        || error instanceof TimeoutException
        || PAGE_LEFT.matcher(String.valueOf(error.getRawMessage())).find();
  }
}
