package cleat.ui;

import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;

/**
 * What all page objects share. Each method waits before and after it acts, and throws a {@link
 * HarnessError} when it cannot do its job within the timeout.
 */
public abstract class Harness {
  final Session session;

  Harness(Session session) {
    this.session = session;
  }

  /** Waits until every Cleat element of the page is ready, or waits behind a modal dialog. */
  public static void waitUntilReady(WebDriver driver) {
    waitUntilReady(driver, new HarnessOptions());
  }

  /** Waits for the whole page, as these options say. */
  public static void waitUntilReady(WebDriver driver, HarnessOptions options) {
    new Session(driver, options).run("waitUntilReady");
  }

  /** The element itself. */
  public WebElement host() {
    return session.host();
  }

  /** Waits until the element and those in it are ready, or wait behind a modal dialog. */
  public void ready() {
    session.run("ready");
  }

  /** The text of the element's error part, or {@code null} if it shows none. */
  public String error() {
    return session.run("error");
  }
}
